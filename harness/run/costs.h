/* What runs have cost before, and so what pending ones will. */
#ifndef GRX_HARNESS_RUN_COSTS_H
#define GRX_HARNESS_RUN_COSTS_H

#include "harness/run/job.h"

/* Of a stored run, with all its repetitions. Not `known` for NULL. */
run_cost cost_of_record(const experiment *of, const json_t *record);

/* From the project's ci/record/costs.tsv, where runs that differ only in their seed share a line.
 */
run_cost cost_as_recorded(const job *of);

/* Adds the loaded results of some experiments to `costs`, a JSON object; and writes that file. */
void costs_collect(json_t *costs, list experiments);
void costs_write(const json_t *costs);

/* The time and memory that the jobs should take, `width` at a time, as a sentence. */
const char *costs_forecast(list pending, size_t width);

#endif
