/* The plotted data of each kind of figure, against values worked out by hand. */
#include "tests/support/project.h"

/* Instance 1 is a tie, only A solves 3, and nobody solves 4.
 *        1  2  3  4  5
 *     A  2  1  5  -  9
 *     B  2  4  -  -  3  */
static void draw(const char *figures) {
    put_program("s", "case $1$2 in ?1) t=2 ;; A2) t=1 ;; B2) t=4 ;; A3) t=5 ;; A5) t=9 ;; "
                     "B5) t=3 ;; *) exec sleep 60 ;; esac; echo t=$t");
    put_project(text_format("command: [./s, '{solver}', '{i}']\n"
                            "matrix: {solver: [A, B], i: [1, 2, 3, 4, 5]}\n"
                            "limits: {seconds: 1}\nexpect: timeout\nfigures: [%s]\n",
                            figures),
                NULL);
    assert_ends(sh("graphrepro reproduce --jobs 4"), 0, "3 past a limit");
}

#define BY_INSTANCE "y: t, series: solver, over: i"
#define CACTUS "# A;1 1;2 2;3 5;4 9;# B;1 2;2 3;3 4;"

Test(figures, a_cactus_sorts_what_each_series_solved) {
    draw("{name: f, script: cactus.gp, " BY_INSTANCE "}");
    cr_assert_str_eq(plotted("results/plots/p/f", "1,2"), CACTUS);
    assert_contains(contents("results/plots/p/f.svg"), ">B (3 of 5)<");
    cr_assert_eq(sh("graphrepro plot p/e --script cactus.gp --y t --series solver --over i").status,
                 0);
    cr_assert_str_eq(plotted("plot", "1,2"), CACTUS);
}

Test(figures, a_profile_gives_a_tie_to_both_and_counts_what_nobody_solved) {
    draw("{name: f, script: profile.gp, x_range: [1, 8], " BY_INSTANCE "}");
    cr_assert_str_eq(plotted("results/plots/p/f", "1,2"),
                     "# A;1 0.6;3 0.8;8 0.8;# B;1 0.4;4 0.6;8 0.6;");
}

Test(figures, a_scatter_puts_timeouts_on_edges_beyond_every_value) {
    draw("{name: f, script: scatter.gp, " BY_INSTANCE "},"
         "{name: g, script: scatter.gp, over: i, x: a, y: b, let: "
         "{a: {value: t, where: {solver: A}}, b: {value: t, where: {solver: B}}}}");
    assert_contains(plotted("results/plots/p/f", "1,2"), ";2 2;1 4;5 9.8;9.8 9.8;9 3;");
    assert_contains(plotted("results/plots/p/g", "1,2"), ";2 2;1 4;5 9.8;9.8 9.8;9 3;");
    assert_contains(contents("results/plots/p/f.svg"), ">timeout<");
}

Test(figures, a_box_has_the_quartiles_that_r_gives_and_sets_outliers_apart) {
    /* In R, quantile(c(1, 2, 2, 4, 7, 30)) is 1, 2, 3, 6.25, 30. */
    put_project("command: [echo, 'v={n}']\ntags: [again]\nmatrix: [{n: [7, 30, 1, 2, 4], again: 0},"
                " {n: 2, again: 1}]\n"
                "figures: [{name: f, script: boxes.gp, x: 1, y: v, over: [n, again]}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_contains(plotted("results/plots/p/f", "2-7"),
                    ";3 1 7 2 6.25 NaN;NaN NaN NaN NaN NaN 30;");
}

Test(figures, a_box_of_times_ranks_timeouts_above_all_the_rest) {
    draw("{name: f, script: boxes.gp, x: solver, y: run_seconds, over: i}");
    /* B's upper quartile is one of its two timeouts, and A's is its slowest finished run. */
    const char *boxes = plotted("results/plots/p/f", "1,6,8,9");
    assert_contains(boxes, ";2 NaN 2 5;");
    assert_contains(boxes, ";1 0.");
}

Test(figures, the_size_is_in_inches_and_the_title_can_go) {
    put_project("title: Heading\ncommand: [echo, 'mean_distance={n}']\nmatrix: {n: [1, 2]}\n"
                "figures: [{name: f, x: n, y: mean_distance, width: 3.5, height: 2, title: ~},"
                " {name: g, x: n, y: mean_distance}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    const char *svg = contents("results/plots/p/f.svg");
    assert_contains(svg, "viewBox=\"0 0 336 192\"");
    assert_contains(svg, ">mean distance<");
    cr_assert_null(strstr(svg, "Heading"));
    assert_contains(contents("results/plots/p/g.svg"), "Heading");
}
