#ifndef GRX_HARNESS_TOOLS_WALK_TOOLS_H
#define GRX_HARNESS_TOOLS_WALK_TOOLS_H

#include "algorithms/walk/walkers.h"
#include "harness/tools/tool.h"

extern const tool walk_hitting_tool, walk_cover_tool, walk_tail_tool, walk_connected_tool,
    walk_trials_tool, walk_run_tool, walk_theorems_tool, walk_survey_tool;

/* In the order of grx_walk_rule. */
#define WALK_RULES "simple|metropolis|sqrt-degree|min-degree"
#define PARAM_WALK                                                                                 \
    { "walk", PARAM_CHOICE, "how the walker moves", "simple", .choices = WALK_RULES }

#define PARAM_WALK_PLAINLY PARAM_PLAIN("take one walk after another, on one thread")

typedef struct {
    grx_dataset dataset;
    grx_walk_task task; /* without --from it starts at the first vertex; without --to it covers */
} walk_job;

/* Loads the graph, takes --walk, --from and --to, and does the work. */
bool walk_run_job(tool_call *call, bool (*work)(tool_call *call, const walk_job *job));

/* From now on, a job that turns out very long is announced. The texts are announce_if_long's. */
void walk_announce_long_jobs(const char *estimate, const char *options);

/* Fails if only one of --from and --to is given. */
bool walk_check_pair(const tool_call *call);

/* Ten digits, which do not depend on the machine's BLAS or libm; "inf" for infinity. */
json_t *walk_real(double number);
json_t *walk_name(const walk_job *job, grx_vertex v);

#endif
