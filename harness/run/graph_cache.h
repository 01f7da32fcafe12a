/* Graphs in the results folder's cache: parsed for our tools, and as plain text for others. */
#ifndef GRX_HARNESS_RUN_GRAPH_CACHE_H
#define GRX_HARNESS_RUN_GRAPH_CACHE_H

#include "harness/run/job.h"

const char *snapshot_path(const run_settings *settings, const shared_graph *graph);
const char *edge_list_path(const run_settings *settings, const shared_graph *graph);

/* Verifies and parses each graph of the pending jobs once, and drops other builds' snapshots. */
void prepare_graphs(list pending, const run_settings *settings);

#endif
