#include "algorithms/core/memory.h"
#include "algorithms/spanner/elkin.h"
#include "datasets/stream.h"
#include "harness/base/text.h"
#include "harness/tools/digest.h"
#include "harness/tools/spanner/tools.h"

#include <stdlib.h>
#include <string.h>

static json_t *describe(const grx_edge_list *kept, const grx_names *names, const tool_call *call) {
    const uint32_t vertices = names->count;
    json_t *record =
        json_pack("{sI sI sf}", "vertices", (json_int_t)vertices, "edges", (json_int_t)kept->count,
                  "mean_degree", vertices ? 2.0 * (double)kept->count / vertices : 0.0);
    if (call_has(call, "digest"))
        json_object_set_new(record, "edge_digest",
                            json_of_edge_digest(kept->edges, kept->count, names));
    return record;
}

static bool write_spanner(const tool_call *call, const grx_edge_list *kept,
                          const grx_names *names) {
    const grx_graph graph = {.vertex_count = names->count,
                             .edges = kept->edges,
                             .weights = kept->weights,
                             .edge_count = kept->count};
    const char *path = call_text(call, "output");
    if (!path)
        return true;
    const char *format = grx_format_for_path(path, call->error);
    if (!format)
        return false;
    mention_renumbering(format, names);
    return grx_graph_write(path, format, &graph, names, call->error);
}

typedef struct {
    grx_elkin elkin;
    grx_edge_list kept;
    uint64_t records;
} stream;

static bool consume(void *context, const grx_edge *edges, size_t count, grx_error *error) {
    stream *s = context;
    s->records += count;
    for (size_t i = 0; i < count; i++) {
        grx_elkin_decision decision;
        if (!grx_elkin_read_record(&decision, &s->elkin, edges[i], error))
            return false;
        if (decision != GRX_ELKIN_DROPPED &&
            !grx_edge_list_add(&s->kept, edges[i].u, edges[i].v, error))
            return false;
    }
    return true;
}

static const char *option_needing_whole_graph(const tool_call *call) {
    if (!text_is(call_text(call, "method"), "elkin"))
        return "--method greedy";
    if (call_choice(call, "order") != GRX_ORDER_FILE)
        return "--order";
    if (call_has(call, "evaluate"))
        return "--evaluate";
    return call_has(call, "repair") ? "--repair" : NULL;
}

static bool run_streaming(tool_call *call) {
    const char *obstacle = option_needing_whole_graph(call);
    if (!call_has(call, "vertices"))
        return grx_fail(
            call->error, GRX_INVALID,
            "--stream needs --vertices, since the radii are drawn before the first edge");
    if (obstacle)
        return grx_fail(call->error, GRX_INVALID,
                        "%s needs the whole graph, which a stream does not keep; "
                        "leave out --stream and --vertices, or run 'graphrepro stretch' afterwards",
                        obstacle);
    const grx_names names = {.count = (uint32_t)call_integer(call, "vertices")};
    stream s = {0};
    bool ok = grx_elkin_init(&s.elkin, names.count, (uint32_t)call_integer(call, "stretch"),
                             call_integer(call, "seed"), call->error) &&
              call_stream_edges(call, names.count, consume, &s) &&
              write_spanner(call, &s.kept, &names);
    if (ok) {
        json_t *record = describe(&s.kept, &names, call);
        json_object_set_new(record, "records", json_integer((json_int_t)s.records));
        ok = call_emit(call, record);
    }
    grx_elkin_clear(&s.elkin);
    grx_edge_list_clear(&s.kept);
    return ok;
}

/* With --vertices, a file's ids are the vertices themselves, as they are in a stream. */
static bool use_ids_as_vertices(grx_dataset *dataset, const tool_call *call) {
    grx_dataset widened = {.names.count = (uint32_t)call_integer(call, "vertices")};
    grx_edge_list edges = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < dataset->graph.edge_count; i++) {
        uint64_t ids[2] = {dataset->graph.edges[i].u, dataset->graph.edges[i].v};
        for (size_t side = 0; ok && side < 2; side++) {
            grx_name_buffer buffer;
            const char *name = grx_name(&dataset->names, (grx_vertex)ids[side], &buffer);
            if (!grx_span_to_integer(&ids[side], grx_span_of(name)) ||
                ids[side] >= widened.names.count)
                ok = grx_fail(call->error, GRX_INVALID,
                              "the id '%s' is not a number below --vertices %u", name,
                              widened.names.count);
        }
        const grx_vertex u = (grx_vertex)ids[0], v = (grx_vertex)ids[1];
        const double *weights = dataset->graph.weights;
        ok = ok && (weights ? grx_edge_list_add_weighted(&edges, u, v, weights[i], call->error)
                            : grx_edge_list_add(&edges, u, v, call->error));
    }
    ok = ok && grx_graph_init(&widened.graph, widened.names.count, &edges, false, call->error);
    grx_edge_list_clear(&edges);
    grx_dataset_clear(dataset);
    *dataset = widened;
    return ok;
}

/* `edges` are the graph's own, or a rearranged copy, which has left its weights behind. */
static bool build_weighted(grx_edge_list *kept, const grx_graph *graph, const grx_edge *edges,
                           const tool_call *call) {
    const size_t m = graph->edge_count;
    double *arranged = NULL;
    if (edges != graph->edges) {
        arranged = grx_alloc(m, sizeof *arranged, call->error);
        if (!arranged)
            return false;
        for (size_t i = 0; i < m; i++)
            arranged[i] = graph->neighbour_weights[grx_find_arc(graph, edges[i].u, edges[i].v)];
    }
    const bool ok =
        (call_has(call, "plain") ? grx_plain_greedy_spanner : grx_weighted_greedy_spanner)(
            kept, graph->vertex_count, edges, arranged ? arranged : graph->weights, m,
            call_real(call, "stretch"), call->error);
    free(arranged);
    return ok;
}

static bool build(grx_edge_list *kept, size_t *repaired, const grx_graph *graph,
                  const tool_call *call) {
    const uint32_t n = graph->vertex_count;
    const uint32_t stretch = (uint32_t)call_integer(call, "stretch");
    const uint64_t seed = call_integer(call, "seed");
    const grx_edge_order order = (grx_edge_order)call_choice(call, "order");
    const size_t m = graph->edge_count;
    grx_edge *arranged = NULL;
    if (order != GRX_ORDER_FILE && m) {
        arranged = grx_alloc(m, sizeof *arranged, call->error);
        if (!arranged)
            return false;
        memcpy(arranged, graph->edges, m * sizeof *arranged);
        grx_arrange_edges(arranged, m, order, seed);
    }
    const grx_edge *edges = arranged ? arranged : graph->edges;
    const bool plain = call_has(call, "plain");
    bool ok;
    if (call_has(call, "weighted"))
        ok = build_weighted(kept, graph, edges, call);
    else if (text_is(call_text(call, "method"), "elkin"))
        ok = (plain ? grx_plain_elkin_spanner : grx_elkin_spanner)(kept, n, edges, m, stretch, seed,
                                                                   call->error);
    else if (plain)
        ok = grx_plain_greedy_spanner(kept, n, edges, NULL, m, stretch, call->error);
    else
        ok = grx_greedy_spanner(kept, n, edges, m, stretch, call->error);
    const size_t built = kept->count;
    if (ok && call_has(call, "repair"))
        ok = (plain ? grx_plain_repair_spanner : grx_repair_spanner)(
            kept, n, edges, m, (uint32_t)call_integer(call, "repair"), call->error);
    *repaired = kept->count - built;
    free(arranged);
    return ok;
}

static bool report(tool_call *call, const grx_dataset *dataset, grx_edge_list *kept,
                   size_t repaired) {
    const grx_graph *graph = &dataset->graph;
    json_t *record = describe(kept, &dataset->names, call);
    json_object_update_new(
        record,
        json_pack("{sI sf}", "input_edges", (json_int_t)graph->edge_count, "percent_kept",
                  graph->edge_count ? 100.0 * (double)kept->count / (double)graph->edge_count
                                    : 100.0));
    if (call_has(call, "repair"))
        json_object_set_new(record, "repaired_edges", json_integer((json_int_t)repaired));
    const bool ok =
        (!call_has(call, "evaluate") || add_stretch_fields(record, graph, kept, call)) &&
        call_emit(call, json_incref(record));
    json_decref(record);
    return ok;
}

static bool check_options(const tool_call *call) {
    if (!call_has(call, "weighted"))
        return (double)call_integer(call, "stretch") == call_real(call, "stretch") ||
               grx_fail(call->error, GRX_INVALID,
                        "stretch must be a whole number without --weighted, not '%s'",
                        call_text(call, "stretch"));
    if (text_is(call_text(call, "method"), "elkin"))
        return grx_fail(call->error, GRX_INVALID,
                        "Elkin's method cannot use weights; --weighted needs --method greedy");
    return !call_has(call, "repair") ||
           grx_fail(call->error, GRX_INVALID,
                    "--repair counts edges, so it does not go with --weighted; lower --stretch");
}

static bool run(tool_call *call) {
    if (!check_options(call))
        return false;
    if (call_has(call, "stream") ||
        (call_has(call, "vertices") && text_is(call_text(call, "dataset"), "-")))
        return run_streaming(call);
    grx_dataset dataset;
    grx_edge_list kept = {0};
    size_t repaired;
    const bool finds_arcs =
        call_has(call, "evaluate") ||
        (call_has(call, "weighted") && call_choice(call, "order") != GRX_ORDER_FILE);
    const bool ok = call_load_graph(&dataset, call, finds_arcs ? LOAD_WHOLE : LOAD_EDGES_ONLY) &&
                    check_weights(&dataset.graph, call) &&
                    (!call_has(call, "vertices") || use_ids_as_vertices(&dataset, call)) &&
                    build(&kept, &repaired, &dataset.graph, call) &&
                    write_spanner(call, &kept, &dataset.names) &&
                    report(call, &dataset, &kept, repaired);
    grx_edge_list_clear(&kept);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool spanner_tool = {
    "spanner", "Thin a graph so that no edge is stretched past a bound",
    (const tool_param[]){
        PARAMS_DATASET,
        {"stretch", PARAM_REAL, "the bound; whole unless --weighted, and odd for elkin", "5",
         .least = 1, .most = GRX_MAX_VERTICES},
        {"method", PARAM_CHOICE, "the algorithm", "elkin", .choices = "elkin|greedy"},
        {"weighted", PARAM_FLAG,
         .help = "greedy: measure by weight, and take the lightest edges first"},
        {"order", PARAM_CHOICE, "the order of the edges, or with --weighted of equal ones", "file",
         .choices = "file|sorted|shuffled"},
        {"repair", PARAM_INTEGER, "then add every edge stretched past N", .least = 1,
         .most = GRX_MAX_VERTICES},
        {"evaluate", PARAM_FLAG, .help = "measure the stretch of every edge"},
        {"vertices", PARAM_INTEGER, "the vertices are 0..N-1; standard input is then streamed",
         .least = 1, .most = GRX_MAX_VERTICES},
        {"stream", PARAM_FLAG, .help = "one pass without storing the graph; needs --vertices"},
        PARAM_PLAIN("Read_Edge as printed, and a whole search for each distance"),
        PARAM_DIGEST("the edges kept"),
        PARAM_SEED,
        PARAM_THREADS,
        {"output", PARAM_OUTPUT, .help = "write the spanner there"},
        {0}},
    (const tool_field[]){{"vertices", .help = "vertices of the graph"},
                         {"edges", .help = "edges of the spanner"},
                         {"mean_degree", .help = "of the spanner"},
                         {"input_edges", .help = "edges of the graph"},
                         {"percent_kept", .help = "100 edges / input_edges"},
                         {"records", .help = "of a stream: the records read"},
                         {"repaired_edges", .help = "edges that --repair added"},
                         {"edge_digest", .help = "with --digest: of the edges in the order kept"},
                         STRETCH_FIELDS,
                         {0}},
    .run = run};
