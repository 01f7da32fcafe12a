#include "algorithms/core/rng.h"
#include "harness/check/joint.h"
#include "tests/support/project.h"

#include <gsl/gsl_randist.h>
#include <math.h>

enum { CELLS = 40, MOST_SEEDS = 100 };

typedef double law(grx_rng *rng, size_t cell);

static double normal(grx_rng *rng, size_t cell) {
    const gsl_rng r = grx_rng_as_gsl(rng);
    return 100 + (double)cell + gsl_ran_gaussian(&r, 1);
}

/* Skewed, heavy-tailed, two-sided and mostly zero, by turns. */
static double awkward(grx_rng *rng, size_t cell) {
    const gsl_rng view = grx_rng_as_gsl(rng), *r = &view;
    const double draws[] = {gsl_ran_exponential(r, 50), gsl_ran_lognormal(r, 3, 2),
                            gsl_ran_tdist(r, 3), gsl_ran_poisson(r, 0.02)};
    return draws[cell % 4];
}

/* The share of tables that fail, with their first cell moved by `shift`. */
static double failure_rate(law *draw, size_t seeds, double shift) {
    enum { BANDS = 150, TABLES = 40 };
    static double samples[CELLS][MOST_SEEDS];
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    size_t failed = 0;
    for (size_t round = 0; round < BANDS; round++) {
        joint_cell cells[CELLS];
        joint_band bands[CELLS];
        for (size_t c = 0; c < CELLS; c++) {
            for (size_t i = 0; i < seeds; i++)
                samples[c][i] = draw(&rng, c);
            cells[c] = (joint_cell){samples[c], seeds, c % 4 == 3 && draw == awkward ? 1 : 1e-3,
                                    samples[c]};
        }
        joint_bands(bands, cells, CELLS);
        for (size_t table = 0; table < TABLES; table++) {
            bool fails = false;
            for (size_t c = 0; c < CELLS; c++) {
                const double printed = draw(&rng, c) + (c ? 0 : shift);
                fails |= printed < bands[c].low || printed > bands[c].high;
            }
            failed += fails;
        }
    }
    return (double)failed / (BANDS * TABLES);
}

/* 1%, and three standard errors of these estimates. */
#define TOLERATED 0.015

Test(one_draw, a_correct_table_of_forty_cells_seldom_fails) {
    cr_assert_leq(failure_rate(normal, 100, 0), TOLERATED);
    cr_assert_leq(failure_rate(normal, FEWEST_FOR_JOINT_BAND, 0), TOLERATED);
    cr_assert_leq(failure_rate(awkward, 100, 0), TOLERATED);
}

Test(one_draw, one_cell_that_is_far_off_fails_it) {
    cr_assert_geq(failure_rate(normal, 100, 6), 0.9);
    cr_assert_geq(failure_rate(normal, 100, -6), 0.9);
}

/* x is 1000 + seed: for 100 seeds, a mean of 1050.5 and a standard deviation of 29. */
static shell_result reproduce_with(const char *setting, const char *rows) {
    put_project(
        "command: [sh, -c, 'echo x=$((1000 + {seed}))']\ntags: g\nmatrix: [{g: [a, b], seed: "
        "{from: 1, to: 100}}, {g: few, seed: {from: 1, to: 5}}]\n",
        text_format(
            "tables: [{name: t, experiment: e, check: band, %s keys: g, columns: x, rows: [%s]}]\n",
            setting, rows));
    return sh("graphrepro reproduce");
}

Test(one_draw, only_a_table_that_asks_for_it_is_judged_together) {
    cr_assert_eq(reproduce_with("", "[a, 1110], [b, 1050]").status, 1);
    assert_contains(contents("results/tables/p/t-vs-paper.md"),
                    "| 1110 → 1050 \\[1001 to 1100\\] (failed) |");
    cr_assert_eq(reproduce_with("one_draw: true,", "[a, 1110], [b, 1050]").status, 0);
    assert_contains(contents("results/report.html"),
                    "standard deviations would leave its band 9 times in 10");
    assert_ends(reproduce_with("one_draw: true,", "[a, 1110], [b, 1200]"), 1, "FAILED p/t: g=b x");
    assert_verdict("t,g=a x", "consistent");
}

Test(one_draw, five_seeds_keep_their_own_interval) {
    assert_ends(reproduce_with("one_draw: true,", "[a, 1050], [few, 1012]"), 1,
                "99% prediction interval 995 to 1011");
    assert_contains(contents("results/tables/p/t-vs-paper.md"),
                    "Judged alone, for want of 20 finished draws: 1 cell.");
}

Test(one_draw, a_band_over_several_choices_is_their_range) {
    put_project(
        "command: [sh, -c, 'echo x=$(({way} * 1000 + {seed}))']\ntags: g\nmatrix: [{g: many, way: "
        "[1, 2], seed: {from: 1, to: 50}}, {g: few, way: [1, 2], seed: [1, 2, 3]}]\n",
        "tables: [{name: t, experiment: e, check: band, over: [way, seed], keys: g, columns: "
        "[{name: inside, value: x}, {name: outside, value: x}], rows: [[many, 1500, 2051], [few, "
        "1500, 2051]]}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    assert_verdict("t,g=many inside", "consistent");
    assert_verdict("t,g=many outside", "failed");
    assert_verdict("t,g=few inside", "consistent");
    assert_verdict("t,g=few outside", "not-run");
}

Test(one_draw, two_cells_of_one_run_must_fit_each_other) {
    put_project("command: [sh, -c, 'echo x=$((1000 + {seed})) twice=$((2000 + 2 * "
                "{seed}))']\ntags: g\nmatrix: {g: [a, b], seed: {from: 1, to: 30}}\n",
                "tables: [{name: t, experiment: e, check: band, one_draw: true, keys: g, columns: "
                "[x, twice], rows: [[a, 1005, 2010], [b, 1005, 2050]]}]\n");
    assert_ends(sh("graphrepro reproduce"), 1,
                "no run gives it together with the 2050 printed for g=b twice");
    assert_verdict("t,g=a x", "consistent");
}
