#include "algorithms/zdd/checks.h"

#include "algorithms/core/failure.h"
#include "algorithms/core/pair_set.h"

#include <inttypes.h>
#include <omp.h>

static bool check_no_repeats(const grx_edge *edges, size_t count, grx_error *error) {
    grx_pair_set seen = {0};
    bool ok = grx_pair_set_reserve(&seen, count, error);
    for (size_t i = 0; ok && i < count; i++) {
        const grx_vertex low = edges[i].u < edges[i].v ? edges[i].u : edges[i].v;
        const grx_vertex high = edges[i].u < edges[i].v ? edges[i].v : edges[i].u;
        bool added;
        ok = grx_pair_set_add(&added, &seen, low, high, error);
        if (ok && !added && low != high) /* the frontier refuses loops */
            ok = grx_fail(error, GRX_INVALID, "the order has the edge (%u, %u) twice", low, high);
    }
    grx_pair_set_clear(&seen);
    return ok;
}

bool grx_zdd_check_input(uint32_t vertex_count, const grx_edge *edges, size_t count,
                         grx_zdd_budget budget, grx_error *error) {
    if (!grx_check_vertex_count(vertex_count, error))
        return false;
    if (count && !edges)
        return grx_fail(error, GRX_INVALID, "the array of %zu edges is NULL", count);
    if (!(budget.seconds >= 0))
        return grx_fail(error, GRX_INVALID, "a budget must be at least 0 seconds, not %g",
                        budget.seconds);
    return check_no_repeats(edges, count, error);
}

grx_zdd_budget grx_zdd_within_ids(grx_zdd_budget budget) {
    const uint64_t most = (uint64_t)UINT32_MAX - GRX_ZDD_TERMINALS;
    if (!budget.states || budget.states > most)
        budget.states = most;
    return budget;
}

bool grx_zdd_check_size(grx_zdd_budget budget, uint64_t states, size_t bytes, grx_error *error) {
    if (budget.states && states > budget.states)
        return grx_fail(error, GRX_LIMIT, "over the budget of %" PRIu64 " nodes", budget.states);
    if (budget.bytes && bytes > budget.bytes)
        return grx_fail(error, GRX_LIMIT, "over the memory budget of %.4g MiB",
                        (double)budget.bytes / 0x1p20);
    return true;
}

grx_deadline grx_deadline_in(double seconds) {
    return (grx_deadline){seconds, omp_get_wtime() + seconds};
}

bool grx_has_passed(grx_deadline deadline) {
    return deadline.seconds > 0 && omp_get_wtime() > deadline.end;
}

bool grx_check_deadline(grx_deadline deadline, grx_error *error) {
    return !grx_has_passed(deadline) ||
           grx_fail(error, GRX_LIMIT, "over the budget of %g seconds", deadline.seconds);
}
