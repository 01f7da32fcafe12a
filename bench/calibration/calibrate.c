/* Measures both errors of `one_draw`, by letting other seeds play the paper. Bands are made of
 * each hundred seeds in turn, and every other seed is judged against them as a printed run would
 * be. Usage: calibrate PROJECT RESULTS */
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/check/band.h"
#include "harness/plan/plan.h"

enum { HUNDREDS = 10, SEEDS = HUNDREDS * FEWEST_FOR_RANGE, SHIFT_IN_DEVIATIONS = 5 };

/* A cell of one run, as paper-tables/spanner has it. */
typedef struct {
    const char *formula;
    int decimals;
} cell;

static const cell size_cells[] = {
    {"edges", 0}, {"percent_kept", 1}, {"mean_degree", 1}, {"mean_stretch", 2}};

static summary samples_of(cell of, list runs) {
    const yaml formula = {.kind = YAML_SCALAR, .text = of.formula, .path = __FILE__};
    return summarise(&(query){.take = TAKE_MEAN}, expression_parse(&formula, NULL), runs);
}

static list hundred_of(list runs, size_t hundred) {
    list part = {0};
    for (size_t i = 0; i < FEWEST_FOR_RANGE; i++)
        list_add(&part, runs.items[hundred * FEWEST_FOR_RANGE + i]);
    return part;
}

/* For the bands of each hundred, which runs have a cell outside them. */
typedef struct {
    bool failed[HUNDREDS][SEEDS];
} failures;

/* With `tied`, a value must also be what the run's other printed cells make it, as the claims
 * `listing-fits-its-size` and `mean-stretch-divided` ask. */
static void judge_cell(failures *into, cell of, list runs, double shift, bool tied) {
    const summary all = samples_of(of, runs);
    value *printed = arena_alloc(SEEDS, sizeof *printed);
    for (size_t i = 0; i < SEEDS; i++) {
        const double moved = value_middle(all.samples[i]) + shift * all.sd;
        printed[i] = value_of_printed(number_format(moved, of.decimals), true);
    }
    for (size_t hundred = 0; hundred < HUNDREDS; hundred++) {
        const summary seen = samples_of(of, hundred_of(runs, hundred));
        if (is_rare_count(&seen))
            continue;
        const interval band = widened_range(&seen);
        for (size_t i = 0; i < SEEDS; i++) {
            const interval implied = {all.samples[i], all.samples[i]};
            into->failed[hundred][i] |=
                !band_admits(band, printed[i]) || (tied && !band_admits(implied, printed[i]));
        }
    }
}

/* Of the runs that did not make that hundred's bands. */
static double share_failed(const failures *of, size_t hundred) {
    size_t count = 0;
    for (size_t i = 0; i < SEEDS; i++)
        count += of->failed[hundred][i] && i / FEWEST_FOR_RANGE != hundred;
    return (double)count / (SEEDS - FEWEST_FOR_RANGE);
}

static void judge_sizes(failures *into, list runs) {
    for (size_t i = 0; i < GRX_COUNT(size_cells); i++)
        judge_cell(into, size_cells[i], runs, 0, true);
}

/* Its lines, and the tail that the claim `tail-as-a-whole` judges. */
static void judge_histogram(failures *into, list runs) {
    const size_t stretch = (size_t)row_get(runs.items[0], "stretch").low;
    for (size_t k = 1; k <= stretch; k++)
        judge_cell(into, (cell){text_format("bin(histogram, %zu)", k), 0}, runs, 0, false);
    judge_cell(into, (cell){"above(histogram, (stretch + 1) / 2)", 0}, runs, 0, false);
}

/* A table has one run for each stretch, and they are drawn independently. */
static double rate_of_false_alarms(list stretches, void (*judge_run)(failures *, list)) {
    list by_stretch = {0};
    LIST_EACH (const row_group, each, stretches) {
        failures *found = NEW(failures);
        judge_run(found, each->rows);
        list_add(&by_stretch, found);
    }
    double total = 0;
    for (size_t hundred = 0; hundred < HUNDREDS; hundred++) {
        double passes = 1;
        LIST_EACH (const failures, found, by_stretch)
            passes *= 1 - share_failed(found, hundred);
        total += 1 - passes;
    }
    return total / HUNDREDS;
}

static double rate_caught(list stretches, cell moved, bool tied) {
    double total = 0;
    LIST_EACH (const row_group, each, stretches)
        for (int side = -1; side <= 1; side += 2) {
            failures *found = NEW(failures);
            judge_cell(found, moved, each->rows, side * SHIFT_IN_DEVIATIONS, tied);
            for (size_t hundred = 0; hundred < HUNDREDS; hundred++)
                total += share_failed(found, hundred);
        }
    return total / (double)(stretches.count * 2 * HUNDREDS);
}

static list load_runs(const char *results) {
    const plan selection = plan_load("spanner/draws");
    store_load(results, selection.experiments);
    query *all = NEW(query);
    all->experiment = selection.experiments.items[0];
    const list runs = select_rows(all, ROWS_FOR_THE_PAPER);
    LIST_EACH (const row, each, runs)
        if (each->result->status != RUN_OK)
            die(EXIT_BAD_INPUT, "a run has no values: %s", each->result->message);
    return runs;
}

int main(int argc, char **argv) {
    home_init(argv[0]);
    if (argc != 3)
        die(EXIT_BAD_INPUT, "usage: calibrate PROJECT RESULTS");
    project_choose(argv[1]);
    const list stretches = group_rows(load_runs(argv[2]), list_of("stretch"));
    LIST_EACH (const row_group, each, stretches)
        if (each->rows.count != SEEDS)
            die(EXIT_BAD_INPUT, "calibration takes %d seeds for each stretch", SEEDS);
    printf("%5.1f%% of correct size tables fail\n",
           100 * rate_of_false_alarms(stretches, judge_sizes));
    printf("%5.1f%% of correct histograms fail\n",
           100 * rate_of_false_alarms(stretches, judge_histogram));
    for (size_t i = 0; i < GRX_COUNT(size_cells); i++)
        printf(
            "%5.1f%% of shifts of %s by five standard deviations fail; %.1f%% by its band alone\n",
            100 * rate_caught(stretches, size_cells[i], true), size_cells[i].formula,
            100 * rate_caught(stretches, size_cells[i], false));
    return fflush(stdout) == 0 ? EXIT_FINE : EXIT_BAD_INPUT;
}
