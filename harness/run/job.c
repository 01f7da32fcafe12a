#include "harness/run/job.h"

#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/lasting.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"
#include "harness/plan/plan.h"
#include "harness/run/command.h"
#include "harness/run/graph_cache.h"
#include "harness/run/key.h"

#include <string.h>

typedef struct {
    const run_settings *settings;
    list jobs, graphs;
    json_t *graph_by_label;
    size_t command_bytes;
    /* Of the experiment in hand: */
    const char *inputs_digest;
    json_t *times_planned; /* by key */
} planner;

static shared_graph *share_graph(planner *p, const char *spec, grx_read_options options,
                                 const char *no_edge) {
    const char *label = snapshot_label(spec, &options, no_edge);
    shared_graph *known = item_by_key(p->graphs, p->graph_by_label, label);
    if (known)
        return known;
    shared_graph *graph = NEW(shared_graph);
    *graph = (shared_graph){.options = options, .label = label};
    grx_error error;
    if (!graph_source_resolve(&graph->source, spec, &error))
        die_of(&error);
    graph->source.no_edge = no_edge;
    if (graph->source.entry && p->settings->without_datasets)
        graph->source.path = NULL;
    if (graph->source.path || graph->source.recipe) {
        graph->digest = graph_source_digest(&graph->source);
        graph->edge_list_path = edge_list_path(p->settings, graph);
    }
    json_object_set_new_nocheck(p->graph_by_label, label,
                                json_integer((json_int_t)p->graphs.count));
    list_add(&p->graphs, graph);
    return graph;
}

/* Runs that differ only in a tag are repetitions of one command, and each gets its own result. */
static const char *next_key(const planner *p, const job *j) {
    const char *key = key_of_job(j);
    const json_int_t before = json_integer_value(json_object_get(p->times_planned, key));
    json_object_set_new(p->times_planned, key, json_integer(before + 1));
    return key_of_repetition(key, (size_t)before);
}

static void draft_job(const planner *p, job *j) {
    const job_draft d = {j, inputs_new()};
    j->places = arena_keep(json_object());
    j->watched = d.inputs.watched;
    (j->experiment->tool ? make_tool_command : make_outside_command)(&d);
    if (j->program_file)
        inputs_watch(&d.inputs, j->program_file, INPUT_CERTAIN);
    if (j->graph && j->graph->source.path)
        inputs_watch(&d.inputs, j->graph->source.path, INPUT_CERTAIN);
    j->program_digest = j->program_file ? digest_of_file(j->program_file) : "";
    j->input_digest =
        digest_of_text(text_format("%s %s %s", p->inputs_digest, inputs_digest(&d.inputs),
                                   j->graph && j->graph->digest ? j->graph->digest : ""));
    j->key = next_key(p, j);
    place_scratch(j, p->settings);
}

/* Frees what drafting the job left in the arena, which is many times the job's own size. */
static void keep_only_the_job(job *j, const void *mark) {
    const char **const texts[] = {&j->folder,         &j->program,      &j->input,
                                  &j->result_file,    &j->scratch,      &j->program_file,
                                  &j->program_digest, &j->input_digest, &j->key};
    for (size_t i = 0; i < GRX_COUNT(texts); i++)
        *texts[i] = lasting_text(*texts[i]);
    j->places = lasting_json(j->places);
    j->watched = lasting_json(j->watched);
    j->environment = lasting_json(j->environment);
    json_t *command = json_of_texts(j->command);
    arena_release(mark);
    const size_t count = json_array_size(command);
    j->command = (list){arena_alloc(count + 1, sizeof(void *)), count, count + 1};
    for (size_t i = 0; i < count; i++)
        j->command.items[i] = (void *)lasting_text(json_string_value(json_array_get(command, i)));
    json_decref(command);
}

static void add_job(planner *p, job planned) {
    const experiment *of = planned.experiment;
    job *added = NEW(job);
    *added = planned;
    const void *mark = arena_mark();
    draft_job(p, added);
    keep_only_the_job(added, mark);
    LIST_EACH (const char, word, added->command)
        p->command_bytes += strlen(word);
    if (p->command_bytes > MAX_PLANNED_BYTES)
        yaml_fail(of->file->root, "the commands of the runs together pass the limit of %s",
                  text_of_bytes(MAX_PLANNED_BYTES));
    shared_graph *graph = added->graph;
    if (graph && graph->digest && !graph->snapshot && of->tool && !of->timed_runs)
        graph->snapshot = snapshot_path(p->settings, graph);
    list_add(&p->jobs, added);
}

/* Its `inputs`, without the results and without what any of its runs writes. */
static void add_shared_inputs(planner *p, job *first) {
    const experiment *of = first->experiment;
    const input_set inputs = inputs_new();
    inputs_exclude(&inputs, p->settings->out);
    inputs_exclude(&inputs, "/proc/self/fd/1"); /* our own log may lie in such a folder */
    inputs_exclude(&inputs, "/proc/self/fd/2");
    LIST_EACH (const json_t, point, of->inputs.count ? first->profile->points : (list){0}) {
        const void *mark = arena_mark();
        exclude_outputs(&inputs, &(job){.experiment = of, .params = point});
        arena_release(mark);
    }
    LIST_EACH (const char, path, of->inputs)
        if (folder_exists(path))
            inputs_add_folder(&inputs, path);
    json_object_clear(inputs.excluded);
    LIST_EACH (const char, path, of->inputs)
        if (!folder_exists(path))
            inputs_add_file(&inputs, path, INPUT_CERTAIN);
    p->inputs_digest = inputs_digest(&inputs);
    first->watched_by_all = inputs.watched;
}

static void plan_point(planner *p, job planned) {
    const experiment *of = planned.experiment;
    const json_t *dataset = json_object_get(planned.params, "dataset");
    if (!dataset || experiment_param_type(of, "dataset") != PARAM_GRAPH) {
        add_job(p, planned);
        return;
    }
    const grx_read_options options =
        of->tool ? read_options_of(planned.params) : (grx_read_options){0};
    planned.graph = share_graph(p, locate_graph(of, json_as_text(dataset)), options,
                                of->tool ? no_edge_of(planned.params) : NULL);
    const catalogue_entry *entry = planned.graph->source.entry;
    const bool absent = !planned.graph->digest;
    const double seed = json_number_at(planned.params, "seed");
    if (absent && of->stand_in_seeds && seed > (double)of->stand_in_seeds)
        return;
    job real = planned;
    if (absent)
        real.skipped = catalogue_advice(entry);
    add_job(p, real);
    if (absent && entry->stand_in && !planned.skipped) {
        planned.stand_in = true;
        planned.graph =
            share_graph(p, text_format(STAND_IN_PREFIX "%s", entry->name), options, NULL);
        add_job(p, planned);
    }
}

list plan_jobs(list experiments, const run_settings *settings) {
    planner p = {.settings = settings, .graph_by_label = arena_keep(json_object())};
    LIST_EACH (const experiment, each, experiments) {
        if (each->outside.awaits_build)
            continue; /* in a dry run */
        job planned = {.experiment = each,
                       .profile = experiment_profile(each, settings->profile),
                       .folder = "."};
        add_shared_inputs(&p, &planned);
        p.times_planned = arena_keep(json_object());
        list required = each->timed_runs ? list_of("hyperfine") : (list){0};
        list_add_all(&required, each->requires);
        LIST_EACH (const char, program, required)
            if (!program_find(program, project_folder()))
                planned.skipped = text_format("the program %s is not installed", program);
        LIST_EACH (const json_t, point, planned.profile->points) {
            planned.params = point;
            plan_point(&p, planned);
        }
        json_object_clear(p.times_planned);
    }
    return p.jobs;
}
