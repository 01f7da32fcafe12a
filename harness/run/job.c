#include "harness/run/job.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"
#include "harness/plan/plan.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { KEY_DIGITS = 32 };

typedef struct {
    const run_settings *settings;
    list jobs, graphs;
    json_t *graph_by_label;
} planner;

/* A snapshot is for one build, which its name starts with. */
static const char *cache_path(const planner *p, const shared_graph *graph, bool snapshot) {
    const char *name = digest_of_text(text_format("%s %s", graph->digest, graph->label));
    return text_format("%s/cache/%s%.*s.%s", path_absolute(p->settings->out),
                       snapshot ? snapshot_prefix() : "", KEY_DIGITS, name,
                       snapshot ? "snapshot" : "txt");
}

const char *snapshot_prefix(void) {
    return text_format("%.8s-", digest_of_file(program_path()));
}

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

/* The command grows together with its identity, in which files stand as their digests. */
typedef struct {
    const planner *planner;
    job *job;
    list identity, inputs;
} draft;

static void add_word(draft *d, const char *word, const char *digest) {
    list_add(&d->job->command, word);
    list_add(&d->identity, digest ? digest : word);
    if (digest)
        list_add(&d->inputs, digest);
}

static const char *watch_file(const draft *d, const char *path) {
    json_object_set_new_nocheck(d->job->watched, path_absolute(path),
                                json_string(file_stamp(path)));
    return digest_of_file(path);
}

static void add_input(draft *d, const char *path) {
    if (!folder_exists(path))
        list_add(&d->inputs, text_format("%s %s", path_base(path), watch_file(d, path)));
    LIST_EACH (const char, name, folder_entries(path))
        if (!text_is(name, "__pycache__"))
            add_input(d, path_join(path, name));
}

static bool announces_output(const char *piece) {
    return strchr(piece, '>') || text_is(piece, "-o") ||
           (piece[0] == '-' && (strstr(piece, "-out") || strstr(piece, "-log")));
}

/* Files count by content, also in --in=FILE or in a line for a shell; but not those it writes. */
static void add_named_files(draft *d, const char *previous, const char *word) {
    char *spaced = text_format("%s", word);
    for (char *at = spaced; (at = strpbrk(at, "=|;<,'\"\t\n"));)
        *at = ' ';
    LIST_EACH (const char, piece,
               file_exists(path_join(d->job->folder, word)) ? list_of(word)
                                                            : text_split(spaced, ' ')) {
        const char *path = path_join(d->job->folder, piece);
        struct stat status;
        if (!announces_output(previous) && !text_after(path, "/proc/") &&
            !text_after(path, "/dev/") && stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
            access(path, R_OK) == 0)
            add_input(d, path);
        previous = piece;
    }
}

static void note_place(const draft *d, const char *name) {
    if (!json_is_integer(json_object_get(d->job->params, name)))
        return;
    if (!json_object_get(d->job->places, name))
        json_object_set_new(d->job->places, name, json_array());
    json_array_append_new(json_object_get(d->job->places, name),
                          json_integer((json_int_t)d->job->command.count));
}

static void add_argument(draft *d, const tool_param *param) {
    const job *j = d->job;
    const json_t *given = json_object_get(j->params, param->name);
    if (!given || list_has_text(j->experiment->tags, param->name))
        return;
    const char *text = json_as_text(given), *digest = NULL;
    if (!param->positional && !(param->type == PARAM_FLAG && text_is(text, "false")))
        add_word(d, param_option(param), NULL);
    if (param->type == PARAM_FLAG)
        return;
    if (param->type == PARAM_GRAPH && j->graph) {
        text = j->graph->source.spec;
        digest = j->graph->digest;
    } else if (param->type == PARAM_FILE) {
        text = locate_file(j->experiment, text);
        digest = watch_file(d, text);
    }
    note_place(d, param->name);
    add_word(d, text, digest);
}

static void draft_tool_command(draft *d) {
    const tool *program = d->job->experiment->tool;
    list_add(&d->job->command, program_name());
    d->job->program_digest = watch_file(d, program_path());
    LIST_EACH (const char, word, text_split(program->name, ' '))
        add_word(d, word, NULL);
    for (const tool_param *param = program->params; param->name; param++)
        add_argument(d, param);
    add_word(d, "--json", NULL);
}

static const char *placeholder_value(const void *context, const char *name, int digits) {
    (void)digits;
    const draft *d = context;
    shared_graph *graph = d->job->graph;
    if (text_is(name, "graphrepro"))
        return program_path();
    if (!graph || !graph->digest || !(text_is(name, "dataset") || text_is(name, "edge_list")))
        return json_as_text(
            json_object_get(d->job->params, text_is(name, "edge_list") ? "dataset" : name));
    if (text_is(name, "dataset") && graph->source.path)
        return path_absolute(graph->source.path);
    if (!graph->edge_list)
        graph->edge_list = cache_path(d->planner, graph, false);
    return graph->edge_list;
}

static void draft_outside_command(draft *d) {
    job *j = d->job;
    j->folder = project_folder();
    LIST_EACH (const yaml, node, j->experiment->command) {
        const char *word = template_fill(node->text, placeholder_value, d);
        const list names = template_names(node->text);
        if (names.count == 1 &&
            text_is(node->text, text_format("{%s}", (const char *)names.items[0])))
            note_place(d, names.items[0]);
        if (j->command.count) {
            const bool is_graph = j->graph && (text_is(node->text, "{dataset}") ||
                                               text_is(node->text, "{edge_list}"));
            if (!is_graph)
                add_named_files(d, j->command.items[j->command.count - 1], word);
            add_word(d, word, is_graph ? node->text : NULL);
            continue;
        }
        const char *program = program_find(word, j->folder);
        if (!program && !j->skipped)
            yaml_fail(node, "cannot run '%s': no such executable %s", word,
                      strchr(word, '/') ? "in the project's folder" : "on the PATH");
        j->program_digest = program ? watch_file(d, program) : "";
        list_add(&j->command, word);
        list_add(&d->identity, path_base(word));
    }
    if (j->graph && j->graph->digest)
        list_add(&d->inputs, j->graph->digest);
}

static void draft_job(const planner *p, job *j) {
    const experiment *of = j->experiment;
    draft d = {.planner = p, .job = j};
    j->places = arena_keep(json_object());
    j->watched = arena_keep(json_object());
    if (of->tool)
        draft_tool_command(&d);
    else
        draft_outside_command(&d);
    LIST_EACH (const char, input, of->inputs)
        add_input(&d, input);
    j->input_digest = digest_of_text(text_join(d.inputs, " "));
    /* Tags count too, so that repeats of one command are runs of their own. */
    LIST_EACH (const char, tag, of->tags)
        list_add(&d.identity, json_as_text(json_object_get(j->params, tag)));
    const char *identity =
        text_format("%s %s %ld %ld %d %s", j->program_digest, j->input_digest, of->timed_runs,
                    of->warmup_runs, of->alone, text_shell_command(d.identity));
    j->key = text_copy(digest_of_text(identity), KEY_DIGITS);
    if (j->graph && j->graph->digest && !j->graph->snapshot && of->tool && !of->timed_runs)
        j->graph->snapshot = cache_path(p, j->graph, true);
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
