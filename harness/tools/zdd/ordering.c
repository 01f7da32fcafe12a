/* The options and fields that `order` and `zdd` share. */
#include "harness/tools/zdd/tools.h"

#include <omp.h>

bool check_option_applies(const tool_call *call, const char *option, bool applies,
                          const char *use) {
    return applies || !call_has(call, option) ||
           grx_fail(call->error, GRX_INVALID, "%s is only for %s",
                    param_option(tool_param_named(call->tool, option)), use);
}

static bool read_family(grx_family *family, const tool_call *call, const grx_names *names) {
    *family =
        (grx_family){GRX_FAMILY_COVERING_FORESTS, .size = (uint32_t)call_integer(call, "size")};
    if (call_text(call, "family"))
        family->kind = (grx_family_kind)call_choice(call, "family");
    const bool paths = family->kind == GRX_FAMILY_PATHS;
    return check_option_applies(call, "size", family->kind == GRX_FAMILY_CLIQUES, "cliques") &&
           check_option_applies(call, "from", paths, "paths") &&
           check_option_applies(call, "to", paths, "paths") &&
           (!paths || (call_vertex(&family->from, call, names, "from") &&
                       call_vertex(&family->to, call, names, "to")));
}

static bool has_start(const grx_ordering_options *options) {
    return options->method == GRX_ORDERING_BFS || options->method == GRX_ORDERING_NDS ||
           options->method == GRX_ORDERING_GREEDY || options->pin_start;
}

static bool read_options(grx_ordering_options *options, const tool_call *call,
                         const grx_names *names, const char *method_option) {
    const grx_ordering_method method = (grx_ordering_method)call_choice(call, method_option);
    *options = (grx_ordering_options){.method = method,
                                      .start = (grx_vertex)call_integer(call, "start_index"),
                                      .beam_width = (uint32_t)call_integer(call, "width"),
                                      .max_steps = call_integer(call, "max_steps"),
                                      .max_seconds = call_real(call, "max_seconds"),
                                      .relabel = call_has(call, "relabel"),
                                      .seed = call_integer(call, "seed"),
                                      .edges_at_entry = call_has(call, "edges_at_entry"),
                                      .score_entering = call_has(call, "score_entering"),
                                      .stable_ties = call_has(call, "stable_ties"),
                                      .fit_family = call_text(call, "family") != NULL};
    const bool by_vertices = method != GRX_ORDERING_AS_IS && method != GRX_ORDERING_BEST;
    const bool once = !call_has(call, "every_start");
    const bool by_name = call_has(call, "start");
    const bool given = by_name || call_has(call, "start_index");
    options->pin_start =
        method == GRX_ORDERING_BEAM && (!once || given || call_has(call, "start_by"));
    return check_option_applies(call, "start", has_start(options), "bfs, nds, greedy and beam") &&
           check_option_applies(call, "every_start", has_start(options),
                                "bfs, nds, greedy and beam") &&
           check_option_applies(call, "width", method == GRX_ORDERING_BEAM, "beam") &&
           check_option_applies(call, "max_steps", method == GRX_ORDERING_EXACT, "exact") &&
           check_option_applies(call, "score_entering", method == GRX_ORDERING_BEAM, "beam") &&
           check_option_applies(call, "stable_ties", method == GRX_ORDERING_BEAM, "beam") &&
           check_option_applies(call, "relabel", by_vertices, "bfs, nds, greedy, exact and beam") &&
           check_option_applies(call, "edges_at_entry", by_vertices,
                                "bfs, nds, greedy, exact and beam") &&
           check_option_applies(call, "start", once, "one order, not --every-start") &&
           check_option_applies(call, "start_index", has_start(options) && once && !by_name,
                                "one order by bfs, nds, greedy or beam, in place of --start") &&
           check_option_applies(call, "start_by", has_start(options) && once && !given,
                                "one order by bfs, nds, greedy or beam, in place of --start") &&
           check_option_applies(call, "output", once, "one order, not --every-start") &&
           (!by_name || call_vertex(&options->start, call, names, "start"));
}

static json_t *describe(const grx_ordering *ordering, const grx_dataset *dataset,
                        const grx_ordering_options *options, double seconds) {
    json_t *record =
        json_pack("{sI sI sI sf}", "vertices", (json_int_t)dataset->graph.vertex_count, "edges",
                  (json_int_t)ordering->count, "frontier_max", (json_int_t)ordering->frontier_max,
                  "frontier_mean", ordering->frontier_mean);
    grx_name_buffer buffer;
    if (has_start(options) && dataset->graph.vertex_count)
        json_object_set_new(record, "start",
                            json_string(grx_name(&dataset->names, options->start, &buffer)));
    if (ordering->vertices)
        json_object_set_new(record, "separation", json_integer(ordering->separation));
    if (options->method == GRX_ORDERING_EXACT)
        json_object_update_new(record, json_pack("{sb sI}", "optimal", ordering->optimal, "steps",
                                                 (json_int_t)ordering->steps));
    json_object_set_new(record, "order_seconds", json_real(seconds));
    return record;
}

static bool order_as_asked(grx_ordering *ordering, const grx_graph *graph,
                           const grx_ordering_options *options, const tool_call *call) {
    if (call_has(call, "plain"))
        return grx_ordering_init_plainly(ordering, graph, options, call->error);
    return grx_ordering_init(ordering, graph, options, call->error);
}

typedef enum { START_NARROWEST, START_WIDEST } start_choice;

static bool is_narrower(const grx_ordering *a, const grx_ordering *b) {
    return a->frontier_max != b->frontier_max ? a->frontier_max < b->frontier_max
                                              : a->frontier_mean < b->frontier_mean;
}

/* Replaces the first vertex's order by that of the start wanted. The earliest wins a tie. */
static bool choose_start(grx_ordering *chosen, grx_ordering_options *options,
                         const grx_graph *graph, const tool_call *call) {
    const start_choice wanted = (start_choice)call_choice(call, "start_by");
    grx_ordering_options trial = *options;
    for (trial.start = 1; trial.start < graph->vertex_count; trial.start++) {
        grx_ordering tried;
        if (!order_as_asked(&tried, graph, &trial, call)) {
            grx_ordering_clear(chosen);
            return false;
        }
        if (wanted == START_WIDEST ? is_narrower(chosen, &tried) : is_narrower(&tried, chosen)) {
            grx_ordering_clear(chosen);
            *chosen = tried;
            options->start = trial.start;
        } else {
            grx_ordering_clear(&tried);
        }
    }
    return true;
}

static bool use_one(tool_call *call, const grx_dataset *dataset, grx_ordering_options options,
                    ordering_user *use) {
    grx_ordering ordering;
    const double started = omp_get_wtime();
    if (!order_as_asked(&ordering, &dataset->graph, &options, call))
        return false;
    if (call_has(call, "start_by") && !choose_start(&ordering, &options, &dataset->graph, call))
        return false;
    json_t *record = describe(&ordering, dataset, &options, omp_get_wtime() - started);
    if (call_has(call, "sizes")) {
        json_t *sizes = json_array();
        for (size_t i = 0; i < ordering.count; i++)
            json_array_append_new(sizes, json_integer(ordering.frontier[i]));
        json_object_set_new(record, "frontier_sizes", sizes);
    }
    const bool ok = use(call, dataset, &ordering, options.family, record);
    json_decref(record);
    grx_ordering_clear(&ordering);
    return ok;
}

bool for_each_ordering(tool_call *call, const grx_dataset *dataset, const char *method_option,
                       ordering_user *use) {
    grx_ordering_options options;
    if (!read_options(&options, call, &dataset->names, method_option) ||
        !read_family(&options.family, call, &dataset->names))
        return false;
    if (!call_has(call, "every_start") || !dataset->graph.vertex_count)
        return use_one(call, dataset, options, use);
    uint32_t stopped = 0;
    grx_error last_stop = {0};
    for (; options.start < dataset->graph.vertex_count; options.start++) {
        if (use_one(call, dataset, options, use))
            continue;
        if (call->error->status != GRX_LIMIT)
            return false;
        last_stop = *call->error;
        stopped++;
    }
    return !stopped || grx_fail(call->error, GRX_LIMIT, "%u of %u starts were stopped, the last %s",
                                stopped, dataset->graph.vertex_count, last_stop.message);
}
