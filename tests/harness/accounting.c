/* Every run is accounted for in tables and figures. The values are worked out by hand. */
#include "tests/support/project.h"

#define TABLE contents("results/tables/p/t.md")
#define WARNING "warning: some runs gave no value or were left out"

static const char *picture(const char *name) {
    return contents(text_format("results/plots/p/%s.svg", name));
}

/* gnuplot draws each marker with a "use"; those of the legend count too. */
static long count_markers(const char *name, const char *shape) {
    const shell_result found =
        sh("grep -c \"<use xlink:href='#gpPt%s' transform='translate\" results/plots/p/%s.svg",
           shape, name);
    return strtol(found.out, NULL, 10);
}

#define ZERO_MARKER "9"

Test(accounting, a_cell_a_bar_and_a_box_count_the_runs_without_a_value) {
    const shell_result ran =
        run_solvers("exact 1 cost=10;exact 2 cost=12;exact 3 cost=14;exact 4 cost=16;"
                    "lucky 1 cost=5;lucky 2 answer=unknown;lucky 3 cost=nan;lucky 4 cost=none",
                    "tables: [{name: t, rows: solver, columns: [cost], over: i}]\n"
                    "figures: [{name: boxes, script: boxes.gp, x: solver, y: cost, over: i},"
                    " {name: bars, script: bars.gp, x: solver, y: cost, over: i}]");
    assert_ends(ran, 0,
                WARNING ", as marked in the table p/t, the figure p/boxes, the figure p/bars");
    assert_contains(ran.out, "2 warnings;"); /* the other is of the text "none" */
    assert_contains(TABLE, "| exact | 13.0 ± 2.6 |\n| lucky | no value (3 of 4) |");
    LIST_EACH (const char, name, text_split("boxes bars", ' ')) {
        assert_contains(picture(name), ">3 of 4<");
        assert_contains(picture(name), ">no value<");
    }
}

Test(accounting, a_survivor_says_how_many_runs_it_stands_for_and_is_not_bold) {
    const shell_result ran = run_solvers("steady 1 t=10;steady 2 t=12;steady 3 t=14;steady 4 "
                                         "t=16;flaky 1 t=5;flaky 2 SLOW;flaky 3 SLOW;flaky 4 SLOW",
                                         "tables: [{name: t, rows: solver, columns: [t], where: "
                                         "{run_status: ok}, over: i, bold: {least: t}}]");
    assert_ends(ran, 0, WARNING);
    assert_contains(TABLE, "| steady | 13.0 ± 2.6 |\n| flaky | 5 (1 of 4) |");
    assert_contains(contents("results/tables/p/t.tex"), "{\\footnotesize A number with (k of n)");
}

Test(accounting, a_zero_does_not_hand_the_geometric_mean_to_the_loser) {
    const shell_result ran = run_solvers(
        "fast 1 t=0.00;fast 2 t=1;fast 3 t=4;slow 1 t=2;slow 2 t=4;slow 3 t=16",
        "tables: [{name: t, rows: i, summary: geomean, bold: {least: t}, columns: [{value: t, "
        "across: solver}]},"
        " {name: u, rows: solver, bold: {least: t}, columns: [{value: t, take: geomean}]}]");
    assert_ends(ran, 0, WARNING);
    assert_contains(TABLE, "| geometric mean (2 of 3) | **2** | 8 |");
    assert_contains(TABLE, "leaves out each row with a value that is zero");
    assert_contains(contents("results/tables/p/u.md"), "| fast | 2 (2 of 3) |\n| slow | 5.03968 |");
}

Test(accounting, zeros_stand_on_the_edge_of_a_logarithmic_axis) {
    run_solvers(
        "A 1 t=0;A 2 t=0;A 3 t=0;A 4 t=2;A 5 t=8;B 1 t=0.01;B 2 t=0.02;B 3 t=0.5;B 4 t=1;B 5 t=4",
        "figures: [{name: f, script: scatter.gp, y: t, series: solver, over: i, log: [x, y]},"
        " {name: g, script: lines.gp, x: i, y: t, series: solver, log: y}]");
    assert_contains(plotted("results/plots/p/f", "1,2"), ";0 0.01;0 0.02;0 0.5;2 1;8 4;");
    const long in_legend = count_markers("g", ZERO_MARKER) - 3;
    cr_assert(in_legend == 1 || in_legend == 2, "%ld", in_legend);
    cr_assert_eq(count_markers("f", ZERO_MARKER), 3 + in_legend);
    assert_contains(picture("f"), ">0 or less, on the edge<");
}

Test(accounting, a_lone_point_of_a_line_gets_a_marker) {
    run_solvers("quick 10 t=1;quick 20 t=2;exact 10 t=3;exact 20 SLOW",
                "figures: [{name: f, script: lines.gp, x: i, y: t, series: solver},"
                " {name: g, script: lines.gp, x: i, y: t, where: {solver: quick}}]");
    assert_contains(contents("results/plots/p/f.gp"), "lone_x[1] = [10.0]");
    assert_contains(contents("results/plots/p/f.gp"), "lone_y[1] = [3.0]");
    cr_assert_eq(count_markers("f", "4"), 1); /* the second series' square */
    cr_assert_eq(count_markers("g", "[0-9]*"), 0);
}

#define OWN_LIMIT                                                                                  \
    "A 1 s=OPTIMAL t=2;A 2 s=LIMIT t=60;A 3 s=LIMIT t=60;A 4 s=NUMERIC t=0.1;"                     \
    "B 1 s=OPTIMAL t=4;B 2 s=OPTIMAL t=30;B 3 s=LIMIT t=60;B 4 s=OPTIMAL t=5"
#define BY_INSTANCE "y: t, series: solver, over: i"

static void assert_profile_and_scatter(void) {
    cr_assert_str_eq(plotted("results/plots/p/profile", "1,2"),
                     "# A;1 0.25;4 0.25;# B;1 0.5;2 0.75;4 0.75;");
    cr_assert_str_eq(plotted("results/plots/p/scatter", "1,2"), "# ;2 4;32.8 30;32.8 32.8;32.8 5;");
}

Test(accounting, solved_lets_the_programs_own_status_decide) {
    const shell_result ran = run_solvers(
        OWN_LIMIT,
        "solved: s == 'OPTIMAL'\n"
        "tables: [{name: t, rows: i, summary: solved, bold: {least: t}, columns: [{value: t, "
        "across: solver}]},"
        " {name: u, rows: solver, columns: [{take: solved}, {value: run_par2, take: max, label: "
        "worst}]},"
        " {name: v, rows: i, columns: [{value: t, across: solver, where: {run_status: [ok, "
        "unsolved]}}]}]\n"
        "figures: [{name: profile, script: profile.gp, x_range: [1, 4], " BY_INSTANCE "},"
        " {name: scatter, script: scatter.gp, " BY_INSTANCE
        "}, {name: cactus, script: cactus.gp, " BY_INSTANCE "}]");
    cr_assert_null(strstr(ran.err, "warning"), "%s", ran.err);
    assert_profile_and_scatter();
    cr_assert_str_eq(plotted("results/plots/p/cactus", "1,2"), "# A;1 2;# B;1 4;2 5;3 30;");
    assert_contains(TABLE, "| 4 | unsolved | **5** |\n| solved | 1 | **3** |");
    assert_contains(contents("results/tables/p/u.csv"), "\nA,1,2\nB,3,2\n");
    assert_contains(contents("results/tables/p/v.csv"), "\n3,60,60\n4,0.1,5\n");
}

Test(accounting, a_condition_on_the_status_keeps_every_instance_in_the_total) {
    assert_ends(run_solvers(OWN_LIMIT,
                            "figures: [{name: profile, script: profile.gp, x_range: [1, 4], where: "
                            "{s: OPTIMAL}, " BY_INSTANCE "},"
                            " {name: scatter, script: scatter.gp, where: {s: OPTIMAL}, " BY_INSTANCE
                            "}]"),
                0, WARNING);
    assert_profile_and_scatter();
}

Test(accounting, a_misspelt_solved_is_reported) {
    assert_ends(run_solvers("A 1 status=OPTIMAL", "solved: staus == 'OPTIMAL'"), 0,
                "did you mean 'status'");
}

Test(accounting, the_virtual_best_has_solved_what_any_solver_has) {
    run_solvers(
        "A 1 t=3;A 2 SLOW;A 3 SLOW;B 1 SLOW;B 2 t=2;B 3 SLOW",
        "tables: [{name: t, rows: i, summary: solved, columns: [{value: run_seconds, across: "
        "solver},"
        " {value: run_seconds, take: min, label: wall}, {value: t, take: min, label: own}]}]\n"
        "figures: [{name: f, script: cactus.gp, y: t, over: i, layers: [{series: solver}, {label: "
        "best, take: min}]}]");
    assert_contains(TABLE, "| solved | 1 | 1 | 2 | 2 |");
    cr_assert_str_eq(plotted("results/plots/p/f", "1,2"), "# A;1 3;# B;1 2;# best;1 2;2 3;");
}

Test(accounting, a_cell_names_no_ending_that_only_some_of_its_runs_had) {
    run_solvers("A 1 s=1 t=3;A 2 SLOW;A 3 s=0 t=1;B 1 s=1 t=3;B 2 s=0 t=1;B 3 s=1",
                "solved: s == 1\ntables: [{name: t, rows: solver, over: i, columns: [t]}]");
    assert_contains(TABLE, "| A | unsolved (2 of 3) |\n| B | unsolved or no value (2 of 3) |");
}

Test(accounting, a_data_file_names_its_categories_series_and_stand_ins_but_a_baseline_does_not) {
    put("datasets/catalogue.yaml", "gone: {files: {name: gone.txt}, stand_in: 'path,n=4'}\n");
    put_project("tool: info\nmatrix: {dataset: [gone, 'generate:path,n=3']}\n"
                "figures: [{name: f, script: points.gp, x: dataset, y: edges, label: ours},"
                " {name: g, x: vertices, y: edges, series: dataset, names: {'generate:path,n=3': "
                "short}}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(contents("results/plots/p/f.dat"),
                     "# x\ty\tlow\thigh\n## x axis: dataset\n## y axis: edges\n"
                     "## x = 1: gone (stand-in)\n## x = 2: generate:path,n=3\n"
                     "# ours\n## measured on generated stand-ins for gone\n1\t3\t3\t3\n\n\n"
                     "# ours\n2\t2\t2\t2\n");
    assert_contains(contents("results/plots/p/g.dat"),
                    "# generate:path,n=3\n## in the legend: short\n3\t2");
    cr_assert_eq(sh("graphrepro baseline").status, 0);
    /* As the release before the notes wrote it. */
    assert_contains(
        sh("cat ci/baseline/p/*").out,
        "series ours\tpoints=1\tdata=#f8944d2b1fed\nseries ours'\tpoints=1\tdata=#123630cf507c\n");
}
