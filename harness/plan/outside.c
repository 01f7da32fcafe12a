/* The keys of an experiment that say how to start an outside program and how to read it. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/pattern.h"
#include "harness/base/text.h"
#include "harness/plan/build.h"
#include "harness/plan/readers.h"

#include <string.h>

static list read_arguments(const yaml *node, const char *key, const char *example) {
    if (node->kind != YAML_SEQUENCE || !node->items.count)
        yaml_fail(node, "'%s' is a list of arguments, such as %s; no shell is used", key, example);
    return node->items;
}

static void read_environment(outside_program *of, const yaml *node) {
    LIST_EACH (const yaml, key, yaml_keys(node)) {
        if (!*key->text || strchr(key->text, '='))
            yaml_fail(key, "'%s' cannot be the name of a variable", key->text);
        yaml_text(yaml_get(node, key->text));
    }
    of->environment = node;
}

static void read_exit_codes(outside_program *of, const yaml *node) {
    json_t *codes = json_array();
    json_object_set_new(of->reading, "exit_codes", codes);
    LIST_EACH (const yaml, code, yaml_items(node))
        json_array_append_new(codes, json_integer(yaml_integer(code, 0, 255)));
    if (!json_array_size(codes))
        yaml_fail(node,
                  "'exit_codes' lists the statuses that are no error, and needs at least one");
}

static void read_patterns(experiment *of, const yaml *node) {
    json_t *patterns = json_object();
    json_object_set_new(of->outside.reading, "parse", patterns);
    LIST_EACH (const yaml, key, yaml_keys(node)) {
        const yaml *source = yaml_get(node, key->text);
        const char *complaint = pattern_complaint(yaml_text(source));
        if (complaint)
            yaml_fail(source, "%s", complaint);
        json_object_set_new(patterns, key->text, json_string(source->text));
        list_intern_text(&of->names, key->text);
    }
}

static void read_result_source(outside_program *of, const yaml *node) {
    yaml_allow(node, "from|as");
    of->result_file = yaml_get(node, "from");
    const yaml *form = yaml_get(node, "as");
    if (form)
        yaml_choice(form, "form", "auto|json|pairs|csv|tsv|none");
    json_object_set_new(of->reading, "as", json_string(yaml_text_or(form, "auto")));
}

void read_outside_program(experiment *of, const yaml *root) {
    of->command =
        read_arguments(yaml_get(root, "command"), "command", "[./my-program, \"{seed}\"]");
    of->timing_fields = yaml_texts(yaml_get(root, "timing_fields"));
    of->any_name = !yaml_get(root, "fields");
    list_add_all(&of->names, yaml_texts(yaml_get(root, "fields")));
    list_add_all(&of->names, of->timing_fields);
    outside_program *program = &of->outside;
    program->reading = arena_keep(json_object());
    program->input = yaml_get(root, "stdin");
    program->folder = yaml_get(root, "folder");
    program->outputs = yaml_items(yaml_get(root, "outputs"));
    of->text_fields = yaml_texts(yaml_get(root, "text_fields"));
    list_add_all(&of->names, of->text_fields);
    if (of->text_fields.count)
        json_object_set_new(program->reading, "text_fields", json_of_texts(of->text_fields));
    program->build = yaml_get(root, "build");
    if (program->build) {
        read_arguments(program->build, "build", "[make, -C, src]");
        yaml_texts(program->build);
    }
    read_environment(program, yaml_get(root, "env"));
    if (yaml_get(root, "exit_codes"))
        read_exit_codes(program, yaml_get(root, "exit_codes"));
    if (yaml_get(root, "parse"))
        read_patterns(of, yaml_get(root, "parse"));
    if (yaml_get(root, "read"))
        read_result_source(program, yaml_get(root, "read"));
}

list outside_templates(const experiment *of) {
    const outside_program *program = &of->outside;
    list nodes = {0};
    list_add_all(&nodes, of->command);
    list_add_all(&nodes, program->outputs);
    list_add_all(&nodes, program->environment ? program->environment->items : (list){0});
    list_add_all(&nodes, program->input ? list_of(program->input) : (list){0});
    list_add_all(&nodes, program->folder ? list_of(program->folder) : (list){0});
    list_add_all(&nodes, program->result_file ? list_of(program->result_file) : (list){0});
    return nodes;
}

bool excused_until_built(experiment *of) {
    const bool excused = build_is_due(of);
    of->outside.awaits_build |= excused;
    return excused;
}
