/* The command line: finds the tool, checks its arguments and runs it. */
#include "algorithms/core/api.h"
#include "algorithms/core/cgroup.h"
#include "harness/base/arena.h"
#include "harness/base/home.h"
#include "harness/base/meter.h"
#include "harness/base/text.h"
#include "harness/tools/help.h"
#include "harness/tools/registry.h"

#include <errno.h>
#include <omp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

static bool asks_for_help(const char *word) {
    return text_is(word, "--help") || text_is(word, "-h");
}

static _Noreturn void finish(exit_status status) {
    if (fflush(stdout) != 0 || ferror(stdout))
        die(EXIT_BAD_INPUT, "cannot write to standard output: %s", strerror(errno));
    exit_when_done(status);
}

/* Moves *rest past the tool's name. */
static const tool *find_tool(char ***rest) {
    const char *first = (*rest)[0], *second = (*rest)[1], *group = text_format("%s ", first);
    const tool *found = second ? tool_named(text_format("%s%s", group, second)) : NULL;
    *rest += found ? 2 : 1;
    if (found || (found = tool_named(first)))
        return found;
    list names = {0}, members = {0};
    LIST_EACH (const tool, each, all_tools())
        if (!each->hidden)
            list_add(text_after(each->name, group) ? &members : &names, each->name);
    if (!members.count)
        die(EXIT_BAD_INPUT, "%s", text_unknown("command", first, names));
    if (second && !asks_for_help(second))
        die(EXIT_BAD_INPUT, "%s",
            text_unknown("command", text_format("%s%s", group, second), members));
    help_overview(second ? stdout : stderr, group);
    finish(second ? EXIT_FINE : EXIT_BAD_INPUT);
}

static void set_argument(tool_call *call, const tool_param *param, const char *text) {
    const char *complaint = param_complaint(param, text);
    if (complaint)
        die(EXIT_BAD_INPUT, "%s: %s", param->positional ? call->tool->name : param_option(param),
            complaint);
    if (param->type != PARAM_FLAG)
        json_object_set_new(call->arguments, param->name, json_string_nocheck(text));
    else if (text_is(text, "true"))
        json_object_set_new(call->arguments, param->name, json_true());
}

static void take_positional(tool_call *call, const char *text) {
    for (const tool_param *param = call->tool->params; param->name; param++)
        if (param->positional && !call_has(call, param->name)) {
            set_argument(call, param, text);
            return;
        }
    die(EXIT_BAD_INPUT, "unexpected argument '%s'; see 'graphrepro %s --help'", text,
        call->tool->name);
}

/* Returns how many words the option took. */
static size_t take_option(tool_call *call, char *const *word) {
    static const tool_param json = {"json", PARAM_FLAG, .help = ""};
    const char *equals = strchr(word[0], '=');
    const char *option = text_is(word[0], "-o") ? "--output"
                         : equals               ? text_copy(word[0], (size_t)(equals - word[0]))
                                                : word[0];
    const tool_param *param = call->tool->params;
    while (param->name && (param->positional || !text_is(param_option(param), option)))
        param++;
    if (text_is(option, "--json") && call->tool->fields)
        param = &json;
    if (!param->name)
        die(EXIT_BAD_INPUT, "%s", text_unknown("option", option, help_options(call->tool)));
    const char *text = equals ? equals + 1 : param->type == PARAM_FLAG ? "true" : word[1];
    if (!text)
        die(EXIT_BAD_INPUT, "%s needs a value", option);
    set_argument(call, param, text);
    return equals || param->type == PARAM_FLAG ? 1 : 2;
}

static void parse_arguments(tool_call *call, char *const *word) {
    for (bool options_ended = false; *word;) {
        if (options_ended || word[0][0] != '-' || !word[0][1]) {
            take_positional(call, *word++);
        } else if (text_is(*word, "--")) {
            options_ended = true;
            word++;
        } else if (asks_for_help(*word)) {
            help_tool(stdout, call->tool);
            finish(EXIT_FINE);
        } else {
            word += take_option(call, word);
        }
    }
    for (const tool_param *param = call->tool->params; param->name; param++)
        if (param->required && !call_has(call, param->name))
            die(EXIT_BAD_INPUT, "%s is missing; see 'graphrepro %s --help'",
                param->positional ? help_placeholder(param) : param_option(param),
                call->tool->name);
}

int main(int argc, char **argv) {
    exit_install_guards();
    arena_install_allocators();
    home_init(argv[0]);
    signal(SIGXFSZ, SIG_IGN); /* a write past the file-size limit then fails like any other */
    signal(SIGCHLD, SIG_DFL);
    if (argc < 2 || asks_for_help(argv[1]) || text_is(argv[1], "help")) {
        help_overview(argc < 2 ? stderr : stdout, "");
        finish(argc < 2 ? EXIT_BAD_INPUT : EXIT_FINE);
    }
    if (text_is(argv[1], "--version")) {
        puts("graphrepro " GRX_VERSION);
        finish(EXIT_FINE);
    }
    char **rest = argv + 1;
    grx_error error = {0};
    tool_call call = {
        .tool = find_tool(&rest), .arguments = arena_keep(json_object()), .error = &error};
    parse_arguments(&call, rest);
    const char *output = call_text(&call, "output");
    call.summary = text_is(output, "-") || text_is(output, "/dev/stdout") ? stderr : stdout;
    if (call_has(&call, "threads"))
        omp_set_num_threads((int)call_integer(&call, "threads"));
    else if (!getenv("OMP_NUM_THREADS"))
        omp_set_num_threads(grx_granted_cores());
    if (call.tool->fields)
        meter_start();
    const bool ok = call.tool->run(&call);
    meter_erase();
    if (!ok)
        die_of(&error);
    finish(call.status);
}
