#include "harness/report/junit.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"

void junit_add(list *cases, test_case added) {
    test_case *copy = NEW(test_case);
    *copy = added;
    list_add(cases, copy);
}

static void print_counts(FILE *out, list cases, const char *suite) {
    size_t counts[3] = {0};
    LIST_EACH (const test_case, each, cases)
        counts[each->state] += !suite || text_is(each->suite, suite);
    fprintf(out, " tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\">\n",
            counts[0] + counts[1] + counts[2], counts[CASE_FAILED], counts[CASE_SKIPPED]);
}

static void print_case(FILE *out, const test_case *of) {
    fprintf(out, "    <testcase classname=\"%s\" name=\"%s\">", escape_markup(of->suite),
            escape_markup(of->name));
    if (of->state == CASE_FAILED)
        fprintf(out, "<failure message=\"%s\">%s</failure>", escape_markup(of->message),
                escape_markup(of->details));
    else if (of->state == CASE_SKIPPED)
        fprintf(out, "<skipped message=\"%s\"/>", escape_markup(of->message));
    else if (of->details)
        fprintf(out, "<system-out>%s</system-out>", escape_markup(of->details));
    fputs("</testcase>\n", out);
}

void junit_write(const char *path, list cases) {
    list suites = {0};
    LIST_EACH (const test_case, each, cases)
        list_intern_text(&suites, each->suite);
    grx_output output;
    FILE *out = file_begin(&output, path);
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites", out);
    print_counts(out, cases, NULL);
    LIST_EACH (const char, suite, suites) {
        fprintf(out, "  <testsuite name=\"%s\"", escape_markup(suite));
        print_counts(out, cases, suite);
        LIST_EACH (const test_case, each, cases)
            if (text_is(each->suite, suite))
                print_case(out, each);
        fputs("  </testsuite>\n", out);
    }
    fputs("</testsuites>\n", out);
    file_end(&output);
}
