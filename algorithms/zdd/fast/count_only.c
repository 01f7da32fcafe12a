/* Counting without a diagram. Each state holds the number of ways to reach it, and hands that to
 * its children, so a level can go as soon as the next one has its numbers. */
#include "algorithms/core/reserve.h"
#include "algorithms/zdd/fast/engine.h"

#include <omp.h>
#include <stdlib.h>

/* A level has under 2^31 arcs, so while the top limbs stay below this no sum of them overflows. */
#define TOP_LIMB_LIMIT ((mp_limb_t)1 << (GMP_NUMB_BITS - 31))

/* A number of `width` limbs for each id of a level: the terminals, then its states. */
typedef struct {
    mp_limb_t *limbs;
    size_t capacity, width;
} ways;

typedef struct {
    ways above, below;
    grx_zdd_node *nodes; /* of the level above */
    size_t node_count, node_capacity;
} counter;

typedef struct {
    uint32_t parent, child;
} arc;

/* Returns the top limbs of the sums, or'ed together. */
GRX_ALWAYS_INLINE mp_limb_t add_along(ways to, ways from, const arc *arcs, size_t count,
                                      size_t width) {
    mp_limb_t tops = 0;
    for (const arc *a = arcs; a < arcs + count; a++) {
        mp_limb_t *sum = to.limbs + a->child * to.width;
        const mp_limb_t *term = from.limbs + a->parent * width;
        mp_limb_t carry = 0;
#pragma GCC unroll 4
        for (size_t k = 0; k < width; k++) {
            mp_limb_t limb;
            const bool first = __builtin_add_overflow(sum[k], term[k], &limb);
            carry = first | __builtin_add_overflow(limb, carry, &sum[k]);
        }
        if (to.width > width)
            sum[width] += carry;
        tops |= sum[to.width - 1];
    }
    return tops;
}

/* Fills in the ids from `low` up to `high`, so that no two threads add to one number. */
static mp_limb_t collect(const counter *c, size_t low, size_t high) {
    const ways to = c->below;
    const ways from = c->above;
    memset(to.limbs + low * to.width, 0, (high - low) * to.width * sizeof *to.limbs);
    mp_limb_t tops = 0;
    for (size_t i = 0; i < c->node_count;) {
        arc arcs[GRX_ZDD_BATCH + 1];
        size_t count = 0;
        for (; i < c->node_count && count < GRX_ZDD_BATCH; i++)
#pragma GCC unroll 2
            for (size_t take = 0; take < 2; take++) {
                const grx_zdd_id child = c->nodes[i].child[take];
                arcs[count] = (arc){(uint32_t)(GRX_ZDD_TERMINALS + i), child};
                count += child - low < high - low;
            }
        tops |= GRX_FOR_WORDS(from.width, add_along, to, from, arcs, count);
    }
    return tops;
}

static mp_limb_t collect_all(const counter *c, size_t state_count) {
    const size_t ids = 1 + state_count; /* nothing is collected for the rejecting terminal */
    if (c->node_count < GRX_ZDD_WORTH_SHARING)
        return collect(c, GRX_ZDD_ACCEPT, GRX_ZDD_ACCEPT + ids);
    mp_limb_t tops = 0;
#pragma omp parallel reduction(| : tops)
    {
        const size_t share = (size_t)omp_get_thread_num();
        const size_t shares = (size_t)omp_get_num_threads();
        tops = collect(c, GRX_ZDD_ACCEPT + ids * share / shares,
                       GRX_ZDD_ACCEPT + ids * (share + 1) / shares);
    }
    return tops;
}

/* Hands the numbers down to a level of so many states, and adds those accepted to `total`. */
static bool hand_down(mpz_t total, counter *c, size_t state_count, grx_error *error) {
    const size_t width = c->below.width;
    if (!GRX_RESERVE_FAR(c->below.limbs, c->below.capacity,
                         (GRX_ZDD_TERMINALS + state_count) * width, error))
        return false;
    const mp_limb_t tops = collect_all(c, state_count);
    mpz_t accepted;
    mpz_roinit_n(accepted, c->below.limbs + GRX_ZDD_ACCEPT * width, (mp_size_t)width);
    mpz_add(total, total, accepted);
    const ways used = c->above;
    c->above = c->below;
    c->below = (ways){used.limbs, used.capacity, width + (tops >= TOP_LIMB_LIMIT)};
    return true;
}

static bool count_level(mpz_t total, counter *c, grx_zdd_engine *engine, grx_error *error) {
    const size_t bytes_each = sizeof *c->nodes + 2 * c->below.width * sizeof(mp_limb_t);
    if (!grx_zdd_engine_check(engine, engine->widest * bytes_each, error) ||
        !hand_down(total, c, engine->width, error) ||
        !GRX_RESERVE_FAR(c->nodes, c->node_capacity, engine->width, error))
        return false;
    c->node_count = engine->width;
    return grx_zdd_engine_advance(engine, c->nodes, error);
}

static bool count_levels(mpz_t total, counter *c, grx_zdd_engine *engine, grx_error *error) {
    if (!GRX_RESERVE(c->nodes, c->node_capacity, 1, error) ||
        !GRX_RESERVE(c->above.limbs, c->above.capacity, GRX_ZDD_TERMINALS + 1, error))
        return false;
    /* One node above the root gives it its one way. */
    c->node_count = 1;
    c->nodes[0] = (grx_zdd_node){{engine->root, GRX_ZDD_REJECT}};
    c->above.limbs[GRX_ZDD_TERMINALS] = 1;
    mpz_set_ui(total, 0);
    engine->stage = grx_stage_whole("counting without the ZDD");
    while (engine->level < engine->level_count)
        if (!count_level(total, c, engine, error))
            return grx_zdd_engine_explain(engine, error);
    return hand_down(total, c, 0, error);
}

bool grx_zdd_count_only(mpz_t count, uint64_t *state_count, uint32_t vertex_count,
                        const grx_edge *edges, size_t edge_count, grx_family family,
                        grx_zdd_budget budget, grx_error *error) {
    *state_count = 0;
    if (!grx_zdd_check_input(vertex_count, edges, edge_count, budget, error))
        return false;
    grx_zdd_engine engine;
    counter c = {.above.width = 1, .below.width = 1};
    const bool ok =
        grx_zdd_engine_init(&engine, vertex_count, edges, edge_count, family, budget, error) &&
        count_levels(count, &c, &engine, error);
    if (ok)
        grx_stage_end_task(engine.stage);
    *state_count = engine.state_count;
    grx_zdd_engine_clear(&engine);
    free(c.above.limbs);
    free(c.below.limbs);
    free(c.nodes);
    return ok;
}
