/* What the experiments measure, without building more than they need. Internal. */
#ifndef GRX_SKETCH_STUDY_H
#define GRX_SKETCH_STUDY_H

#include "algorithms/sketch/estimate.h"
#include "algorithms/sketch/heaps.h"
#include "algorithms/sketch/parts.h"

typedef struct {
    uint64_t entries, bytes;
} grx_sketch_size;

typedef struct {
    grx_sketch_size ads, ads_c, srs, srs_i;
} grx_sketch_sizes;

/* What grx_sketch_describe would say of each method, from one set of pruned searches. */
bool grx_sketch_measure_sizes(grx_sketch_sizes *sizes, const grx_graph *graph, uint32_t k,
                              uint64_t seed, grx_error *error);

/* All that u reaches, in order of (distance, id). The caller frees it, also after a failure. */
bool grx_list_reached(grx_entry_array *reached, const grx_graph *graph, grx_unit unit, grx_vertex u,
                      grx_error *error);

/* The estimates for that u from its ADS alone, which Definition 1 picks from the list under the
 * draft's ranks. O(n). */
bool grx_estimate_by_definition(grx_distance_summary *summary, const grx_draft *draft,
                                const grx_entry_array *reached, grx_error *error);

#endif
