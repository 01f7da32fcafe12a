#include "harness/tools/help.h"

#include "harness/base/text.h"
#include "harness/tools/registry.h"

#include <ctype.h>

void help_overview(FILE *out, const char *prefix) {
    fputs("Usage: graphrepro COMMAND [ARGUMENTS]\n", out);
    for (int tools = 0; tools < 2; tools++) {
        const char *heading = tools ? "\nTools:\n" : "\nThe harness:\n";
        LIST_EACH (const tool, each, all_tools())
            if (!each->hidden && (each->fields != NULL) == tools &&
                text_after(each->name, prefix)) {
                fprintf(out, "%s  %-22s %s\n", heading, each->name, each->summary);
                heading = "";
            }
    }
    fputs("\n'graphrepro COMMAND --help' describes one.\n"
          "Exit status: 0 fine, 1 results differ, 2 bad usage or input, 3 a limit was reached.\n",
          out);
}

const char *help_placeholder(const tool_param *param) {
    static const char *const by_type[] = {
        [PARAM_FLAG] = "",      [PARAM_INTEGER] = "N", [PARAM_REAL] = "X",
        [PARAM_BYTES] = "SIZE", [PARAM_TEXT] = "TEXT", [PARAM_CHOICE] = "NAME",
        [PARAM_GRAPH] = "FILE", [PARAM_FILE] = "FILE", [PARAM_OUTPUT] = "FILE"};
    if (!param->positional)
        return by_type[param->type];
    char *name = text_format("%s", param->name);
    for (char *at = name; *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return name;
}

list help_options(const tool *of) {
    list options = {0};
    for (const tool_param *param = of->params; param->name; param++)
        if (!param->positional)
            list_add(&options, param_option(param));
    if (of->fields)
        list_add(&options, "--json");
    list_add(&options, "--help");
    return options;
}

static void print_params(FILE *out, const tool *about, bool reading, const char *heading) {
    for (const tool_param *param = about->params; param->name; param++) {
        if (param->reading != reading)
            continue;
        const char *usage =
            param->positional ? help_placeholder(param)
                              : text_format("%s%s %s", text_is(param->name, "output") ? "-o, " : "",
                                            param_option(param), help_placeholder(param));
        fprintf(out, "%s  %-22s %s", heading, usage, param->help);
        if (param->choices)
            fprintf(out, ": %s", text_join(text_split(param->choices, '|'), ", "));
        if (param->fallback)
            fprintf(out, " (default: %s)", param->fallback);
        fputc('\n', out);
        heading = "";
    }
}

void help_tool(FILE *out, const tool *about) {
    fprintf(out, "Usage: graphrepro %s", about->name);
    for (const tool_param *param = about->params; param->name; param++)
        if (param->positional)
            fprintf(out, param->required ? " %s" : " [%s]", help_placeholder(param));
        else if (param->required)
            fprintf(out, " %s %s", param_option(param), help_placeholder(param));
    fprintf(out, " [OPTIONS]\n\n%s.\n", about->summary);
    print_params(out, about, false, "\n");
    if (!about->fields)
        return;
    fprintf(out, "  %-22s %s\n", "--json", "print each record as a line of JSON");
    print_params(out, about, true, "\nReading the graph (decided from the file unless given):\n");
    fputs("\nFields:\n", out);
    for (const tool_field *field = about->fields; field->name; field++)
        fprintf(out, "  %-22s %s\n", field->name, field->help);
}
