#include "algorithms/core/memory.h"
#include "algorithms/walk/chain.h"
#include "algorithms/walk/pace.h"

#include <stdlib.h>

mpq_t *grx_fractions_new(size_t count, grx_error *error) {
    mpq_t *fractions = grx_alloc(count, sizeof *fractions, error);
    for (size_t i = 0; fractions && i < count; i++)
        mpq_init(fractions[i]);
    return fractions;
}

void grx_fractions_free(mpq_t *fractions, size_t count) {
    for (size_t i = 0; fractions && i < count; i++)
        mpq_clear(fractions[i]);
    free(fractions);
}

static uint32_t inverse_weight(grx_walk_rule rule, uint32_t deg_u, uint32_t deg_v) {
    if (rule == GRX_WALK_SIMPLE)
        return deg_u;
    if (rule == GRX_WALK_METROPOLIS)
        return deg_u > deg_v ? deg_u : deg_v;
    return deg_u < deg_v ? deg_u : deg_v;
}

bool grx_exact_chain_init(grx_exact_chain *chain, const grx_graph *graph, grx_walk_rule rule,
                          grx_error *error) {
    *chain = (grx_exact_chain){.graph = graph};
    if (rule == GRX_WALK_SQRT_DEGREE)
        return grx_fail(error, GRX_INVALID,
                        "the sqrt-degree walk has irrational probabilities, so no exact fractions");
    chain->move = grx_fractions_new(graph->offsets[graph->vertex_count], error);
    chain->stay = grx_fractions_new(graph->vertex_count, error);
    if (!chain->move || !chain->stay)
        return false;
    mpq_t total;
    mpq_init(total);
    for (grx_vertex u = 0; u < graph->vertex_count; u++) {
        mpq_set_ui(total, 0, 1);
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
            const uint32_t deg_v = grx_degree(graph, graph->neighbours[arc]);
            mpq_set_ui(chain->move[arc], 1, inverse_weight(rule, grx_degree(graph, u), deg_v));
            mpq_add(total, total, chain->move[arc]);
        }
        mpq_set_ui(chain->stay[u], 1, 1);
        for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
            if (rule == GRX_WALK_MIN_DEGREE)
                mpq_div(chain->move[arc], chain->move[arc], total);
            mpq_sub(chain->stay[u], chain->stay[u], chain->move[arc]);
        }
    }
    mpq_clear(total);
    return true;
}

void grx_exact_chain_clear(grx_exact_chain *chain) {
    if (chain->graph) {
        grx_fractions_free(chain->move, chain->graph->offsets[chain->graph->vertex_count]);
        grx_fractions_free(chain->stay, chain->graph->vertex_count);
    }
    *chain = (grx_exact_chain){0};
}

/* Row i says: time[i] = row[count] + sum over j of row[j] time[j]. */
static void write_equation(mpq_t *row, mpq_t *time, const grx_exact_chain *chain,
                           const grx_region *region, size_t i, mpq_t scratch) {
    const grx_graph *graph = chain->graph;
    const grx_vertex u = region->vertices[i];
    mpq_set(row[i], chain->stay[u]);
    mpq_set_ui(row[region->count], 1, 1);
    for (size_t arc = graph->offsets[u]; arc < graph->offsets[u + 1]; arc++) {
        const grx_vertex v = graph->neighbours[arc];
        if (grx_region_has(region, v)) {
            mpq_set(row[region->place[v]], chain->move[arc]);
        } else {
            mpq_mul(scratch, chain->move[arc], time[v]);
            mpq_add(row[region->count], row[region->count], scratch);
        }
    }
}

/* Solves row k for time[k], and puts that into the rows below. */
static void eliminate(mpq_t *rows, size_t count, size_t k, mpq_t scratch, grx_pace *pace) {
    const size_t width = count + 1;
    mpq_t *pivot_row = rows + k * width;
    mpq_set_ui(scratch, 1, 1);
    mpq_sub(pivot_row[k], scratch, pivot_row[k]);
    for (size_t j = k + 1; j < width; j++) {
        if (mpq_sgn(pivot_row[j]) == 0)
            continue;
        mpq_div(pivot_row[j], pivot_row[j], pivot_row[k]);
        grx_pace_note(pace, (count - k) * GRX_FRACTION_WORK, (double)k);
        for (size_t i = k + 1; i < count; i++)
            if (mpq_sgn(rows[i * width + k]) != 0) {
                mpq_mul(scratch, rows[i * width + k], pivot_row[j]);
                mpq_add(rows[i * width + j], rows[i * width + j], scratch);
            }
    }
}

bool grx_exact_chain_solve(mpq_t *time, const grx_exact_chain *chain, const grx_region *region,
                           grx_error *error) {
    const size_t count = region->count;
    const size_t width = count + 1;
    mpq_t *rows = grx_fractions_new(count * width, error);
    if (!rows)
        return false;
    grx_pace pace = {.task = "solving in fractions", .total = (double)count};
    mpq_t scratch;
    mpq_init(scratch);
    for (size_t i = 0; i < count; i++)
        write_equation(rows + i * width, time, chain, region, i, scratch);
    for (size_t k = 0; k < count; k++)
        eliminate(rows, count, k, scratch, &pace);
    for (size_t i = count; i-- > 0;) {
        mpq_ptr solution = time[region->vertices[i]];
        mpq_set(solution, rows[i * width + count]);
        grx_pace_note(&pace, (count - i) * GRX_FRACTION_WORK, (double)count);
        for (size_t j = i + 1; j < count; j++) {
            mpq_mul(scratch, rows[i * width + j], time[region->vertices[j]]);
            mpq_add(solution, solution, scratch);
        }
    }
    grx_pace_end(&pace);
    mpq_clear(scratch);
    grx_fractions_free(rows, count * width);
    return true;
}
