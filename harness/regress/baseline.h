/* The baseline of one experiment: a JSON object of sections, each of lines, each of values.
 * docs/regression.md describes its file. A section holds what one choice of datasets gives, so that
 * a machine compares just the sections that it can produce. */
#ifndef GRX_HARNESS_REGRESS_BASELINE_H
#define GRX_HARNESS_REGRESS_BASELINE_H

#include "harness/run/job.h"

enum { BASELINE_FORMAT = 1 };

/* From the experiment's loaded results and its jobs, in the arena. A null stands for a section or
 * a value that varies between machines: it is not written, and not compared with a file that has
 * it. Unless `positions` is NULL, it gets each run's index in the results, under "SECTION\tLINE".
 */
json_t *baseline_of_results(const experiment *of, list jobs, json_t *positions);

/* Whether a section needs a real dataset; and whether it needs one that is absent here. */
bool section_needs_datasets(const char *name);
bool section_lacks_datasets(const char *name);

/* Whether a section is for a stand-in, or for a figure with fewer real datasets than are here. */
bool section_is_superseded(const char *name, const json_t *current);

/* NULL if there is no such file. */
json_t *baseline_read(const char *path);
void baseline_write(const char *path, const json_t *sections);

#endif
