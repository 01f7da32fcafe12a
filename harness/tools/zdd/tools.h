#ifndef GRX_HARNESS_TOOLS_ZDD_TOOLS_H
#define GRX_HARNESS_TOOLS_ZDD_TOOLS_H

#include "algorithms/zdd/plain.h"
#include "harness/tools/digest.h"
#include "harness/tools/tool.h"

extern const tool order_tool, zdd_tool, zdd_diagram_tool;

/* `name` is the option that chooses the method, in the order of grx_ordering_method. */
#define PARAMS_ORDERING(name)                                                                      \
    {name, PARAM_CHOICE, "how to order the edges", "best",                                         \
     .choices = "as-is|bfs|nds|greedy|exact|beam|best"},                                           \
        {"start", PARAM_TEXT, .help = "bfs, nds, greedy, beam: the first vertex"},                 \
        {"start_index", PARAM_INTEGER, "the same, by its place among the vertices, from 0",        \
         .most = GRX_MAX_VERTICES},                                                                \
        {"start_by", PARAM_CHOICE, "the same, by its order's largest and then mean frontier",      \
         .choices = "narrowest|widest"},                                                           \
        {"every_start", PARAM_FLAG, .help = "the same: a record for each first vertex"},           \
        {"width", PARAM_INTEGER, "beam: the prefixes to keep", "1000", .least = 1, .most = 1e7},   \
        {"max_steps", PARAM_INTEGER, "exact: then settle for the best order so far", .least = 1},  \
        {"relabel", PARAM_FLAG, .help = "break ties by a random numbering of the vertices"},       \
        {"edges_at_entry", PARAM_FLAG, .help = "put each edge where its later end enters"},        \
        {"score_entering", PARAM_FLAG,                                                             \
         .help = "beam: score a frontier with the vertex that enters"},                            \
        {"stable_ties", PARAM_FLAG, .help = "beam: give a tie to the cheaper parent"},             \
        {"sizes", PARAM_FLAG, .help = "list the frontier's size at each edge"}, PARAM_SEED,        \
        PARAM_THREADS

/* In the order of grx_family_kind. */
#define PARAMS_FAMILY(purpose, usual)                                                              \
    {"family", PARAM_CHOICE, purpose, usual,                                                       \
     .choices = "forests|covering-forests|cliques|spanning-trees|paths|matchings"},                \
        {"size", PARAM_INTEGER, "cliques: their vertices",                                         \
         "4",    .least = 2,    .most = GRX_MAX_VERTICES},                                         \
        {"from", PARAM_TEXT, .help = "paths: one end"}, {                                          \
        "to", PARAM_TEXT, .help = "paths: the other end"                                           \
    }

#define ORDERING_FIELDS                                                                            \
    {"vertices", .help = "of the graph"}, {"edges", .help = "of the graph"},                       \
        {"start", .help = "the first vertex, where it is fixed"},                                  \
        {"frontier_max", .help = "the most vertices in the frontier, the edge's ends included"},   \
        {"frontier_mean", .help = "the mean over the edges"},                                      \
        {"frontier_sizes", .help = "with --sizes: the size at each edge"},                         \
        {"separation", .help = "the vertex separation of the vertex order, if there is one"},      \
        {"optimal", .help = "exact: whether the separation is proved to be the pathwidth"},        \
        {"steps", .help = "exact: vertices placed during the search"}, {                           \
        "order_seconds", "time to find the order", .timing = true                                  \
    }

/* `record` holds the ordering's fields, to add to and emit. */
typedef bool ordering_user(tool_call *call, const grx_dataset *dataset,
                           const grx_ordering *ordering, grx_family family, json_t *record);

/* Orders the graph as the call says: once, or from every start vertex. One of those that a budget
 * stops does not stop the others. */
bool for_each_ordering(tool_call *call, const grx_dataset *dataset, const char *method_option,
                       ordering_user *use);

/* Fails if the option is given although it has no effect; `use` says where it has one. */
bool check_option_applies(const tool_call *call, const char *option, bool applies, const char *use);

/* Emits a record for each member that --enumerate and --samples ask for. */
bool print_zdd_members(tool_call *call, const grx_zdd *zdd, const grx_edge *edges,
                       const grx_names *names);

/* Writes the diagram for Graphviz. */
bool write_zdd_as_dot(const char *path, const grx_zdd *zdd, const grx_edge *edges,
                      const grx_names *names, grx_error *error);

#endif
