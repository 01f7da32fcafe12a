#include "harness/report/console.h"

#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"

#include <string.h>

enum { MOST_FAILURES_SHOWN = 25 };

void report_print_checks(const report *of) {
    const char *says = NULL;
    LIST_EACH (const outcome, o, of->outcomes) {
        const char *heading = text_format("%s/%s%s%s", o->paper->name, o->item,
                                          o->check && o->check->says ? ": " : "",
                                          o->check && o->check->says ? o->check->says : "");
        if (!text_is(heading, says))
            printf("\n%s%s%s\n", heading, o->method ? ": " : "", o->method ? o->method : "");
        says = heading;
        printf("  %-13s %s%s%s\n", verdict_name(o->verdict),
               text_is(o->cell, "claim") ? "" : text_format("%s: ", o->cell),
               o->note        ? o->note
               : *o->measured ? o->measured
                              : o->reason,
               o->note || !*o->measured
                   ? ""
                   : text_format(" (expected: %s%s%s)", o->expected, o->band ? "; band " : "",
                                 o->band ? o->band : ""));
        if (o->recorded)
            printf("  %-13s %s\n", "", recorded_as_printed(o));
    }
}

static void print_failures(const report *of) {
    size_t seen = 0;
    LIST_EACH (const outcome, o, of->outcomes) {
        if (o->verdict != VERDICT_FAILED || seen++ >= MOST_FAILURES_SHOWN)
            continue;
        printf("\nFAILED %s/%s: %s\n", o->paper->name, o->item, o->cell);
        if (o->check)
            printf("  expected  %s\n  measured  %s\n", o->expected,
                   *o->measured ? o->measured : "nothing");
        printf("  because   %s\n  replay    %s\n", o->reason, o->command);
        if (o->failed_run)
            printf("  output    %s log %s/%s --where run_status=%s%s\n",
                   text_shell_word(program_name()), o->paper->name, o->item,
                   run_status_name(o->failed_run->status),
                   text_is(of->out, "results")
                       ? ""
                       : text_format(" --out %s", text_shell_word(of->out)));
    }
    if (seen > MOST_FAILURES_SHOWN)
        printf("\n%zu more failed; %s has them all.\n", seen - MOST_FAILURES_SHOWN,
               path_join(of->out, "checks.csv"));
}

static void print_counts(const report *of) {
    int width = (int)strlen("paper");
    LIST_EACH (const paper, each, of->papers)
        width = (int)strlen(each->name) > width ? (int)strlen(each->name) : width;
    printf("\nEvery check:\n%-*s", width, "paper");
    for (verdict v = 0; v < VERDICTS; v++)
        printf("  %s", verdict_name(v));
    putchar('\n');
    LIST_EACH (const paper, each, of->papers) {
        size_t on_stand_ins = 0;
        printf("%-*s", width, each->name);
        for (verdict v = 0; v < VERDICTS; v++) {
            printf("  %*zu", (int)strlen(verdict_name(v)),
                   count_outcomes(of->outcomes, each, v, false));
            on_stand_ins += count_outcomes(of->outcomes, each, v, true);
        }
        puts(on_stand_ins ? text_format("  (+%zu on stand-ins)", on_stand_ins) : "");
    }
}

void report_print_summary(const report *of) {
    const list omissions = of->omissions;
    if (omissions.count)
        puts("\nNot run (a generated stand-in fills the tables and figures where there is one):");
    LIST_EACH (const char, reason, omissions)
        printf("  %s\n", reason);
    print_failures(of);
    if (of->plan->checks.count)
        printf(
            "\nOn each paper's own input; then, apart, on rebuilt graphs, the paper alone, and our "
            "extras:\n%s",
            grid_plain(&of->scorecard));
    print_counts(of);
    if (of->recorded)
        printf("\n%s\n", of->recorded);
    if (warnings_given().count)
        printf("\n%s; see above, or the report.\n", text_count(warnings_given().count, "warning"));
    printf("\nReport: %s\n", path_join(of->out, "report.html"));
}
