#ifndef GRX_HARNESS_TOOLS_UNLABELLED_TOOLS_H
#define GRX_HARNESS_TOOLS_UNLABELLED_TOOLS_H

#include "algorithms/unlabelled/unlabelled.h"
#include "harness/tools/tool.h"

extern const tool unlabelled_count_tool, unlabelled_sample_tool, unlabelled_uniformity_tool,
    unlabelled_classes_tool, unlabelled_effort_tool, unlabelled_example_tool,
    unlabelled_diagram_tool;

#define PARAM_VERTICES(limit)                                                                      \
    { "n", PARAM_INTEGER, "the number of vertices", .most = (limit), .required = true }

/* The choices stand in the order of grx_unlabelled_method. */
#define PARAMS_SAMPLER                                                                             \
    {"method", PARAM_CHOICE, "all but practical are exactly uniform", .fallback = "exact",         \
     .choices = "exact|simple|dixon-wilf|practical"},                                              \
        {"classes", PARAM_INTEGER, "B, the number of partitions that practical keeps",             \
         .fallback = "100", .least = 1},                                                           \
        PARAM_PLAIN("build each graph from its permutation as in the paper"), PARAM_SEED

static inline uint32_t call_vertices(const tool_call *call) {
    return (uint32_t)call_integer(call, "n");
}

static inline bool call_is_practical(const tool_call *call) {
    return call_choice(call, "method") == GRX_UNLABELLED_PRACTICAL;
}

/* The sampler that PARAMS_SAMPLER describe, or NULL. */
grx_unlabelled_sampler *call_sampler(const tool_call *call);

/* Announces the time that G_n takes, if that is very long. */
void announce_counting(uint32_t n, const char *options);

/* The same for a task that began at omp_get_wtime() `began`, once it has run for a second. */
void announce_from_share(const char *task, double began, double share_done, const char *options);

/* "p/q" in lowest terms. */
json_t *json_of_ratio(const mpz_t numerator, const mpz_t denominator);

/* To nine digits, since maths libraries differ in the last bits of logarithms and the like. */
json_t *json_of_rounded(double number);

#endif
