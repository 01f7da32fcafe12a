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
    assert_ends(sh("GRAPHREPRO_DATA=data graphrepro reproduce"), 0, "errata");
}

static void assert_basis(const char *item_and_cell, const char *expected) {
    cr_assert_str_eq(strrchr(check_row(item_and_cell), ',') + 1, expected, "%s", item_and_cell);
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
    assert_contains(contents("results/scorecard.md"),
                    "| p | 2 of 4 | 0 | 2 of 2 | 1 | 2 | 2 of 2 | 1 of 1 | 1 of 1 |");
}

Test(scorecard, leaves_out_what_is_only_shown_even_where_it_is_not_run) {
    put("data/own.txt", "0 1\n1 2\n");
    put("datasets/catalogue.yaml",
        "own: {files: {name: own.txt}}\ngone: {files: {name: gone.txt}}\n"
        "lost: {files: {name: lost.txt}}\n");
    put_project("tool: info\nmatrix: {dataset: [own, gone, lost]}\n",
                "experiment: e\n"
                "tables:\n"
                "  - {name: t, keys: dataset, columns: [vertices, {name: edges, check: info}],\n"
                "     rows: [[own, 3, 9], [gone, 1, 1], [lost, 1, 1]],\n"
                "     declare: [{where: {dataset: lost}, verdict: informational, reason: r}]}\n");
    assert_ends(sh("GRAPHREPRO_DATA=data graphrepro reproduce"), 0, "errata");
    assert_verdict("t,dataset=gone edges", "not-run");
    assert_verdict("t,dataset=lost vertices", "not-run");
    assert_contains(contents("results/scorecard.md"), "| p | 1 of 2 | 1 |");
}

Test(scorecard, lists_each_erratum_once_with_false_results_first) {
    put_mixed_project();
    cr_assert_str_eq(
        sh("grep '^<li>' results/report.html | grep -o 'A typo\\|A false theorem'").out,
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
