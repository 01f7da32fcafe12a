/* A one-off figure. The options become the YAML that an experiment file would hold. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/report/figures/figures.h"

#include <string.h>

static yaml *make_node(const char *option, yaml_kind kind, const char *text) {
    yaml *node = NEW(yaml);
    *node =
        (yaml){kind, text, .plain = true, .path = option, .source = text, .line = 1, .column = 1};
    return node;
}

static void set(yaml *mapping, const char *key, const yaml *item) {
    list_add(&mapping->keys, make_node(item->path, YAML_SCALAR, key));
    list_add(&mapping->items, item);
}

/* A name given twice admits both values. */
static const yaml *conditions(const char *text) {
    yaml *mapping = make_node("--where", YAML_MAPPING, text);
    LIST_EACH (const char, condition, text_split(text, ',')) {
        const char *equals = strchr(condition, '=');
        if (!equals)
            die(EXIT_BAD_INPUT, "--where takes NAME=VALUE pairs separated by commas, not '%s'",
                condition);
        const char *name = text_copy(condition, (size_t)(equals - condition));
        if (!yaml_get(mapping, name))
            set(mapping, name, make_node("--where", YAML_SEQUENCE, text));
        list_add(&((yaml *)yaml_get(mapping, name))->items,
                 make_node("--where", YAML_SCALAR, equals + 1));
    }
    return mapping;
}

static const yaml *describe_figure(const tool_call *call, const char *name) {
    yaml *root = make_node("plot", YAML_MAPPING, "");
    set(root, "name", make_node("--output", YAML_SCALAR, name));
    LIST_EACH (const char, key,
               text_split("x|y|title|x_label|y_label|script|filter|take|series|panels|over|log|"
                          "where|width|height",
                          '|')) {
        const char *text = call_text(call, key),
                   *option = param_option(tool_param_named(call->tool, key));
        if (!text)
            continue;
        yaml *node =
            make_node(option,
                      list_has_text(text_split("series|panels|over|log", '|'), key) ? YAML_SEQUENCE
                                                                                    : YAML_SCALAR,
                      text_printable(text, strlen(text)));
        LIST_EACH (const char, item,
                   node->kind == YAML_SEQUENCE ? text_split(text, ',') : (list){0})
            list_add(&node->items, make_node(option, YAML_SCALAR, item));
        set(root, key, text_is(key, "where") ? conditions(text) : node);
    }
    return root;
}

static bool run(tool_call *call) {
    const char *id = call_text(call, "experiment"), *out = call_text(call, "out"),
               *stem = call_text(call, "output");
    const plan everything = selected_plan(call);
    experiment *source = experiment_named(&everything, id);
    LIST_EACH (const char, extension, text_split(".svg|.pdf|.png", '|'))
        if (grx_span_ends(grx_span_of(stem), extension))
            stem = text_copy(stem, strlen(stem) - strlen(extension));
    const figure *wanted =
        read_figure(describe_figure(call, path_base(stem)), source->file, source);
    load_results_of(source, out);
    const drawing drawn = figure_drawing(wanted);
    if (drawn.empty)
        return grx_fail(call->error, GRX_INVALID, "no stored run of %s has numbers for '%s'%s", id,
                        call_text(call, "y"),
                        call_has(call, "x") ? text_format(" against '%s'", call_text(call, "x"))
                                            : "");
    const char *complaint = figure_render(wanted, &drawn, path_folder(stem), true);
    if (complaint)
        return grx_fail(call->error, GRX_IO, "%s", complaint);
    printf("%s.{svg,pdf,png,gp,dat}\n", stem);
    return true;
}

const tool plot_command = {
    "plot", "Draw a one-off figure from stored results",
    (const tool_param[]){
        PARAM_EXPERIMENT,
        {"x", PARAM_TEXT,
         .help = "a parameter, a field or a formula; not for cactus.gp or profile.gp"},
        {"y", PARAM_TEXT, "likewise, for all", .required = true},
        {"series", PARAM_TEXT, .help = "the names that tell series apart, separated by commas"},
        {"panels", PARAM_TEXT, .help = "the names that tell panels apart"},
        {"where", PARAM_TEXT, .help = "only rows with NAME=VALUE,..."},
        {"filter", PARAM_TEXT, .help = "only rows where this formula holds"},
        {"over", PARAM_TEXT,
         .help = "the parameters to average over (default: seed), or that name an instance"},
        {"take", PARAM_TEXT, .help = "median, min, max, ... in place of the mean"},
        {"script", PARAM_TEXT,
         .help = "bands.gp, lines.gp, points.gp, bars.gp, boxes.gp, cactus.gp, profile.gp or "
                 "scatter.gp"},
        {"log", PARAM_TEXT, .help = "the logarithmic axes: x, y or x,y"},
        {"title", PARAM_TEXT, .help = "the figure's title, or false for none"},
        {"width", PARAM_REAL, .help = "in inches"},
        {"height", PARAM_REAL, .help = "in inches"},
        {"x_label", PARAM_TEXT, .help = "the label of the x axis"},
        {"y_label", PARAM_TEXT, .help = "the label of the y axis"},
        {"output", PARAM_OUTPUT, "the files' path, without an extension", .fallback = "plot"},
        PARAM_PROJECT,
        PARAM_OUT,
        {0}},
    .run = run};
