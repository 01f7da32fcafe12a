/* The record of a longer run, and the estimates that come from it. */
#include "harness/base/arena.h"
#include "harness/run/progress.h"
#include "tests/support/project.h"

#include <stdlib.h>

#define EXPERIMENT                                                                                 \
    "command: [echo, 'x={n}1']\nmatrix: {n: 1}\nprofiles: {full: {n: [1, 2, 3]}}\n"                \
    "derive: {y: x}\n"
#define PRINTED                                                                                    \
    "experiment: e\ntables: [{name: t, keys: [n], columns: [y], rows: [[1, 11], [2, 21], [3, "     \
    "31]]}]\n"                                                                                     \
    "claims: [{name: c, says: s, where: {n: 3}, let: {a: {value: y}, b: {printed: t, value: y}}, " \
    "holds: a "                                                                                    \
    "== b}]\n"

static void record_full(void) {
    put_project(EXPERIMENT, PRINTED);
    assert_ends(sh("graphrepro record --profile full --out elsewhere"), 0, "Recorded the full");
}

static const char *shown_after(const char *edit) {
    const shell_result ran =
        sh("rm -rf copy; mkdir copy; cp -r ci experiments paper-tables copy; cd copy; %s; "
           "graphrepro reproduce --list | grep -o 'recorded: [0-9]*' | cut -c11- | xargs",
           edit);
    return ran.out;
}

Test(record, shows_where_a_cell_is_not_run_and_counts_nowhere) {
    record_full();
    assert_ends(sh("graphrepro reproduce"), 0, "For 3 checks not run here");
    assert_contains(contents("results/tables/p/t-vs-paper.md"),
                    "(not-run; recorded: 21, reproduced, equal)");
    assert_contains(contents("results/report.html"),
                    "\"recorded\">recorded: 31, reproduced, equal<");
    assert_contains(contents("results/report.html"), "but of the full profile on 20");
    assert_ends(
        sh("rm -r ci; mv results with; graphrepro reproduce && cmp {with,results}/scorecard.md && "
           "cmp {with,results}/checks.csv && ! grep -q 'recorded:' results/report.html"),
        0, "");
    assert_contains(contents("results/scorecard.md"), "| p | 3 | 1 | 0 | 0 | 0 | 0 | 0 | 2 |");
}

Test(record, keeps_the_band_that_admitted_a_value) {
    put_project("command: [echo, 'x={n}']\nmatrix: {n: [2, 4, 9]}\n"
                "profiles: {default: {skip: true}, full: {skip: false}}\n",
                "experiment: e\nclaims: [{name: c, says: s, value: x, expected: 8, check: band, "
                "over: n, exhaustive: true}]\n");
    assert_ends(
        sh("graphrepro record --profile full --out elsewhere && graphrepro reproduce --list"), 0,
        "recorded: 5 [2 to 9], consistent, loose");
}

Test(record, keeps_the_score_and_the_findings_with_their_severity) {
    put_project(
        EXPERIMENT,
        "experiment: e\ntables: [{name: t, keys: n, columns: y, rows: [[1, 11], [2, 21]]}]\n"
        "claims:\n"
        "  - {name: typo, says: s, where: {n: 3}, value: y, expected: 13, verdict: refuted, "
        "severity: slip, reason: 'It is {value}'}\n"
        "  - {name: law, says: s, where: {n: 2}, value: y, holds: value < 9, verdict: "
        "refuted, severity: result, reason: r, finding: 'The law fails at {value}'}\n");
    assert_ends(sh("graphrepro record --profile full --out elsewhere && graphrepro reproduce"), 0,
                "");
    assert_contains(contents("ci/record/scorecard.md"), "| p | 2 | 2 | 0 | 0 | 0 | 0 | 0 | 0 |");
    assert_contains(contents("ci/record/verdicts.jsonl"), "\"severity\": \"slip\"");
    cr_assert_str_eq(page_text("/id=\"errors\"/,/<\\/ul>/"),
                     "Errors in the papers\n"
                     "p false result recorded The law fails at 21. Evidence\n"
                     "p slip recorded It is 31. Evidence\n");
    assert_contains(
        page_text("/class=\"outcome\"/"),
        "with recorded results The paper has 1 false result and 1 slip. We agree with 2 "
        "of its 2 tested values and 0 of its 2 tested claims.");
    assert_contains(page_text("/id=\"disagreements\"/,/<\\/ul>/"), "refuted recorded");
}

Test(record, is_dropped_with_a_printed_value_or_its_check) {
    record_full();
    cr_assert_str_eq(shown_after("sed -i 's/tables:/# a remark\\n&/' paper-tables/p/t.yaml"),
                     "21 31 31\n");
    cr_assert_str_eq(shown_after("sed -i 's/2, 21/2, 22/' paper-tables/p/t.yaml"), "31 31\n");
    cr_assert_str_eq(shown_after("sed -i 's/3, 31/3, 32/' paper-tables/p/t.yaml"), "21\n");
    cr_assert_str_eq(shown_after("sed -i 's/a == b/a > b/' paper-tables/p/t.yaml"), "21 31\n");
    cr_assert_str_eq(shown_after("sed -i 's/keys:/check: info, &/' paper-tables/p/t.yaml"), "31\n");
    cr_assert_str_eq(shown_after("sed -i 's/y: x/y: 2 * x/' experiments/p/e.yaml"), "\n");
}

Test(record, holds_no_failure_and_a_damaged_one_stops_nothing) {
    record_full();
    assert_ends(
        sh("cp -r ci before; sed -i 's/2, 21/2, 22/' paper-tables/p/t.yaml; "
           "graphrepro record --profile full --out elsewhere; s=$?; diff -r ci before && exit $s"),
        1, "the record is unchanged");
    const shell_result ran = sh("echo '{' | tee -a ci/record/*; graphrepro reproduce");
    assert_ends(ran, 0, "verdicts.jsonl is damaged");
    assert_ends(ran, 0, "costs.tsv is damaged");
}

Test(record, format_1_still_opens) {
    put_project(EXPERIMENT, PRINTED);
    assert_ends(sh("mkdir ci; cp -r $SOURCE/tests/harness/record1 ci/record; "
                   "graphrepro reproduce --dry-run --profile full --jobs 2"),
                0, "2 at a time: about 11 minutes, and up to 3.0 GiB (2.0 GiB for one run)\n");
    cr_assert_str_eq(shown_after("true"), "21 31 31\n");
}

Test(record, a_dry_run_knows_this_folders_own_costs_and_admits_the_rest) {
    put_project(EXPERIMENT, NULL);
    assert_ends(sh("graphrepro reproduce --dry-run"), 0, "No time or memory is known");
    assert_ends(sh("graphrepro reproduce && graphrepro reproduce --again --dry-run --profile full"),
                0, "; besides 2 runs of unknown cost");
}

static list printed_cells(const char *lines, const char *paper_name) {
    list cells = {0};
    LIST_EACH (const char, text, text_split(lines, '\n')) {
        const json_t *line = arena_keep(json_loads(text, 0, NULL));
        if (text_is(json_text_at(line, "paper"), paper_name) &&
            text_is(json_text_at(line, "basis"), "printed"))
            list_add(&cells, line);
    }
    return cells;
}

static const char *column_of(const json_t *cell) {
    const list words = text_split(json_text_at(cell, "cell"), ' ');
    const char *last = words.items[words.count - 1];
    return text_format("%s %s", json_text_at(cell, "item"), last);
}

/* A cell that is not run is known to be such by the other cells of its column. */
static bool is_only_shown(const json_t *cell, list cells) {
    LIST_EACH (const json_t, other, cells)
        if (text_is(json_text_at(other, "verdict"), "informational") &&
            text_is(column_of(other), column_of(cell)))
            return true;
    return false;
}

Test(record, the_readme_has_its_scorecard) {
    assert_ends(sh("$SOURCE/ci/readme-scorecard | diff - $SOURCE/README.md"), 0, "");
    /* And that scorecard is of the recorded verdicts: counted anew, for the printed values. */
    const char *lines = contents(text_format("%s/ci/record/verdicts.jsonl", getenv("SOURCE")));
    const char *readme = contents(text_format("%s/README.md", getenv("SOURCE")));
    LIST_EACH (const char, name, text_split("spanner sketch zdd unlabelled", ' ')) {
        const list cells = printed_cells(lines, name);
        size_t all = 0, tested = 0, agreed = 0;
        LIST_EACH (const json_t, cell, cells) {
            if (is_only_shown(cell, cells))
                continue;
            const char *given = json_text_at(cell, "verdict");
            all++;
            tested += !text_is(given, "not-run");
            agreed += text_is(given, "reproduced") || text_is(given, "consistent");
        }
        assert_contains(readme,
                        text_format("%s.md) | %zu of %zu | %zu |", name, tested, all, agreed));
    }
}

static list both(const job *first, const job *second) {
    list jobs = list_of(first);
    list_add(&jobs, second);
    return jobs;
}

Test(progress, names_what_runs_and_estimates_from_costs) {
    const experiment quick = {.id = "p/quick"}, slow = {.id = "p/slow"}, novel = {.id = "p/new"};
    const json_t *params = arena_keep(json_pack("{ss}", "dataset", "in/big.txt"));
    job jobs[] = {
        {&slow, .params = params, .cost = {true, 600}}, {&quick, .cost = {true, 5}}, {&novel}};
    progress p = progress_begin(both(&jobs[0], &jobs[1]), 2);
    cr_assert_str_eq(progress_activity(&p), "waiting");
    progress_running(&p, &jobs[0]);
    progress_running(&p, &jobs[1]);
    cr_assert_str_eq(progress_activity(&p), "p/slow (big.txt), p/quick");
    progress_count(&p, &jobs[1], sandbox());
    cr_assert_str_eq(progress_activity(&p), "p/slow (big.txt)");
    cr_assert(text_after(progress_estimate(&p, p.start + 95), "8:2"));
    cr_assert_str_eq(progress_estimate(&p, p.start + 900), "--:--");

    p = progress_begin(both(&jobs[0], &jobs[2]), 1);
    cr_assert_str_eq(progress_estimate(&p, p.start), "over 10:01");
}

Test(record, an_absent_dataset_gets_only_its_first_seeds) {
    put_project("tool: spanner\nwith: {stretch: 3}\nstand_in_seeds: 2\n"
                "matrix: {dataset: [grafo7785, 'generate:path,n=4'], seed: {from: 1, to: 5}}\n",
                NULL);
    assert_ends(sh("graphrepro reproduce --dry-run"), 0,
                "7 runs to do, 0 already done, 2 lacking an input");
}
