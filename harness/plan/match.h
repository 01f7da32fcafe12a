#ifndef GRX_HARNESS_PLAN_MATCH_H
#define GRX_HARNESS_PLAN_MATCH_H

#include "harness/plan/model.h"

/* A parameter of a run, or the tool's default for it; NULL if it is neither. */
const json_t *point_get(const experiment *of, const json_t *point, const char *name);

/* How many of the values that `where` lists for parameters occur among the matching points. */
size_t where_coverage(const experiment *of, list points, const json_t *where);

/* Whether the run's parameters agree with `where`. Names of fields are left to the records. */
bool point_matches(const experiment *of, const json_t *point, const json_t *where);

#endif
