#include "algorithms/zdd/fast/engine.h"
#include "algorithms/zdd/outlook.h"
#include "tests/support/sandbox.h"
#include "tests/support/watch.h"
#include "tests/zdd/support.h"

#include <omp.h>
#include <stdlib.h>

Test(zdd_progress, building_reducing_and_counting_report_in_turn) {
    grx_graph graph = generated((grx_recipe){"grid", 70, .width = 10});
    const grx_family family = {GRX_FAMILY_FORESTS};
    for (int threads = 1; threads <= 2; threads++) {
        omp_set_num_threads(threads);
        watch w;
        start_watching(&w);
        grx_zdd zdd = build(&graph, family);
        mpz_t count;
        mpz_init(count);
        grx_error error;
        cr_assert(grx_zdd_count(count, &zdd, &error));
        assert_counts_without_diagram(&graph, family, &zdd, count);
        assert_tasks(&w, threads, 5,
                     (const char *[]){"building the ZDD", "reducing the ZDD",
                                      "counting the ZDD's members", "counting without the ZDD",
                                      "counting the states"});
        mpz_clear(count);
        grx_zdd_clear(&zdd);
    }
    grx_graph_clear(&graph);
}

Test(zdd_progress, a_build_that_is_stopped_does_not_end) {
    grx_graph graph = generated((grx_recipe){"complete", .n = 16});
    watch w;
    start_watching(&w);
    grx_zdd zdd;
    grx_error error;
    cr_assert_not(grx_zdd_init(&zdd, graph.vertex_count, graph.edges, graph.edge_count,
                               (grx_family){GRX_FAMILY_FORESTS}, (grx_zdd_budget){.states = 200000},
                               &error));
    grx_progress_watch(NULL, NULL);
    cr_assert(w.count == 1 && w.tasks[0].midway > 0 && !w.tasks[0].ended);
    grx_graph_clear(&graph);
}

Test(zdd_progress, a_slow_order_is_one_task_whatever_it_tries) {
    grx_graph graph = generated((grx_recipe){"gnm", 60, 80, .seed = 1});
    grx_graph dense = generated((grx_recipe){"gnm", 60, 300, .seed = 1});
    const grx_ordering_options cases[] = {
        {GRX_ORDERING_EXACT, .max_steps = 20000},
        {GRX_ORDERING_BEAM},
        {GRX_ORDERING_BEST, .fit_family = true, .family = {GRX_FAMILY_MATCHINGS}}};
    omp_set_num_threads(1);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        watch w;
        start_watching(&w);
        grx_ordering o = ordered(cases[i].max_steps ? &dense : &graph, cases[i]);
        assert_tasks(&w, 1, 1, (const char *[]){"ordering the edges"});
        grx_ordering_clear(&o);
    }
    grx_graph_clear(&graph);
    grx_graph_clear(&dense);
}

static size_t widest_level(const grx_graph *graph, grx_family family) {
    grx_zdd_engine engine;
    grx_error error;
    cr_assert(grx_zdd_engine_init(&engine, graph->vertex_count, graph->edges, graph->edge_count,
                                  family, (grx_zdd_budget){0}, &error));
    while (engine.level < engine.level_count) {
        grx_zdd_node *nodes = calloc(engine.width + 1, sizeof *nodes);
        cr_assert(nodes && grx_zdd_engine_advance(&engine, nodes, &error));
        free(nodes);
    }
    const size_t widest = engine.widest;
    grx_zdd_engine_clear(&engine);
    return widest;
}

Test(zdd_outlook, never_promises_more_states_than_a_build_has) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    uint32_t most[GRX_FAMILY_MATCHINGS + 1] = {0};
    for (uint32_t round = 0; round < 600; round++) {
        const uint32_t n = 6 + round % 11;
        grx_graph graph = generated((grx_recipe){"gnm", n, n - 2 + round % 7, .seed = round});
        grx_rng_shuffle(&rng, graph.edges, graph.edge_count, sizeof *graph.edges);
        grx_ordering o = ordered(&graph, (grx_ordering_options){GRX_ORDERING_AS_IS});
        for (grx_family_kind kind = 0; kind <= GRX_FAMILY_MATCHINGS; kind++) {
            const grx_family family = {kind, .size = 3, .from = 0, .to = 1};
            uint32_t bits;
            grx_error error;
            cr_assert(grx_zdd_least_state_bits(&bits, n, &o, family, &error));
            cr_assert(!bits || widest_level(&graph, family) >> bits, "round %u, family %d", round,
                      kind);
            most[kind] = bits > most[kind] ? bits : most[kind];
        }
        grx_ordering_clear(&o);
        grx_graph_clear(&graph);
    }
    for (grx_family_kind kind = 0; kind <= GRX_FAMILY_MATCHINGS; kind++)
        cr_assert(kind == GRX_FAMILY_CLIQUES || most[kind] >= 3, "family %d", kind);
}

Test(zdd_outlook, hopeless_work_is_announced_unless_it_is_bounded) {
    const char *command = "graphrepro zdd generate:complete,n=30 --order bfs --threads 1";
    const char *count = "2>&1 | grep -c 'hardly finish; --max-seconds'";
    cr_assert_str_eq(sh("%s --max-nodes 1000 %s", command, count).out, "0\n");
    cr_assert_str_eq(sh("%s --family cliques --size 3 %s", command, count).out, "0\n");
    const shell_result ran = sh("mkfifo err; %s 2>err & head -1 err; kill $!", command);
    assert_contains(ran.out, "a frontier of 30 vertices gives one level at least 2^28 states");
}

Test(zdd_outlook, a_wide_frontier_of_few_states_is_not_announced) {
    sh("for i in $(seq 50); do echo v$i leaf$i; done >g.txt; "
       "for i in $(seq 49); do echo v$i v$((i + 1)); done >>g.txt");
    const shell_result ran = sh("graphrepro zdd g.txt --order as-is --json");
    assert_ends(ran, 0, "633825300114114700748351602688"); /* 2^99: it is a tree */
    cr_assert_str_empty(ran.err);
}
