#include "tests/support/project.h"

static void put_mixed_project(void) {
    put("data/own.txt", "0 1\n1 2\n");
    put("datasets/catalogue.yaml",
        "own: {files: {name: own.txt}}\nredone: {files: {name: own.txt}, rebuilt: by us}\n"
        "other: {files: {name: own.txt}, rebuilt: by us}\ngone: {files: {name: gone.txt}, "
        "stand_in: 'path,n=4'}\n");
    put_project("tool: info\nmatrix: {dataset: [own, redone, other, gone]}\ntables: [{name: ours, "
                "title: T, rows: dataset, columns: edges}]\n"
                "figures: [{name: f, title: F, panels: dataset, x: vertices, y: edges, layers: "
                "[{label: ours}, {printed: t}]}]\n",
                "experiment: e\n"
                "tables:\n"
                "  - {name: t, keys: dataset, columns: [vertices, edges], rows: [[own, 9, 9], "
                "[redone, 3, 2], [other, 3, 9], [gone, 1, 1]],\n"
                "     declare: [{where: {dataset: own}, verdict: refuted, severity: slip, reason: "
                "'A typo {expected} {measured}'},\n"
                "               {where: {dataset: other}, verdict: informational, reason: another "
                "graph}]}\n"
                "claims:\n"
                "  - {name: theorem, says: s, each: {dataset: [own, gone]}, any_graph: true, "
                "value: edges, holds: value > 0}\n"
                "  - {name: wrong, says: s, each: {dataset: own}, value: edges, holds: value > 5, "
                "verdict: refuted, severity: result, reason: A false theorem}\n"
                "  - {name: sum, says: s, printed: t, value: edges, take: sum, expected: 21}\n"
                "  - {name: extra, says: s, basis: ours, each: {dataset: own}, value: edges, "
                "holds: value < 5}\n");
    assert_ends(sh("GRAPHREPRO_DATA=data graphrepro reproduce"), 0, "Printed values");
}

static void assert_basis(const char *item_and_cell, const char *expected) {
    const char *row = check_row(item_and_cell);
    const char *before_fit = text_copy(row, (size_t)(strrchr(row, ',') - row));
    cr_assert_str_eq(strrchr(before_fit, ',') + 1, expected, "%s", item_and_cell);
}

Test(scorecard, counts_apart_what_does_not_test_the_paper_on_its_own_input) {
    put_mixed_project();
    assert_basis("t,dataset=own edges", "printed");
    assert_basis("t,dataset=redone edges", "rebuilt");
    assert_basis("theorem,dataset=own", "claim");
    assert_basis("theorem,dataset=gone (stand-in)", "stand-in");
    assert_basis("sum", "paper-only");
    assert_basis("extra", "ours");
    assert_verdict("t,dataset=other vertices", "informational");
    assert_verdict("t,dataset=other edges", "informational");
    cr_assert_str_eq(sh("grep '^| p' results/scorecard.md").out,
                     "| paper | all | equal | close | loose | wrong in the paper | differs | only "
                     "shown | not run |\n"
                     "| p | 4 | 0 | 0 | 0 | 2 | 0 | 0 | 2 |\n"
                     "| p, on rebuilt graphs | 4 | 2 | 0 | 0 | 0 | 0 | 2 | 0 |\n"
                     "| paper | all | hold | hold where tested | wrong in the paper | differs | "
                     "only shown | not run |\n"
                     "| p | 2 | 0 | 1 | 1 | 0 | 0 | 0 |\n"
                     "| p, against itself | 1 | 1 | 0 | 0 | 0 | 0 | 0 |\n"
                     "| paper | all | hold | hold where tested | wrong in the paper | differs | "
                     "only shown | not run |\n"
                     "| p, our own checks | 1 | 1 | 0 | 0 | 0 | 0 | 0 |\n");
    assert_contains(contents("results/report.html"), "s Tested in 1 of its 2 cases.");
}

static shell_result reproduce_restated(const char *rows, const char *options) {
    put_project(
        "command: [echo, 'x={n}']\nmatrix: {n: [1, 2]}\n",
        text_format(
            "experiment: e\n"
            "tables: [{name: t, keys: n, rows: [%s], restated: {column: twice}, columns: "
            "[x, {name: twice, value: 2 * x}, {name: other, check: none}]}]\n"
            "claims:\n"
            "  - {name: a, says: s, where: {n: 1}, value: x, holds: value > 0}\n"
            "  - {name: b, says: s, restates: a, where: {n: 2}, value: x, holds: value > 0}\n"
            "  - {name: c, says: s, timing: true, where: {n: 2}, value: x, holds: value > 9}\n",
            rows));
    return sh("graphrepro reproduce %s", options);
}

Test(scorecard, counts_every_cell_and_what_is_restated_once) {
    cr_assert_eq(reproduce_restated("[1, 1, 2, 7], [2, 2, 4, ~]", "").status, 0);
    const char *scores = contents("results/scorecard.md");
    assert_contains(scores, "| only shown | restated | not run |");
    assert_contains(scores, "| p | 5 | 2 | 0 | 0 | 0 | 0 | 1 | 2 | 0 |");
    assert_contains(scores, "| p | 1 | 1 | 0 | 0 | 0 | 0 | 0 |");
    assert_contains(scores, "| p, time and memory | 1 | 0 | 0 | 0 | 1 | 0 | 0 |");
}

Test(scorecard, a_restated_value_can_still_fail) {
    assert_ends(reproduce_restated("[1, 1, 2, ~], [2, 2, 5, ~]", ""), 1, "1 check failed.");
    const char *scores = contents("results/scorecard.md");
    assert_contains(scores, "| differs | failed | only shown | restated |");
    assert_contains(scores, "| p | 4 | 2 | 0 | 0 | 0 | 0 | 1 | 0 | 1 | 0 |");
}

Test(scorecard, is_the_same_on_the_console_and_the_page_and_lists_every_check_on_request) {
    const shell_result plain = reproduce_restated("[1, 1, 2, 7]", "");
    cr_assert_null(strstr(plain.out, "Every check"));
    put("console", plain.out);
    const char *in_file = sh("grep '^| p[ ,]' results/scorecard.md | tr -d '| '").out;
    cr_assert_str_not_empty(in_file);
    cr_assert_str_eq(sh("grep '^p[ ,]' console | tr -d ' '").out, in_file);
    cr_assert_str_eq(
        sh("grep '\"key\">p[<,]' results/report.html | sed 's/<[^>]*>//g' | tr -d ' '").out,
        in_file);
    assert_ends(reproduce_restated("[1, 1, 2, 7]", "--list"), 0, "Every check");
}

Test(scorecard, a_claim_restates_only_an_earlier_one) {
    put_project(
        "command: [echo, x=1]\n",
        "claims: [{name: a, says: s, experiment: e, restates: b, value: x, expected: 1}]\n");
    assert_ends(sh("graphrepro reproduce"), 2, "no claim named 'b' comes before this one");
}

Test(scorecard, lists_each_erratum_once_with_false_results_first) {
    put_mixed_project();
    cr_assert_str_eq(
        sh("grep '>Evidence<' results/report.html | grep -o 'A typo\\|A false theorem'").out,
        "A false theorem\nA typo\n");
}

Test(scorecard, titles_name_their_stand_ins_and_no_panel_is_the_papers_alone) {
    put_mixed_project();
    assert_contains(contents("results/tables/p/ours.md"),
                    "### T (showing a generated stand-in for gone)");
    const char *script = contents("results/plots/p/f.gp");
    assert_contains(script, "figure_title = 'F (showing a generated stand-in for gone)'");
    assert_contains(script, "= 'gone (stand-in)'");
    cr_assert_null(strstr(script, "= 'gone'"));
    assert_contains(contents("results/plots/p/f.dat"), "# own: paper");
}
