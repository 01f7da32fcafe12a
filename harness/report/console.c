#include "harness/report/console.h"

#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/report/score.h"

enum { MOST_FAILURES_SHOWN = 25 };

static size_t count_outcomes(list outcomes, const paper *of, verdict wanted, bool on_stand_ins) {
    size_t count = 0;
    LIST_EACH (const outcome, each, outcomes)
        count += each->paper == of && each->verdict == wanted &&
                 (each->stand_in && wanted != VERDICT_FAILED) == on_stand_ins;
    return count;
}

static void print_counts(const report *of) {
    grid counts = {.header = list_of("paper"), .key_columns = 1};
    for (verdict v = 0; v < VERDICTS; v++)
        list_add(&counts.header, verdict_name(v));
    list_add(&counts.header, "on stand-ins");
    LIST_EACH (const paper, each, of->papers) {
        list *cells = grid_add_row(&counts);
        size_t on_stand_ins = 0;
        list_add(cells, each->name);
        for (verdict v = 0; v < VERDICTS; v++) {
            list_add(cells, text_format("%zu", count_outcomes(of->outcomes, each, v, false)));
            on_stand_ins += count_outcomes(of->outcomes, each, v, true);
        }
        list_add(cells, text_format("%zu", on_stand_ins));
    }
    printf("\nEvery check:\n%s", grid_plain(&counts));
}

static const char *describe_outcome(const outcome *o) {
    if (!o->check || !*o->measured)
        return o->reason;
    /* A condition's note tells its values better than its formula would. */
    if (o->note && o->check->holds && !o->explanation)
        return o->note;
    list details = list_of(text_format("expected: %s", o->expected));
    if (o->band)
        list_add(&details, text_format("band %s", o->band));
    if (o->fit > FIT_EQUAL)
        list_add(&details, fit_name(o->fit));
    return text_format("%s (%s)%s%s", o->measured, text_join(details, "; "), o->note ? "; " : "",
                       o->note ? o->note : "");
}

void report_print_checks(const report *of) {
    const char *says = NULL;
    LIST_EACH (const outcome, o, of->outcomes) {
        const char *heading = text_format("%s/%s%s%s", o->paper->name, o->item,
                                          o->check && o->check->says ? ": " : "",
                                          o->check && o->check->says ? o->check->says : "");
        if (!text_is(heading, says))
            printf("\n%s%s\n", heading, claim_coverage(o, of->outcomes));
        says = heading;
        printf("  %-13s %s%s\n", verdict_name(o->verdict),
               text_is(o->cell, "claim") ? "" : text_format("%s: ", o->cell), describe_outcome(o));
        if (o->recorded)
            printf("  %-13s %s\n", "", recorded_as_printed(o));
    }
    print_counts(of);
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

static void print_scorecard(const report *of) {
    LIST_EACH (const grid, each, of->scorecard)
        printf("\n%s:\n%s", each->title, grid_plain(each));
    fputs(of->scorecard.count ? "\n" : "", stdout);
    LIST_EACH (const grid, each, of->scorecard)
        if (each->footnote)
            puts(each->footnote);
}

void report_print_summary(const report *of) {
    const list omissions = of->omissions;
    if (omissions.count)
        puts("\nNot run (a generated stand-in fills the tables and figures where there is one):");
    LIST_EACH (const char, reason, omissions)
        printf("  %s\n", reason);
    print_failures(of);
    print_scorecard(of);
    const size_t failures = count_failures(of->outcomes);
    printf("\n%s failed.\n", failures ? text_count(failures, "check") : "Nothing");
    if (of->recorded)
        printf("\nFor %s not run here, the report shows what was recorded by %s. That counts in no "
               "score.\n",
               text_count(of->recorded, "check"), of->recorded_origin);
    if (of->gaps.command)
        printf("\nTo run the checks that are left: %s\n", of->gaps.command);
    if (warnings_given().count)
        printf("\n%s; see above, or the report.\n", text_count(warnings_given().count, "warning"));
    printf("\nReport: %s\n", path_join(of->out, "report.html"));
}
