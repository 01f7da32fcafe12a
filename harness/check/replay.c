#include "harness/check/replay.h"

#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

enum { MOST_COMMANDS = 4 };

/* How many runs from `first` on differ only in that `variable` counts up by one. */
static size_t loop_length(list results, size_t first, const char *variable) {
    const stored_run *start = results.items[first];
    const char *body = result_command(start, variable);
    size_t length = 1;
    for (; first + length < results.count; length++) {
        const stored_run *next = results.items[first + length];
        if (json_number_at(next->params, variable) !=
                json_number_at(start->params, variable) + (double)length ||
            !text_is(result_command(next, variable), body))
            break;
    }
    return length;
}

static const char *next_command(list results, size_t *position) {
    const stored_run *start = results.items[*position];
    LIST_EACH (const char, variable, json_keys(start->params)) {
        if (!json_is_integer(json_object_get(start->params, variable)))
            continue;
        const size_t length = loop_length(results, *position, variable);
        const json_int_t from = json_integer_value(json_object_get(start->params, variable));
        if (length > 1) {
            *position += length;
            return text_format("for %s in $(seq %lld %lld); do %s; done", variable, from,
                               from + (json_int_t)length - 1, result_command(start, variable));
        }
    }
    ++*position;
    return result_command(start, NULL);
}

const char *reproduce_command_line(const char *only) {
    const bool found_unasked =
        text_is(project_folder(), ".") || text_is(project_folder(), home_folder());
    return text_format(
        "%s reproduce%s%s", text_shell_word(program_name()),
        found_unasked ? "" : text_format(" --project %s", text_shell_word(project_folder())),
        only ? text_format(" --only %s", text_shell_word(only)) : "");
}

const char *replay_command(list results, const plan_file *file) {
    list commands = {0};
    for (size_t position = 0; position < results.count && commands.count <= MOST_COMMANDS;)
        list_intern_text(&commands, next_command(results, &position));
    if (commands.count && commands.count <= MOST_COMMANDS)
        return text_join(commands, "; ");
    return reproduce_command_line(text_format("%s/%s", file->paper->name, file->name));
}
