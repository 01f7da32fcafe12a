/* The command of one of our own tools. */
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"
#include "harness/run/command.h"

void note_place(const job *of, const char *name) {
    if (!json_is_integer(json_object_get(of->params, name)))
        return;
    if (!json_object_get(of->places, name))
        json_object_set_new(of->places, name, json_array());
    json_array_append_new(json_object_get(of->places, name),
                          json_integer((json_int_t)of->command.count));
}

static void add_argument(const job_draft *d, const tool_param *param) {
    job *j = d->job;
    const json_t *given = json_object_get(j->params, param->name);
    if (!given || list_has_text(j->experiment->tags, param->name))
        return;
    const char *text = json_as_text(given);
    if (!param->positional && !(param->type == PARAM_FLAG && text_is(text, "false")))
        list_add(&j->command, param_option(param));
    if (param->type == PARAM_FLAG)
        return;
    if (param->type == PARAM_GRAPH && j->graph) {
        text = j->graph->source.spec;
    } else if (param->type == PARAM_FILE) {
        text = locate_file(j->experiment, text);
        inputs_add_file(&d->inputs, text, INPUT_CERTAIN);
    }
    note_place(j, param->name);
    list_add(&j->command, text);
}

void make_tool_command(const job_draft *d) {
    job *j = d->job;
    const tool *program = j->experiment->tool;
    list_add(&j->command, program_name());
    j->program_file = program_path();
    list_add_all(&j->command, text_split(program->name, ' '));
    for (const tool_param *param = program->params; param->name; param++)
        add_argument(d, param);
    list_add(&j->command, "--json");
}
