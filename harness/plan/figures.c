/* The figures of an experiment file. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/plan/plan.h"
#include "harness/plan/readers.h"

#include <math.h>
#include <string.h>

#define LAYER_KEYS QUERY_KEYS "|x|y|low|high|let|series|label|style|take|against|over"
#define LAYER_STYLES "band|line|linespoints|dashed|steps|points|dots|bars|paper"
#define KIND_MARK "# data: "

static const yaml *need_in(const scope *in, const char *key) {
    return scope_get(in, key) ? scope_get(in, key) : yaml_need(in->node, key);
}

static bool compares_instances(const figure *of) {
    return of->kind == FIGURE_CACTUS || of->kind == FIGURE_PROFILE || of->kind == FIGURE_SCATTER;
}

/* The parameters in x tell rows apart too. */
static void read_layer_let(figure_layer *layer, const scope *in, const query_context *context,
                           list shown) {
    list matched = {0}, in_x = {0};
    list_add_all(&matched, shown);
    if (scope_get(in, "x"))
        expression_add_names(&in_x, expression_parse(scope_get(in, "x"), NULL));
    list_add_all(&in_x, layer->over);
    LIST_EACH (const char, name, in_x)
        if (!yaml_get(scope_get(in, "let"), name) &&
            (list_has_text(source_names(&layer->query), name) || !text_is(name, "seed")))
            list_intern_text(&matched, name);
    read_let(&layer->query, in, context, matched, list_of("seed"));
}

static void read_axes(figure_layer *layer, const scope *in, const figure *of) {
    query *source = &layer->query;
    const yaml *x = scope_get(in, "x");
    if (x && (of->kind == FIGURE_CACTUS || of->kind == FIGURE_PROFILE))
        yaml_fail(x, "%s takes no 'x': it needs 'y', 'series', and 'over' for the instances",
                  of->script);
    if (!x && of->kind == FIGURE_SCATTER && !layer->series.count)
        yaml_fail(in->node, "a scatter needs 'x' and 'y', or else 'y' and a 'series' of two");
    source->x = read_formula(compares_instances(of) ? x : need_in(in, "x"), source);
    source->value = read_formula(need_in(in, "y"), source);
    layer->low = read_formula(scope_get(in, "low"), source);
    layer->high = read_formula(scope_get(in, "high"), source);
}

static const figure_layer *read_layer(const scope *in, const figure *of,
                                      const query_context *context) {
    figure_layer *layer = NEW(figure_layer);
    query *source = &layer->query;
    *source = read_query(in, context);
    if (of->kind == FIGURE_DIAGRAM)
        return layer;
    read_statistic(source, in, TAKE_MEAN);
    if (source->x && !scope_get(in, "let"))
        yaml_fail(scope_get(in, "take"), "a figure cannot take '%s'", scope_get(in, "take")->text);
    layer->series = read_names(scope_get(in, "series"), source);
    layer->over = compares_instances(of)  ? read_names(need_in(in, "over"), source)
                  : scope_get(in, "over") ? yaml_texts(scope_get(in, "over"))
                                          : list_of("seed");
    list shown = read_names(scope_get(in, "panels"), source);
    list_add_all(&shown, layer->series);
    if (scope_get(in, "let"))
        read_layer_let(layer, in, context, shown);
    read_axes(layer, in, of);
    list placeholders = list_of("slope");
    list_add_all(&placeholders, layer->series);
    layer->label = read_template(scope_get(in, "label"), placeholders);
    layer->style = yaml_text_or(scope_get(in, "style"), source->printed ? "paper" : "");
    if (scope_get(in, "style"))
        yaml_choice(scope_get(in, "style"), "style", LAYER_STYLES);
    if (source->bindings.count || (scope_get(in, "take") && !source->pick))
        return layer;
    if (compares_instances(of))
        list_add_all(&shown, layer->over);
    else
        expression_add_names(&shown, source->x);
    require_explained(in->node, source, shown,
                      compares_instances(of) ? list_of("seed") : layer->over);
    return layer;
}

static void read_range(double range[2], const yaml *node) {
    range[0] = range[1] = NAN;
    if (node && (node->kind != YAML_SEQUENCE || node->items.count != 2))
        yaml_fail(node, "a range is [least, most], with ~ for an end that the data decides");
    for (size_t i = 0; node && i < 2; i++)
        if (!yaml_is_null(node->items.items[i]))
            range[i] = yaml_number(node->items.items[i]);
}

static const char *read_script(const yaml *node) {
    if (!node)
        return "bands.gp";
    list scripts = {0};
    LIST_EACH (const char, folder,
               text_is(project_folder(), home_folder())
                   ? list_of(home_folder())
                   : text_split(text_format("%s\n%s", project_folder(), home_folder()), '\n'))
        LIST_EACH (const char, name, folder_entries(path_join(folder, "plots")))
            if (grx_span_ends(grx_span_of(name), ".gp") && !text_is(name, "style.gp") &&
                !text_is(name, "chart.gp"))
                list_intern_text(&scripts, name);
    yaml_one_of(node, "script", scripts);
    return node->text;
}

/* A script says which data it wants, so that a project's own scatter.gp keeps getting a chart's. */
static figure_kind read_kind(const char *script) {
    const char *path = project_file(path_join("plots", script)),
               *text = path ? file_read(path, NULL) : NULL;
    const list kinds = text_split(FIGURE_KIND_NAMES, '|');
    for (size_t kind = 0; text && kind < kinds.count; kind++)
        if (strstr(text, text_format(KIND_MARK "%s\n", (const char *)kinds.items[kind])))
            return (figure_kind)kind;
    return text_is(script, "diagram.gp") ? FIGURE_DIAGRAM : FIGURE_CHART;
}

static double read_inches(const yaml *node) {
    const double inches = node ? yaml_number(node) : 0;
    if (node && (inches < 1.5 || inches > 40))
        yaml_fail(node, "a size is in inches, from 1.5 to 40, and '%s' is not", node->text);
    return inches;
}

static double read_font_size(const yaml *node) {
    const double points = node ? yaml_number(node) : USUAL_FONT_SIZE;
    if (node && (points < 4 || points > 40))
        yaml_fail(node, "a font size is in points, from 4 to 40, and '%s' is not", node->text);
    return points;
}

static void read_look(figure *of, const yaml *node) {
    of->width = read_inches(yaml_get(node, "width"));
    of->height = read_inches(yaml_get(node, "height"));
    of->font_size = read_font_size(yaml_get(node, "font_size"));
    of->names = read_shown_names(yaml_get(node, "names"));
    of->x_label = yaml_text_or(yaml_get(node, "x_label"), NULL);
    of->y_label = yaml_text_or(yaml_get(node, "y_label"), NULL);
    if (yaml_get(node, "panel_columns"))
        of->panel_columns = yaml_integer(yaml_get(node, "panel_columns"), 1, 12);
    LIST_EACH (const yaml, axis, yaml_items(yaml_get(node, "log")))
        *(yaml_choice(axis, "axis", "x|y") ? &of->log_y : &of->log_x) = true;
    if (of->kind == FIGURE_PROFILE && !yaml_get(node, "log"))
        of->log_x = true;
    if (of->kind == FIGURE_SCATTER && of->log_x != of->log_y)
        yaml_fail(yaml_get(node, "log"), "the axes of a scatter are alike: give [x, y] or neither");
    read_range(of->x_range, yaml_get(node, "x_range"));
    read_range(of->y_range, yaml_get(node, "y_range"));
}

const figure *read_figure(const yaml *node, plan_file *file, const experiment *own) {
    yaml_allow(node, LAYER_KEYS "|name|title|number|caption|script|x_label|y_label|log|x_range|y_"
                                "range|panels|panel_columns|layers|width|height|font_size|names");
    const query_context context = {.file = file, .own = own};
    const scope outer = {node, NULL};
    const yaml *title = yaml_get(node, "title");
    const bool untitled =
        title && (yaml_is_null(title) || (title->plain && text_is(title->text, "false")) ||
                  text_is(title->text, ""));
    figure *result = NEW(figure);
    *result = (figure){.name = yaml_name(yaml_need(node, "name")),
                       .title = untitled ? own->title : yaml_text_or(title, own->title),
                       .node = node,
                       .untitled = untitled,
                       .number = yaml_text_or(yaml_get(node, "number"), NULL),
                       .caption = yaml_text_or(yaml_get(node, "caption"), NULL),
                       .script = read_script(yaml_get(node, "script")),
                       .panels = yaml_texts(yaml_get(node, "panels"))};
    result->kind = read_kind(result->script);
    read_look(result, node);
    LIST_EACH (const yaml, layer, yaml_items(yaml_get(node, "layers"))) {
        yaml_allow(layer, LAYER_KEYS);
        list_add(&result->layers, read_layer(&(scope){layer, &outer}, result, &context));
    }
    if (!result->layers.count)
        list_add(&result->layers, read_layer(&outer, result, &context));
    return result;
}

void read_figures(plan_file *file, const experiment *own) {
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "figures"))) {
        list_add(&file->figures, read_figure(node, file, own));
        read_unique_name(yaml_get(node, "name"), file->paper, "figure");
    }
}
