/* The man page and bash completion, made from the registry by `make install`. */
#include "algorithms/core/api.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/tools/help.h"
#include "harness/tools/registry.h"

#include <string.h>

static void print_roff(const char *text) {
    LIST_EACH (const char, line, text_split(text, '\n')) {
        fputs("\\&", stdout);
        for (const char *at = line; *at; at++)
            printf(*at == '-' || *at == '\\' ? "\\%c" : "%c", *at);
        putchar('\n');
    }
}

static bool run_manual(tool_call *call) {
    (void)call;
    puts(".TH GRAPHREPRO 1 \"\" \"graphrepro " GRX_VERSION "\"\n"
         ".SH NAME\ngraphrepro \\- reproduce and check the results of papers on graph algorithms\n"
         ".SH SYNOPSIS\n.B graphrepro\n.I COMMAND\n.RI [ ARGUMENTS ]\n"
         ".SH DESCRIPTION\nRuns the experiments of a project, checks them against the values that "
         "the papers\n"
         "printed, and writes tables, figures and a report. The tools also work on your own "
         "graphs.\n"
         "The manual is in\n.I share/doc/graphrepro\nunder the installation prefix.\n.SH COMMANDS");
    LIST_EACH (const tool, each, all_tools()) {
        if (each->hidden)
            continue;
        text_builder builder;
        help_tool(text_begin(&builder), each);
        printf(".SS %s\n.nf\n", each->name);
        print_roff(text_end(&builder));
        puts(".fi");
    }
    puts(".SH ENVIRONMENT\n.TP\n.B GRAPHREPRO_DATA\nFolders, separated by colons, that are "
         "searched for datasets before the cache.\n"
         ".TP\n.B GRAPHREPRO_CACHE\nWhere downloads go; by default graphrepro in the user's cache "
         "folder.\n"
         ".TP\n.B GRAPHREPRO_PROJECT\nThe project's folder, as \\-\\-project gives it.\n"
         ".SH EXIT STATUS\n0 fine; 1 results differ; 2 bad usage or input; 3 a limit was reached.");
    return true;
}

const tool manual_command = {"manual", "Print the man page", (const tool_param[]){{0}},
                             .run = run_manual, .hidden = true};

static void print_tool_cases(const tool *of) {
    list anywhere = {0};
    for (const tool_param *param = of->params; param->name; param++)
        if (param->choices && param->positional)
            anywhere = text_split(param->choices, '|');
        else if (param->choices)
            printf("    '%s '*'%s ') words='%s' ;;\n", of->name, param_option(param),
                   text_join(text_split(param->choices, '|'), " "));
    if (anywhere.count)
        printf("    '%s ') words='%s' ;;\n", of->name, text_join(anywhere, " "));
    printf("    '%s '*) [[ $current == -* ]] && words='%s' ;;\n", of->name,
           text_join(help_options(of), " "));
}

static bool run_completion(tool_call *call) {
    (void)call;
    puts("_graphrepro() {\n    local current=${COMP_WORDS[COMP_CWORD]} words=\n    case "
         "\"${COMP_WORDS[*]:1:COMP_CWORD-1} \" in");
    list firsts = {0};
    LIST_EACH (const tool, each, all_tools())
        if (!each->hidden) {
            print_tool_cases(each);
            list_intern_text(&firsts, text_copy(each->name, strcspn(each->name, " ")));
        }
    LIST_EACH (const char, first, firsts) {
        list seconds = {0};
        LIST_EACH (const tool, each, all_tools())
            if (!each->hidden && text_after(each->name, text_format("%s ", first)))
                list_add(&seconds, each->name + strlen(first) + 1);
        if (seconds.count)
            printf("    '%s ') words='%s' ;;\n", first, text_join(seconds, " "));
    }
    printf("    ' ') words='%s --help --version' ;;\n    esac\n"
           "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n}\n"
           "complete -o default -F _graphrepro graphrepro\n",
           text_join(firsts, " "));
    return true;
}

const tool completion_command = {"completion", "Print the bash completion",
                                 (const tool_param[]){{0}}, .run = run_completion, .hidden = true};
