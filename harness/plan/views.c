/* The tables and figures of an experiment file. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/plan/plan.h"
#include "harness/plan/readers.h"

#include <math.h>

#define LAYER_KEYS QUERY_KEYS "|x|y|low|high|series|label|style|take|against|over"
#define LAYER_STYLES "band|line|linespoints|dashed|steps|points|dots|bars|paper"

static const table_column *read_column(const yaml *node, const scope *outer, const table *in,
                                       const query_context *context) {
    const bool detailed = node->kind == YAML_MAPPING;
    const scope own = {node, outer}, *inner = detailed ? &own : outer;
    if (detailed)
        yaml_allow(node, QUERY_KEYS "|label|value|take|against|over|decimals");
    const yaml *formula = detailed ? yaml_need(node, "value") : node,
               *decimals = scope_get(inner, "decimals");
    table_column *column = NEW(table_column);
    column->label = yaml_text_or(detailed ? yaml_get(node, "label") : NULL, yaml_text(formula));
    column->decimals = decimals ? (int)yaml_integer(decimals, 0, 15) : -1;
    column->query = read_query(inner, context);
    column->query.value = read_formula(formula, &column->query);
    read_statistic(&column->query, inner, TAKE_MEAN);
    read_names(yaml_get(outer->node, "rows"), &column->query);
    if (!scope_get(inner, "take"))
        require_explained(node, &column->query, in->keys,
                          read_names(scope_get(inner, "over"), &column->query));
    return column;
}

void read_tables(plan_file *file, const experiment *own) {
    const query_context context = {.file = file, .own = own};
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "tables"))) {
        yaml_allow(node, QUERY_KEYS "|name|title|rows|columns|over|decimals");
        const scope outer = {node, NULL};
        table *added = NEW(table);
        added->name = read_unique_name(yaml_need(node, "name"), file->paper, "table");
        added->title = yaml_text_or(yaml_get(node, "title"), own->title);
        added->rows = read_query(&outer, &context);
        added->keys = read_names(yaml_get(node, "rows"), &added->rows);
        LIST_EACH (const yaml, column, yaml_items(yaml_need(node, "columns")))
            list_add(&added->columns, read_column(column, &outer, added, &context));
        list_add(&file->tables, added);
    }
}

static const yaml *need_in(const scope *in, const char *key) {
    return scope_get(in, key) ? scope_get(in, key) : yaml_need(in->node, key);
}

static const figure_layer *read_layer(const scope *in, const figure *of,
                                      const query_context *context) {
    figure_layer *layer = NEW(figure_layer);
    query *source = &layer->query;
    *source = read_query(in, context);
    if (of->diagram)
        return layer;
    read_statistic(source, in, TAKE_MEAN);
    if (source->x)
        yaml_fail(scope_get(in, "take"), "a figure cannot take '%s'", scope_get(in, "take")->text);
    source->x = read_formula(need_in(in, "x"), source);
    source->value = read_formula(need_in(in, "y"), source);
    layer->low = read_formula(scope_get(in, "low"), source);
    layer->high = read_formula(scope_get(in, "high"), source);
    layer->series = read_names(scope_get(in, "series"), source);
    list placeholders = list_of("slope");
    list_add_all(&placeholders, layer->series);
    layer->label = read_template(scope_get(in, "label"), placeholders);
    layer->style = yaml_text_or(scope_get(in, "style"), source->printed ? "paper" : "");
    if (scope_get(in, "style"))
        yaml_choice(scope_get(in, "style"), "style", LAYER_STYLES);
    list shown = read_names(scope_get(in, "panels"), source);
    list_add_all(&shown, layer->series);
    expression_add_names(&shown, source->x);
    if (!scope_get(in, "take"))
        require_explained(in->node, source, shown,
                          scope_get(in, "over") ? yaml_texts(scope_get(in, "over"))
                                                : list_of("seed"));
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

const figure *read_figure(const yaml *node, plan_file *file, const experiment *own) {
    yaml_allow(node, LAYER_KEYS "|name|title|number|caption|script|x_label|y_label|log|x_range|y_"
                                "range|panels|panel_columns|layers");
    const query_context context = {.file = file, .own = own};
    const scope outer = {node, NULL};
    figure *result = NEW(figure);
    *result = (figure){.name = yaml_name(yaml_need(node, "name")),
                       .title = yaml_text_or(yaml_get(node, "title"), own->title),
                       .number = yaml_text_or(yaml_get(node, "number"), NULL),
                       .caption = yaml_text_or(yaml_get(node, "caption"), NULL),
                       .script = read_script(yaml_get(node, "script")),
                       .panels = yaml_texts(yaml_get(node, "panels"))};
    result->diagram = text_is(result->script, "diagram.gp");
    if (yaml_get(node, "panel_columns"))
        result->panel_columns = yaml_integer(yaml_get(node, "panel_columns"), 1, 12);
    LIST_EACH (const yaml, axis, yaml_items(yaml_get(node, "log")))
        *(yaml_choice(axis, "axis", "x|y") ? &result->log_y : &result->log_x) = true;
    read_range(result->x_range, yaml_get(node, "x_range"));
    read_range(result->y_range, yaml_get(node, "y_range"));
    LIST_EACH (const yaml, layer, yaml_items(yaml_get(node, "layers"))) {
        yaml_allow(layer, LAYER_KEYS);
        list_add(&result->layers, read_layer(&(scope){layer, &outer}, result, &context));
    }
    if (!result->layers.count)
        list_add(&result->layers, read_layer(&outer, result, &context));
    const query *first = &((const figure_layer *)result->layers.items[0])->query;
    result->x_label = yaml_text_or(yaml_get(node, "x_label"), first->x ? first->x->source : "");
    result->y_label =
        yaml_text_or(yaml_get(node, "y_label"), first->value ? first->value->source : "");
    return result;
}

void read_figures(plan_file *file, const experiment *own) {
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "figures"))) {
        list_add(&file->figures, read_figure(node, file, own));
        read_unique_name(yaml_get(node, "name"), file->paper, "figure");
    }
}
