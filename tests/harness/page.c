/* What report.html says. tests/extended/report.c looks at it in a browser. */
#include "tests/datasets/server.h"
#include "tests/support/project.h"

#define EXPERIMENT                                                                                 \
    "command: [echo, 'x={n}0']\nmatrix: {n: [1, 2]}\nprofiles: {full: {n: [1, 2, 3]}}\n"           \
    "tables: [{name: own, rows: n, columns: x}]\nfigures: [{name: f, x: n, y: x}]\n"

static shell_result reproduce_with(const char *rows, const char *claims, const char *options) {
    put_project(EXPERIMENT,
                text_format("experiment: e\ntables: [{name: t, keys: n, columns: x, rows: [%s]}]\n"
                            "claims: [%s]\n",
                            rows, claims));
    return sh("graphrepro reproduce %s", options);
}

TestSuite(page, .fini = server_stop);

Test(page, builds_each_papers_sentence_from_its_verdicts) {
    put("paper-tables/p/paper.yaml", "title: A paper\nsummary: It counts.\n");
    reproduce_with("[1, 10], [3, 30]", "", "");
    cr_assert_str_eq(
        page_text("/class=\"card\"/,/<\\/section>/"),
        "A paper\nIt counts.\nWe found no error in the paper. We agree with 1 of its 1 "
        "tested value. 1 value could not be run.\n"
        "2 printed values equal: 1 · not run: 1\n");
    reproduce_with(
        "[1, 10]",
        "{name: c, says: All is small., each: {n: 2}, let: {the_size: {value: x}}, holds: "
        "log(the_size) < 1, verdict: refuted, severity: result, reason: it is large}",
        "");
    assert_contains(page_text("/class=\"outcome\"/"), "The paper has 1 false result.");
    cr_assert_str_eq(page_text("/id=\"disagreements\"/,/<\\/ul>/"),
                     "Every disagreement\n"
                     "A paper ✗ refuted All is small. Here: n=2 the size = 20 It is large.\n");
}

Test(page, leads_with_a_failed_check_and_a_warning) {
    assert_ends(reproduce_with("[1, 10], [2, 25]",
                               "{name: c, says: s, where: {n: 1}, value: 2 * n, expected: 2}", ""),
                1, "1 warning");
    const char *top = page_text("/<h1/,/class=\"outcome\"/");
    assert_contains(top, "1 check failed");
    assert_contains(top, "c compares only constants and parameters");
    cr_assert_null(strstr(top, "no error"));
    assert_contains(page_text("/id=\"disagreements\"/,/<\\/ul>/"),
                    "failed t: n=2 x 25 20 -20% An undeclared mismatch.");
}

Test(page, anchors_do_not_depend_on_the_other_checks) {
    reproduce_with("[2, 20]", "", "");
    assert_contains(contents("results/report.html"), "<dl id=\"p/t/n=2+x\">");
    reproduce_with("[1, 10], [2, 20]", "", "");
    assert_contains(contents("results/report.html"), "<dl id=\"p/t/n=2+x\">");
}

Test(page, links_every_file_that_a_reader_may_take) {
    reproduce_with("[1, 10]", "", "");
    cr_assert_str_eq(sh("cd results; grep -o 'href=\"[^#\"]*\"' report.html | cut -d'\"' -f2 | "
                        "LC_ALL=C sort -u | xargs ls -U | xargs")
                         .out,
                     "checks.csv plots/p/f.dat plots/p/f.gp plots/p/f.pdf plots/p/f.png "
                     "plots/p/f.svg scorecard.md tables/p/own.csv tables/p/own.md tables/p/own.tex "
                     "tables/p/t-vs-paper.csv tables/p/t-vs-paper.md tables/p/t-vs-paper.tex\n");
}

Test(page, a_project_without_paper_tables_opens_with_its_tables_and_figures) {
    put_project(EXPERIMENT, NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(page_text("/<h[123]/"),
                     "Results\np\nTables\nFigures\nWhere the runs come from\n");
    cr_assert_null(strstr(contents("results/report.html"), "<fieldset"));
}

/* Runs the command that the page gives for its one cell that is not run. */
static void run_its_command(const char *out) {
    assert_ends(
        sh("eval \"$(grep -o 'To run it</dt><dd><code>[^<]*' %s/report.html | cut -d'>' -f4)\"",
           out),
        0, "Nothing failed");
}

Test(page, the_command_of_a_cell_that_the_profile_left_out_fills_it) {
    assert_ends(reproduce_with("[1, 10], [3, 30]", "", "--out elsewhere"), 0,
                "reproduce --profile full --out elsewhere\n");
    run_its_command("elsewhere");
    assert_contains(contents("elsewhere/checks.csv"), "n=3 x,30,30,reproduced");
}

Test(page, the_command_of_a_cell_that_a_budget_left_open_fills_it) {
    put_project("tool: zdd\nwith: {order: bfs, family: matchings}\n"
                "matrix: {dataset: 'generate:complete,n=7'}\n"
                "profiles: {default: {with: {max_nodes: 5}}, long: {with: {max_nodes: 5000}}}\n",
                "claims: [{name: c, says: s, experiment: e, value: count, expected: 232}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_verdict("c", "not-run");
    run_its_command("results");
    assert_verdict("c", "reproduced");
}

Test(page, the_command_of_a_cell_whose_dataset_is_absent_fills_it) {
    static const char graph[] = "0 1\n1 2\n";
    put("datasets/catalogue.yaml",
        text_format("far: {files: [{name: far.txt, url: 'http://127.0.0.1:%d/ok'}]}\n",
                    server_start(graph, strlen(graph))));
    /* Only the longer profile has it, so no run has found it absent. */
    put_project(
        "tool: info\nmatrix: {dataset: 'generate:path,n=9'}\n"
        "profiles: {full: {dataset: far}}\n",
        "tables: [{name: t, experiment: e, keys: dataset, columns: edges, rows: [[far, 2]]}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_contains(page_text("/To fill the gaps/"), "reproduce --download --profile full");
    assert_verdict("t,dataset=far edges", "not-run");
    run_its_command("results");
    assert_verdict("t,dataset=far edges", "reproduced");
    cr_assert_null(strstr(contents("results/report.html"), "To fill the gaps"));
}
