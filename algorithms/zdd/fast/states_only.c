/* The work of a build without its result: the levels are made, and only their widths are kept. */
#include "algorithms/zdd/fast/engine.h"
#include "algorithms/zdd/outlook.h"

static bool pass_levels(grx_zdd_engine *engine, grx_error *error) {
    engine->stage = grx_stage_whole("counting the states");
    while (engine->level < engine->level_count)
        if (!grx_zdd_engine_check(engine, 0, error) || !grx_zdd_engine_advance(engine, NULL, error))
            return grx_zdd_engine_explain(engine, error);
    grx_stage_end_task(engine->stage);
    return true;
}

bool grx_zdd_count_states(uint64_t *state_count, uint32_t vertex_count,
                          const grx_ordering *ordering, grx_family family, grx_zdd_budget budget,
                          grx_error *error) {
    grx_zdd_engine engine;
    const bool ok = grx_zdd_engine_init(&engine, vertex_count, ordering->edges, ordering->count,
                                        family, budget, error) &&
                    pass_levels(&engine, error);
    *state_count = engine.state_count;
    grx_zdd_engine_clear(&engine);
    return ok;
}
