/* Measures both errors of `one_draw`, by taking other seeds for the paper. `make calibrate` runs
 * it. Usage: calibrate RESULTS PAPER/FILE, where the results have several hundred seeds. */
#include "algorithms/core/rng.h"
#include "harness/base/arena.h"
#include "harness/base/home.h"
#include "harness/check/one_draw.h"
#include "harness/plan/plan.h"
#include "harness/run/store.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { BAND_SEEDS = 100, PRETENDED_TABLES = 20000, SHIFT = 5 };
enum { CORRECT, SHIFTED, SHIFTED_BY_BANDS_ALONE, CORRECT_BY_RANGES, RATES };

typedef struct {
    const joint_cell *cells; /* with all the seeds */
    size_t count;
    size_t first; /* the bands are made of the seeds from here on */
    joint_band *joint, *ranges;
    double *sds;
    double *printed; /* of one pretended table */
} rehearsal;

static void make_bands(const rehearsal *r) {
    joint_cell *cells = arena_alloc(r->count, sizeof *cells);
    for (size_t i = 0; i < r->count; i++) {
        r->sds[i] = gsl_stats_sd(r->cells[i].samples, 1, r->cells[i].count);
        cells[i] = r->cells[i];
        cells[i].samples += r->first;
        cells[i].count = BAND_SEEDS;
        gsl_stats_minmax(&r->ranges[i].low, &r->ranges[i].high, cells[i].samples, 1, BAND_SEEDS);
    }
    joint_bands(r->joint, cells, r->count);
}

/* In both of the paper's tables, a run's first cell is the spanner's size. */
static bool starts_a_run(const rehearsal *r, size_t cell) {
    return !cell || r->cells[cell].source != r->cells[cell - 1].source;
}

/* Each run of the table is one of the seeds that the bands have not seen. */
static void pretend_table(const rehearsal *r, grx_rng *rng) {
    for (size_t i = 0, seed = 0; i < r->count; i++) {
        const joint_cell *cell = &r->cells[i];
        if (starts_a_run(r, i))
            seed = (r->first + BAND_SEEDS + grx_rng_below(rng, cell->count - BAND_SEEDS)) %
                   cell->count;
        r->printed[i] = round(cell->samples[seed] / cell->unit) * cell->unit;
    }
}

static void shift_one_size(const rehearsal *r, grx_rng *rng) {
    size_t cell = grx_rng_below(rng, r->count);
    while (!starts_a_run(r, cell))
        cell = grx_rng_below(rng, r->count);
    r->printed[cell] += (grx_rng_below(rng, 2) ? SHIFT : -SHIFT) * r->sds[cell];
}

static bool fails(const rehearsal *r, const joint_band *bands, bool with_ties) {
    for (size_t i = 0; i < r->count; i++)
        if (!joint_band_holds(bands, r->cells, r->printed, i) ||
            (with_ties && !joint_tie_holds(bands, r->cells, r->printed, i)))
            return true;
    return false;
}

static void count_failures(size_t failures[RATES], const one_draw *of, size_t first, grx_rng *rng) {
    const size_t count = of->checks.count;
    const rehearsal r = {of->cells,
                         count,
                         first,
                         arena_alloc(count, sizeof *r.joint),
                         arena_alloc(count, sizeof *r.ranges),
                         arena_alloc(count, sizeof *r.sds),
                         arena_alloc(count, sizeof *r.printed)};
    make_bands(&r);
    for (size_t i = 0; i < PRETENDED_TABLES; i++) {
        pretend_table(&r, rng);
        failures[CORRECT] += fails(&r, r.joint, true);
        failures[CORRECT_BY_RANGES] += fails(&r, r.ranges, false);
        shift_one_size(&r, rng);
        failures[SHIFTED] += fails(&r, r.joint, true);
        failures[SHIFTED_BY_BANDS_ALONE] += fails(&r, r.joint, false);
    }
}

static void print_rates(const printed_table *of, const char *seeds, const size_t failures[RATES],
                        size_t blocks) {
    printf("| %s | %s |", of->name, seeds);
    for (size_t i = 0; i < RATES; i++)
        printf(" %.1f%% |", 100 * (double)failures[i] / (double)(blocks * PRETENDED_TABLES));
    putchar('\n');
}

static void calibrate(const printed_table *of) {
    const one_draw *together = one_draw_of(of);
    const size_t blocks = together->checks.count ? together->cells[0].count / BAND_SEEDS : 0;
    if (blocks < 2)
        die(EXIT_BAD_INPUT, "%s needs its dataset and %d seeds or more", of->name, 2 * BAND_SEEDS);
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    size_t failures[RATES] = {0};
    for (size_t block = 0; block < blocks; block++) {
        count_failures(failures, together, block * BAND_SEEDS, &rng);
        if (!block)
            print_rates(of, "1-100", failures, 1);
    }
    print_rates(of, "each hundred in turn", failures, blocks);
}

int main(int argc, char **argv) {
    home_init(argv[0]);
    if (argc != 3)
        die(EXIT_BAD_INPUT, "usage: calibrate RESULTS PAPER/FILE");
    const plan selection = plan_load(argv[2]);
    store_load(argv[1], selection.experiments);
    puts("| Table | Seeds of the bands | Correct | One size moved | That, without ties | Correct, "
         "by ranges |\n|---|---|--:|--:|--:|--:|");
    LIST_EACH (const plan_file, file, selection.files)
        LIST_EACH (const printed_table, each, file->printed)
            if (each->one_draw)
                calibrate(each);
    return fflush(stdout) == 0 ? EXIT_FINE : EXIT_BAD_INPUT;
}
