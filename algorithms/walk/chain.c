#include "algorithms/walk/chain.h"

#include "algorithms/core/memory.h"
#include "algorithms/walk/pace.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static double weight(grx_walk_rule rule, double deg_u, double deg_v) {
    switch (rule) {
    case GRX_WALK_METROPOLIS:
        return deg_u / fmax(deg_u, deg_v);
    case GRX_WALK_SQRT_DEGREE:
        return 1 / sqrt(deg_v);
    case GRX_WALK_MIN_DEGREE:
        return 1 / fmin(deg_u, deg_v);
    default:
        return 1;
    }
}

bool grx_chain_init(grx_chain *chain, const grx_graph *graph, grx_walk_rule rule,
                    grx_error *error) {
    const uint32_t n = graph->vertex_count;
    chain->graph = graph;
    chain->move = grx_alloc(graph->offsets[n], sizeof *chain->move, error);
    chain->stay = grx_alloc(n, sizeof *chain->stay, error);
    if (!chain->move || !chain->stay)
        return false;
    for (grx_vertex u = 0; u < n; u++) {
        const double degree = grx_degree(graph, u);
        double moving = 0;
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
            chain->move[arc] = weight(rule, degree, grx_degree(graph, graph->neighbours[arc]));
            moving += chain->move[arc];
        }
        const double total = rule == GRX_WALK_METROPOLIS ? degree : moving;
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++)
            chain->move[arc] /= total;
        chain->stay[u] = degree > 0 ? (total - moving) / total : 1;
    }
    return true;
}

void grx_chain_clear(grx_chain *chain) {
    free(chain->move);
    free(chain->stay);
    *chain = (grx_chain){0};
}

static bool fail_overflow(grx_error *error) {
    return grx_fail(error, GRX_LIMIT,
                    "an expected time passes 1e308, which only exact arithmetic can hold");
}

/* The linear algebra is written out, since each BLAS adds in its own order and so gives other last
 * digits. */
static void subtract_multiple(double *restrict row, double factor, const double *restrict other,
                              size_t count) {
    if (factor == 0)
        return;
#pragma omp simd
    for (size_t j = 0; j < count; j++)
        row[j] -= factor * other[j];
}

/* The LU factors of I - P on the region, in zeroed rows with one more column for leaving it.
 *
 * A digraph's times can be 2^n, and the usual elimination then loses every digit of a pivot
 * 1 - p(k, k). Grassmann, Taksar and Heyman (1985) add up the chances of leaving k instead, so
 * that neither this nor the solving ever cancels. */
static bool factor(double *rows, const grx_chain *chain, const grx_region *region,
                   grx_error *error) {
    const grx_graph *graph = chain->graph;
    const size_t count = region->count;
    const size_t width = count + 1;
    for (size_t i = 0; i < count; i++) {
        const grx_vertex u = region->vertices[i];
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
            const grx_vertex v = graph->neighbours[arc];
            const size_t column = grx_region_has(region, v) ? region->place[v] : count;
            rows[i * width + column] -= chain->move[arc];
        }
    }
    grx_pace pace = {.task = "solving", .total = (double)count};
    for (size_t k = 0; k < count; k++) {
        grx_pace_note(&pace, (count - k) * (count - k), (double)k);
        double *pivot = &rows[k * width + k];
        *pivot = 0;
        for (size_t j = 1; j <= count - k; j++)
            *pivot += fabs(pivot[j]);
        if (*pivot < DBL_MIN)
            return fail_overflow(error);
        for (size_t i = k + 1; i < count; i++) {
            double *entry = &rows[i * width + k];
            if (*entry == 0)
                continue;
            *entry /= *pivot;
            subtract_multiple(entry + 1, *entry, pivot + 1, count - k);
        }
    }
    grx_pace_end(&pace);
    return true;
}

/* Turns the right side x into the solution of LUx = x. */
static void substitute(double *x, const double *factors, size_t count) {
    const size_t width = count + 1;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            x[i] -= factors[i * width + j] * x[j];
    for (size_t i = count; i-- > 0;) {
        for (size_t j = i + 1; j < count; j++)
            x[i] -= factors[i * width + j] * x[j];
        x[i] /= factors[i * width + i];
    }
}

/* Turns the factors into the inverse of LU: first L into its inverse, then that, from the last row
 * up, into the solution of UX = 1/L. `upper` has room for a row. */
static void invert(double *rows, double *upper, size_t count) {
    const size_t width = count + 1;
    grx_pace pace = {.task = "inverting", .total = 2 * (double)count};
    for (size_t i = 0; i < count; i++) {
        grx_pace_note(&pace, i * i, (double)i);
        double *row = &rows[i * width];
        for (size_t k = 0; k < i; k++) {
            subtract_multiple(row, row[k], &rows[k * width], k);
            row[k] = -row[k];
        }
    }
    for (size_t i = count; i-- > 0;) {
        grx_pace_note(&pace, (count - i) * count, (double)(2 * count - 1 - i));
        double *row = &rows[i * width];
        for (size_t k = i; k < count; k++) {
            upper[k] = row[k];
            row[k] = k == i;
        }
        for (size_t k = i + 1; k < count; k++)
            subtract_multiple(row, upper[k], &rows[k * width], count);
        for (size_t j = 0; j < count; j++)
            row[j] /= upper[i];
    }
    grx_pace_end(&pace);
}

bool grx_chain_solve(double *time, const grx_chain *chain, const grx_region *region,
                     grx_error *error) {
    const size_t count = region->count;
    if (count == 0)
        return true;
    double *rows = grx_alloc_zero(count * (count + 2), sizeof *rows, error);
    bool ok = rows && factor(rows, chain, region, error);
    if (ok) {
        double *solution = rows + count * (count + 1);
        for (size_t i = 0; i < count; i++)
            time[region->vertices[i]] = 0;
        for (size_t i = 0; i < count; i++)
            solution[i] = 1 + grx_chain_average(chain, time, region->vertices[i]);
        substitute(solution, rows, count);
        for (size_t i = 0; ok && i < count; i++) {
            time[region->vertices[i]] = solution[i];
            ok = isfinite(solution[i]) || fail_overflow(error);
        }
    }
    free(rows);
    return ok;
}

/* visits[u * n + v]: how often a walk from u is at v before it reaches the last vertex. */
static bool count_visits(double *visits, const grx_chain *chain, grx_error *error) {
    const uint32_t n = chain->graph->vertex_count;
    if (n == 1)
        return true;
    double *spare_row = grx_alloc(n, sizeof *spare_row, error);
    grx_region others;
    bool ok = grx_region_init(&others, n, error) && spare_row;
    for (grx_vertex v = 0; ok && v + 1 < n; v++)
        grx_region_add(&others, v);
    ok = ok && factor(visits, chain, &others, error);
    if (ok) {
        invert(visits, spare_row, n - 1);
        for (size_t u = 0; u < n; u++)
            visits[u * n + n - 1] = 0;
    }
    free(spare_row);
    grx_region_clear(&others);
    return ok;
}

/* With z the last vertex, N the visits and π the stationary law, one inverse gives every pair:
 *     H(u, v) = H(u, z) - H(v, z) + (N(v, v) - N(u, v)) / π(v),      H(v, v) = 1 / π(v). */
static bool visits_to_times(double *matrix, const grx_chain *chain, grx_error *error) {
    const grx_graph *graph = chain->graph;
    const size_t n = graph->vertex_count;
    const size_t z = n - 1;
    double *to_z = grx_alloc_zero(2 * n, sizeof *to_z, error);
    if (!to_z)
        return false;
    double *per_tour = to_z + n; /* the visits between two of z */
    double tour = 0;             /* and the steps */
    per_tour[z] = 1;
    for (size_t v = 0; v < n; v++) {
        for (size_t w = 0; w < n; w++)
            to_z[v] += matrix[v * n + w];
        for (size_t arc = graph->offsets[z]; arc < graph->offsets[z + 1]; arc++)
            per_tour[v] += chain->move[arc] * matrix[graph->neighbours[arc] * n + v];
        tour += per_tour[v];
    }
    bool ok = true;
    for (size_t v = 0; v < n; v++) {
        const double return_time = tour / per_tour[v];
        const double own_visits = matrix[v * n + v];
        for (size_t u = 0; ok && u < n; u++) {
            double *entry = &matrix[u * n + v];
            *entry = u == v ? return_time : to_z[u] - to_z[v] + (own_visits - *entry) * return_time;
            ok = isfinite(*entry) || fail_overflow(error);
        }
    }
    free(to_z);
    return ok;
}

double *grx_chain_all_hitting_times(const grx_chain *chain, grx_error *error) {
    const size_t n = chain->graph->vertex_count;
    if (n > GRX_WALK_MAX_HITTING) {
        grx_error_set(error, GRX_LIMIT, "comparing all pairs takes up to %d vertices, not %zu",
                      GRX_WALK_MAX_HITTING, n);
        return NULL;
    }
    double *matrix = grx_alloc_zero(n * n, sizeof *matrix, error);
    if (matrix && count_visits(matrix, chain, error) && visits_to_times(matrix, chain, error))
        return matrix;
    free(matrix);
    return NULL;
}

size_t grx_first_largest(const double *times, size_t count) {
    const double rounding = 1e-11;
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        if (times[i] > times[best] * (1 + rounding))
            best = i;
    return best;
}
