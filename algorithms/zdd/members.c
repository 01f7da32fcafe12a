/* Counting, sampling and listing the members of a diagram: its paths to the accepting terminal. */
#include "algorithms/core/big_draw.h"
#include "algorithms/core/memory.h"
#include "algorithms/zdd/fast/merge.h"
#include "algorithms/zdd/zdd.h"

#include <stdlib.h>

size_t grx_zdd_level_of(const grx_zdd *zdd, grx_zdd_id id) {
    size_t low = 0, high = zdd->level_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (zdd->levels[middle].first > id)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static grx_zdd_node node_at(const grx_zdd *zdd, size_t level, grx_zdd_id id) {
    return zdd->levels[level].nodes[id - zdd->levels[level].first];
}

/* The members below each node of a level, in equally many limbs: an mpz_t for each node would
 * take several times the memory of the diagram. */
typedef struct {
    mp_limb_t *limbs;
    size_t width;
    grx_zdd_id first;
} level_counts;

typedef struct {
    const grx_zdd *zdd;
    level_counts *levels; /* the terminals come last */
} counts;

typedef struct {
    const mp_limb_t *limbs;
    size_t width;
} number;

/* `likely` is a level at or above the node's, and nearly always the node's own. */
static inline number count_at(const counts *c, grx_zdd_id id, size_t likely) {
    const level_counts *level = &c->levels[likely];
    if (id < level->first) {
        if (id < GRX_ZDD_TERMINALS)
            level = &c->levels[c->zdd->level_count];
        else if (id >= level[1].first)
            level++;
        else
            level = &c->levels[grx_zdd_level_of(c->zdd, id)];
    }
    return (number){level->limbs + (id - level->first) * level->width, level->width};
}

/* For the nodes from `first` up to `end`. Returns the top limbs of the sums, or'ed together. */
static mp_limb_t add_children(const counts *c, size_t at, size_t first, size_t end) {
    const grx_zdd_level *level = &c->zdd->levels[at];
    const size_t width = c->levels[at].width;
    mp_limb_t *sum = c->levels[at].limbs + first * width;
    mp_limb_t tops = 0;
    for (size_t i = first; i < end; i++, sum += width) {
        const number a = count_at(c, level->nodes[i].child[0], at + 1);
        const number b = count_at(c, level->nodes[i].child[1], at + 1);
        /* A call of mpn_add for two or three limbs costs more than the addition. */
        __uint128_t carry = 0;
        for (size_t k = 0; k < width; k++, carry >>= GMP_NUMB_BITS) {
            carry += (__uint128_t)(k < a.width ? a.limbs[k] : 0) + (k < b.width ? b.limbs[k] : 0);
            sum[k] = (mp_limb_t)carry;
        }
        tops |= sum[width - 1];
    }
    return tops;
}

/* Returns whether some sum uses its top bit, so that the next level needs another limb. */
static bool count_level(const counts *c, size_t at) {
    enum { SHARES = 64 };
    const size_t count = c->zdd->levels[at].count;
    mp_limb_t tops = 0;
    if (count < GRX_ZDD_WORTH_SHARING) {
        tops = add_children(c, at, 0, count);
    } else {
#pragma omp parallel for schedule(dynamic) reduction(| : tops)
        for (size_t share = 0; share < SHARES; share++)
            tops |= add_children(c, at, count * share / SHARES, count * (share + 1) / SHARES);
    }
    return tops >> (GMP_NUMB_BITS - 1);
}

/* For each level, the lowest id that the levels above it point to. */
static void find_lowest_needed(grx_zdd_id *needed, const grx_zdd *zdd) {
    grx_zdd_id lowest = zdd->root - GRX_ZDD_TERMINALS; /* terminals wrap round, and never win */
    for (size_t at = 0; at < zdd->level_count; at++) {
        needed[at] = lowest + GRX_ZDD_TERMINALS;
        for (size_t i = 0; i < zdd->levels[at].count; i++)
            for (size_t take = 0; take < 2; take++) {
                const grx_zdd_id rank = zdd->levels[at].nodes[i].child[take] - GRX_ZDD_TERMINALS;
                lowest = rank < lowest ? rank : lowest;
            }
    }
}

static void counts_clear(counts *c) {
    for (size_t at = 0; c->levels && at <= c->zdd->level_count; at++)
        free(c->levels[at].limbs);
    free(c->levels);
}

static bool count_terminals(counts *c, grx_error *error) {
    mp_limb_t *limbs = grx_alloc_zero(GRX_ZDD_TERMINALS, sizeof *limbs, error);
    if (!limbs)
        return false;
    limbs[GRX_ZDD_ACCEPT] = 1;
    c->levels[c->zdd->level_count] = (level_counts){limbs, .width = 1};
    return true;
}

/* Without `keep_all`, a level's counts go as soon as no higher node needs them. */
static bool count_levels(counts *c, const grx_zdd_id *needed, bool keep_all, grx_error *error) {
    enum { NODES_PER_REPORT = 1 << 17 };
    const grx_zdd *zdd = c->zdd;
    const grx_stage stage = grx_stage_whole("counting the ZDD's members");
    size_t next_report = NODES_PER_REPORT;
    size_t held = zdd->level_count;
    size_t width = 1;
    for (size_t at = zdd->level_count; at-- > 0;) {
        const grx_zdd_level *level = &zdd->levels[at];
        if (level->first >= next_report) {
            grx_stage_report(stage, level->first / (double)zdd->node_count);
            next_report = (size_t)level->first + NODES_PER_REPORT;
        }
        mp_limb_t *limbs = grx_alloc(level->count, width * sizeof *limbs, error);
        if (!limbs)
            return false;
        c->levels[at] = (level_counts){limbs, width, level->first};
        if (count_level(c, at))
            width++;
        while (!keep_all && held > at + 1 && zdd->levels[held - 2].first <= needed[at]) {
            held--;
            free(c->levels[held].limbs);
            c->levels[held].limbs = NULL;
        }
    }
    grx_stage_end_task(stage);
    return true;
}

static bool counts_init(counts *c, const grx_zdd *zdd, bool keep_all, grx_error *error) {
    *c = (counts){zdd, grx_alloc_zero(zdd->level_count + 1, sizeof *c->levels, error)};
    if (!c->levels || !count_terminals(c, error))
        return false;
    grx_zdd_id *needed = grx_alloc(zdd->level_count, sizeof *needed, error);
    if (!needed)
        return false;
    find_lowest_needed(needed, zdd);
    const bool ok = count_levels(c, needed, keep_all, error);
    free(needed);
    return ok;
}

/* A diagram that failed or was cleared would pass for the empty family. */
static bool check_built(const grx_zdd *zdd, grx_error *error) {
    return zdd->levels || grx_fail(error, GRX_INVALID,
                                   "the diagram is not built: grx_zdd_init must succeed first");
}

static bool check_visitor(grx_zdd_visitor *visit, grx_error *error) {
    return visit || grx_fail(error, GRX_INVALID, "the function to visit the members is NULL");
}

static mpz_srcptr view_count(mpz_t view, const counts *c, grx_zdd_id id) {
    const number count = count_at(c, id, grx_zdd_level_of(c->zdd, id));
    return mpz_roinit_n(view, count.limbs, (mp_size_t)count.width);
}

bool grx_zdd_count(mpz_t count, const grx_zdd *zdd, grx_error *error) {
    if (!check_built(zdd, error))
        return false;
    counts c;
    mpz_t view;
    const bool ok = counts_init(&c, zdd, false, error);
    if (ok)
        mpz_set(count, view_count(view, &c, zdd->root));
    counts_clear(&c);
    return ok;
}

/* The member of that rank, which is used up. Returns its size. */
static size_t unrank(size_t *member, const counts *c, mpz_t rank) {
    size_t size = 0;
    for (grx_zdd_id id = c->zdd->root; id >= GRX_ZDD_TERMINALS;) {
        const size_t level = grx_zdd_level_of(c->zdd, id);
        const grx_zdd_node node = node_at(c->zdd, level, id);
        mpz_t view;
        mpz_srcptr without = view_count(view, c, node.child[0]);
        const bool take = mpz_cmp(rank, without) >= 0;
        if (take) {
            mpz_sub(rank, rank, without);
            member[size++] = level;
        }
        id = node.child[take];
    }
    return size;
}

bool grx_zdd_sample(const grx_zdd *zdd, grx_rng *rng, grx_zdd_visitor *visit, void *context,
                    grx_error *error) {
    if (!check_built(zdd, error) || !check_visitor(visit, error))
        return false;
    if (zdd->root == GRX_ZDD_REJECT)
        return grx_fail(error, GRX_INVALID, "the family is empty, so there is nothing to sample");
    size_t *member = grx_alloc(zdd->level_count, sizeof *member, error);
    if (!member)
        return false;
    counts c;
    const bool ok = counts_init(&c, zdd, true, error);
    if (ok) {
        mpz_t rank, view;
        mpz_srcptr total = view_count(view, &c, zdd->root);
        mpz_init(rank);
        size_t size;
        do {
            grx_big_draw_below(rank, rng, total, mpz_size(total));
            size = unrank(member, &c, rank);
        } while (visit(context, member, size));
        mpz_clear(rank);
    }
    free(member);
    counts_clear(&c);
    return ok;
}

/* Taking an edge never leads to rejection, so no descent is wasted. `untried` holds, for each edge
 * of the member, the node that leaves it out. */
static void visit_all(const grx_zdd *zdd, size_t *member, grx_zdd_id *untried,
                      grx_zdd_visitor *visit, void *context) {
    size_t size = 0;
    grx_zdd_id id = zdd->root;
    for (;;) {
        for (; id >= GRX_ZDD_TERMINALS; size++) {
            member[size] = grx_zdd_level_of(zdd, id);
            const grx_zdd_node node = node_at(zdd, member[size], id);
            untried[size] = node.child[0];
            id = node.child[1];
        }
        if (id == GRX_ZDD_ACCEPT && !visit(context, member, size))
            return;
        if (!size)
            return;
        size--;
        id = untried[size];
    }
}

bool grx_zdd_enumerate(const grx_zdd *zdd, grx_zdd_visitor *visit, void *context,
                       grx_error *error) {
    if (!check_built(zdd, error) || !check_visitor(visit, error))
        return false;
    size_t *member = grx_alloc(zdd->level_count, sizeof *member, error);
    grx_zdd_id *untried = grx_alloc(zdd->level_count, sizeof *untried, error);
    const bool ok = member && untried;
    if (ok)
        visit_all(zdd, member, untried, visit, context);
    free(member);
    free(untried);
    return ok;
}
