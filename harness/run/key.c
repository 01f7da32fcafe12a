#include "harness/run/key.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/run/inputs.h"

#include <string.h>

/* With its label and its length, no part can pass for another or run into the next. */
static void add_part(FILE *key, const char *label, const char *text) {
    if (text)
        fprintf(key, "%s %zu:%s\n", label, strlen(text), text);
}

/* Where a dataset or its plain copy lies on this machine does not matter. */
static const char *portable_in(const job *j, const char *text) {
    if (!text)
        return NULL;
    const char *portable = portable_text(text);
    const shared_graph *graph = j->graph;
    if (!graph || !graph->digest || !strchr(text, '/'))
        return portable;
    const bool from_catalogue = graph->source.entry && graph->source.path;
    const text_replacement marks[] = {
        {portable_text(graph->edge_list_path), "\x01L"},
        {from_catalogue ? portable_text(path_absolute(graph->source.path)) : NULL, "\x01S"},
        {0}};
    return text_replace(portable, marks);
}

static const char *graph_name(const graph_source *of) {
    return of->path && !of->entry ? portable_text(path_real(of->path)) : of->spec;
}

/* A tool starts in the current folder, and gets its files by their paths from there. */
static const char *tool_word(const job *j, const char *word) {
    if (j->graph && word == j->graph->source.spec)
        return graph_name(&j->graph->source);
    const bool is_input = json_object_get(j->watched, path_absolute(word));
    return is_input ? portable_text(path_real(word)) : word;
}

static void add_outside_parts(FILE *key, const job *j) {
    LIST_EACH (const char, word, j->command)
        add_part(key, "word", portable_in(j, word));
    const list variables = json_keys(j->environment);
    list_sort_texts(variables);
    LIST_EACH (const char, name, variables) {
        add_part(key, "variable", name);
        add_part(key, "value", portable_in(j, json_text_at(j->environment, name)));
    }
    add_part(key, "folder", portable_in(j, path_absolute(j->folder)));
    add_part(key, "stdin", portable_in(j, j->input));
    add_part(key, "result", portable_in(j, j->result_file));
}

const char *key_of_job(const job *of) {
    const experiment *source = of->experiment;
    text_builder builder;
    FILE *key = text_begin(&builder);
    fprintf(key, "%ld %ld %d\n", source->timed_runs, source->warmup_runs, source->alone);
    add_part(key, "program", of->program_file ? portable_text(path_real(of->program_file)) : NULL);
    add_part(key, "content", of->program_digest);
    add_part(key, "inputs", of->input_digest);
    add_part(key, "graph", of->graph ? graph_name(&of->graph->source) : NULL);
    if (source->tool)
        LIST_EACH (const char, word, list_after(of->command, 1))
            add_part(key, "argument", tool_word(of, word));
    else
        add_outside_parts(key, of);
    return text_copy(digest_of_text(text_end(&builder)), KEY_DIGITS);
}

const char *key_of_repetition(const char *key, size_t repetition) {
    return repetition
               ? text_copy(digest_of_text(text_format("%s %zu", key, repetition)), KEY_DIGITS)
               : key;
}
