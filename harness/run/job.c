#include "harness/run/job.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"
#include "harness/plan/plan.h"
#include "harness/run/draft.h"

typedef struct {
    const run_settings *settings;
    list jobs, graphs;
    json_t *graph_by_label;
} planner;

static shared_graph *share_graph(planner *p, const char *spec, grx_read_options options) {
    const char *label = snapshot_label(spec, &options);
    const json_t *known = json_object_get(p->graph_by_label, label);
    if (known && (size_t)json_integer_value(known) < p->graphs.count)
        return p->graphs.items[json_integer_value(known)];
    shared_graph *graph = NEW(shared_graph);
    *graph = (shared_graph){.options = options, .label = label};
    grx_error error;
    if (!graph_source_resolve(&graph->source, spec, &error))
        die_of(&error);
    if (graph->source.entry && p->settings->without_datasets)
        graph->source.path = NULL;
    if (graph->source.path || graph->source.recipe)
        graph->digest = graph_source_digest(&graph->source);
    json_object_set_new_nocheck(p->graph_by_label, label,
                                json_integer((json_int_t)p->graphs.count));
    list_add(&p->graphs, graph);
    return graph;
}

static void draft_job(const planner *p, job *j) {
    const experiment *of = j->experiment;
    draft d = {.settings = p->settings, .job = j};
    j->places = arena_keep(json_object());
    j->watched = arena_keep(json_object());
    if (of->tool)
        draft_tool_command(&d);
    else
        draft_outside_command(&d);
    draft_keys(&d);
    if (!of->tool)
        place_scratch(j, p->settings);
    if (j->graph && j->graph->digest && !j->graph->snapshot && of->tool && !of->timed_runs)
        j->graph->snapshot = cache_path(p->settings, j->graph, true);
}

static void add_job(planner *p, job planned) {
    job *added = NEW(job);
    *added = planned;
    draft_job(p, added);
    list_add(&p->jobs, added);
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
    planned.graph = share_graph(p, locate_graph(of, json_as_text(dataset)), options);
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
        planned.graph = share_graph(p, text_format(STAND_IN_PREFIX "%s", entry->name), options);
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
        list required = each->timed_runs ? list_of("hyperfine") : (list){0};
        list_add_all(&required, each->requires);
        LIST_EACH (const char, program, required)
            if (!program_find(program, project_folder()))
                planned.skipped = text_format("the program %s is not installed", program);
        LIST_EACH (const json_t, point, planned.profile->points) {
            planned.params = point;
            plan_point(&p, planned);
        }
    }
    return p.jobs;
}
