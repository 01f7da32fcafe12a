/* What the sketch tools share. Internal. */
#ifndef GRX_HARNESS_TOOLS_SKETCH_TOOLS_H
#define GRX_HARNESS_TOOLS_SKETCH_TOOLS_H

#include "algorithms/sketch/estimate.h"
#include "datasets/sketch/file.h"
#include "harness/tools/tool.h"

extern const tool sketch_build_tool, sketch_show_tool, sketch_estimate_tool, sketch_exact_tool,
    sketch_sizes_tool, sketch_retrieval_tool, sketch_accuracy_tool, sketch_work_tool;

/* In the order of grx_sketch_method. */
#define PARAM_SKETCH_METHOD                                                                        \
    { "method", PARAM_CHOICE, "what to store", "srs", .choices = "ads|ads-c|srs|srs-d|srs-i" }

#define PARAM_SKETCH_K                                                                             \
    {                                                                                              \
        "k", PARAM_INTEGER, "the size grows as k, and errors fall as 1/sqrt(k)", "16",             \
            .least = 1, .most = GRX_MAX_VERTICES                                                   \
    }

#define PARAM_BUILD_PLAINLY PARAM_PLAIN("the pruned searches and Algorithms 1-3 as printed")

#define PARAMS_SAVED_SKETCH                                                                        \
    {"sketch", PARAM_FILE, "a file from 'sketch build', or - for standard input",                  \
     .required = true, .positional = true},                                                        \
        {"graph", PARAM_GRAPH, .help = "for srs-i: the graph that it was built from"},             \
        PARAM_PLAIN("retrieve by Algorithm 1 as printed")

/* Does `work` on the "dataset" argument. Refuses a weight that is not positive, naming its edge. */
bool with_graph_to_sketch(tool_call *call, bool (*work)(tool_call *, const grx_dataset *));

grx_sketch_method method_asked(const tool_call *call);

/* A new record with the graph's vertices and arcs, and a further count in one. */
json_t *graph_record(const grx_graph *graph);
void set_count(json_t *record, const char *name, uint64_t count);

/* By the plain algorithms if the call says so. */
grx_sketch *build_sketch(const grx_graph *graph, const grx_sketch_options *options,
                         const tool_call *call);

/* A sketch by that method, with the call's k and seed. */
grx_sketch *build_as_asked(const grx_graph *graph, grx_sketch_method method, const tool_call *call);

/* Writes to "output", with the reading options as the file's note, for `open_saved_sketch`. */
bool save_sketch(const grx_sketch *sketch, const grx_dataset *dataset, const tool_call *call);

typedef struct {
    grx_sketch_file file;
    grx_dataset dataset; /* empty unless the sketch needs its graph */
} saved_sketch;

/* Opens PARAMS_SAVED_SKETCH. Close it also after a failure. */
bool open_saved_sketch(saved_sketch *saved, const tool_call *call);
void close_saved_sketch(saved_sketch *saved);

/* A number or a text, as the input had it. */
json_t *json_of_vertex(const grx_names *names, grx_vertex v);

/* The ith of `count` vertices spread evenly over the ids. */
static inline grx_vertex spread_vertex(uint32_t i, uint32_t count, uint32_t vertex_count) {
    return (grx_vertex)((uint64_t)i * vertex_count / count);
}

/* The "sample" argument, or all the vertices if that is fewer or absent. */
uint32_t sample_size(const tool_call *call, uint32_t vertex_count);

#endif
