#include "algorithms/core/failure.h"

bool grx_check_vertex_count(uint32_t vertex_count, grx_error *error) {
    return vertex_count <= GRX_MAX_VERTICES ||
           grx_fail(error, GRX_INVALID, "a graph has at most %u vertices, not %u", GRX_MAX_VERTICES,
                    vertex_count);
}

void grx_share_failure(grx_error *shared, const grx_error *own) {
#pragma omp critical(grx_failure)
    *shared = *own;
}
