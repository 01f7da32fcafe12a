/* The times and memory of a run, as numbers. */
#ifndef GRX_HARNESS_REGRESS_MEASURE_H
#define GRX_HARNESS_REGRESS_MEASURE_H

#include "harness/run/store.h"

#define CPU_SECONDS "run_cpu_seconds"
#define PEAK_BYTES "run_peak_bytes"
#define INSTRUCTIONS "run_instructions"

/* Whether the harness takes it, and not the program. */
bool is_our_measure(const char *name);

/* One of ours, or the sum of a field over the run's records. NaN if the run has none. */
double measure_of(const stored_run *run, const char *name);
const char *measure_text(const char *name, double amount);

/* The parameters of a run, which tell it from the others of its experiment. */
const char *run_label(const json_t *params, bool stand_in);

/* Each run's index by its label, for item_by_key. */
const json_t *run_positions(list runs);

#endif
