/* Repeats runs to measure their speed. What it returns is a JSON object by the runs' labels, which
 * `history` keeps. */
#ifndef GRX_HARNESS_REGRESS_SAMPLES_H
#define GRX_HARNESS_REGRESS_SAMPLES_H

#include "harness/regress/revision.h"

/* Runs the two in turns, one at a time, wherever both gave values. For each run: the two arrays of
 * samples under the name of each paired measure; or "failure", with the "side" (0 or 1) and
 * whether it was an "expected" ending. */
json_t *sample_in_pairs(const showing *before, const showing *after, const run_settings *settings);

/* Under Valgrind, with all the processes that a run starts. Empty unless the guard asks for it. */
json_t *count_instructions(const showing *of, const run_settings *settings);

/* Makes the counts a measure of the runs. */
void attach_instructions(const showing *to, const json_t *counts);

#endif
