/* Failures that several algorithms report alike. Internal. */
#ifndef GRX_CORE_FAILURE_H
#define GRX_CORE_FAILURE_H

#include "algorithms/core/graph.h"

bool grx_check_vertex_count(uint32_t vertex_count, grx_error *error);

/* Passes a thread's own error on to the caller's. */
void grx_share_failure(grx_error *shared, const grx_error *own);

#endif
