/* The s-t test of Aleliunas, Karp, Lipton, Lovász and Rackoff (1979), which §3 and §4 of the paper
 * adapt: walk from s, and give up after so many steps that a reachable t is rarely missed. plan.c
 * says how many, and how often a walker on a digraph starts again. */
#include "algorithms/walk/connected.h"

#include "algorithms/walk/step.h"

static double share_walked(const grx_walk_plan *plan, uint64_t round, uint64_t steps_left) {
    const double share_of_round = 1 - (double)steps_left / (double)plan->round_steps;
    return ((double)round + share_of_round) / (double)plan->rounds;
}

grx_walk_answer grx_walk_test(const grx_walk_view *view, const grx_walk_plan *plan, uint64_t from,
                              uint64_t to, grx_rng *rng, grx_pace *pace, uint64_t tests_done) {
    if (from == to)
        return (grx_walk_answer){.connected = true};
    const grx_walk_view graph = *view;
    if (graph.degree(graph.context, from) == 0 ||
        (!graph.directed && graph.degree(graph.context, to) == 0))
        return (grx_walk_answer){.connected = false};

    const grx_walk_rule rule = plan->rule;
    uint64_t steps = 0;
    for (uint64_t round = 0; round < plan->rounds && plan->round_steps > 0; round++) {
        uint64_t at = from;
        for (uint64_t left = plan->round_steps; left > 0; left--) {
            at = grx_step(graph, rule, at, rng);
            steps++;
            if (at == to)
                return (grx_walk_answer){.connected = true, .steps = steps};
            if (steps % GRX_STEPS_PER_REPORT == 0)
                grx_pace_report(pace, (double)tests_done + share_walked(plan, round, left));
            if (graph.directed && graph.degree(graph.context, at) == 0)
                break;
        }
    }
    return (grx_walk_answer){.steps = steps, .error = plan->error};
}

grx_walk_answer grx_walk_connected(const grx_walk_view *view, const grx_walk_plan *plan,
                                   uint64_t from, uint64_t to, grx_rng *rng) {
    grx_error unused;
    if (!grx_walk_check_test(view, plan, from, to, &unused))
        return (grx_walk_answer){.error = 1};
    grx_pace pace = {.task = "looking for a path", .total = 1};
    const grx_walk_answer answer = grx_walk_test(view, plan, from, to, rng, &pace, 0);
    grx_pace_end(&pace);
    return answer;
}
