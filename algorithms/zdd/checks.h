/* What a build asks of its input, and whether it is still within its budget. Internal. */
#ifndef GRX_ZDD_CHECKS_H
#define GRX_ZDD_CHECKS_H

#include "algorithms/zdd/zdd.h"

/* Fails on what a caller of the library may get wrong, and a build does not notice. */
bool grx_zdd_check_input(uint32_t vertex_count, const grx_edge *edges, size_t count,
                         grx_zdd_budget budget, grx_error *error);

/* The same budget, with no more states than a diagram has ids for. */
grx_zdd_budget grx_zdd_within_ids(grx_zdd_budget budget);

/* Fails with GRX_LIMIT if either is over the budget. */
bool grx_zdd_check_size(grx_zdd_budget budget, uint64_t states, size_t bytes, grx_error *error);

typedef struct {
    double seconds, end; /* zero seconds is no limit */
} grx_deadline;

grx_deadline grx_deadline_in(double seconds);
bool grx_has_passed(grx_deadline deadline);

/* Fails with GRX_LIMIT once it has passed. */
bool grx_check_deadline(grx_deadline deadline, grx_error *error);

#endif
