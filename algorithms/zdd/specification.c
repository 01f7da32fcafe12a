#include "algorithms/zdd/specification.h"

#include "algorithms/core/memory.h"

bool grx_zdd_specify(grx_zdd_specification *specification, const grx_zdd_problem *problem,
                     grx_error *error) {
    static grx_zdd_specifier *const specifiers[] = {
        [GRX_FAMILY_FORESTS] = grx_specify_forests,
        [GRX_FAMILY_COVERING_FORESTS] = grx_specify_covering_forests,
        [GRX_FAMILY_CLIQUES] = grx_specify_cliques,
        [GRX_FAMILY_SPANNING_TREES] = grx_specify_spanning_trees,
        [GRX_FAMILY_PATHS] = grx_specify_paths,
        [GRX_FAMILY_MATCHINGS] = grx_specify_matchings};
    const grx_family_kind kind = problem->family.kind;
    if ((size_t)kind >= GRX_COUNT(specifiers))
        return grx_fail(error, GRX_INVALID, "there is no family %d", (int)kind);
    return specifiers[kind](specification, problem, error);
}

bool grx_check_family(grx_family family, uint32_t vertex_count, grx_error *error) {
    grx_zdd_specification unused;
    return grx_zdd_specify(&unused, &(grx_zdd_problem){family, .graph.vertex_count = vertex_count},
                           error);
}
