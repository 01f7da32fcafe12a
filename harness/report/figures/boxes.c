/* The data of a box plot, after Tukey. A series' block has a line for each box, and one for each
 * value beyond the whiskers. */
#include "harness/base/arena.h"
#include "harness/report/figures/canvas.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>

enum { X, MEDIAN, LOW, HIGH, LOWER_QUARTILE, UPPER_QUARTILE, OUTLIER, UNFINISHED, ROWS, COLUMNS };

/* By interpolation, as R and NumPy do. GSL's own makes NaN of an infinite neighbour. */
static double quantile(const double *sorted, size_t count, double share) {
    const double position = share * (double)(count - 1), part = position - floor(position);
    const size_t below = (size_t)position;
    return part > 0 ? (1 - part) * sorted[below] + part * sorted[below + 1] : sorted[below];
}

/* A time past the limit is above all the others. Any other value of such a run is unknown. */
static size_t sorted_values(double *values, const series *of, list rows) {
    size_t count = 0;
    LIST_EACH (const row, each,
               rows_that_count(&of->layer->query, of->layer->query.value, rows_kept(rows))) {
        const value y = row_sample(each, of->layer->query.value);
        if (y.kind == VALUE_NUMBER && !(y.censored && (isinf(y.low) || isfinite(y.high))))
            values[count++] = y.censored ? INFINITY : value_middle(y);
    }
    gsl_sort(values, 1, count);
    return count;
}

static void add_box(canvas *c, const series *of, const x_group *group) {
    double *values = arena_alloc(group->rows.count, sizeof *values);
    const size_t count = sorted_values(values, of, group->rows);
    const double x = canvas_category(c, group->rows.items[0], of->layer->query.x, group->label);
    double box[COLUMNS] = {x,
                           NAN,
                           NAN,
                           NAN,
                           NAN,
                           NAN,
                           NAN,
                           (double)canvas_note_shortfall(c, group->rows, of->layer->query.value),
                           (double)group->rows.count};
    if (count) {
        box[MEDIAN] = quantile(values, count, 0.5);
        box[LOWER_QUARTILE] = quantile(values, count, 0.25);
        box[UPPER_QUARTILE] = quantile(values, count, 0.75);
    }
    const double fence = isfinite(box[UPPER_QUARTILE])
                             ? 1.5 * (box[UPPER_QUARTILE] - box[LOWER_QUARTILE])
                             : INFINITY;
    list outliers = {0};
    for (size_t i = 0; i < count && isfinite(values[i]); i++) {
        if (values[i] < box[LOWER_QUARTILE] - fence || values[i] > box[UPPER_QUARTILE] + fence) {
            list_add(&outliers, &values[i]);
            continue;
        }
        box[LOW] = fmin(box[LOW], values[i]);
        box[HIGH] = fmax(box[HIGH], values[i]);
    }
    canvas_add_point(c, box, COLUMNS, OUTLIER);
    c->zeros += c->figure->log_y && count && values[0] <= 0;
    LIST_EACH (const double, outlier, outliers)
        canvas_add_point(c, (const double[COLUMNS]){x, NAN, NAN, NAN, NAN, NAN, *outlier}, COLUMNS,
                         OUTLIER);
}

drawing boxes_drawing(const figure *of) {
    canvas c;
    canvas_begin(&c, of,
                 "x\tmedian\tlow\thigh\tlower quartile\tupper quartile\toutlier\tunfinished\trows");
    LIST_EACH (const series, each, figure_series(of, false)) {
        canvas_add_series(&c, each);
        LIST_EACH (const x_group, group, group_by_x(each, false))
            add_box(&c, each, group);
    }
    return canvas_end(&c);
}
