/* A one-off figure, or one of an experiment's own with some keys changed. The options become the
 * YAML that an experiment file would hold. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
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

static yaml *describe_figure(const tool_call *call, const char *name) {
    yaml *root = make_node("plot", YAML_MAPPING, "");
    set(root, "name", make_node("--output", YAML_SCALAR, name));
    LIST_EACH (const char, key,
               text_split("x|y|title|x_label|y_label|script|filter|take|series|panels|over|log|"
                          "where|width|height|font_size|panel_columns",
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

/* Adds the keys of `base` that `to` lacks. Conditions are merged in the same way. */
static void inherit(yaml *to, const yaml *base) {
    LIST_EACH (const yaml, key, yaml_keys(base)) {
        const yaml *own = yaml_get(to, key->text);
        if (!own) {
            list_add(&to->keys, key);
            list_add(&to->items, yaml_get(base, key->text));
        } else if (own->kind == YAML_MAPPING) {
            inherit((yaml *)own, yaml_get(base, key->text));
        }
    }
}

static const figure *figure_named(const experiment *in, const char *name) {
    list names = {0};
    LIST_EACH (const figure, each, in->file->figures) {
        if (text_is(each->name, name))
            return each;
        list_add(&names, each->name);
    }
    die(EXIT_BAD_INPUT, "in %s: %s", in->id, text_unknown("figure", name, names));
}

static void add_sources(list *experiments, const query *of) {
    if (of->experiment)
        list_add_once(experiments, of->experiment);
    LIST_EACH (const binding, each, of->bindings)
        add_sources(experiments, &each->query);
}

static void load_sources(const figure *of, const char *out) {
    list sources = {0};
    LIST_EACH (const figure_layer, layer, of->layers)
        add_sources(&sources, &layer->query);
    LIST_EACH (experiment, each, sources)
        load_results_of(each, out);
}

static bool run(tool_call *call) {
    const char *id = call_text(call, "experiment"), *out = results_folder(call),
               *stem = call_text(call, "output");
    const plan everything = selected_plan(call);
    experiment *source = experiment_named(&everything, id);
    LIST_EACH (const char, extension, text_split(".svg|.pdf|.png", '|'))
        if (grx_span_ends(grx_span_of(stem), extension))
            stem = text_copy(stem, strlen(stem) - strlen(extension));
    yaml *description = describe_figure(call, path_base(stem));
    if (call_has(call, "figure"))
        inherit(description, figure_named(source, call_text(call, "figure"))->node);
    else if (!call_has(call, "y"))
        return grx_fail(call->error, GRX_INVALID,
                        "give --y, or --figure for one of the experiment's own");
    const figure *wanted = read_figure(description, source->file, source);
    load_sources(wanted, out);
    const drawing drawn = figure_drawing(wanted);
    if (drawn.empty && call_has(call, "figure"))
        return grx_fail(call->error, GRX_INVALID, "no stored run of %s has numbers for that figure",
                        id);
    if (drawn.empty)
        return grx_fail(call->error, GRX_INVALID, "no stored run of %s has numbers for '%s'%s", id,
                        call_text(call, "y"),
                        call_has(call, "x") ? text_format(" against '%s'", call_text(call, "x"))
                                            : "");
    if (drawn.uneven)
        warn_at(NULL, "some runs gave no value or were left out, as marked in the figure");
    const char *complaint = figure_render(wanted, &drawn, path_folder(stem), true);
    if (complaint)
        return grx_fail(call->error, GRX_IO, "%s", complaint);
    printf("%s.{svg,pdf,png,gp,dat}\n", stem);
    return true;
}

const tool plot_command = {
    "plot", "Draw a one-off figure from stored results, or redraw one",
    (const tool_param[]){
        PARAM_EXPERIMENT,
        {"figure", PARAM_TEXT,
         .help = "start from this figure of the experiment; other options change its keys"},
        {"x", PARAM_TEXT,
         .help = "a parameter, a field or a formula; not for cactus.gp or profile.gp"},
        {"y", PARAM_TEXT, .help = "likewise, for all; needed unless --figure is given"},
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
        {"font_size", PARAM_REAL, .help = "in points (default: 9)"},
        {"panel_columns", PARAM_TEXT, .help = "how many panels stand side by side"},
        {"x_label", PARAM_TEXT, .help = "the label of the x axis"},
        {"y_label", PARAM_TEXT, .help = "the label of the y axis"},
        {"output", PARAM_OUTPUT, "the files' path, without an extension", .fallback = "plot"},
        PARAM_PROJECT,
        PARAM_OUT,
        {0}},
    .run = run};
