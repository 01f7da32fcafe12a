#include "algorithms/core/memory.h"
#include "algorithms/zdd/outlook.h"
#include "harness/base/json.h"
#include "harness/base/meter.h"
#include "harness/tools/zdd/tools.h"

#include <omp.h>
#include <stdio.h>

/* Memory always has a budget, so that a hopeless order ends with a message and not with a kill. */
static grx_zdd_budget read_budget(const tool_call *call) {
    grx_zdd_budget budget = {.states = call_integer(call, "max_nodes"),
                             .bytes = grx_memory_available() / 4 * 3,
                             .seconds = call_real(call, "max_seconds")};
    if (call_has(call, "max_memory"))
        budget.bytes = call_integer(call, "max_memory");
    return budget;
}

/* Only what is certain counts, so no quick build is announced; docs/papers/zdd.md has the times. */
static bool announce_if_hopeless(tool_call *call, uint32_t vertex_count,
                                 const grx_ordering *ordering, grx_family family) {
    enum { HOPELESS_BITS = 27 };
    static bool announced; /* once for all start vertices */
    const bool bounded = call_has(call, "max_nodes") || call_has(call, "max_seconds") ||
                         call_has(call, "max_memory");
    if (announced || bounded || ordering->frontier_max < HOPELESS_BITS)
        return true;
    uint32_t bits;
    if (!grx_zdd_least_state_bits(&bits, vertex_count, ordering, family, call->error))
        return false;
    if (bits < HOPELESS_BITS)
        return true;
    announced = true;
    meter_erase();
    fprintf(stderr,
            "graphrepro: warning: a frontier of %u vertices gives one level at least 2^%u states, "
            "so this will hardly finish; --max-seconds, --max-nodes or --max-memory bounds it\n",
            ordering->frontier_max, bits);
    return true;
}

static bool add_count(json_t *record, const grx_zdd *zdd, grx_error *error) {
    mpz_t count;
    mpz_init(count);
    const bool ok = grx_zdd_count(count, zdd, error);
    if (ok)
        json_object_set_new(record, "count", json_of_big(count));
    mpz_clear(count);
    return ok;
}

static json_t *json_of_diagram_digest(const grx_zdd *zdd, const grx_edge *edges) {
    SHA2_CTX digest;
    SHA256Init(&digest);
    digest_add_number(&digest, zdd->root);
    for (size_t i = 0; i < zdd->level_count; i++) {
        const grx_zdd_level level = zdd->levels[i];
        digest_add_number(&digest, edges[i].u);
        digest_add_number(&digest, edges[i].v);
        digest_add_number(&digest, level.count);
        for (uint32_t j = 0; j < level.count; j++) {
            digest_add_number(&digest, level.nodes[j].child[0]);
            digest_add_number(&digest, level.nodes[j].child[1]);
        }
    }
    return json_of_digest(&digest);
}

static bool keeps_diagram(const tool_call *call) {
    return !call_has(call, "count_only") && !call_has(call, "states_only");
}

static const char *limit_struck(const tool_call *call, uint64_t states, double seconds) {
    const grx_zdd_budget budget = read_budget(call);
    const bool past_ids = keeps_diagram(call) && states > UINT32_MAX - GRX_ZDD_TERMINALS;
    if (past_ids || (budget.states && states > budget.states))
        return "nodes";
    return budget.seconds > 0 && seconds >= budget.seconds ? "time" : "memory";
}

/* Reduction can shrink any number of states to nothing, so these states bound no node count. */
static bool report_stop(tool_call *call, json_t *record, uint64_t states, double seconds) {
    const grx_error stop = *call->error;
    if (stop.status != GRX_LIMIT)
        return false;
    json_object_update_new(record, json_pack("{sI sf ss}", "states_at_least", (json_int_t)states,
                                             "build_seconds_at_least", seconds, "stopped_by",
                                             limit_struck(call, states, seconds)));
    if (call_emit(call, json_incref(record)))
        *call->error = stop;
    return false;
}

static void add_work(json_t *record, uint64_t states, double seconds) {
    json_object_update_new(
        record, json_pack("{sf sI}", "build_seconds", seconds, "states", (json_int_t)states));
}

/* Leaves the call's error, which says why the build stopped, unless it fails itself. */
static bool add_least_nodes(json_t *record, tool_call *call, uint32_t vertex_count,
                            const grx_ordering *ordering, grx_family family) {
    if (call->error->status != GRX_LIMIT || !call_has(call, "probe_nodes"))
        return true;
    const grx_error stop = *call->error;
    const grx_zdd_budget budget = {.states = call_integer(call, "probe_nodes"),
                                   .bytes = read_budget(call).bytes};
    uint64_t nodes;
    if (!grx_zdd_least_nodes(&nodes, vertex_count, ordering, family, budget, call->error))
        return false;
    json_object_set_new(record, "nodes_at_least", json_integer((json_int_t)nodes));
    *call->error = stop;
    return true;
}

static bool build(tool_call *call, const grx_dataset *dataset, const grx_ordering *ordering,
                  grx_family family, json_t *record) {
    grx_zdd zdd;
    const double started = omp_get_wtime();
    bool ok = (call_has(call, "plain") ? grx_zdd_init_plainly : grx_zdd_init)(
        &zdd, dataset->graph.vertex_count, ordering->edges, ordering->count, family,
        read_budget(call), call->error);
    const double seconds = omp_get_wtime() - started;
    if (!ok)
        return add_least_nodes(record, call, dataset->graph.vertex_count, ordering, family) &&
               report_stop(call, record, zdd.state_count, seconds);
    add_work(record, zdd.state_count, seconds);
    json_object_set_new(record, "nodes", json_integer((json_int_t)zdd.node_count));
    if (call_has(call, "digest"))
        json_object_set_new(record, "diagram_digest",
                            json_of_diagram_digest(&zdd, ordering->edges));
    ok = add_count(record, &zdd, call->error);
    if (ok && call_has(call, "output"))
        ok = write_zdd_as_dot(call_text(call, "output"), &zdd, ordering->edges, &dataset->names,
                              call->error);
    ok = ok && call_emit(call, json_incref(record)) &&
         print_zdd_members(call, &zdd, ordering->edges, &dataset->names);
    grx_zdd_clear(&zdd);
    return ok;
}

static bool count_only(tool_call *call, const grx_dataset *dataset, const grx_ordering *ordering,
                       grx_family family, json_t *record) {
    mpz_t count;
    mpz_init(count);
    uint64_t states;
    const double started = omp_get_wtime();
    const bool ok = grx_zdd_count_only(count, &states, dataset->graph.vertex_count, ordering->edges,
                                       ordering->count, family, read_budget(call), call->error);
    const double seconds = omp_get_wtime() - started;
    if (ok) {
        add_work(record, states, seconds);
        json_object_set_new(record, "count", json_of_big(count));
    }
    mpz_clear(count);
    return ok ? call_emit(call, json_incref(record)) : report_stop(call, record, states, seconds);
}

static bool states_only(tool_call *call, const grx_dataset *dataset, const grx_ordering *ordering,
                        grx_family family, json_t *record) {
    uint64_t states;
    const double started = omp_get_wtime();
    const bool ok = grx_zdd_count_states(&states, dataset->graph.vertex_count, ordering, family,
                                         read_budget(call), call->error);
    const double seconds = omp_get_wtime() - started;
    if (!ok)
        return report_stop(call, record, states, seconds);
    add_work(record, states, seconds);
    return call_emit(call, json_incref(record));
}

static bool run_ordering(tool_call *call, const grx_dataset *dataset, const grx_ordering *ordering,
                         grx_family family, json_t *record) {
    if (!announce_if_hopeless(call, dataset->graph.vertex_count, ordering, family))
        return false;
    if (call_has(call, "states_only"))
        return states_only(call, dataset, ordering, family, record);
    if (call_has(call, "count_only"))
        return count_only(call, dataset, ordering, family, record);
    return build(call, dataset, ordering, family, record);
}

static bool run(tool_call *call) {
    const bool builds = keeps_diagram(call);
    const bool counts = !call_has(call, "states_only");
    const char *const use = counts ? "a diagram, which --count-only does not keep"
                                   : "a diagram, which --states-only does not keep";
    if (!check_option_applies(call, "count_only", counts, "a count, which --states-only omits") ||
        !check_option_applies(call, "probe_nodes", builds, use) ||
        !check_option_applies(call, "plain", builds, use) ||
        !check_option_applies(call, "digest", builds, use) ||
        !check_option_applies(call, "enumerate", builds, use) ||
        !check_option_applies(call, "samples", builds, use) ||
        !check_option_applies(call, "output", builds, use))
        return false;
    grx_dataset dataset;
    const bool ok = call_load_graph(&dataset, call, LOAD_WHOLE) &&
                    for_each_ordering(call, &dataset, "order", run_ordering);
    grx_dataset_clear(&dataset);
    return ok;
}

const tool zdd_tool = {
    "zdd", "Count, list or sample the subgraphs of a family with the frontier method",
    (const tool_param[]){
        PARAMS_DATASET,
        PARAMS_FAMILY("the subgraphs", "forests"),
        PARAMS_ORDERING("order"),
        {"count_only", PARAM_FLAG, .help = "count without the diagram, in far less memory"},
        {"states_only", PARAM_FLAG, .help = "only measure the order: its nodes before reduction"},
        {"max_nodes", PARAM_INTEGER, "stop past N nodes before reduction", .least = 1},
        {"max_memory", PARAM_BYTES, .help = "stop a build that needs more (default: 3/4 of all)"},
        {"max_seconds", PARAM_REAL, "stop a build, or an exact ordering, that takes longer",
         .least = 0.001},
        {"probe_nodes", PARAM_INTEGER, "after a stop, give nodes_at_least from a part of up to N",
         .least = 1},
        {"enumerate", PARAM_INTEGER, "then print the first N members, a record each", .least = 1},
        {"samples", PARAM_INTEGER, "then print N uniform members, a record each", .least = 1},
        PARAM_PLAIN("the frontier method, Beam and its placement as in the paper"),
        PARAM_DIGEST("the diagram"),
        {"output", PARAM_OUTPUT, .help = "write the diagram there, as Graphviz DOT"},
        {0}},
    (const tool_field[]){
        ORDERING_FIELDS,
        {"build_seconds", "time to build and reduce, or to do without the diagram", .timing = true},
        {"states", .help = "nodes before reduction"},
        {"nodes", .help = "nodes of the reduced diagram, without the terminals"},
        {"count", .help = "members of the family"},
        {"diagram_digest", .help = "with --digest: of each level's edge and nodes"},
        {"stopped_by", "the limit that stopped a build: nodes, memory or time", .timing = true},
        {"member", .help = "with --enumerate: the edges of one member"},
        {"sample", .help = "with --samples: the same"},
        {0}},
    .run = run};
