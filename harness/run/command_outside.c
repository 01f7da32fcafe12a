/* The command of an outside program, with its environment, input and folders. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/plan/build.h"
#include "harness/run/command.h"
#include "harness/run/named.h"

#include <stdlib.h>
#include <string.h>

static const char *in_project(const char *path) {
    return path_join(path_absolute(project_folder()), text_after(path, "./") ? path + 2 : path);
}

static const char *graph_file(const job *j, const char *name) {
    shared_graph *graph = j->graph;
    if (!graph || !graph->digest)
        return json_as_text(json_object_get(j->params, "dataset"));
    if (text_is(name, "dataset") && graph->source.path)
        return path_absolute(graph->source.path);
    graph->wants_edge_list = true;
    return graph->edge_list_path;
}

static const char *placeholder_value(const void *context, const char *name, int digits) {
    (void)digits;
    const job *j = context;
    const outside_program *program = &j->experiment->outside;
    const json_t *parameter = json_object_get(j->params, name);
    if (text_is(name, "graphrepro"))
        return program_path();
    if (text_is(name, "dataset") || text_is(name, "edge_list"))
        return graph_file(j, name);
    if (!parameter)
        return text_is(name, "scratch") ? SCRATCH_MARK : path_absolute(project_folder());
    const bool from_elsewhere = program->folder && list_has_text(program->file_axes, name);
    return from_elsewhere ? in_project(json_as_text(parameter)) : json_as_text(parameter);
}

static const char *fill(const job *j, const char *template) {
    return template_fill(template, placeholder_value, j);
}

/* The parameter that is the whole of the text, or NULL. */
static const char *sole_placeholder(const char *template) {
    const list names = template_names(template);
    return names.count == 1 && text_is(template, text_format("{%s}", (const char *)names.items[0]))
               ? names.items[0]
               : NULL;
}

static const char *search_path(const job *of) {
    const char *own = json_text_at(of->environment, "PATH"), *ours = getenv("PATH");
    return own ? own : ours ? ours : "";
}

/* A program that starts elsewhere still finds ./solver, and whatever path leads to a project's
 * file. A bare name may be meant for a file of its own, so that gets only a warning. */
static const char *from_its_folder(const job *j, const yaml *at, const char *word) {
    if (!j->experiment->outside.folder || word[0] == '/' || !file_exists(in_project(word)))
        return word;
    if (strchr(word, '/'))
        return in_project(word);
    if (!file_exists(path_join(j->folder, word)) && text_is(at->text, word))
        warn_at(at,
                "the program starts in another folder; write ./%s if the project's file is meant",
                word);
    return word;
}

static void add_program(job *j, const yaml *at, const char *word) {
    const outside_program *settings = &j->experiment->outside;
    const char *path = program_find_on(search_path(j), word, project_folder());
    if (!path && !j->skipped && !build_is_due(j->experiment))
        yaml_fail(at, "cannot run '%s': no such executable %s", word,
                  strchr(word, '/') ? "in the project's folder" : "on the PATH");
    j->program_file = path;
    j->program = path && (settings->folder || json_object_get(j->environment, "PATH"))
                     ? path_absolute(path)
                     : NULL;
    list_add(&j->command, settings->folder && strchr(word, '/') ? in_project(word) : word);
}

static void add_argument(job *j, const yaml *at, const char *template) {
    const char *word = fill(j, template), *sole = sole_placeholder(template);
    if (sole)
        note_place(j, sole);
    if (j->command.count)
        list_add(&j->command, from_its_folder(j, at, word));
    else
        add_program(j, at, word);
}

static void add_command(job *j) {
    LIST_EACH (const yaml, node, j->experiment->command) {
        const char *sole = sole_placeholder(node->text);
        const json_t *named =
            sole ? json_object_get(j->experiment->outside.configurations, sole) : NULL;
        const list templates = named ? json_to_texts(json_object_get(
                                           named, json_as_text(json_object_get(j->params, sole))))
                                     : list_of(node->text);
        LIST_EACH (const char, template, templates)
            add_argument(j, node, template);
    }
    if (!j->command.count)
        yaml_fail(j->experiment->command.items[0], "with %s the command is empty",
                  json_describe(j->params));
}

static void add_environment(job *j, const yaml *variables) {
    j->environment = variables ? arena_keep(json_object()) : NULL;
    LIST_EACH (const yaml, key, yaml_keys(variables))
        json_object_set(j->environment, key->text,
                        arena_keep(json_string(fill(j, yaml_get(variables, key->text)->text))));
}

static bool is_graph_file(const job *j, const char *path) {
    const shared_graph *graph = j->graph;
    return graph && graph->digest &&
           (text_is(path, graph->edge_list_path) ||
            (graph->source.path && text_is(path, path_absolute(graph->source.path))));
}

static void add_input_file(const job_draft *d, const yaml *node) {
    job *j = d->job;
    j->input = in_project(fill(j, node->text));
    if (is_graph_file(j, j->input))
        return;
    if (file_is_readable(j->input))
        inputs_add_file(&d->inputs, j->input, INPUT_CERTAIN);
    else if (!file_exists(j->input) && !j->skipped && !build_is_due(j->experiment))
        yaml_fail(node, "there is no file %s for its standard input", j->input);
}

static const char *folder_of(const job *j) {
    const yaml *node = j->experiment->outside.folder;
    return node ? in_project(fill(j, node->text)) : project_folder();
}

static const char *written_path(const job *j, const yaml *node) {
    return path_join(path_absolute(folder_of(j)), fill(j, node->text));
}

void exclude_outputs(const input_set *from, const job *of) {
    const outside_program *program = &of->experiment->outside;
    LIST_EACH (const yaml, node, program->outputs)
        inputs_exclude(from, written_path(of, node));
    if (program->result_file)
        inputs_exclude(from, written_path(of, program->result_file));
}

/* The graph counts by its own digest, wherever its file lies. */
static void add_named(const job_draft *d) {
    const job *j = d->job;
    if (j->graph && j->graph->digest) {
        inputs_exclude(&d->inputs, j->graph->edge_list_path);
        if (j->graph->source.path)
            inputs_exclude(&d->inputs, j->graph->source.path);
    }
    const name_search search = {&d->inputs, j->folder, search_path(j)};
    for (size_t i = 1; i < j->command.count; i++)
        add_named_inputs(&search, j->command.items[i - 1], j->command.items[i]);
    LIST_EACH (const char, name, json_keys(j->environment))
        add_named_inputs(&search, "", json_text_at(j->environment, name));
}

void make_outside_command(const job_draft *d) {
    job *j = d->job;
    const outside_program *program = &j->experiment->outside;
    j->folder = folder_of(j);
    if (program->folder && !text_is(j->folder, SCRATCH_MARK) && !folder_exists(j->folder) &&
        !build_is_due(j->experiment))
        yaml_fail(program->folder,
                  "'folder' is {scratch} or a folder that exists, and '%s' is neither",
                  program->folder->text);
    if (program->result_file)
        j->result_file = written_path(j, program->result_file);
    add_environment(j, program->environment);
    add_command(j);
    if (program->input)
        add_input_file(d, program->input);
    exclude_outputs(&d->inputs, j);
    add_named(d);
}

static const char *with_scratch(job *of, const char *folder, const char *text) {
    if (!text || !strstr(text, SCRATCH_MARK))
        return text;
    of->scratch = folder;
    return text_replace(text, (const text_replacement[]){{SCRATCH_MARK, folder}, {0}});
}

void place_scratch(job *of, const run_settings *settings) {
    const char *folder = text_format("%s/scratch/%s", path_absolute(settings->out), of->key);
    for (size_t i = 0; i < of->command.count; i++)
        of->command.items[i] = (void *)with_scratch(of, folder, of->command.items[i]);
    LIST_EACH (const char, name, json_keys(of->environment))
        json_object_set_new(
            of->environment, name,
            json_string(with_scratch(of, folder, json_text_at(of->environment, name))));
    of->folder = with_scratch(of, folder, of->folder);
    of->result_file = with_scratch(of, folder, of->result_file);
}
