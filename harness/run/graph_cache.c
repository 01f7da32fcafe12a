#include "harness/run/graph_cache.h"

#include "datasets/formats/writers.h"
#include "datasets/snapshot.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/run/inputs.h"

#include <unistd.h>

/* A snapshot is for one build, which its name starts with. */
static const char *snapshot_prefix(void) {
    return text_format("%.8s-", digest_of_file(program_path()));
}

static const char *cache_path(const run_settings *settings, const shared_graph *graph,
                              const char *prefix, const char *extension) {
    const char *name = digest_of_text(text_format("%s %s", graph->digest, graph->label));
    return text_format("%s/cache/%s%.*s.%s", path_absolute(settings->out), prefix, KEY_DIGITS, name,
                       extension);
}

const char *snapshot_path(const run_settings *settings, const shared_graph *graph) {
    return cache_path(settings, graph, snapshot_prefix(), "snapshot");
}

const char *edge_list_path(const run_settings *settings, const shared_graph *graph) {
    return cache_path(settings, graph, "", "txt");
}

static bool has_snapshot(const shared_graph *graph) {
    grx_dataset dataset;
    if (!grx_snapshot_map(&dataset, graph->snapshot, graph->label))
        return false;
    grx_dataset_clear(&dataset);
    return true;
}

/* The cache names a copy after the digest that the file had when the runs were planned. */
static bool is_unchanged(const graph_source *source, grx_error *error) {
    return !source->path || text_is(file_stamp_now(source->path), file_stamp(source->path)) ||
           text_is(digest_of_file_now(source->path), digest_of_file(source->path)) ||
           grx_fail(error, GRX_INVALID, "%s changed while it was being read; try again",
                    source->path);
}

/* An edge list is written afresh each time, since an earlier program may have written to it. */
static void prepare_graph(shared_graph *graph) {
    if (graph->source.recipe && graph->pending_runs < 2)
        graph->snapshot = NULL;
    const bool lacks_snapshot = graph->snapshot && !has_snapshot(graph),
               writes = lacks_snapshot || graph->wants_edge_list;
    const bool unverified = graph->source.entry && !graph->snapshot;
    if (!writes && !unverified)
        return;
    const char *edge_list = graph->edge_list_path;
    grx_dataset dataset;
    grx_error error;
    if (writes)
        folder_create(path_folder(edge_list));
    const bool ok =
        graph_source_load(&dataset, &graph->source, graph->options, &error) &&
        is_unchanged(&graph->source, &error) &&
        (!lacks_snapshot || grx_snapshot_write(graph->snapshot, graph->label, &dataset, &error)) &&
        /* Bare rows, since other people's programs may not know comments. */
        (!graph->wants_edge_list ||
         grx_write_file(edge_list, grx_write_edge_rows, &dataset.graph, NULL, &error));
    grx_dataset_clear(&dataset);
    if (!ok)
        die_of(&error);
    if (graph->wants_edge_list)
        graph->edge_list_watch = arena_keep(
            watch_of(file_stamp_now(edge_list), digest_of_file(edge_list), INPUT_CERTAIN));
}

void prepare_graphs(list pending, const run_settings *settings) {
    const char *cache = path_join(settings->out, "cache");
    LIST_EACH (const char, name, folder_entries(cache))
        if (grx_span_ends(grx_span_of(name), ".snapshot") && !text_after(name, snapshot_prefix()))
            unlink(path_join(cache, name));
    list graphs = {0};
    LIST_EACH (const job, j, pending)
        if (j->graph && j->graph->pending_runs++ == 0)
            list_add(&graphs, j->graph);
    LIST_EACH (shared_graph, graph, graphs)
        prepare_graph(graph);
}
