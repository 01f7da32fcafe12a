/* Progress, announcements, and work that need not be done. */
#include "algorithms/walk/tail.h"
#include "algorithms/walk/theorems.h"
#include "tests/support/sandbox.h"
#include "tests/support/watch_one.h"
#include "tests/walk/support.h"

#include <omp.h>

static grx_error error;

/* A path through all vertices but the last `apart`, which form another. */
static grx_graph paths(uint32_t n, uint32_t apart) {
    grx_edge_list list = {0};
    for (grx_vertex v = 1; v < n; v++)
        if (v != n - apart)
            cr_assert(grx_edge_list_add(&list, v - 1, v, &error));
    grx_graph graph;
    cr_assert(grx_graph_init(&graph, n, &list, false, &error));
    return graph;
}

Test(walk_progress, walkers_report_it_from_any_thread) {
    omp_set_num_threads(3);
    grx_graph graph = paths(300, 0);
    const grx_vertex targets[] = {299, GRX_WALK_COVER};
    for (size_t i = 0; i < GRX_COUNT(targets); i++) {
        const grx_walk_task task = {&graph, GRX_WALK_SIMPLE, 0, targets[i]};
        grx_walk_estimate found;
        watch("simulating");
        cr_assert(grx_walk_simulate(&found, &task, &(grx_walk_sampling){40, 1, 0, 0.9}, &error));
        assert_rose_to_total();
    }
    grx_vertex walkers[300] = {0};
    double mean_degree;
    watch("walking");
    cr_assert(
        grx_walk_wander(walkers, &mean_degree, 300, 5000, &graph, GRX_WALK_SIMPLE, 1, &error));
    assert_rose_to_total();
    grx_graph_clear(&graph);
}

Test(walk_progress, a_single_walk_reports_it_and_ends_where_plain_steps_do) {
    enum { STEPS = 1000000 };
    grx_graph graph = paths(3000, 2);
    const grx_walk_view view = grx_walk_view_of(&graph);
    grx_vertex walker = 0;
    double mean_degree;
    watch("walking");
    cr_assert(grx_walk_wander(&walker, &mean_degree, 1, STEPS, &graph, GRX_WALK_SIMPLE, 1, &error));
    assert_rose_to_total();
    grx_rng_init(&draws, 1, 0);
    uint64_t at = 0;
    for (int step = 0; step < STEPS; step++)
        at = grx_walk_step(&view, GRX_WALK_SIMPLE, at, &draws);
    cr_assert_eq(walker, at);

    const grx_walk_plan plan = {.rounds = 2, .round_steps = STEPS / 2};
    watch("looking for a path");
    cr_assert_eq(grx_walk_connected(&view, &plan, 0, 2999, &draws).steps, STEPS);
    assert_rose_to_total();
    grx_graph_clear(&graph);
}

Test(walk_progress, solvers_and_tails_report_it) {
    grx_graph graph = paths(400, 0);
    const grx_walk_task task = {&graph, GRX_WALK_SIMPLE, 0, 399};
    watch("solving");
    assert_close(time_of(task), 399 * 399, 1e-12);
    assert_rose_to_total();

    mpq_t fraction;
    mpq_init(fraction);
    bool finite;
    watch("solving in fractions");
    cr_assert(grx_walk_time_exact(fraction, &finite, &task, &error));
    assert_rose_to_total();
    watch("following the tail");
    cr_assert(grx_walk_tail_exact(fraction, 600, &task, &error));
    assert_rose_to_total();
    mpq_clear(fraction);

    double tail[2];
    watch("following the tail");
    cr_assert(grx_walk_tail(tail, (uint64_t[]){4000, 8000}, 2, &task, &error));
    assert_rose_to_total();
    grx_graph_clear(&graph);

    grx_walk_extremes found;
    watch("looking for the tail's peak");
    graph = paths(120, 0);
    cr_assert(grx_walk_measure(&found, &graph, GRX_WALK_SIMPLE,
                               (grx_walk_extras){.hitting_peak = true}, &error));
    assert_rose_to_total();
    grx_graph_clear(&graph);
}

Test(walk_progress, covering_reports_it_by_visited_sets) {
    enum { N = 13 };
    grx_edge star[N - 1];
    for (grx_vertex v = 1; v < N; v++)
        star[v - 1] = (grx_edge){0, v};
    grx_graph graph;
    cr_assert(grx_graph_init_copy(&graph, N, star, NULL, N - 1, false, &error));
    watch("solving for each visited set");
    time_of((grx_walk_task){&graph, GRX_WALK_SIMPLE, 0, GRX_WALK_COVER});
    assert_rose_to_total();
    grx_graph_clear(&graph);
}

/* By then these tiny chains have long settled. */
static void check_limit(grx_walk_task task) {
    enum { PLAIN_STEPS = 20000 };
    grx_chain chain;
    grx_tail plain;
    cr_assert(grx_chain_init(&chain, task.graph, task.rule, &error));
    cr_assert(grx_tail_init(&plain, &chain, task.to, &error));
    const uint64_t steps[] = {3, 70, PLAIN_STEPS, UINT64_MAX};
    double found[GRX_COUNT(steps)];
    cr_assert(grx_walk_tail(found, steps, GRX_COUNT(steps), &task, &error));
    for (size_t i = 0; i < GRX_COUNT(steps); i++) {
        while (plain.steps < steps[i] && plain.steps < PLAIN_STEPS)
            grx_tail_advance(&plain);
        cr_assert_float_eq(found[i], plain.probability[task.from], 1e-11);
    }
    grx_tail_clear(&plain);
    grx_chain_clear(&chain);
}

static void tail_reaches_its_limit(grx_walk_task task) {
    check_limit(task);
    task.to = GRX_WALK_COVER;
    check_limit(task);
}

Test(walk_long_jobs, a_tail_stops_at_the_value_that_all_its_steps_would_give) {
    for_random_tasks(150, 5, tail_reaches_its_limit);
}

Test(walk_long_jobs, what_can_no_longer_change_is_answered_at_once) {
    put("apart.txt", "a b\nb c\nd e\nf f\n");
    put("trap.txt", "s t\ns u\nu s\nu x\nx y\ny x\n");
    const char *const cases[][2] = {
        {"tail apart.txt --from a --to d", "\"probability\": 1.0"},
        {"tail apart.txt --from a", "\"probability\": 1.0"},
        {"tail apart.txt --from a --to d --exact", "\"fraction\": \"1\""},
        {"tail trap.txt --directed --from s --to t", "\"probability\": 0.3333333333"},
        {"tail trap.txt --directed --from s", "\"probability\": 1.0"},
        {"run apart.txt --from f --walkers 3", "\"mean_degree\": 0.0"}};
    for (size_t i = 0; i < GRX_COUNT(cases); i++)
        assert_ends(sh("graphrepro walk %s --steps 1e15 --json", cases[i][0]), 0, cases[i][1]);
    assert_ends(sh("graphrepro walk cover generate:path,n=19 --from 0 --compare --samples 1e15"), 3,
                "up to 18 vertices");
}

/* Runs a job until it has said something, and then ends it. */
static const char *announcement(const char *arguments) {
    return sh("rm -f said; mkfifo said; timeout 60 graphrepro %s >/dev/null 2>said & head -n 1 "
              "said; kill $!",
              arguments)
        .out;
}

Test(walk_long_jobs, hopeless_work_is_announced_with_its_option) {
    assert_contains(announcement("walk cover generate:path,n=50 --samples 1e15 --threads 1"),
                    "years (see --samples and --max-steps).");
    assert_contains(
        announcement("walk trials generate:star,n=9 --bound theorem2 --error 1e-12 --trials 1e15"),
        "takes 10^14.0 steps");
    assert_contains(announcement("unlabelled sample --n 9 --count 1e18"), "years (see --count).");
    assert_contains(announcement("unlabelled uniformity --n 9 --each 10000"),
                    "minutes (see --each).");
    cr_assert_str_empty(
        sh("graphrepro walk tail generate:star,n=9 --from 1 --to 2 --steps 1e15").err);
}
