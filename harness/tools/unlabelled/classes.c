/* The weights of the classes, and the work that they cause the samplers. */
#include "algorithms/unlabelled/classes.h"
#include "algorithms/core/memory.h"
#include "algorithms/unlabelled/big.h"
#include "algorithms/unlabelled/envelope.h"
#include "algorithms/unlabelled/items.h"
#include "harness/base/json.h"
#include "harness/tools/unlabelled/tools.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

/* Measuring the effort weighs all p(n) classes: 15.8 million here. */
enum { MOST_FOR_EFFORT = 80 };

/* Such as "3+2+1+1". */
static json_t *json_of_partition(const grx_class *type) {
    char text[4 * GRX_UNLABELLED_MOST_COUNTED] = "";
    size_t length = 0;
    const uint32_t parts = type->cycle_count + type->n - type->moved;
    for (uint32_t i = 0; i < parts; i++) {
        const uint32_t part = i < type->cycle_count ? type->cycles[i] : 1;
        length += (size_t)snprintf(text + length, sizeof text - length, i ? "+%u" : "%u", part);
    }
    return json_string(text);
}

static bool list_classes(tool_call *call, grx_class *type, const mpz_t total) {
    const uint64_t first = call_has(call, "first") ? call_integer(call, "first") : UINT64_MAX;
    mpz_t size, weight, omitted, one;
    mpz_inits(size, weight, NULL);
    mpz_init_set(omitted, total);
    mpz_init_set_ui(one, 1);
    const double rows = fmin((double)first, (double)grx_partition_count(type->n));
    const double began = omp_get_wtime();
    uint64_t index = 0;
    bool ok;
    do {
        index++;
        if (index % GRX_ITEMS_PER_REPORT == 0)
            announce_from_share("listing the classes", began, (double)index / rows, "--first");
        grx_class_size(size, type);
        grx_class_weight(weight, type, 0);
        mpz_sub(omitted, omitted, weight);
        ok = call_emit(call,
                       json_pack("{sI so sI so sI so so so}", "index", (json_int_t)index,
                                 "partition", json_of_partition(type), "ones",
                                 (json_int_t)(type->n - type->moved), "size", json_of_big(size),
                                 "pair_cycles", (json_int_t)grx_class_pair_cycles(type),
                                 "log10_weight", json_of_rounded(grx_big_log10_ratio(weight, one)),
                                 "probability", json_of_ratio(weight, total), "log10_omitted",
                                 json_of_rounded(grx_big_log10_ratio(omitted, total))));
    } while (ok && index < first && grx_class_next(type));
    mpz_clears(size, weight, omitted, one, NULL);
    return ok;
}

static bool with_classes(tool_call *call, bool (*work)(tool_call *, grx_class *, const mpz_t)) {
    announce_counting(call_vertices(call), "--n");
    grx_class type;
    mpz_t total;
    mpz_init(total);
    const bool ok = grx_class_init(&type, call_vertices(call), call->error) &&
                    grx_total_weight(total, type.n, call->error) && work(call, &type, total);
    mpz_clear(total);
    grx_class_clear(&type);
    return ok;
}

static bool run_classes(tool_call *call) {
    return with_classes(call, list_classes);
}

const tool unlabelled_classes_tool = {
    "unlabelled classes", "List the partitions of n, most ones first, with their weights",
    (const tool_param[]){PARAM_VERTICES(GRX_UNLABELLED_MOST_COUNTED),
                         {"first", PARAM_INTEGER, "stop after this many", .least = 1},
                         {0}},
    (const tool_field[]){{"index", .help = "its place, from 1"},
                         {"partition", .help = "the cycle lengths of a conjugacy class of S_n"},
                         {"ones", .help = "how many of them are 1"},
                         {"size", .help = "the permutations in the class"},
                         {"pair_cycles", .help = "q: each of them fixes 2^q labelled graphs"},
                         {"log10_weight", .help = "log10 of the weight, size * 2^q"},
                         {"probability", .help = "the weight over n! G_n, exactly"},
                         {"log10_omitted", .help = "log10 of the probability of all later classes"},
                         {0}},
    .run = run_classes};

/* The weights of the classes that have equally many ones. */
typedef struct {
    mpz_t *weights;
    size_t count, capacity;
} tie;

static int heaviest_first(const void *left, const void *right) {
    return mpz_cmp(right, left);
}

/* Adds each weight times its place in the whole order. */
static void add_places(mpz_t sum, const tie *tied, uint64_t before) {
    for (size_t i = 0; i < tied->count; i++)
        mpz_addmul_ui(sum, tied->weights[i], before + i + 1);
}

static bool add_to_tie(tie *tied, const grx_class *type, grx_error *error) {
    if (!GRX_RESERVE(tied->weights, tied->capacity, tied->count + 1, error))
        return false;
    mpz_init(tied->weights[tied->count]);
    grx_class_weight(tied->weights[tied->count], type, 0);
    tied->count++;
    return true;
}

static void empty_tie(tie *tied) {
    for (size_t i = 0; i < tied->count; i++)
        mpz_clear(tied->weights[i]);
    tied->count = 0;
}

static bool sum_places(mpz_t in_order, mpz_t at_best, grx_class *type, grx_error *error) {
    const uint64_t classes = grx_partition_count(type->n);
    tie tied = {0};
    bool ok = true;
    for (uint64_t done = 1; ok && done <= classes; done++) {
        const uint32_t moved = type->moved;
        ok = add_to_tie(&tied, type, error);
        const bool tie_goes_on = grx_class_next(type) && type->moved == moved;
        if (ok && !tie_goes_on) {
            const uint64_t before = done - tied.count;
            add_places(in_order, &tied, before);
            qsort(tied.weights, tied.count, sizeof *tied.weights, heaviest_first);
            add_places(at_best, &tied, before);
            empty_tie(&tied);
        }
        grx_note_item("weighing the classes", done, classes);
    }
    empty_tie(&tied);
    free(tied.weights);
    return ok;
}

static json_t *json_of_mean(const mpz_t sum, const mpz_t total) {
    return json_of_rounded(pow(10, grx_big_log10_ratio(sum, total)));
}

static bool measure_effort(tool_call *call, grx_class *type, const mpz_t total) {
    mpz_t in_order, at_best, proposed, bound;
    mpz_inits(in_order, at_best, proposed, bound, NULL);
    for (uint32_t moved = 0; moved <= type->n; moved++) {
        grx_envelope(bound, type->n, moved, grx_pairs_of(type->n));
        mpz_add(proposed, proposed, bound);
    }
    const bool ok =
        sum_places(in_order, at_best, type, call->error) &&
        call_emit(call, json_pack("{so so so}", "mean_partitions", json_of_mean(in_order, total),
                                  "least_mean_partitions", json_of_mean(at_best, total),
                                  "mean_rounds", json_of_mean(proposed, total)));
    mpz_clears(in_order, at_best, proposed, bound, NULL);
    return ok;
}

static bool run_effort(tool_call *call) {
    return with_classes(call, measure_effort);
}

const tool unlabelled_effort_tool = {
    "unlabelled effort", "Compute the expected work of the samplers for one graph",
    (const tool_param[]){PARAM_VERTICES(MOST_FOR_EFFORT), {0}},
    (const tool_field[]){
        {"mean_partitions", .help = "the partitions that dixon-wilf weighs"},
        {"least_mean_partitions", .help = "the same in the best order that has most ones first"},
        {"mean_rounds", .help = "the rounds of rejection of exact"},
        {0}},
    .run = run_effort};
