/* Tests a sampler as §6.3 of the paper does, by how often it draws each unlabelled graph. */
#include "algorithms/unlabelled/small_graph.h"
#include "harness/base/announce.h"
#include "harness/base/arena.h"
#include "harness/tools/unlabelled/tools.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>
#include <math.h>

/* Nearly all of it is the canonical form. */
static const double seconds_per_sample = 2.5e-6;

/* How many graphs have each amount, from 0 to the largest. */
typedef struct {
    uint64_t *graphs;
    uint64_t largest;
} histogram;

static histogram histogram_of(const grx_tally *tally) {
    histogram made = {0};
    for (size_t i = 0; i < tally->graphs; i++)
        if (tally->amounts[i] > made.largest)
            made.largest = tally->amounts[i];
    made.graphs = arena_alloc(made.largest + 1, sizeof *made.graphs);
    for (size_t i = 0; i < tally->graphs; i++)
        made.graphs[tally->amounts[i]]++;
    return made;
}

static json_t *describe_draws(const grx_tally *tally, histogram drawn, uint64_t each) {
    json_t *counts = json_array();
    double squares = 0;
    for (uint64_t times = 0; times <= drawn.largest; times++) {
        const double off = (double)times - (double)each;
        squares += (double)drawn.graphs[times] * off * off;
        json_array_append_new(counts, json_integer((json_int_t)drawn.graphs[times]));
    }
    const double chi_square = squares / (double)each;
    const double freedom = (double)(tally->graphs - 1);
    return json_pack("{sI sI sI so so so so}", "graphs", (json_int_t)tally->graphs, "samples",
                     (json_int_t)tally->graphs * (json_int_t)each, "seen",
                     (json_int_t)tally->seen.count, "sd_of_counts",
                     json_of_rounded(sqrt(squares / (double)tally->graphs)), "chi_square",
                     json_of_rounded(chi_square), "p_value",
                     json_of_rounded(freedom > 0 ? gsl_cdf_chisq_Q(chi_square, freedom) : 1),
                     "histogram", counts);
}

/* GSL's binomial takes 32-bit counts, which is what limits the samples. */
static void add_binomial(double *expected, uint64_t last, double graphs, double probability,
                         uint64_t samples) {
    for (uint64_t times = 0; times <= last; times++)
        expected[times] +=
            graphs * gsl_ran_binomial_pdf((unsigned)times, probability, (unsigned)samples);
}

/* A graph that lost the amount a has probability (n! - a) / kept, where kept sums those. */
static void describe_law(json_t *record, const grx_tally *tally, uint64_t samples, uint64_t last) {
    const histogram lost = histogram_of(tally);
    const uint64_t graphs = tally->graphs;
    uint64_t full = 1;
    for (uint32_t factor = 2; factor <= tally->n; factor++)
        full *= factor;
    uint64_t kept = 0;
    for (uint64_t amount = 0; amount <= lost.largest; amount++)
        kept += lost.graphs[amount] * (full - amount);

    double *expected = arena_alloc(last + 1, sizeof *expected);
    double chi_square = 0;
    mpz_t excess, term;
    mpz_inits(excess, term, NULL);
    for (uint64_t amount = 0; amount <= lost.largest; amount++) {
        if (!lost.graphs[amount])
            continue;
        const double p = (double)(full - amount) / (double)kept;
        const double off = p - 1 / (double)graphs;
        add_binomial(expected, last, (double)lost.graphs[amount], p, samples);
        chi_square +=
            (double)(lost.graphs[amount] * graphs) * (p * (1 - p) + (double)samples * off * off);
        if ((full - amount) * graphs > kept) {
            mpz_set_ui(term, (full - amount) * graphs - kept);
            mpz_addmul_ui(excess, term, lost.graphs[amount]);
        }
    }
    json_t *counts = json_array();
    for (uint64_t times = 0; times <= last; times++)
        json_array_append_new(counts, json_real(round(expected[times] * 1e6) / 1e6));
    mpz_set_ui(term, kept);
    mpz_mul_ui(term, term, graphs);
    json_object_update_new(record,
                           json_pack("{so so so}", "total_variation", json_of_ratio(excess, term),
                                     "expected_chi_square", json_of_rounded(chi_square),
                                     "expected_histogram", counts));
    mpz_clears(excess, term, NULL);
}

static bool run(tool_call *call) {
    const uint32_t n = call_vertices(call);
    const uint64_t each = call_integer(call, "each");
    const bool with_law = call_has(call, "law");
    grx_unlabelled_sampler *sampler = call_sampler(call);
    grx_tally drawn = {0}, omitted = {0};
    bool ok = sampler && grx_tally_init(&drawn, n, call->error) &&
              (!with_law || grx_tally_init(&omitted, n, call->error));
    const uint64_t samples = drawn.graphs * each;
    if (ok && samples > UINT32_MAX)
        ok = grx_fail(call->error, GRX_INVALID,
                      "that makes %.3g samples, and the limit is 2^32 - 1; lower --each",
                      (double)samples);
    if (ok && with_law && call_is_practical(call))
        ok = grx_tally_omitted(&omitted, call_integer(call, "classes"), call->error);
    if (ok) {
        announce_if_long("tallying the samples", "about", (double)samples * seconds_per_sample,
                         "--each");
        grx_rng rng;
        grx_rng_init(&rng, call_integer(call, "seed"), 0);
        ok =
            grx_tally_samples(&drawn, sampler, samples, call_has(call, "plain"), &rng, call->error);
    }
    if (ok) {
        const histogram counts = histogram_of(&drawn);
        json_t *record = describe_draws(&drawn, counts, each);
        if (with_law)
            describe_law(record, &omitted, samples,
                         counts.largest > 2 * each ? counts.largest : 2 * each);
        ok = call_emit(call, record);
    }
    grx_tally_clear(&omitted);
    grx_tally_clear(&drawn);
    grx_unlabelled_sampler_free(sampler);
    return ok;
}

const tool unlabelled_uniformity_tool = {
    "unlabelled uniformity", "Test a sampler by how often it draws each unlabelled graph",
    (const tool_param[]){
        PARAM_VERTICES(GRX_SMALL_MOST),
        {"each", PARAM_INTEGER, "draw this many times G_n graphs", .fallback = "100", .least = 1,
         .most = 1e5},
        PARAMS_SAMPLER,
        {"law", PARAM_FLAG, .help = "also compute what the method should give, without sampling"},
        {0}},
    (const tool_field[]){
        {"graphs", .help = "G_n"},
        {"samples", .help = "how many graphs were drawn"},
        {"seen", .help = "how many different ones, by nauty's canonical form"},
        {"sd_of_counts", .help = "the standard deviation of how often each was drawn"},
        {"chi_square", .help = "Pearson's statistic against the uniform law"},
        {"p_value", .help = "its upper tail, with G_n - 1 degrees of freedom"},
        {"histogram", .help = "how many graphs were drawn 0, 1, 2, ... times"},
        {"total_variation", .help = "with --law: the exact distance from the uniform law"},
        {"expected_chi_square", .help = "with --law: the mean of the statistic"},
        {"expected_histogram", .help = "with --law: the mean of the histogram"},
        {0}},
    .run = run};
