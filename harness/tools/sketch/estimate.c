/* sketch estimate and sketch exact, which answer the same questions. */
#include "datasets/output.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/tools/sketch/tools.h"

#include <string.h>

enum { STATISTICS = 5 };

/* `within` comes last, so that it can be left out. */
static const char *const statistic_names[STATISTICS] = {"reachable", "mean_distance",
                                                        "effective_diameter", "harmonic", "within"};

static grx_estimate statistic(const grx_distance_summary *s, size_t index) {
    const grx_estimate all[STATISTICS] = {s->reachable, s->mean_distance, s->effective_diameter,
                                          s->harmonic, s->within};
    return all[index];
}

typedef struct {
    tool_call *call;
    const grx_names *names;
    const grx_sketch *sketch; /* NULL for exact values */
    grx_distance_query query;
    size_t statistics;
} question;

static bool read_query(question *q) {
    tool_call *call = q->call;
    q->statistics = call_has(call, "within") ? STATISTICS : STATISTICS - 1;
    q->query = (grx_distance_query){GRX_NO_VERTEX, call_real(call, "within"),
                                    .by_vertex = call_has(call, "output")};
    return !call_has(call, "vertex") || call_vertex(&q->query.vertex, call, q->names, "vertex");
}

/* Quoted as in CSV, if it holds what would break the row. */
static void write_name(FILE *out, const char *name) {
    if (!strpbrk(name, "\t\r\n\"")) {
        fputs(name, out);
        return;
    }
    fputc('"', out);
    for (; *name; name++) {
        if (*name == '"')
            fputc('"', out);
        fputc(*name, out);
    }
    fputc('"', out);
}

/* Spelling the numbers takes a third of the time, so the threads share it. */
static void write_rows(FILE *out, const question *q, const grx_distance_summary *rows) {
    enum { BLOCK = 256, NUMBER_ROOM = 24 };
    const bool all = q->query.vertex == GRX_NO_VERTEX;
    const uint32_t count = all ? q->names->count : 1;
#pragma omp parallel for ordered schedule(dynamic)
    for (uint32_t first = 0; first < count; first += BLOCK) {
        const uint32_t size = count - first < BLOCK ? count - first : BLOCK;
        char numbers[BLOCK][STATISTICS * NUMBER_ROOM];
        for (uint32_t row = 0; row < size; row++)
            for (size_t i = 0, used = 0; i < q->statistics; i++)
                used += (size_t)snprintf(numbers[row] + used, NUMBER_ROOM, "\t%.10g",
                                         statistic(&rows[first + row], i).value);
#pragma omp ordered
        for (uint32_t row = 0; row < size; row++) {
            grx_name_buffer buffer;
            write_name(out, grx_name(q->names, all ? first + row : q->query.vertex, &buffer));
            fputs(numbers[row], out);
            fputc('\n', out);
        }
    }
}

static bool write_table(const question *q, const grx_distances *distances) {
    grx_output output;
    if (!grx_output_open(&output, call_text(q->call, "output"), q->call->error))
        return false;
    fputs("vertex", output.stream);
    for (size_t i = 0; i < q->statistics; i++)
        fprintf(output.stream, "\t%s", statistic_names[i]);
    fputc('\n', output.stream);
    write_rows(output.stream, q, distances->by_vertex);
    return grx_output_commit(&output, q->call->error);
}

static json_t *json_of_steps(const question *q, const grx_distances *distances) {
    json_t *steps = json_array();
    for (size_t i = 0; i < distances->step_count; i++) {
        const grx_distance_step step = distances->steps[i];
        json_array_append_new(steps, json_pack(q->sketch ? "[fff]" : "[ff]", step.distance,
                                               step.pairs.value, step.pairs.error));
    }
    return steps;
}

static bool answer(const question *q, const grx_distances *distances) {
    if (call_has(q->call, "output") && !write_table(q, distances))
        return false;
    json_t *record = json_object();
    if (q->query.vertex != GRX_NO_VERTEX)
        json_object_set_new(record, "vertex", json_of_vertex(q->names, q->query.vertex));
    for (size_t i = 0; i < q->statistics; i++) {
        const grx_estimate of = statistic(&distances->summary, i);
        const bool counted = !q->sketch && (i == 0 || i == STATISTICS - 1);
        json_object_set_new(record, statistic_names[i],
                            counted ? json_integer((json_int_t)of.value) : json_any_real(of.value));
        if (q->sketch)
            json_object_set_new(record, text_format("%s_error", statistic_names[i]),
                                json_any_real(of.error));
    }
    if (q->sketch)
        json_object_set_new(record, "error_bound",
                            json_any_real(grx_hip_error_bound(grx_sketch_describe(q->sketch).k)));
    if (call_has(q->call, "distribution"))
        json_object_set_new(record, "distribution", json_of_steps(q, distances));
    return call_emit(q->call, record);
}

static bool run_estimate(tool_call *call) {
    saved_sketch saved;
    grx_distances distances = {0};
    bool ok = open_saved_sketch(&saved, call);
    question q = {call, &saved.file.names, .sketch = saved.file.sketch};
    ok = ok && read_query(&q) &&
         grx_distances_estimate(&distances, q.sketch, &saved.dataset.graph, q.query, call->error) &&
         answer(&q, &distances);
    grx_distances_clear(&distances);
    close_saved_sketch(&saved);
    return ok;
}

static bool answer_exactly(tool_call *call, const grx_dataset *dataset) {
    grx_distances distances = {0};
    question q = {call, .names = &dataset->names};
    const bool ok = read_query(&q) &&
                    grx_distances_exact(&distances, &dataset->graph, q.query, call->error) &&
                    answer(&q, &distances);
    grx_distances_clear(&distances);
    return ok;
}

static bool run_exact(tool_call *call) {
    return with_graph_to_sketch(call, answer_exactly);
}

#define QUESTION_PARAMS                                                                            \
    {"vertex", PARAM_TEXT, .help = "only the distances from this vertex (default: all pairs)"},    \
        {"within", PARAM_REAL, .help = "also count the pairs no farther apart than this"},         \
        {"distribution", PARAM_FLAG, .help = "also count the pairs at each distance"},             \
        PARAM_THREADS, {                                                                           \
        "output", PARAM_OUTPUT, .help = "write a tab-separated row for each vertex there"          \
    }

#define STATISTIC_FIELDS                                                                           \
    {"vertex", .help = "as asked"},                                                                \
        {"reachable", .help = "pairs (u, v) where u reaches v and v is not u"},                    \
        {"mean_distance", .help = "over those pairs; 0 if there are none"},                        \
        {"effective_diameter", .help = "within which 90% of them lie, interpolated"},              \
        {"harmonic", .help = "the sum of 1/distance; for a vertex, its harmonic closeness"}, {     \
        "within", .help = "the pairs within --within; for a vertex, its neighbourhood size"        \
    }

const tool sketch_estimate_tool = {
    "sketch estimate", "Estimate distance statistics from a sketch",
    (const tool_param[]){PARAMS_SAVED_SKETCH, QUESTION_PARAMS, {0}},
    (const tool_field[]){
        STATISTIC_FIELDS,
        {"reachable_error", .help = "the standard error, as estimated from the sketch"},
        {"mean_distance_error", .help = "likewise"},
        {"effective_diameter_error", .help = "likewise"},
        {"harmonic_error", .help = "likewise"},
        {"within_error", .help = "likewise"},
        {"error_bound", .help = "1/sqrt(2(k-1)), on the relative error of counts and harmonic"},
        {"distribution", .help = "a list of [distance, pairs, standard error]"},
        {0}},
    .run = run_estimate};

const tool sketch_exact_tool = {
    "sketch exact", "Compute those statistics exactly, by a search from each vertex",
    (const tool_param[]){PARAMS_DATASET, PARAM_DIRECTED, QUESTION_PARAMS, {0}},
    (const tool_field[]){
        STATISTIC_FIELDS, {"distribution", .help = "a list of [distance, pairs]"}, {0}},
    .run = run_exact};
