/* Judges samples that were taken in pairs. */
#ifndef GRX_HARNESS_REGRESS_SPEED_H
#define GRX_HARNESS_REGRESS_SPEED_H

#include "harness/regress/changes.h"
#include "harness/regress/guard.h"

typedef struct {
    list lines;   /* each ratio, with its interval */
    list ratios;  /* of processor time or instructions, for the overall one */
    bool counted; /* they are of instructions */
} speeds;

/* The placed changes in what sample_in_pairs gave for the later `runs`. Warns where the samples are
 * too scattered to tell. */
list speed_changes(speeds *seen, const guard *by, const json_t *samples, list runs);

/* Notes the ratio of two runs' instructions, if both were counted. */
void speeds_add_counts(speeds *seen, const stored_run *before, const stored_run *after);

/* A sentence on the geometric mean, or NULL if there are no ratios. */
const char *speeds_overall(const speeds *of);

/* The median of one side's samples of a measure; NaN if there are none. */
double median_sample(const json_t *samples, const char *label, const char *name, size_t side);

#endif
