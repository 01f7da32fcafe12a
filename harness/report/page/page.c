/* The frame of report.html, and the order of its parts. */
#include "harness/report/page/page.h"

#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"
#include "harness/report/page/findings.h"
#include "harness/report/page/layout.h"
#include "harness/report/page/markup.h"
#include "harness/report/page/opening.h"
#include "harness/report/page/page_paper.h"
#include "harness/report/page/provenance.h"
#include "harness/report/scorecard.h"

/* A check goes with its verdict, and a row or a table when none of its checks is shown. The
 * target of a link always shows. */
static void print_filter_rules(FILE *out) {
    fputs(".group { display: none; }\n", out);
    for (verdict v = 0; v < VERDICTS; v++) {
        const char *name = verdict_name(v);
        fprintf(out,
                "body:has(#show-%s:not(:checked)) [data-verdict=\"%s\"]:not(:has(:target)) "
                "{ display: none; }\n"
                "body:has(#show-%s:checked) .group:has([data-verdict=\"%s\"]) "
                "{ display: var(--shown); }\n",
                name, name, name, name);
    }
    fputs(".group:target, .group:has(:target) { display: var(--shown); }\n"
          "@supports not selector(:has(a)) "
          "{ .group { display: var(--shown); } .filter { display: none; } }\n",
          out);
}

static void print_head(FILE *out, const char *title) {
    const char *path = project_file("plots/report.css"),
               *style = path ? file_read(path, NULL) : NULL;
    if (!style)
        die(EXIT_BAD_INPUT, "cannot read plots/report.css in %s", home_folder());
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, "
            "initial-scale=1\">\n<title>%s</title>\n<style>\n%s",
            title, style);
    print_filter_rules(out);
    fprintf(out, "</style>\n</head>\n<body>\n<h1 id=\"top\">%s</h1>\n", title);
}

static void print_scorecard(FILE *out, const report *of) {
    fprintf(out,
            "<h2 id=\"scorecard\">Scorecard</h2>\n<p>%sEvery check is in "
            "<a href=\"checks.csv\">checks.csv</a>, and these tables are in "
            "<a href=\"scorecard.md\">scorecard.md</a>.</p>\n",
            of->recorded ? "This counts this run alone, without the recorded results. " : "");
    LIST_EACH (const grid, each, scorecard(of->plan, of->outcomes, PAPERS_BY_TITLE)) {
        fprintf(out, "<h3>%s</h3>\n", each->title);
        page_print_grid(out, each);
        if (each->footnote)
            fprintf(out, "<p class=\"hint\">%s</p>\n", escape_markup(each->footnote));
    }
}

static void print_filter(FILE *out) {
    fputs("<h2>The checks, paper by paper</h2>\n<p>Each cell gives the paper's value <span "
          "class=\"ours\">ours</span>, which is the mean where it varies, and how far ours is from "
          "it in percent. Open a cell or a claim for its reason and its command.</p>\n<dl "
          "class=\"legend\">",
          out);
    for (verdict v = 0; v < VERDICTS; v++)
        fprintf(out, "<dt>%s</dt><dd>%s</dd>", page_badge(v), escape_markup(verdict_meaning(v)));
    fputs("</dl>\n<fieldset class=\"filter\"><legend>Show</legend>", out);
    for (verdict v = 0; v < VERDICTS; v++)
        fprintf(out, "<label><input type=\"checkbox\" id=\"show-%s\" checked> %s</label>",
                verdict_name(v), page_badge(v));
    fputs("</fieldset>\n", out);
}

void report_write_page(const report *of) {
    const bool has_checks = of->plan->checks.count > 0;
    grx_output output;
    FILE *out = file_begin(&output, path_join(of->out, "report.html"));
    print_head(out, has_checks ? "Reproduction report" : "Results");
    page_print_opening(out, of);
    page_print_errors(out, of);
    page_print_extras(out, of);
    page_print_disagreements(out, of);
    if (has_checks)
        print_scorecard(out, of);
    fputs("<main>\n", out);
    if (has_checks)
        print_filter(out);
    LIST_EACH (const paper, each, of->papers)
        page_print_paper(out, of, each);
    fputs("</main>\n", out);
    page_print_provenance(out, of);
    fputs("</body>\n</html>\n", out);
    file_end(&output);
}
