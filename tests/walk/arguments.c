/* Every public function, with what it cannot use. */
#include "tests/walk/support.h"

#include <string.h>

static grx_error error;

static void assert_refused_at(int line, bool ok, const char *says) {
    cr_assert(!ok, "line %d succeeded", line);
    cr_assert(error.status == GRX_INVALID && strstr(error.message, says), "line %d: %s", line,
              error.message);
    error = (grx_error){0};
}
#define assert_refused(ok, says) assert_refused_at(__LINE__, ok, says)

static grx_graph path_of_three(bool directed) {
    grx_graph graph;
    cr_assert(
        grx_graph_init_copy(&graph, 3, (grx_edge[]){{0, 1}, {1, 2}}, NULL, 2, directed, &error));
    return graph;
}

static void all_refuse(grx_walk_task task, const char *says) {
    double number;
    bool finite;
    grx_walk_estimate estimate;
    mpq_t fraction;
    mpq_init(fraction);
    assert_refused(grx_walk_time(&number, &task, &error), says);
    assert_refused(grx_walk_time_exact(fraction, &finite, &task, &error), says);
    assert_refused(grx_walk_worst(&number, &task, &error), says);
    assert_refused(grx_walk_tail(&number, (uint64_t[]){5}, 1, &task, &error), says);
    assert_refused(grx_walk_tail_exact(fraction, 5, &task, &error), says);
    assert_refused(grx_walk_simulate(&estimate, &task, &(grx_walk_sampling){9, 1, 0, 0.9}, &error),
                   says);
    grx_vertex walkers[] = {task.from, task.to};
    assert_refused(grx_walk_wander(walkers, &number, 2, 5, task.graph, task.rule, 1, &error), says);
    mpq_clear(fraction);
    if (!task.graph)
        return;

    const grx_walk_view view = grx_walk_view_of(task.graph);
    const grx_walk_plan plan = {.rule = task.rule, .rounds = 1, .round_steps = 99};
    assert_refused(grx_walk_check_test(&view, &plan, task.from, task.to, &error), says);
    const grx_walk_answer answer = grx_walk_connected(&view, &plan, task.from, task.to, &draws);
    cr_assert(!answer.connected && answer.steps == 0 && answer.error == 1);
    cr_assert_eq(grx_walk_step(&view, task.rule, 3, &draws), 3);
}

Test(walk_arguments, a_graph_needs_its_adjacency_arrays) {
    grx_edge_list list = {0};
    grx_graph graph;
    cr_assert(grx_edge_list_add(&list, 0, 1, &error));
    cr_assert(grx_graph_init_edges(&graph, 2, &list, false, &error));
    all_refuse((grx_walk_task){&graph, GRX_WALK_SIMPLE, 0, 1}, "adjacency arrays");
    const grx_walk_view view = grx_walk_view_of(&graph);
    cr_assert_eq(grx_walk_step(&view, GRX_WALK_SIMPLE, 1, &draws), 1);
    grx_walk_plan plan;
    assert_refused(grx_walk_plan_init(&plan, GRX_WALK_SIMPLE, false, grx_walk_sizes_of(&graph), 0.1,
                                      99, &error),
                   "adjacency arrays");
    grx_graph_clear(&graph);
}

Test(walk_arguments, a_task_must_fit_its_graph) {
    grx_graph path = path_of_three(false);
    grx_graph arcs = path_of_three(true);
    grx_graph empty;
    cr_assert(grx_graph_init_copy(&empty, 0, NULL, NULL, 0, false, &error));
    all_refuse((grx_walk_task){NULL, GRX_WALK_SIMPLE, 0, 1}, "needs a graph");
    all_refuse((grx_walk_task){&empty, GRX_WALK_SIMPLE, 0, 0}, "no vertex");
    all_refuse((grx_walk_task){&path, GRX_WALK_SIMPLE, 3, 1}, "vertex 3 is outside");
    all_refuse((grx_walk_task){&path, GRX_WALK_SIMPLE, 0, 7}, "vertex 7 is outside");
    all_refuse((grx_walk_task){&path, (grx_walk_rule)4, 0, 1}, "no walk number 4");
    all_refuse((grx_walk_task){&arcs, GRX_WALK_METROPOLIS, 0, 1}, "only the simple walk");
    grx_graph_clear(&path);
    grx_graph_clear(&arcs);
    grx_graph_clear(&empty);
}

Test(walk_arguments, numbers_must_lie_in_their_ranges) {
    grx_graph path = path_of_three(false);
    const grx_walk_task task = {&path, GRX_WALK_SIMPLE, 0, 2};
    const grx_walk_sizes sizes = grx_walk_sizes_of(&path);
    const double no_chances[] = {NAN, 0, 1, -1, INFINITY};
    grx_walk_plan plan;
    grx_walk_estimate found;
    for (size_t i = 0; i < GRX_COUNT(no_chances); i++) {
        const grx_walk_sampling sampling = {9, .confidence = no_chances[i]};
        assert_refused(grx_walk_simulate(&found, &task, &sampling, &error), "between 0 and 1");
        assert_refused(grx_walk_plan_init(&plan, task.rule, false, sizes, no_chances[i], 9, &error),
                       "between 0 and 1");
    }
    const grx_walk_sizes no_sizes[] = {
        {NAN, 1, 1, 1}, {3, NAN, 1, 1}, {3, 1, NAN, 1}, {3, 1, 1, NAN}};
    for (size_t i = 0; i < GRX_COUNT(no_sizes); i++)
        assert_refused(grx_walk_plan_init(&plan, task.rule, true, no_sizes[i], 0.1, 9, &error),
                       "no graph has");
    assert_refused(
        grx_walk_simulate(&found, &task, &(grx_walk_sampling){.confidence = 0.9}, &error),
        "samples");
    double tail[2];
    assert_refused(grx_walk_tail(tail, (uint64_t[]){5, 4}, 2, &task, &error), "must increase");
    assert_refused(grx_walk_check_test(&(grx_walk_view){0}, &plan, 0, 1, &error), "its functions");

    const grx_walk_view view = grx_walk_view_of(&path);
    plan = (grx_walk_plan){.rounds = UINT64_MAX, .round_steps = 0, .error = 1};
    cr_assert_eq(grx_walk_connected(&view, &plan, 0, 2, &draws).steps, 0);
    grx_graph_clear(&path);
}

Test(walk_arguments, every_confidence_gives_an_interval) {
    grx_graph path = path_of_three(false);
    const grx_walk_task task = {&path, GRX_WALK_SIMPLE, 0, 2};
    const double confidences[] = {1e-300, 1e-17, 1e-15, 1e-12,    1e-9,
                                  1e-6,   1e-3,  0.5,   1 - 1e-9, 1 - 0x1p-53};
    for (uint64_t samples = 2; samples < 50000; samples += samples / 4 + 1)
        for (size_t i = 0; i < GRX_COUNT(confidences); i++) {
            const grx_walk_sampling sampling = {samples, .confidence = confidences[i]};
            grx_walk_estimate found;
            cr_assert(grx_walk_simulate(&found, &task, &sampling, &error));
            cr_assert(found.low <= found.mean && found.mean <= found.high, "%g", confidences[i]);
        }
    grx_graph_clear(&path);
}
