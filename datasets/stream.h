/* One pass over an edge list that is never held in memory. */
#ifndef GRX_DATASETS_STREAM_H
#define GRX_DATASETS_STREAM_H

#include "datasets/dataset.h"

GRX_BEGIN_PUBLIC

typedef bool grx_edge_handler(void *context, const grx_edge *edges, size_t count, grx_error *error);

/* Hands the records to `handle` in batches, loops and repeats included. The ids must be numbers
 * below `vertex_count`, and are used as they are. Weights are ignored. */
bool grx_stream_edges(const char *path, const grx_read_options *options, uint32_t vertex_count,
                      grx_edge_handler *handle, void *context, grx_error *error);

/* The same, with a report of what the reader decided. Of the records, it counts only the loops. */
bool grx_stream_edges_reporting(grx_read_report *report, const char *path,
                                const grx_read_options *options, uint32_t vertex_count,
                                grx_edge_handler *handle, void *context, grx_error *error);

/* The same with further options, which may be NULL. */
bool grx_stream_edges_with(grx_read_report *report, const char *path,
                           const grx_read_options *options, const grx_read_extras *extras,
                           uint32_t vertex_count, grx_edge_handler *handle, void *context,
                           grx_error *error);

GRX_END_PUBLIC

#endif
