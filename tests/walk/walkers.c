#include "tests/walk/support.h"

#include <omp.h>

static void check_simulation(grx_walk_task task) {
    const grx_walk_sampling sampling = {2000, grx_rng_next(&draws), .confidence = 1 - 1e-6};
    grx_walk_estimate found;
    grx_error error;
    cr_assert(grx_walk_simulate(&found, &task, &sampling, &error));
    const double solved = time_of(task);
    cr_assert(found.low <= solved * (1 + 1e-12) && solved <= found.high * (1 + 1e-12),
              "%g is outside [%g, %g]", solved, found.low, found.high);
    cr_assert(!isfinite(solved) || found.high - found.low <= solved);
}

static void simulation_agrees(grx_walk_task task) {
    check_simulation(task);
    task.to = GRX_WALK_COVER;
    if (!task.graph->directed || is_connected(task.graph))
        check_simulation(task);
}

Test(walk_simulation, holds_the_solved_time_in_its_interval) {
    omp_set_num_threads(1);
    for_random_tasks(200, 9, simulation_agrees);
}

static double plain_walk(grx_walk_task task, grx_rng *rng) {
    const grx_walk_view view = grx_walk_view_of(task.graph);
    const uint64_t all = (UINT64_C(1) << task.graph->vertex_count) - 1;
    uint64_t at = task.from;
    uint64_t visited = UINT64_C(1) << at;
    double steps = 0;
    while (task.to == GRX_WALK_COVER ? visited != all : steps == 0 || at != task.to) {
        at = grx_walk_step(&view, task.rule, at, rng);
        visited |= UINT64_C(1) << at;
        steps++;
    }
    return steps;
}

static void check_lanes(grx_walk_task task) {
    enum { SAMPLES = 300 };
    if (!isfinite(time_of(task)))
        return;
    double sum = 0, squares = 0;
    for (uint64_t sample = 0; sample < SAMPLES; sample++) {
        grx_rng rng;
        grx_rng_init(&rng, 7, sample);
        const double steps = plain_walk(task, &rng);
        sum += steps;
        squares += steps * steps;
    }
    grx_walk_estimate found;
    grx_error error;
    cr_assert(grx_walk_simulate(&found, &task, &(grx_walk_sampling){SAMPLES, 7, 0, 0.9}, &error));
    cr_assert_eq(found.mean, sum / SAMPLES);
    assert_close(found.standard_error,
                 sqrt((squares - sum * sum / SAMPLES) / (SAMPLES - 1) / SAMPLES), 1e-9);
}

static void lanes_equal_plain_walks(grx_walk_task task) {
    check_lanes(task);
    task.to = GRX_WALK_COVER;
    if (is_connected(task.graph))
        check_lanes(task);
}

Test(walk_simulation, interleaved_threads_equal_plain_walks) {
    omp_set_num_threads(3);
    for_random_tasks(60, 12, lanes_equal_plain_walks);
}

static void wandering_equals_plain_walks(grx_walk_task task) {
    enum { MOST = 300, STEPS = 40 };
    const size_t count = (size_t[]){1, 2, 129, MOST}[grx_rng_below(&draws, 4)];
    grx_vertex walkers[MOST];
    for (size_t i = 0; i < count; i++)
        walkers[i] = task.from;
    double mean_degree, degrees = 0;
    grx_error error;
    cr_assert(
        grx_walk_wander(walkers, &mean_degree, count, STEPS, task.graph, task.rule, 7, &error));
    const grx_walk_view view = grx_walk_view_of(task.graph);
    for (size_t i = 0; i < count; i++) {
        grx_rng rng;
        grx_rng_init(&rng, 7, i);
        uint64_t at = task.from;
        for (size_t t = 0; t < STEPS; t++) {
            degrees += grx_degree(task.graph, (grx_vertex)at);
            at = grx_walk_step(&view, task.rule, at, &rng);
        }
        cr_assert_eq(walkers[i], at);
    }
    assert_close(mean_degree, degrees / (double)count / STEPS, 1e-12);
}

Test(walk_simulation, wandering_in_groups_equals_plain_walks) {
    omp_set_num_threads(3);
    for_random_tasks(100, 30, wandering_equals_plain_walks);
}

static grx_walk_plan plan_for(grx_walk_task task, double wanted_error, uint64_t max_steps) {
    grx_walk_plan plan;
    grx_error error;
    cr_assert(grx_walk_plan_init(&plan, task.rule, task.graph->directed,
                                 grx_walk_sizes_of(task.graph), wanted_error, max_steps, &error));
    cr_assert(plan.rounds * plan.round_steps <= max_steps);
    cr_assert(plan.capped || plan.error <= wanted_error);
    return plan;
}

static void answers_like_a_search(grx_walk_task task) {
    uint32_t distance[task.graph->vertex_count];
    plain_bfs(distance, task.graph, task.from);
    const grx_walk_plan plan = plan_for(task, 1e-9, UINT64_MAX);
    const grx_walk_view view = grx_walk_view_of(task.graph);
    const grx_walk_answer answer = grx_walk_connected(&view, &plan, task.from, task.to, &draws);
    cr_assert_eq(answer.connected, distance[task.to] != UNREACHED);
    cr_assert(answer.steps <= plan.rounds * plan.round_steps);
    cr_assert(!answer.connected || (answer.steps >= distance[task.to] && answer.error == 0));
}

Test(walk_connected, answers_like_a_search) {
    for_random_tasks(1500, 7, answers_like_a_search);
}

/* A round misses with the tail's probability, so the true error is known without sampling. */
static void true_error_is_within_the_plan(grx_walk_task task) {
    uint32_t distance[task.graph->vertex_count];
    plain_bfs(distance, task.graph, task.from);
    if (task.from == task.to || distance[task.to] == UNREACHED)
        return;
    const uint64_t cap = grx_rng_below(&draws, 2) ? UINT64_MAX : 1 + grx_rng_below(&draws, 300);
    const grx_walk_plan plan = plan_for(task, 0.3, cap);
    const uint64_t beyond = plan.round_steps + 1;
    double miss;
    grx_error error;
    cr_assert(grx_walk_tail(&miss, &beyond, 1, &task, &error));
    cr_assert_leq(pow(miss, (double)plan.rounds), plan.error * (1 + 1e-12));
}

Test(walk_connected, the_true_error_is_within_the_plan_with_or_without_a_cap) {
    for_random_tasks(2000, 7, true_error_is_within_the_plan);
}

Test(walk_connected, plans_take_the_proven_numbers_of_steps) {
    const grx_walk_sizes sizes = {.vertices = 10, .edges = 20, .max_degree = 3, .distance = 4};
    /* ceil(e H) for H = 2m(n - 1), 6n^2, 3n^2 and 6n^2; ceil(ln 1e6) = 14. */
    const uint64_t stretches[] = {979, 1631, 816, 1631};
    grx_walk_plan plan;
    grx_error error;
    for (grx_walk_rule rule = 0; rule < GRX_COUNT(stretches); rule++) {
        cr_assert(grx_walk_plan_init(&plan, rule, false, sizes, 1e-6, UINT64_MAX, &error));
        cr_assert_eq(plan.rounds * plan.round_steps, 14 * stretches[rule]);
    }
    cr_assert(grx_walk_plan_init(&plan, GRX_WALK_SIMPLE, true, sizes, 1e-6, UINT64_MAX, &error));
    cr_assert(plan.rounds == 1120 && plan.round_steps == 4); /* ceil(3^4 ln 1e6) */

    const grx_walk_sizes huge = {.vertices = 1e6, .max_degree = 100};
    cr_assert(grx_walk_plan_init(&plan, GRX_WALK_SIMPLE, true, huge, 1e-6, UINT64_MAX, &error));
    cr_assert(plan.capped && plan.error == 1);
    assert_close(plan.log10_needed, 2000005.14, 1e-8);
}

Test(walk_connected, a_size_that_the_bound_needs_cannot_be_left_out) {
    const grx_walk_sizes sizes = {.vertices = 10};
    grx_walk_plan plan;
    grx_error error;
    cr_assert(grx_walk_plan_init(&plan, GRX_WALK_METROPOLIS, false, sizes, 0.1, 9999, &error));
    cr_assert_not(grx_walk_plan_init(&plan, GRX_WALK_SIMPLE, false, sizes, 0.1, 9999, &error));
    cr_assert_not(grx_walk_plan_init(&plan, GRX_WALK_SIMPLE, true, sizes, 0.1, 9999, &error));
}
