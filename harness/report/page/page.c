/* The frame of report.html: scorecard, findings, filter and provenance. */
#include "harness/report/page/page.h"

#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/report/escape.h"
#include "harness/report/page/markup.h"
#include "harness/report/page/page_paper.h"
#include "harness/run/store.h"

#include <string.h>

static void print_scorecard(FILE *out, const report *of) {
    fputs("<h2>Scorecard</h2>\n", out);
    LIST_EACH (const grid, each, of->scorecard) {
        fprintf(out, "<h3>%s</h3>\n", each->title);
        page_print_grid(out, each);
        if (each->footnote)
            fprintf(out, "<p class=\"hint\">%s</p>\n", escape_markup(each->footnote));
    }
    fputs("<details class=\"more\"><summary>What the verdicts mean</summary><dl class=\"legend\">",
          out);
    for (verdict v = 0; v < VERDICTS; v++)
        fprintf(out, "<dt>%s</dt><dd>%s</dd>", page_badge(v), escape_markup(verdict_meaning(v)));
    fputs("</dl></details>\n", out);
    const list omissions = of->omissions;
    if (omissions.count)
        fprintf(out,
                "<details class=\"notice\"><summary>%s missing here. Cells that need them are not "
                "run, and whatever is marked "
                "<span class=\"tag\">stand-in</span> shows a generated graph, not the "
                "paper's.</summary><ul>",
                omissions.count == 1 ? "One input is"
                                     : text_format("%zu inputs are", omissions.count));
    LIST_EACH (const char, reason, omissions)
        fprintf(out, "<li>%s</li>", escape_markup(reason));
    fputs(omissions.count ? "</ul></details>\n" : "", out);
    if (of->recorded)
        fprintf(out, "<p class=\"hint\">%s</p>\n", escape_markup(of->recorded));
}

/* In the order of the page. Those of errata follow `severity`. */
typedef enum {
    FINDING_FAILURE,
    FINDING_FALSE_RESULT,
    FINDING_FALSE_STATEMENT,
    FINDING_OTHER,
    FINDING_SLIP,
    FINDING_KINDS
} finding_kind;

static finding_kind finding_kind_of(const outcome *o) {
    static const finding_kind errata[SEVERITIES] = {FINDING_FALSE_RESULT, FINDING_FALSE_STATEMENT,
                                                    FINDING_SLIP};
    if (o->verdict == VERDICT_FAILED)
        return FINDING_FAILURE;
    if (o->verdict == VERDICT_REFUTED)
        return errata[o->declared->severity];
    const size_t recorded =
        o->recorded && o->recorded->severity
            ? list_index_of_text(text_split(SEVERITY_NAMES, '|'), o->recorded->severity)
            : SEVERITIES;
    return recorded < SEVERITIES ? errata[recorded] : FINDING_OTHER;
}

static const char *finding_of(const outcome *o) {
    if (o->verdict == VERDICT_FAILED)
        return text_format("%s, %s: %s", o->item, o->cell, o->reason);
    return o->recorded && o->recorded->finding ? text_format("Recorded: %s", o->recorded->finding)
                                               : o->finding;
}

/* The cells of one erratum make one finding. */
static void print_findings(FILE *out, const report *of, finding_kind kind) {
    static const char *const headings[FINDING_KINDS] = {"What failed", "False results",
                                                        "Statements that do not hold",
                                                        "Beyond the papers", "Slips"};
    list texts = {0}, errata = {0};
    LIST_EACH (const outcome, o, of->outcomes) {
        if (finding_kind_of(o) != kind)
            continue;
        const char *text = finding_of(o);
        if (!text || list_has_text(texts, text) ||
            (o->declared && list_has(errata, o->declared->node)))
            continue;
        if (!texts.count)
            fprintf(out, "<h3>%s</h3>\n<ul class=\"findings\">\n", headings[kind]);
        list_add(&texts, text);
        if (o->verdict == VERDICT_REFUTED)
            list_add(&errata, o->declared->node);
        fprintf(out, "<li><a href=\"#%s\">%s</a> <span>%s%s</span></li>\n", page_anchor(of, o),
                escape_markup(o->paper->name), escape_markup(text),
                grx_span_ends(grx_span_of(text), ".") ? "" : ".");
    }
    fputs(texts.count ? "</ul>\n" : "", out);
}

static void print_warnings(FILE *out) {
    const list warnings = warnings_given();
    if (!warnings.count)
        return;
    fprintf(out, "<details class=\"notice\" open><summary>%s</summary><ul>",
            text_count(warnings.count, "warning"));
    LIST_EACH (const char, text, warnings)
        fprintf(out, "<li>%s</li>", escape_markup(text));
    fputs("</ul></details>\n", out);
}

static void print_filter(FILE *out) {
    fputs("<fieldset class=\"filter\"><legend>Show verdicts</legend>", out);
    for (verdict v = 0; v < VERDICTS; v++)
        fprintf(out, "<label><input type=\"checkbox\" id=\"show-%s\" checked> %s</label>",
                verdict_name(v), page_badge(v));
    fputs("</fieldset>\n", out);
}

static void collect(json_t *facts, const char *name, const char *text) {
    if (!json_object_get(facts, name))
        json_object_set_new(facts, name, json_object());
    json_object_set(json_object_get(facts, name), text, json_true());
}

static void print_provenance(FILE *out, const report *of) {
    json_t *facts = json_object();
    const char *first = NULL, *last = NULL;
    size_t runs = 0;
    LIST_EACH (const experiment, each, of->plan->experiments) {
        collect(facts, "profile", each->stored_profile);
        LIST_EACH (const stored_run, run, each->results) {
            const char *started = json_text_at(run->record, "started"),
                       *digest = json_text_at(run->record, "dataset_digest");
            if (!started)
                continue;
            runs++;
            first = !first || strcmp(started, first) < 0 ? started : first;
            last = !last || strcmp(started, last) > 0 ? started : last;
            const json_t *const parts[] = {json_object_get(run->record, "provenance"),
                                           json_object_get(run->record, "machine")};
            for (size_t i = 0; i < 2; i++)
                LIST_EACH (const char, name, json_keys(parts[i]))
                    collect(facts, name, json_as_text(json_object_get(parts[i], name)));
            const char *dataset = json_as_text(json_object_get(run->params, "dataset"));
            if (digest && !run->stand_in && !strchr(dataset, ':'))
                collect(facts, "datasets (SHA-256)", text_format("%s %.16s…", dataset, digest));
        }
    }
    fputs("<h2 id=\"provenance\">Provenance</h2>\n<dl class=\"legend\">\n", out);
    fprintf(out, "<dt>runs</dt><dd>%zu%s</dd>\n", runs,
            first ? escape_markup(text_format(", started from %s to %s", first, last)) : "");
    LIST_EACH (const char, name, json_keys(facts)) {
        fprintf(out, "<dt>%s</dt><dd>", escape_markup(name));
        LIST_EACH (const char, text, json_keys(json_object_get(facts, name)))
            fprintf(out, "<div>%s</div>", escape_markup(text));
        fputs("</dd>\n", out);
    }
    fputs("</dl>\n", out);
    json_decref(facts);
}

void report_write_page(const report *of) {
    const char *path = project_file("plots/report.css"),
               *style = path ? file_read(path, NULL) : NULL;
    if (!style)
        die(EXIT_BAD_INPUT, "cannot read plots/report.css in %s", home_folder());
    grx_output output;
    FILE *out = file_begin(&output, path_join(of->out, "report.html"));
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, "
            "initial-scale=1\">\n<title>Reproduction report</title>\n<style>\n%s",
            style);
    for (verdict v = 0; v < VERDICTS; v++)
        fprintf(out, "body:has(#show-%s:not(:checked)) [data-verdict=\"%s\"] { display: none; }\n",
                verdict_name(v), verdict_name(v));
    /* A row or a table goes when none of its verdicts is shown. */
    fputs(".group { display: none; }\n", out);
    for (verdict v = 0; v < VERDICTS; v++)
        fprintf(
            out,
            "body:has(#show-%s:checked) .group:has([data-verdict=\"%s\"]) { display: revert; }\n",
            verdict_name(v), verdict_name(v));
    fputs("@supports not selector(:has(a)) { .group { display: revert; } .filter { display: none; "
          "} }\n",
          out);
    const size_t failures = count_failures(of->outcomes);
    fprintf(out,
            "</style>\n</head>\n<body>\n<h1>Reproduction report</h1>\n<p class=\"lead\">%s of %s; "
            "%s.</p>\n",
            text_count(of->outcomes.count, "check"), text_count(of->papers.count, "paper"),
            failures ? text_format("<strong>%zu failed</strong>", failures) : "none failed");
    print_warnings(out);
    print_scorecard(out, of);
    bool any_finding = false;
    LIST_EACH (const outcome, o, of->outcomes)
        any_finding |= finding_of(o) != NULL;
    fputs(any_finding ? "<h2>Findings</h2>\n" : "", out);
    for (finding_kind kind = 0; kind < FINDING_KINDS; kind++)
        print_findings(out, of, kind);
    fputs("<main>\n", out);
    print_filter(out);
    LIST_EACH (const paper, each, of->papers)
        page_print_paper(out, of, each);
    fputs("</main>\n", out);
    print_provenance(out, of);
    fputs("</body>\n</html>\n", out);
    file_end(&output);
}
