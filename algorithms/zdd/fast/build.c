/* A diagram is every level that the engine makes, reduced. */
#include "algorithms/core/reserve.h"
#include "algorithms/zdd/fast/engine.h"
#include "algorithms/zdd/fast/reduce.h"

#include <stdlib.h>

/* A large array pays for its pages again each time it moves, so it leaps ahead once if it can. */
static bool reserve_nodes(grx_zdd *zdd, size_t *capacity, uint64_t most, grx_error *error) {
    enum { LARGE = 1 << 20, SHARE_OF_MEMORY = 8 };
    if (zdd->state_count > LARGE) {
        const size_t fair = grx_memory_available() / SHARE_OF_MEMORY / sizeof *zdd->nodes;
        (void)grx_grow(&zdd->nodes, capacity, fair < most ? fair : most, sizeof *zdd->nodes, error);
    }
    return GRX_RESERVE_FAR(zdd->nodes, *capacity, zdd->state_count + 1, error);
}

static bool build_levels(grx_zdd *zdd, grx_zdd_engine *engine, grx_error *error) {
    zdd->root = engine->root;
    zdd->levels = grx_alloc_zero(zdd->level_count, sizeof *zdd->levels, error);
    if (!zdd->levels)
        return false;
    size_t capacity = 0;
    for (size_t i = 0; i < zdd->level_count; i++) {
        const size_t first = zdd->state_count;
        zdd->state_count = engine->state_count;
        zdd->levels[i].count = (uint32_t)engine->width;
        if (!grx_zdd_engine_check(engine, zdd->state_count * sizeof *zdd->nodes, error) ||
            !reserve_nodes(zdd, &capacity, engine->budget.states, error) ||
            !grx_zdd_engine_advance(engine, zdd->nodes + first, error))
            return grx_zdd_engine_explain(engine, error);
    }
    return true;
}

/* Keeps only the first state of each level. The one that it reaches stands as the root. */
static bool descend(grx_zdd_engine *engine, size_t level, grx_error *error) {
    while (engine->level < level) {
        if (!grx_zdd_engine_advance(engine, NULL, error))
            return false;
        engine->root = engine->width ? GRX_ZDD_UNDECIDED : GRX_ZDD_REJECT;
        engine->width = engine->width ? 1 : 0;
        engine->state_count = engine->width;
    }
    return true;
}

static bool build(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                  size_t top_level, grx_family family, grx_zdd_budget budget, bool silent,
                  grx_error *error) {
    const grx_stage building = grx_stage_whole(silent ? NULL : "building the ZDD");
    const grx_stage reducing = grx_stage_whole(silent ? NULL : "reducing the ZDD");
    *zdd = (grx_zdd){.level_count = count - top_level};
    budget = grx_zdd_within_ids(budget);
    grx_zdd_engine engine;
    bool ok = grx_zdd_engine_init(&engine, vertex_count, edges, count, family, budget, error);
    engine.stage = building;
    ok = ok && descend(&engine, top_level, error) && build_levels(zdd, &engine, error);
    /* Reducing needs less memory than the states did, so what they left spare still is. */
    const grx_deadline deadline = engine.next.deadline;
    const size_t spare_bytes = engine.next.spare_bytes;
    grx_zdd_engine_clear(&engine);
    if (ok) {
        grx_stage_end_task(building);
        ok = grx_zdd_reduce(zdd, deadline, spare_bytes, reducing, error);
    }
    if (ok) {
        grx_stage_end_task(reducing);
        return true;
    }
    const uint64_t work = zdd->state_count;
    grx_zdd_clear(zdd);
    zdd->state_count = work;
    return false;
}

bool grx_zdd_init(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                  grx_family family, grx_zdd_budget budget, grx_error *error) {
    *zdd = (grx_zdd){0};
    return grx_zdd_check_input(vertex_count, edges, count, budget, error) &&
           build(zdd, vertex_count, edges, count, 0, family, budget, false, error);
}

bool grx_zdd_init_trial(grx_zdd *zdd, const grx_graph *graph, const grx_edge *edges,
                        grx_family family, grx_zdd_budget budget, grx_error *error) {
    return build(zdd, graph->vertex_count, edges, graph->edge_count, 0, family, budget, true,
                 error);
}

bool grx_zdd_init_part(grx_zdd *zdd, uint32_t vertex_count, const grx_edge *edges, size_t count,
                       size_t top_level, grx_family family, grx_zdd_budget budget,
                       grx_error *error) {
    return build(zdd, vertex_count, edges, count, top_level, family, budget, true, error);
}

void grx_zdd_clear(grx_zdd *zdd) {
    free(zdd->nodes);
    free(zdd->levels);
    *zdd = (grx_zdd){0};
}
