#include "algorithms/walk/theorems.h"
#include "tests/walk/support.h"

static double exact_time_of(grx_walk_task task) {
    mpq_t exact;
    mpq_init(exact);
    bool finite;
    grx_error error;
    cr_assert(grx_walk_time_exact(exact, &finite, &task, &error), "%s", error.message);
    const double steps = finite ? mpq_get_d(exact) : INFINITY;
    mpq_clear(exact);
    return steps;
}

static void fractions_equal_doubles(grx_walk_task task) {
    if (task.rule == GRX_WALK_SQRT_DEGREE)
        return;
    assert_close(time_of(task), exact_time_of(task), 1e-13);
    task.to = GRX_WALK_COVER;
    if (task.graph->vertex_count <= 7 && is_connected(task.graph))
        assert_close(time_of(task), exact_time_of(task), 1e-13);
}

Test(walk_times, fractions_equal_doubles) {
    for_random_tasks(400, 16, fractions_equal_doubles);
}

/* The mean is the sum of the tail, which shares no code with the solver. A walk that may never
 * finish shows in a tail that stays up. */
static void check_tail_sum(grx_walk_task task) {
    enum { HORIZON = 4000 };
    uint64_t steps[HORIZON];
    double tail[HORIZON], sum = 0;
    for (size_t i = 0; i < HORIZON; i++)
        steps[i] = i + 1;
    grx_error error;
    cr_assert(grx_walk_tail(tail, steps, HORIZON, &task, &error));
    for (size_t i = 0; i < HORIZON; i++)
        sum += tail[i];
    const double summed = tail[HORIZON - 1] > 1e-6 ? INFINITY : sum, solved = time_of(task);
    assert_close(solved, summed, 1e-9);
}

static void tails_sum_to_means(grx_walk_task task) {
    check_tail_sum(task);
    task.to = GRX_WALK_COVER;
    if (!task.graph->directed || is_connected(task.graph))
        check_tail_sum(task);
}

Test(walk_times, tails_sum_to_means) {
    for_random_tasks(300, 6, tails_sum_to_means);
}

static void exact_tail_equals_doubles(grx_walk_task task) {
    if (task.rule == GRX_WALK_SQRT_DEGREE)
        return;
    const uint64_t steps = grx_rng_below(&draws, 30);
    double tail;
    mpq_t exact;
    mpq_init(exact);
    grx_error error;
    cr_assert(grx_walk_tail(&tail, &steps, 1, &task, &error) &&
              grx_walk_tail_exact(exact, steps, &task, &error));
    assert_close(tail, mpq_get_d(exact), 1e-12);
    mpq_clear(exact);
}

Test(walk_times, exact_tails_equal_doubles) {
    for_random_tasks(200, 10, exact_tail_equals_doubles);
}

static void returns_follow_kac(grx_walk_task task) {
    const grx_graph *graph = task.graph;
    if (graph->directed || graph->vertex_count < 2 || !is_connected(graph))
        return;
    task.to = task.from;
    task.rule = GRX_WALK_SIMPLE;
    assert_close(time_of(task), 2.0 * graph->edge_count / grx_degree(graph, task.from), 1e-12);
    task.rule = GRX_WALK_METROPOLIS;
    assert_close(time_of(task), graph->vertex_count, 1e-12);
}

Test(walk_times, a_return_takes_one_over_the_stationary_probability) {
    for_random_tasks(200, 30, returns_follow_kac);
}

static void worst_is_the_largest(grx_walk_task task) {
    const uint32_t n = task.graph->vertex_count;
    double largest = 0, worst;
    for (grx_vertex u = 0; u < n; u++)
        for (grx_vertex v = 0; v < n; v++)
            if (u != v || n == 1)
                largest = fmax(largest, time_of((grx_walk_task){task.graph, task.rule, u, v}));
    grx_error error;
    cr_assert(grx_walk_worst(&worst, &task, &error));
    assert_close(worst, largest, 1e-10);
    assert_close(time_of(task), largest, 1e-10);
}

Test(walk_times, one_inverse_finds_the_slowest_pair) {
    for_random_tasks(200, 12, worst_is_the_largest);
}

/* Each vertex leads on to the next or back to the first, so H(0, n - 1) = 3 * 2^(n-2) - 2. */
static void init_ladder(grx_graph *graph, uint32_t n) {
    grx_edge_list arcs = {0};
    grx_error error;
    for (grx_vertex v = 1; v < n; v++)
        cr_assert(grx_edge_list_add(&arcs, v - 1, v, &error) &&
                  grx_edge_list_add(&arcs, v, 0, &error));
    cr_assert(grx_graph_init(graph, n, &arcs, true, &error));
}

Test(walk_times, exponential_times_keep_their_digits_until_they_overflow) {
    grx_graph graph;
    grx_error error;
    double steps;
    init_ladder(&graph, 202);
    grx_walk_task task = {&graph, GRX_WALK_SIMPLE, 0, 201};
    assert_close(time_of(task), 3 * 0x1p200, 1e-13);
    cr_assert(grx_walk_worst(&steps, &task, &error));
    assert_close(steps, 3 * 0x1p200, 1e-10);
    grx_graph_clear(&graph);

    init_ladder(&graph, 1100);
    task = (grx_walk_task){&graph, GRX_WALK_SIMPLE, 0, 1099};
    cr_assert(!grx_walk_time(&steps, &task, &error) && error.status == GRX_LIMIT);
    cr_assert(!grx_walk_worst(&steps, &task, &error) && error.status == GRX_LIMIT);
    grx_graph_clear(&graph);
}

static void peak_is_the_largest_product(grx_walk_task task) {
    enum { HORIZON = 1000 };
    if (task.graph->vertex_count < 2 || !is_connected(task.graph))
        return;
    uint64_t steps[HORIZON];
    double tail[HORIZON], largest = 0;
    for (size_t i = 0; i < HORIZON; i++)
        steps[i] = i + 1;
    grx_error error;
    task.to = GRX_WALK_COVER;
    for (task.from = 0; task.from < task.graph->vertex_count; task.from++) {
        cr_assert(grx_walk_tail(tail, steps, HORIZON, &task, &error));
        for (size_t i = 0; i < HORIZON; i++)
            largest = fmax(largest, (double)steps[i] * tail[i]);
    }
    grx_walk_extremes found;
    cr_assert(
        grx_walk_measure(&found, task.graph, task.rule, (grx_walk_extras){.cover = true}, &error));
    assert_close(found.cover_peak, largest, 1e-8);
}

Test(walk_theorems, the_search_for_the_peak_does_not_stop_early) {
    for_random_tasks(150, 6, peak_is_the_largest_product);
}

static bool count_graph(void *count, const grx_graph *graph, grx_error *error) {
    ++*(size_t *)count;
    return is_connected(graph) || grx_fail(error, GRX_INVALID, "not connected");
}

Test(walk_theorems, small_graphs_are_as_many_as_oeis_a001349_and_a035512_say) {
    const size_t graphs[] = {1, 1, 2, 6, 21, 112, 853}, digraphs[] = {1, 1, 5, 83, 5048};
    for (int directed = 0; directed < 2; directed++)
        for (uint32_t n = 1; n <= (directed ? GRX_COUNT(digraphs) : GRX_COUNT(graphs)); n++) {
            size_t count = 0;
            grx_error error;
            cr_assert(grx_each_connected_graph(n, directed, count_graph, &count, &error));
            cr_assert_eq(count, (directed ? digraphs : graphs)[n - 1]);
        }
}
