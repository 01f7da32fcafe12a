/* What all charts share: panels, a legend, and a block of data for each series. Internal to
 * report/. */
#ifndef GRX_HARNESS_REPORT_FIGURES_CANVAS_H
#define GRX_HARNESS_REPORT_FIGURES_CANVAS_H

#include "harness/base/text.h"
#include "harness/report/figures/drawing.h"
#include "harness/report/values/account.h"

/* The rows of one layer that make one line or one set of bars in one panel. */
typedef struct {
    const figure_layer *layer;
    list rows;
    const row *first;
    double slope;       /* for its label */
    const char *remark; /* after its label in the legend; or NULL */
} series;

typedef struct {
    const figure *figure;
    const char *columns;
    list panels, categories, category_labels, x_values, colours;
    list keys, key_labels, key_styles, key_colours; /* the legend's entries */
    list series_panels, series_keys;
    list stand_ins;
    list endings;                       /* of the runs that are marked as unfinished */
    size_t marks;                       /* how many points have such a mark */
    size_t zeros;                       /* values that a logarithmic axis shows on its edge */
    list lone_series, lone_xs, lone_ys; /* points that no line reaches */
    bool uneven;
    double edge;                   /* of a scatter: where those runs stand; or NaN */
    const char *x_label, *y_label; /* unless the figure has its own */
    panel *current;
    text_builder data;
} canvas;

/* `columns` names those of the data. */
void canvas_begin(canvas *c, const figure *of, const char *columns);
drawing canvas_end(canvas *c);

/* If `whole`, without the runs that are left out; else without the panels that would hold only the
 * paper's points. */
list figure_series(const figure *of, bool whole);

/* Tells a series' panel from the others. */
const char *series_panel(const figure *in, const series *of);

/* As the legend shows it. */
const char *series_label(const figure *in, const series *of);

/* Begins its block of data. */
void canvas_add_series(canvas *c, const series *of);

/* The first number is an x and the next `ys` are y's; the rest do not count towards the ranges. */
void canvas_add_point(canvas *c, const double *numbers, size_t count, size_t ys);

/* The x of a category, from 1. */
double canvas_category(canvas *c, const row *of, const expression *x, const char *label);

/* Gives a point of the current series a marker, even if its style has none. */
void canvas_mark_lone(canvas *c, double x, double y);

/* Notes, for the legend, the runs that are unsolved or give the formula no finite number. Returns
 * how many there are. */
size_t canvas_note_shortfall(canvas *c, list rows, const expression *formula);

/* The same for those that a value was taken without. */
size_t canvas_note_omitted(canvas *c, shortfall of);

/* NaN for what such an axis cannot show. */
double drawable(double number, bool logarithmic);

/* A formula as an axis names it: "max degree" for max_degree. */
const char *formula_in_words(const expression *of);

typedef struct {
    const char *label;
    list rows;
} x_group;

/* By their x, in order of first appearance; or each row alone. */
list group_by_x(const series *of, bool apart);

#endif
