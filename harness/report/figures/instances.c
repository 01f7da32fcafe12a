/* The figures that compare series instance by instance: cactus plots, performance profiles (Dolan
 * and Moré 2002) and scatters. An instance is solved if all its runs solved it. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/warning.h"
#include "harness/report/figures/canvas.h"

#include <gsl/gsl_sort_double.h>
#include <math.h>

typedef struct {
    series series;
    json_t *solved; /* the value for each solved instance */
    json_t *tried;  /* the rows' index in `groups`, for each instance that was run */
    list groups;
    const expression *formula;
    bool uneven; /* some run gave no value, or was left out */
} entrant;

static bool was_run(const summary *of) {
    return !of->shortfall.unusable || of->shortfall.unusable->status != RUN_SKIPPED;
}

static entrant *enter(const series *of, const expression *formula) {
    entrant *made = NEW(entrant);
    *made = (entrant){*of, arena_keep(json_object()), arena_keep(json_object()),
                      group_rows(of->rows, of->layer->over),
                      .formula = formula ? formula : of->layer->query.value};
    for (size_t g = 0; g < made->groups.count; g++) {
        const row_group *group = made->groups.items[g];
        const account found = account_for(&of->layer->query, formula, group->rows);
        const summary taken = found.taken;
        made->uneven |= taken.shortfall.valueless ||
                        (taken.shortfall.omitted && !taken.shortfall.omits_unsolved);
        if (was_run(&taken))
            json_object_set_new_nocheck(made->tried, group->id, json_integer((json_int_t)g));
        if (found.solved && taken.value.kind == VALUE_NUMBER && isfinite(taken.value.low))
            json_object_set_new_nocheck(made->solved, group->id,
                                        json_real(value_middle(taken.value)));
    }
    return made;
}

/* For each panel, a list of its entrants. */
static list entrants_by_panel(const figure *of) {
    list titles = {0}, panels = {0};
    LIST_EACH (const series, each, figure_series(of, false)) {
        const size_t index = list_intern_text(&titles, series_panel(of, each));
        if (index == panels.count)
            list_add(&panels, NEW(list));
        if (index < panels.count)
            list_add(panels.items[index], enter(each, NULL));
    }
    return panels;
}

static json_t *all_instances(list entrants) {
    json_t *instances = arena_keep(json_object());
    LIST_EACH (const entrant, each, entrants)
        json_object_update(instances, each->tried);
    return instances;
}

static void add_entrant(canvas *c, const entrant *of, size_t solved, size_t instances) {
    series labelled = of->series;
    if (solved < instances && !c->figure->panels.count)
        labelled.remark = text_format(
            "%s(%zu of %zu)", *series_label(c->figure, &labelled) ? " " : "", solved, instances);
    c->uneven |= of->uneven;
    canvas_add_series(c, &labelled);
}

static void add_step(canvas *c, double x, double y) {
    canvas_add_point(c, (const double[]){x, y, y, y}, 4, 3);
}

static void add_cactus(canvas *c, const entrant *of, size_t instances) {
    const list solved = json_keys(of->solved);
    double *values = arena_alloc(solved.count, sizeof *values);
    for (size_t i = 0; i < solved.count; i++)
        values[i] = json_number_at(of->solved, solved.items[i]);
    gsl_sort(values, 1, solved.count);
    add_entrant(c, of, solved.count, instances);
    for (size_t i = 0; i < solved.count; i++)
        add_step(c, (double)i + 1, values[i]);
    if (solved.count == 1)
        canvas_mark_lone(c, 1, values[0]);
    if (!solved.count)
        add_step(c, 1, NAN);
    panel_include(c->current, 0, (double)instances);
}

drawing cactus_drawing(const figure *of) {
    canvas c;
    canvas_begin(&c, of, "solved\ty\tlow\thigh");
    c.x_label = "instances solved";
    LIST_EACH (const list, entrants, entrants_by_panel(of))
        LIST_EACH (const entrant, each, *entrants)
            add_cactus(&c, each, json_object_size(all_instances(*entrants)));
    return canvas_end(&c);
}

/* Its value over the least of all entrants, for each instance that it solved, in increasing order.
 */
static size_t ratios_to_best(double *ratios, const figure *in, const entrant *of, list entrants) {
    size_t count = 0;
    LIST_EACH (const char, instance, json_keys(of->solved)) {
        const double own = json_number_at(of->solved, instance);
        double best = own;
        LIST_EACH (const entrant, rival, entrants)
            if (json_object_get(rival->solved, instance))
                best = fmin(best, json_number_at(rival->solved, instance));
        if (own == best || best > 0)
            ratios[count++] = own == best ? 1 : own / best;
        else
            warn_at(NULL,
                    "in the profile %s some best value is not above 0, so all that do not equal it "
                    "count as unsolved",
                    in->name);
    }
    gsl_sort(ratios, 1, count);
    return count;
}

/* A line for each step, which holds to the next. An instance that nobody solved counts as well. */
static void add_profile(canvas *c, const entrant *of, list entrants, size_t instances,
                        double last) {
    double *ratios = arena_alloc(json_object_size(of->solved), sizeof *ratios);
    const size_t count = ratios_to_best(ratios, c->figure, of, entrants);
    add_entrant(c, of, count, instances);
    if (!count || ratios[0] > 1)
        add_step(c, 1, 0);
    for (size_t i = 0; i < count; i++)
        if (i + 1 == count || ratios[i + 1] > ratios[i])
            add_step(c, ratios[i], (double)(i + 1) / (double)instances);
    add_step(c, last, count ? (double)count / (double)instances : 0);
}

/* A little past the largest ratio, so that the last step shows. */
static double last_ratio(const figure *of, list entrants) {
    double largest = 1.2;
    LIST_EACH (const entrant, each, entrants) {
        double *ratios = arena_alloc(json_object_size(each->solved), sizeof *ratios);
        const size_t count = ratios_to_best(ratios, of, each, entrants);
        largest = count ? fmax(largest, ratios[count - 1]) : largest;
    }
    return fmax(of->x_range[1], of->log_x ? pow(largest, 1.05) : 1 + 1.05 * (largest - 1));
}

drawing profile_drawing(const figure *of) {
    canvas c;
    canvas_begin(&c, of, "ratio\tshare\tlow\thigh");
    const char *measure = text_before(c.y_label, " (s)");
    c.x_label = text_format("%s over the best", measure ? measure : c.y_label);
    c.y_label = "share of instances";
    LIST_EACH (const list, entrants, entrants_by_panel(of)) {
        const size_t instances = json_object_size(all_instances(*entrants));
        const double last = last_ratio(of, *entrants);
        LIST_EACH (const entrant, each, *entrants)
            add_profile(&c, each, *entrants, instances, last);
    }
    return canvas_end(&c);
}

typedef struct {
    const entrant *x, *y;
} pairing;

static void add_pairing(list *to, const entrant *x, const entrant *y) {
    pairing *added = NEW(pairing);
    *added = (pairing){x, y};
    list_add(to, added);
}

/* Without an x, the first of a panel's two series stands against the second. */
static list find_pairings(canvas *c) {
    list pairings = {0};
    LIST_EACH (const list, entrants, entrants_by_panel(c->figure)) {
        const entrant *first = entrants->items[0];
        if (first->series.layer->query.x) {
            LIST_EACH (const entrant, each, *entrants)
                add_pairing(&pairings, enter(&each->series, each->series.layer->query.x), each);
        } else if (entrants->count == 2) {
            const entrant *second = entrants->items[1];
            const char *measure = formula_in_words(first->series.layer->query.value);
            c->x_label = text_format("%s, %s", series_label(c->figure, &first->series), measure);
            c->y_label = text_format("%s, %s", series_label(c->figure, &second->series), measure);
            add_pairing(&pairings, first, second);
        } else {
            warn_at(NULL, "the scatter %s needs two series, and has %zu; choose them with 'where'",
                    c->figure->name, entrants->count);
        }
    }
    return pairings;
}

/* Clear of every value. */
static double find_edge(list pairings, bool logarithmic) {
    double least = INFINITY, most = -INFINITY;
    LIST_EACH (const pairing, each, pairings)
        for (size_t side = 0; side < 2; side++) {
            const json_t *solved = side ? each->y->solved : each->x->solved;
            LIST_EACH (const char, instance, json_keys(solved)) {
                least = fmin(least, drawable(json_number_at(solved, instance), logarithmic));
                most = fmax(most, drawable(json_number_at(solved, instance), logarithmic));
            }
        }
    if (least > most)
        return 1;
    return logarithmic ? most * fmax(1.5, pow(most / least, 0.1))
                       : most + fmax(0.1 * (most - least), 0.01 * fabs(most) + 1e-9);
}

static double coordinate(canvas *c, const entrant *of, const char *instance, double edge) {
    c->uneven |= of->uneven;
    if (json_object_get(of->solved, instance))
        return json_number_at(of->solved, instance);
    const row_group *group = item_by_key(of->groups, of->tried, instance);
    canvas_note_shortfall(c, group->rows, of->formula);
    c->edge = edge;
    return edge;
}

static size_t count_unpaired(const entrant *of, const entrant *other) {
    size_t count = 0;
    LIST_EACH (const char, instance, json_keys(of->tried))
        count += !json_object_get(other->tried, instance);
    return count;
}

drawing scatter_drawing(const figure *of) {
    canvas c;
    canvas_begin(&c, of, "x\ty\tlow\thigh");
    const list pairings = find_pairings(&c);
    const double edge = find_edge(pairings, of->log_x);
    LIST_EACH (const pairing, each, pairings) {
        series shown = each->x->series;
        figure_layer *unlabelled = NEW(figure_layer);
        *unlabelled = (figure_layer){.query = shown.layer->query, .style = ""};
        shown.layer = shown.layer->query.x ? shown.layer : unlabelled;
        const size_t unpaired = count_unpaired(each->x, each->y) + count_unpaired(each->y, each->x);
        if (unpaired)
            shown.remark = text_format(" (%zu not shown: run on one side only)", unpaired);
        c.uneven |= unpaired > 0;
        canvas_add_series(&c, &shown);
        LIST_EACH (const char, instance, json_keys(each->x->tried))
            if (json_object_get(each->y->tried, instance)) {
                const double x = coordinate(&c, each->x, instance, edge);
                add_step(&c, x, coordinate(&c, each->y, instance, edge));
            }
    }
    return canvas_end(&c);
}
