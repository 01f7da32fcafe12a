/* The tools that write a graph: convert and generate. */
#include "datasets/formats/formats.h"
#include "datasets/generate.h"
#include "harness/base/text.h"
#include "harness/tools/graph/tools.h"

#include <inttypes.h>

static bool mention_losses(const grx_format *format, const char *path, const grx_graph *graph,
                           const grx_names *names, grx_error *error) {
    uint64_t isolated = 0;
    if (format->is_table &&
        !grx_count_isolated(&isolated, graph->vertex_count, graph->edges, graph->edge_count, error))
        return false;
    if (isolated)
        fprintf(stderr,
                "graphrepro: note: an edge list cannot hold the %" PRIu64
                " isolated vertices; GraphML can\n",
                isolated);
    mention_renumbering(format->name, names);
    const char *remark = format->weight_remark ? format->weight_remark(path, graph) : NULL;
    if (remark)
        fprintf(stderr, "graphrepro: note: %s\n", remark);
    return true;
}

static bool write_graph(tool_call *call, const char *format, const grx_graph *graph,
                        const grx_names *names) {
    const char *path = call_text(call, "output");
    if (text_is(path, "-"))
        call->summary = stderr;
    if (!format && !(format = grx_format_for_path(path, call->error)))
        return false;
    return grx_graph_write(path, format, graph, names, call->error) &&
           mention_losses(grx_format_named(format), path, graph, names, call->error) &&
           call_emit(call, graph_size_record(graph));
}

static bool run_convert(tool_call *call) {
    grx_dataset dataset;
    const bool ok = call_load_graph(&dataset, call, LOAD_EDGES_ONLY | LOAD_USES_WEIGHTS) &&
                    write_graph(call, call_text(call, "to"), &dataset.graph, &dataset.names);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool convert_tool = {
    "convert", "Write a graph in another format, without its loops and repeats",
    (const tool_param[]){PARAMS_DATASET,
                         PARAM_DIRECTED,
                         {"output", PARAM_OUTPUT, "where to write", .fallback = "-"},
                         {"to", PARAM_CHOICE, "the output's format, if its extension does not say",
                          .choices = GRX_WRITE_FORMATS},
                         {0}},
    (const tool_field[]){GRAPH_SIZE_FIELDS, {0}}, .run = run_convert};

static bool run_generate(tool_call *call) {
    const grx_recipe recipe = {.family = call_text(call, "family"),
                               .n = call_integer(call, "n"),
                               .m = call_integer(call, "m"),
                               .width = call_integer(call, "width"),
                               .clique = call_integer(call, "clique"),
                               .seed = call_integer(call, "seed"),
                               .directed = call_has(call, "directed")};
    grx_graph graph;
    const bool ok = grx_generate(&graph, &recipe, call->error) &&
                    write_graph(call, call_text(call, "format"), &graph,
                                &(grx_names){.count = graph.vertex_count});
    grx_graph_clear(&graph);
    return ok;
}

const tool generate_tool = {
    "generate", "Write a seeded random graph, or one of a fixed shape",
    (const tool_param[]){
        {"family", PARAM_CHOICE, "the kind of graph", .choices = GRX_FAMILIES, .required = true,
         .positional = true},
        {"n", PARAM_INTEGER, "vertices", .least = 1, .most = GRX_MAX_VERTICES, .required = true},
        {"m", PARAM_INTEGER, "edges of gnm, preferential (default: 4n) and planar (3n-6)",
         .least = 1},
        {"width", PARAM_INTEGER, "columns of a grid (default: the square root of n)", .least = 1},
        {"clique", PARAM_INTEGER, "clique size of a lollipop (default: 2n/3) or barbell (n/3)",
         .least = 1},
        {"directed", PARAM_FLAG, .help = "make a digraph"},
        PARAM_SEED,
        {"output", PARAM_OUTPUT, "where to write", .fallback = "-"},
        {"format", PARAM_CHOICE, "the output's format, if its extension does not say",
         .choices = GRX_WRITE_FORMATS},
        {0}},
    (const tool_field[]){GRAPH_SIZE_FIELDS, {0}}, .run = run_generate};
