#include "harness/report/figures/canvas.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/report/escape.h"
#include "harness/report/values/let.h"

#include <math.h>
#include <string.h>

enum { MOST_MARKED_X = 9 };

/* Baselines know a series by its label as it was typed, so only the drawing gets it in words. */
typedef struct {
    const figure *figure;
    const series *series;
    bool in_words;
} wording;

static const char *name_in_words(const char *name) {
    static const text_replacement measures[] = {{"run_seconds", "time (s)"},
                                                {"run_cpu_seconds", "processor time (s)"},
                                                {"run_peak_bytes", "peak memory (bytes)"},
                                                {"run_par2", "PAR-2 (s)"},
                                                {0}};
    for (const text_replacement *each = measures; each->from; each++)
        if (text_is(each->from, name))
            return each->to;
    return text_replace(name, (const text_replacement[]){{"_", " "}, {0}});
}

const char *formula_in_words(const expression *of) {
    return of->name ? name_in_words(of->name) : of->source;
}

/* What a user typed stays as it is, unless `names` has it; our tools' own values become words. */
static const char *value_in_words(const figure *in, const row *of, const char *key,
                                  const char *label) {
    const yaml *named = yaml_get(in->names, label);
    const bool ours = key && of->result && of->result->experiment->tool &&
                      !json_object_get(of->result->params, key) &&
                      !label[strspn(label, "abcdefghijklmnopqrstuvwxyz_")];
    return named ? named->text : ours ? name_in_words(label) : label;
}

/* A name speaks for itself, and a number needs its key. */
static const char *describe(const wording *how, list keys) {
    const row *first = how->series->first;
    list parts = {0};
    LIST_EACH (const char, key, keys) {
        const value_kind kind = row_get(first, key).kind;
        if (kind == VALUE_MISSING)
            continue;
        const char *typed = row_label(first, key),
                   *label = how->in_words ? value_in_words(how->figure, first, key, typed) : typed;
        list_add(&parts,
                 kind == VALUE_TEXT || label != typed
                     ? label
                     : text_format("%s = %s", how->in_words ? name_in_words(key) : key, label));
    }
    return text_join(parts, ", ");
}

static const char *label_part(const void *context, const char *name, int digits) {
    const wording *how = context;
    const row *first = how->series->first;
    /* Asking a row for a field that no run has would draw a warning. */
    const bool has_own = first->result ? !is_unknown_field(first->result->experiment, name)
                                       : row_get(first, name).kind != VALUE_MISSING;
    if (text_is(name, "slope") && !has_own)
        return value_format(value_number(how->series->slope), digits);
    if (digits >= 0)
        return value_format(row_get(first, name), digits);
    return how->in_words ? value_in_words(how->figure, first, name, row_label(first, name))
                         : row_label(first, name);
}

static const char *worded_label(const wording *how) {
    const figure_layer *layer = how->series->layer;
    const char *label =
        layer->label ? template_fill(layer->label, label_part, how) : describe(how, layer->series);
    if (!layer->label && layer->query.printed)
        label = *label ? text_format("%s (paper)", label) : "paper";
    else if (!*label && how->figure->layers.count > 1)
        label = how->in_words ? formula_in_words(layer->query.value) : layer->query.value->source;
    const bool marked = list_has_text(how->figure->panels, "dataset") ||
                        strstr(label, "(stand-in)") ||
                        (layer->query.x && text_is(layer->query.x->name, "dataset"));
    const bool needs_mark = row_is_stand_in(how->series->first) && !marked;
    return needs_mark ? text_format("%s%s(stand-in)", label, *label ? " " : "") : label;
}

const char *series_label(const figure *in, const series *of) {
    return worded_label(&(wording){in, of, true});
}

const char *series_panel(const figure *in, const series *of) {
    return describe(&(wording){in, of, false}, in->panels);
}

static list layer_series(const figure *in, const figure_layer *layer, bool whole) {
    list keys = {0}, all = {0};
    list_add_all(&keys, in->panels);
    list_add_all(&keys, layer->series);
    list shown = {0};
    list_add_all(&shown, keys);
    expression_add_names(&shown, layer->query.x);
    const list rows = shown_rows(&layer->query, shown, NULL);
    LIST_EACH (const row_group, group, group_rows(whole ? rows_kept(rows) : rows, keys)) {
        series *added = NEW(series);
        *added = (series){layer, group->rows, group->rows.items[0], .slope = NAN};
        list_add(&all, added);
    }
    return all;
}

list figure_series(const figure *of, bool whole) {
    list all = {0}, measured_panels = {0}, kept = {0};
    LIST_EACH (const figure_layer, layer, of->layers)
        list_add_all(&all, layer_series(of, layer, whole));
    if (whole || !of->panels.count)
        return all;
    LIST_EACH (const series, each, all)
        LIST_EACH (const row, member, each->rows)
            if (member->result && member->result->status != RUN_SKIPPED) {
                list_intern_text(&measured_panels, series_panel(of, each));
                break;
            }
    LIST_EACH (const series, each, all)
        if (!measured_panels.count || list_has_text(measured_panels, series_panel(of, each)))
            list_add(&kept, each);
    return kept;
}

static const char *x_label_of(const row *of, const expression *x) {
    if (x->name)
        return row_label(of, x->name);
    const value found = row_evaluate(of, x);
    return found.kind == VALUE_NUMBER ? text_format("%.15g", value_middle(found))
                                      : value_format(found, -1);
}

list group_by_x(const series *of, bool apart) {
    list groups = {0};
    json_t *positions = json_object();
    LIST_EACH (const row, each, of->rows) {
        const char *label = x_label_of(each, of->layer->query.x);
        x_group *group = apart ? NULL : item_by_key(groups, positions, label);
        if (!group) {
            group = NEW(x_group);
            group->label = label;
            if (!apart)
                json_object_set_new_nocheck(positions, label,
                                            json_integer((json_int_t)groups.count));
            list_add(&groups, group);
        }
        list_add(&group->rows, each);
    }
    json_decref(positions);
    return groups;
}

double drawable(double number, bool logarithmic) {
    return isfinite(number) && (!logarithmic || number > 0) ? number : NAN;
}

void canvas_begin(canvas *c, const figure *of, const char *columns) {
    const query *first = &((const figure_layer *)of->layers.items[0])->query;
    *c = (canvas){.figure = of,
                  .columns = columns,
                  .edge = NAN,
                  .x_label = first->x ? formula_in_words(first->x) : "",
                  .y_label = formula_in_words(first->value)};
    text_begin(&c->data);
}

static size_t legend_entry(canvas *c, const series *of, const char *typed) {
    const figure_layer *layer = of->layer;
    const char *keys = describe(&(wording){c->figure, of, false}, layer->series),
               *remark = of->remark ? of->remark : "";
    const size_t index =
        list_intern_text(&c->keys, text_format("%s%s\n%s", typed, remark, layer->style));
    if (index == c->key_labels.count) {
        /* Layers share the colour of a series; the paper's values alone are black. */
        const bool black = !*keys && (layer->query.printed || text_is(layer->style, "dashed"));
        list_add(&c->key_labels, text_format("%s%s", series_label(c->figure, of), remark));
        list_add(&c->key_styles, layer->style);
        list_add(&c->key_colours,
                 text_format("%zu",
                             black ? 0 : 1 + list_intern_text(&c->colours, *keys ? keys : typed)));
    }
    return index;
}

void canvas_add_series(canvas *c, const series *of) {
    const char *typed = worded_label(&(wording){c->figure, of, false}),
               *place = series_panel(c->figure, of);
    c->current =
        panel_titled(&c->panels, describe(&(wording){c->figure, of, true}, c->figure->panels));
    list_add(&c->series_panels, c->current->title);
    const size_t key = legend_entry(c, of, typed);
    list_add(&c->series_keys, text_format("%zu", key + 1));
    list stand_ins = {0};
    LIST_EACH (const row, each, of->rows) {
        note_stand_in(&c->stand_ins, each);
        note_stand_in(&stand_ins, each);
    }
    char *comment = text_format("%s%s%s", place, *place ? ": " : "", typed);
    for (char *at = comment; (at = strchr(at, '\n'));)
        *at = ' ';
    fprintf(c->data.stream, "%s# %s\n", c->series_keys.count > 1 ? "\n\n" : "", comment);
    if (!text_is(c->key_labels.items[key], typed))
        print_note(c->data.stream,
                   text_format("in the legend: %s", (const char *)c->key_labels.items[key]));
    print_stand_in_note(c->data.stream, stand_ins);
}

void canvas_add_point(canvas *c, const double *numbers, size_t count, size_t ys) {
    for (size_t k = 0; k < count; k++) {
        fprintf(c->data.stream, isfinite(numbers[k]) ? "%.10g" : "NaN", numbers[k]);
        fputc(k + 1 < count ? '\t' : '\n', c->data.stream);
        const bool logarithmic = k > 0 ? c->figure->log_y : c->figure->log_x;
        if (k <= ys)
            panel_include(c->current, k > 0, drawable(numbers[k], logarithmic));
        c->zeros += k <= 1 && logarithmic && numbers[k] <= 0;
    }
    if (c->x_values.count <= MOST_MARKED_X && !isnan(drawable(numbers[0], c->figure->log_x)))
        list_intern_text(&c->x_values, text_format("%.10g", numbers[0]));
}

double canvas_category(canvas *c, const row *of, const expression *x, const char *label) {
    const size_t index = list_intern_text(&c->categories, label);
    if (index == c->category_labels.count)
        list_add(&c->category_labels, value_in_words(c->figure, of, x->name, label));
    return (double)index + 1;
}

void canvas_mark_lone(canvas *c, double x, double y) {
    list_add(&c->lone_series, text_format("%zu", c->series_keys.count));
    list_add(&c->lone_xs, gnuplot_number(x));
    list_add(&c->lone_ys, gnuplot_number(y));
}

/* NULL if it has a number, or was not run. */
static const char *why_unplotted(const row *of, const expression *formula) {
    const shortfall found = row_shortfall(of);
    if (found.unusable)
        return found.unusable->status == RUN_SKIPPED ? NULL
                                                     : run_status_name(found.unusable->status);
    if (found.ending || !of->result || !formula)
        return found.ending;
    if (row_is_valueless(of, formula))
        return NO_VALUE;
    const value own = row_sample(of, formula);
    return own.censored ? "stopped" : isinf(own.low) ? "infinite" : NULL;
}

size_t canvas_note_shortfall(canvas *c, list rows, const expression *formula) {
    size_t count = 0;
    LIST_EACH (const row, each, rows) {
        const char *why = why_unplotted(each, formula);
        if (why)
            list_intern_text(&c->endings, why);
        c->uneven |= text_is(why, NO_VALUE) || each->left_out;
        count += why != NULL;
    }
    c->marks += count > 0;
    return count;
}

size_t canvas_note_omitted(canvas *c, shortfall of) {
    if (of.omitted) {
        list_intern_text(&c->endings, of.ending ? of.ending : NO_VALUE);
        c->uneven = true;
        c->marks++;
    }
    return of.omitted;
}

static void print_number_array(FILE *out, const char *name, list numbers) {
    fprintf(out, "%s_count = %zu\narray %s[%zu] = [%s]\n", name, numbers.count, name,
            numbers.count ? numbers.count : 1, numbers.count ? text_join(numbers, ", ") : "0");
}

static const char *chart_variables(const canvas *c) {
    const figure *of = c->figure;
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, "log_x = %d\nlog_y = %d\nx_min = %s\nx_max = %s\ny_min = %s\ny_max = %s\n",
            of->log_x, of->log_y, gnuplot_number(of->x_range[0]), gnuplot_number(of->x_range[1]),
            gnuplot_number(of->y_range[0]), gnuplot_number(of->y_range[1]));
    fprintf(out, "unfinished_label = %s\nunfinished_count = %zu\nedge = %s\n",
            escape_gnuplot(text_join(c->endings, ", ")), c->marks, gnuplot_number(c->edge));
    fprintf(out, "zero_count = %zu\n", c->zeros);
    print_number_array(out, "lone_series", c->lone_series);
    print_number_array(out, "lone_x", c->lone_xs);
    print_number_array(out, "lone_y", c->lone_ys);
    print_panels(out, c->panels);
    print_text_array(out, "category", c->category_labels);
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

static bool has_numbers(const canvas *c) {
    LIST_EACH (const panel, each, c->panels)
        if (!isnan(each->low[1]))
            return true;
    return c->zeros || (c->marks && !list_has_text(c->endings, NO_VALUE));
}

static const char *data_heading(const canvas *c) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, "# %s\n", c->columns);
    print_note(out, text_format("x axis: %s", c->x_label));
    print_note(out, text_format("y axis: %s", c->y_label));
    for (size_t i = 0; i < c->categories.count; i++)
        print_note(out, text_format("x = %zu: %s", i + 1, (const char *)c->categories.items[i]));
    const char *endings = text_join(c->endings, ", ");
    if (!isnan(c->edge))
        print_note(out,
                   text_format("%.10g is no measurement, and stands for: %s", c->edge, endings));
    else if (c->marks)
        print_note(out,
                   text_format("two last columns count the runs that are marked (%s), and all runs",
                               endings));
    return text_end(&builder);
}

drawing canvas_end(canvas *c) {
    const figure *of = c->figure;
    c->x_label = of->x_label ? of->x_label : c->x_label;
    c->y_label = of->y_label ? of->y_label : c->y_label;
    const char *blocks = text_end(&c->data);
    return (drawing){.data = text_format("%s%s", data_heading(c), blocks),
                     .variables = chart_variables(c),
                     .x_label = c->x_label,
                     .y_label = c->y_label,
                     .stand_ins = c->stand_ins,
                     .uneven = c->uneven,
                     .empty = !c->series_keys.count || !has_numbers(c)};
}
