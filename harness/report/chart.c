/* The data of a chart: a block of "x y low high" lines for each series of each panel. */
#include "harness/base/arena.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/check/summary.h"
#include "harness/report/drawing.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_MARKED_X = 9 };

typedef struct {
    double x, y, low, high;
} chart_point;

typedef struct {
    const figure *figure;
    list panels, categories, x_values, colours;
    list keys, key_labels, key_styles, key_colours; /* the legend's entries */
    list series_panels, series_keys;
    FILE *data;
    list stand_ins;
} chart;

/* A name speaks for itself, and a number needs its key. */
static const char *describe(const row *first, list keys) {
    list parts = {0};
    LIST_EACH (const char, key, keys)
        if (row_get(first, key).kind != VALUE_MISSING)
            list_add(&parts, row_get(first, key).kind == VALUE_TEXT
                                 ? row_label(first, key)
                                 : text_format("%s = %s", key, row_label(first, key)));
    return text_join(parts, ", ");
}

typedef struct {
    const row *first;
    const chart_point *points;
    size_t count;
} series;

/* Least squares on log-log axes, through the points that can stand there. */
static value fitted_slope(const series *of) {
    double *xs = arena_alloc(of->count, sizeof *xs), *ys = arena_alloc(of->count, sizeof *ys);
    size_t count = 0;
    for (size_t i = 0; i < of->count; i++)
        if (of->points[i].x > 0 && of->points[i].y > 0) {
            xs[count] = of->points[i].x;
            ys[count++] = of->points[i].y;
        }
    return log_log_slope(xs, ys, count);
}

static const char *label_part(const void *context, const char *name, int digits) {
    const series *of = context;
    const value found = row_get(of->first, name);
    if (found.kind == VALUE_MISSING && text_is(name, "slope"))
        return value_format(fitted_slope(of), digits);
    return digits < 0 ? row_label(of->first, name) : value_format(found, digits);
}

static const char *series_label(const chart *c, const figure_layer *layer, const series *of) {
    const row *first = of->first;
    const char *label =
        layer->label ? template_fill(layer->label, label_part, of) : describe(first, layer->series);
    if (!layer->label && layer->query.printed)
        label = *label ? text_format("%s (paper)", label) : "paper";
    else if (!*label && c->figure->layers.count > 1)
        label = layer->query.value->source;
    const bool marked = list_has_text(c->figure->panels, "dataset") ||
                        strstr(label, "(stand-in)") || text_is(layer->query.x->name, "dataset");
    return row_is_stand_in(first) && !marked
               ? text_format("%s%s(stand-in)", label, *label ? " " : "")
               : label;
}

static const char *x_label_of(const row *of, const expression *x) {
    const value found = row_evaluate(of, x);
    return x->name                      ? row_label(of, x->name)
           : found.kind == VALUE_NUMBER ? text_format("%.15g", value_middle(found))
                                        : value_format(found, -1);
}

static double drawable(double number, bool logarithmic) {
    return isfinite(number) && (!logarithmic || number > 0) ? number : NAN;
}

static double bound_of(const figure_layer *layer, const expression *formula, list rows,
                       double otherwise) {
    const value bound =
        formula ? summarise(&layer->query, formula, rows).value : value_number(otherwise);
    return bound.kind == VALUE_NUMBER ? value_middle(bound) : NAN;
}

static chart_point make_point(chart *c, const figure_layer *layer, const char *x_label, list rows) {
    const value x = row_evaluate(rows.items[0], layer->query.x);
    const summary s = summarise(&layer->query, NULL, rows);
    const bool log_y = c->figure->log_y, centred = layer->query.take <= TAKE_GEOMEAN;
    const double y = s.value.kind == VALUE_NUMBER && !s.value.censored
                         ? drawable(value_middle(s.value), log_y)
                         : NAN;
    chart_point point = {.x = x.kind == VALUE_TEXT
                                  ? (double)list_intern_text(&c->categories, x_label) + 1
                              : x.kind == VALUE_NUMBER ? drawable(value_middle(x), c->figure->log_x)
                                                       : NAN,
                         .y = y,
                         .low = NAN,
                         .high = NAN};
    if (!isnan(y)) {
        point.low = bound_of(layer, layer->low, rows, centred ? s.least : y);
        point.high = bound_of(layer, layer->high, rows, centred ? s.most : y);
    }
    return point;
}

static int compare_points(const void *left, const void *right) {
    const chart_point *a = left, *b = right;
    return (a->x > b->x) - (a->x < b->x);
}

static size_t make_points(chart_point *points, chart *c, const figure_layer *layer, list rows) {
    list labels = {0};
    list *by_x = arena_alloc(rows.count, sizeof *by_x);
    json_t *positions = arena_keep(json_object());
    LIST_EACH (const row, each, rows) {
        const char *label = x_label_of(each, layer->query.x);
        /* Dots show every row, where the other styles summarise those of one x. */
        if (!json_object_get(positions, label) || text_is(layer->style, "dots")) {
            json_object_set_new_nocheck(positions, label, json_integer((json_int_t)labels.count));
            list_add(&labels, label);
        }
        list_add(&by_x[json_integer_value(json_object_get(positions, label))], each);
    }
    size_t count = 0;
    for (size_t i = 0; i < labels.count; i++) {
        points[count] = make_point(c, layer, labels.items[i], by_x[i]);
        count += isnan(points[count].x) ? 0 : 1;
    }
    qsort(points, count, sizeof *points, compare_points);
    return count;
}

static size_t legend_entry(chart *c, const figure_layer *layer, const series *of) {
    const char *label = series_label(c, layer, of), *keys = describe(of->first, layer->series);
    const size_t index = list_intern_text(&c->keys, text_format("%s\n%s", label, layer->style));
    if (index == c->key_labels.count) {
        /* Layers share the colour of a series; the paper's values alone are black. */
        const bool black = !*keys && (layer->query.printed || text_is(layer->style, "dashed"));
        list_add(&c->key_labels, label);
        list_add(&c->key_styles, layer->style);
        list_add(&c->key_colours,
                 text_format("%zu",
                             black ? 0 : 1 + list_intern_text(&c->colours, *keys ? keys : label)));
    }
    return index;
}

static void add_series(chart *c, const figure_layer *layer, list rows) {
    chart_point *points = arena_alloc(rows.count, sizeof *points);
    const size_t count = make_points(points, c, layer, rows);
    bool visible = false;
    for (size_t i = 0; i < count; i++)
        visible |= !isnan(points[i].y);
    if (!visible)
        return;
    const row *first = rows.items[0];
    panel *in = panel_titled(&c->panels, describe(first, c->figure->panels));
    const size_t key = legend_entry(c, layer, &(series){first, points, count});
    list_add(&c->series_panels, in->title);
    list_add(&c->series_keys, text_format("%zu", key + 1));
    note_stand_in(&c->stand_ins, first);
    char *comment = text_format("%s%s%s", in->title, *in->title ? ": " : "",
                                (const char *)c->key_labels.items[key]);
    for (char *at = comment; (at = strchr(at, '\n'));)
        *at = ' ';
    fprintf(c->data, "%s# %s\n", c->series_keys.count > 1 ? "\n\n" : "", comment);
    for (size_t i = 0; i < count; i++) {
        const double coordinates[] = {points[i].x, points[i].y, points[i].low, points[i].high};
        for (size_t k = 0; k < 4; k++) {
            fprintf(c->data, isfinite(coordinates[k]) ? "%.10g" : "NaN", coordinates[k]);
            fputc(k < 3 ? '\t' : '\n', c->data);
            panel_include(in, k > 0, drawable(coordinates[k], k > 0 && c->figure->log_y));
        }
        if (c->x_values.count <= MOST_MARKED_X)
            list_intern_text(&c->x_values, text_format("%.10g", points[i].x));
    }
}

static void print_number_array(FILE *out, const char *name, list numbers) {
    fprintf(out, "%s_count = %zu\narray %s[%zu] = [%s]\n", name, numbers.count, name,
            numbers.count ? numbers.count : 1, numbers.count ? text_join(numbers, ", ") : "0");
}

static const char *chart_variables(const chart *c) {
    const figure *of = c->figure;
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, "log_x = %d\nlog_y = %d\nx_min = %s\nx_max = %s\ny_min = %s\ny_max = %s\n",
            of->log_x, of->log_y, gnuplot_number(of->x_range[0]), gnuplot_number(of->x_range[1]),
            gnuplot_number(of->y_range[0]), gnuplot_number(of->y_range[1]));
    print_panels(out, c->panels);
    print_text_array(out, "category", c->categories);
    print_number_array(out, "x_value",
                       c->x_values.count <= MOST_MARKED_X ? c->x_values : (list){0});
    print_text_array(out, "key_label", c->key_labels);
    print_text_array(out, "key_style", c->key_styles);
    print_number_array(out, "key_colour", c->key_colours);
    list titles = {0}, panels = {0};
    LIST_EACH (const panel, each, c->panels)
        list_add(&titles, each->title);
    LIST_EACH (const char, title, c->series_panels)
        list_add(&panels, text_format("%zu", list_index_of_text(titles, title) + 1));
    print_number_array(out, "series_panel", panels);
    print_number_array(out, "series_key", c->series_keys);
    return text_end(&builder);
}

static list series_of(const figure *of, const figure_layer *layer) {
    list keys = {0};
    list_add_all(&keys, of->panels);
    list_add_all(&keys, layer->series);
    return group_rows(select_rows(&layer->query, ROWS_WITH_STAND_INS), keys);
}

drawing chart_drawing(const figure *of, bool whole) {
    text_builder data;
    chart c = {.figure = of, .data = text_begin(&data)};
    list *layers = arena_alloc(of->layers.count, sizeof *layers), measured_panels = {0};
    for (size_t i = 0; i < of->layers.count; i++) {
        layers[i] = series_of(of, of->layers.items[i]);
        LIST_EACH (const row_group, group, layers[i]) {
            const row *first = group->rows.items[0];
            if (first->result && first->result->status != RUN_SKIPPED)
                list_intern_text(&measured_panels, describe(first, of->panels));
        }
    }
    const bool every_panel = whole || !of->panels.count || !measured_panels.count;
    fputs("# x\ty\tlow\thigh\n", c.data);
    for (size_t i = 0; i < of->layers.count; i++)
        LIST_EACH (const row_group, group, layers[i])
            if (every_panel ||
                list_has_text(measured_panels, describe(group->rows.items[0], of->panels)))
                add_series(&c, of->layers.items[i], group->rows);
    return (drawing){.data = text_end(&data),
                     .variables = chart_variables(&c),
                     .stand_ins = c.stand_ins,
                     .empty = !c.series_keys.count};
}
