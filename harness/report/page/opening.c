#include "harness/report/page/opening.h"

#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/report/escape.h"
#include "harness/report/outcome_words.h"
#include "harness/report/page/findings.h"
#include "harness/report/page/markup.h"
#include "harness/report/scorecard.h"
#include "harness/run/provenance.h"

static void print_lead(FILE *out, const report *of) {
    const char *version = json_text_at(provenance(), "version");
    if (!of->plan->checks.count) {
        fprintf(out,
                "<p class=\"lead\">These are the tables and figures of %s, which graphrepro %s "
                "ran.</p>\n",
                text_count(of->plan->experiments.count, "experiment"), version);
        return;
    }
    fprintf(out,
            "<p class=\"lead\">graphrepro %s, a program that repeats published experiments, made "
            "this page. It ran the experiments of %s again, and compared what it measured with the "
            "printed values and claims.</p>\n",
            version, text_count(of->papers.count, "paper"));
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

static void print_gaps(FILE *out, const report *of) {
    const gaps *open = &of->gaps;
    if (!open->checks && !open->absent.count)
        return;
    fputs("<div class=\"notice\">", out);
    if (open->checks)
        fprintf(out, "<p>This run left %s open.", text_count(open->checks, "check"));
    if (of->recorded)
        fprintf(out,
                " Wherever the page says <span class=\"recorded\">recorded</span>, it fills such a "
                "gap from an earlier, longer run: %s.",
                escape_markup(of->recorded_origin));
    fputs(open->checks ? "</p>\n" : "", out);
    if (open->absent.count)
        fprintf(
            out,
            "<p>Not on this machine: %s. Whatever is marked <span class=\"tag\">stand-in</span> "
            "shows a generated graph in such a dataset's place, and is never compared with a "
            "printed value.</p>\n",
            escape_markup(text_join(open->absent, ", ")));
    if (open->command)
        fprintf(out, "<p>To fill the gaps, run <code>%s</code><br>%s</p>\n",
                escape_markup(open->command), page_sentence(open->forecast));
    fputs("</div>\n", out);
}

static void print_outcome_of(FILE *out, const report *in, const paper *of) {
    bool uses_record = false;
    LIST_EACH (const outcome, o, in->best_known)
        uses_record |= o->paper == of && o->origin;
    fprintf(out, "<section class=\"card\"><div><h3>%s</h3>\n", page_paper_link(of));
    if (of->summary)
        fprintf(out, "<p class=\"about\">%s</p>\n", escape_markup(of->summary));
    fprintf(out, "<p class=\"outcome\">%s%s</p></div>\n<dl>",
            uses_record ? "<span class=\"recorded\">with recorded results</span> " : "",
            escape_markup(outcome_in_words(of, in->plan, in->best_known)));
    LIST_EACH (const score_line, line, scorecard_lines(of, in->plan, in->best_known))
        fprintf(out, "<dt>%s</dt><dd>%s</dd>", line->subject, line->counts);
    fputs("</dl></section>\n", out);
}

static bool any_run_stopped(const plan *selection) {
    LIST_EACH (const experiment, each, selection->experiments)
        LIST_EACH (const stored_run, run, each->results)
            if (run->status == RUN_STOPPED)
                return true;
    return false;
}

static void print_words(FILE *out, const report *of) {
    list sentences = {0};
    bool has_bands = false;
    LIST_EACH (const check, each, of->plan->checks)
        has_bands |= each->kind == CHECK_BAND;
    if (has_bands)
        list_add(&sentences,
                 "Where a result depends on chance, or on a choice that the paper leaves open, we "
                 "run it many times, and the spread of those runs is its <b>band</b>. A printed "
                 "value inside the band is <b>close</b> if a value a quarter off would be outside, "
                 "and <b>loose</b> if not.");
    if (of->plan->checks.count)
        list_add(&sentences, "A result <b>differs</b> when ours is not the paper's, which need not "
                             "be the paper's fault. A value is <b>only shown</b> if it cannot be "
                             "judged, as a time on another machine cannot.");
    if (any_run_stopped(of->plan))
        list_add(&sentences, "A run is <b>stopped</b> when it has used up its budget of work; it "
                             "then gives at most a lower bound, marked ≥.");
    if (sentences.count)
        fprintf(out, "<p class=\"words\">%s</p>\n", text_join(sentences, " "));
}

static void print_shortcuts(FILE *out, const report *of) {
    size_t disagreements = 0;
    LIST_EACH (const outcome, o, of->best_known)
        disagreements += is_disagreement(o);
    fputs("<p>Go to ", out);
    if (disagreements)
        fprintf(out, "the <a href=\"#disagreements\">%s</a> or ",
                text_count(disagreements, "disagreement"));
    fputs("the <a href=\"#scorecard\">scorecard</a>, or take away every check as "
          "<a href=\"checks.csv\">checks.csv</a>.</p>\n",
          out);
}

void page_print_opening(FILE *out, const report *of) {
    print_lead(out, of);
    if (of->plan->checks.count)
        print_shortcuts(out, of);
    const size_t failures = count_failures(of->outcomes);
    if (failures)
        fprintf(out, "<p class=\"alarm\"><a href=\"#disagreements\">%s failed</a>.</p>\n",
                text_count(failures, "check"));
    print_warnings(out);
    print_gaps(out, of);
    if (of->plan->checks.count)
        LIST_EACH (const paper, each, of->papers)
            print_outcome_of(out, of, each);
    print_words(out, of);
}
