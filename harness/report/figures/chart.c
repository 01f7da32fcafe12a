/* The data of a chart: a block of "x y low high" lines for each series of each panel. Where runs
 * are unsolved, left out or without a value, their number and that of all the point's rows follow.
 */
#include "harness/base/arena.h"
#include "harness/report/figures/canvas.h"

#include <math.h>
#include <stdlib.h>

enum { X, Y, LOW, HIGH, UNFINISHED, ROWS, COLUMNS };

typedef struct {
    double at[COLUMNS];
} chart_point;

/* Least squares on log-log axes, through the points that can stand there. */
static double fitted_slope(const chart_point *points, size_t count) {
    double *xs = arena_alloc(count, sizeof *xs), *ys = arena_alloc(count, sizeof *ys);
    size_t used = 0;
    for (size_t i = 0; i < count; i++)
        if (points[i].at[X] > 0 && points[i].at[Y] > 0) {
            xs[used] = points[i].at[X];
            ys[used++] = points[i].at[Y];
        }
    const value slope = log_log_slope(xs, ys, used);
    return slope.kind == VALUE_NUMBER ? slope.low : NAN;
}

static double bound_of(const figure_layer *layer, const expression *formula, list rows,
                       double otherwise) {
    const value bound =
        formula ? account_for(&layer->query, formula, rows).taken.value : value_number(otherwise);
    return bound.kind == VALUE_NUMBER ? value_middle(bound) : NAN;
}

/* Baselines hold nothing for a zero on a logarithmic axis, which the drawing puts on its edge. */
static chart_point make_point(canvas *c, const figure_layer *layer, const x_group *of, bool whole) {
    const row *first = of->rows.items[0];
    const value x = row_evaluate(first, layer->query.x);
    const account found = account_for(&layer->query, NULL, of->rows);
    const summary s = found.taken;
    const bool known = s.value.kind == VALUE_NUMBER && !s.value.censored,
               centred = layer->query.take <= TAKE_GEOMEAN;
    const double y = known ? drawable(value_middle(s.value), whole && c->figure->log_y) : NAN;
    chart_point point = {{NAN, y, NAN, NAN, 0, (double)of->rows.count}};
    if (x.kind == VALUE_TEXT)
        point.at[X] = canvas_category(c, first, layer->query.x, of->label);
    else if (x.kind == VALUE_NUMBER && !(x.censored && s.shortfall.ending))
        point.at[X] = drawable(value_middle(x), whole && c->figure->log_x);
    if (isnan(y) || isnan(point.at[X])) {
        const expression *lacking = isnan(y) ? layer->query.value : layer->query.x;
        point.at[UNFINISHED] = (double)canvas_note_shortfall(c, of->rows, lacking);
        return point;
    }
    point.at[LOW] = bound_of(layer, layer->low, of->rows, centred ? s.least : y);
    point.at[HIGH] = bound_of(layer, layer->high, of->rows, centred ? s.most : y);
    point.at[UNFINISHED] = (double)canvas_note_omitted(c, s.shortfall);
    point.at[ROWS] = (double)(found.runs + s.shortfall.omitted);
    return point;
}

static int compare_points(const void *left, const void *right) {
    const chart_point *a = left, *b = right;
    return (a->at[X] > b->at[X]) - (a->at[X] < b->at[X]);
}

static void add_series(canvas *c, series of, bool with_marks) {
    /* Dots show every row, where the other styles summarise those of one x. */
    const list groups = group_by_x(&of, text_is(of.layer->style, "dots"));
    chart_point *points = arena_alloc(groups.count, sizeof *points);
    size_t count = 0, placeless = 0;
    bool visible = false, marked = false;
    LIST_EACH (const x_group, group, groups) {
        points[count] = make_point(c, of.layer, group, !with_marks);
        if (isnan(points[count].at[X])) {
            placeless += (size_t)points[count].at[UNFINISHED];
            continue;
        }
        visible |= !isnan(points[count].at[Y]);
        marked |= with_marks && points[count].at[UNFINISHED] > 0;
        count++;
    }
    if (!visible && !marked && !(with_marks && placeless))
        return;
    qsort(points, count, sizeof *points, compare_points);
    of.slope = fitted_slope(points, count);
    of.remark = placeless ? text_format(" (%zu not shown)", placeless) : NULL;
    canvas_add_series(c, &of);
    if (!count)
        canvas_add_point(c, (const double[]){NAN, NAN, NAN, NAN}, UNFINISHED, HIGH);
    for (size_t i = 0; i < count; i++) {
        canvas_add_point(c, points[i].at, marked ? COLUMNS : UNFINISHED, HIGH);
        const bool joined = (i > 0 && !isnan(points[i - 1].at[Y])) ||
                            (i + 1 < count && !isnan(points[i + 1].at[Y]));
        if (!joined && !isnan(points[i].at[Y]))
            canvas_mark_lone(c, points[i].at[X], points[i].at[Y]);
    }
}

drawing chart_drawing(const figure *of, bool whole) {
    canvas c;
    canvas_begin(&c, of, "x\ty\tlow\thigh");
    LIST_EACH (const series, each, figure_series(of, whole))
        add_series(&c, *each, !whole);
    return canvas_end(&c);
}
