#include "algorithms/spanner/spanner.h"
#include "tests/support/graphs.h"
#include "tests/support/sandbox.h"

#include <math.h>
#include <stdlib.h>

enum { MOST = 40, ROUNDS = 200 };

/* Dijkstra's algorithm on a list of edges, without a heap. */
static double plain_distance(const grx_edge_list *list, uint32_t n, grx_edge ends) {
    double distance[MOST];
    bool done[MOST] = {0};
    for (grx_vertex v = 0; v < n; v++)
        distance[v] = v == ends.u ? 0 : INFINITY;
    for (grx_vertex u = ends.u; u != ends.v;) {
        done[u] = true;
        for (size_t i = 0; i < list->count; i++) {
            const grx_edge edge = list->edges[i];
            const grx_vertex other = edge.u == u ? edge.v : edge.u;
            if (edge.u == u || edge.v == u)
                distance[other] = fmin(distance[other], distance[u] + list->weights[i]);
        }
        u = ends.v;
        for (grx_vertex v = 0; v < n; v++)
            u = !done[v] && distance[v] < distance[u] ? v : u;
    }
    return distance[ends.v];
}

static void add(grx_edge_list *list, const grx_graph *graph, size_t i) {
    grx_error error;
    cr_assert(grx_edge_list_add_weighted(list, graph->edges[i].u, graph->edges[i].v,
                                         graph->weights[i], &error));
}

/* At an infinite stretch this is Kruskal's algorithm. */
static grx_edge_list plain_greedy(const grx_graph *graph, double stretch) {
    grx_edge_list kept = {0};
    bool done[MOST * MOST] = {0};
    for (size_t round = 0; round < graph->edge_count; round++) {
        size_t next = SIZE_MAX;
        for (size_t i = 0; i < graph->edge_count; i++)
            if (!done[i] && (next == SIZE_MAX || graph->weights[i] < graph->weights[next]))
                next = i;
        done[next] = true;
        const double distance = plain_distance(&kept, graph->vertex_count, graph->edges[next]);
        if (distance == INFINITY || distance > stretch * graph->weights[next])
            add(&kept, graph, next);
    }
    return kept;
}

static double weight_of(const grx_edge_list *list) {
    double sum = 0;
    for (size_t i = 0; i < list->count; i++)
        sum += list->weights[i];
    return sum;
}

/* By turns the weights tie, are often zero, are fractions, and span nine orders of magnitude. All
 * their sums are exact. */
static grx_graph weighted_graph(grx_rng *rng, uint32_t round) {
    grx_graph graph;
    random_graph(&graph, rng, MOST, false, true);
    for (size_t i = 0; i < graph.edge_count; i++) {
        const double kinds[] = {graph.weights[i], graph.weights[i] - 1,
                                (double)(1 + grx_rng_below(rng, 4096)) / 1024,
                                ldexp(1, (int)grx_rng_below(rng, 30))};
        graph.weights[i] = kinds[round % 4];
    }
    return graph;
}

Test(spanner_weighted, greedy_keeps_what_the_definition_keeps) {
    const double stretches[] = {1, 1.25, 2, 3, 7.5};
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        grx_graph graph = weighted_graph(&rng, round);
        grx_edge_list kept = {0}, expected = plain_greedy(&graph, stretches[round % 5]);
        grx_error error;
        cr_assert(grx_weighted_greedy_spanner(&kept, graph.vertex_count, graph.edges, graph.weights,
                                              graph.edge_count, stretches[round % 5], &error));
        cr_assert_eq(kept.count, expected.count, "round %u", round);
        cr_assert(!kept.count ||
                  !memcmp(kept.edges, expected.edges, kept.count * sizeof(grx_edge)));
        cr_assert_eq(weight_of(&kept), weight_of(&expected));
        grx_edge_list_clear(&kept);
        grx_edge_list_clear(&expected);
        grx_graph_clear(&graph);
    }
}

static grx_weighted_stretch plain_measure(const grx_graph *graph, const grx_edge_list *kept) {
    grx_edge_list forest = plain_greedy(graph, INFINITY);
    grx_weighted_stretch found = {.weight = weight_of(kept)};
    found.lightness = found.weight == weight_of(&forest) ? 1 : found.weight / weight_of(&forest);
    for (size_t i = 0; i < graph->edge_count; i++) {
        const double distance = plain_distance(kept, graph->vertex_count, graph->edges[i]);
        const double stretch = distance == graph->weights[i] ? 1 : distance / graph->weights[i];
        found.disconnected += distance == INFINITY;
        found.max_stretch = fmax(found.max_stretch, stretch);
        found.mean_stretch += stretch;
    }
    found.mean_stretch /= fmax(1, (double)graph->edge_count);
    grx_edge_list_clear(&forest);
    return found;
}

Test(spanner_weighted, stretch_of_any_subgraph_equals_a_plain_dijkstras) {
    grx_rng rng;
    grx_rng_init(&rng, 2, 0);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        grx_graph graph = weighted_graph(&rng, round), subgraph;
        grx_edge_list kept = {0};
        for (size_t i = 0; i < graph.edge_count; i++)
            if (grx_rng_below(&rng, 5) <= round % 5)
                add(&kept, &graph, i);
        const grx_weighted_stretch expected = plain_measure(&graph, &kept);
        grx_weighted_stretch found;
        grx_error error;
        cr_assert(grx_graph_init(&subgraph, graph.vertex_count, &kept, false, &error));
        cr_assert(grx_measure_weighted_stretch(&found, &graph, &subgraph, &error));
        cr_assert_arr_eq(&found, &expected, sizeof found, "round %u", round);
        grx_graph_clear(&subgraph);
        grx_graph_clear(&graph);
    }
}

Test(spanner_weighted, a_triangle_keeps_its_short_edge_and_its_weights) {
    put("g.txt", "0 1 100\n1 2 100\n2 0 1\n");
    const char *command = "graphrepro spanner g.txt --method greedy --weighted -o s.txt --json";
    const json_t *built = sh_json("%s --stretch 1.01 --evaluate", command);
    cr_assert_str_eq(contents("s.txt"), "2 0 1\n0 1 100\n");
    const json_t *measured = sh_json("graphrepro stretch g.txt s.txt --weighted --json");
    cr_assert_eq(json_number_at(built, "max_stretch"), 1.01);
    cr_assert_eq(json_number_at(measured, "max_stretch"), 1.01);
    cr_assert_eq(json_number_at(measured, "lightness"), 1);
    cr_assert_eq(json_number_at(sh_json("%s --stretch 1.009", command), "edges"), 3);
    sh_json("%s --order shuffled --vertices 5", command);
    cr_assert_str_eq(sh("cut -d' ' -f3 s.txt").out, "1\n100\n");
    cr_assert_null(json_object_get(sh_json("graphrepro stretch g.txt s.txt --json"), "lightness"));
}

/* Here the searches cost enough for the hubs to be measured, and to settle most edges. */
Test(spanner_weighted, equal_weights_give_the_unweighted_spanner) {
    assert_ends(sh("graphrepro convert generate:preferential,n=1500,m=30000 -o g.txt && "
                   "sed 's/$/ 2.5/' g.txt >w.txt && "
                   "graphrepro spanner g.txt --method greedy --stretch 4 -o a.txt && "
                   "graphrepro spanner w.txt --method greedy --stretch 4 --weighted -o b.txt && "
                   "cut -d' ' -f1,2 b.txt | cmp - a.txt"),
                0, "edges");
    const char *command = "graphrepro stretch w.txt b.txt --weighted --json --threads";
    cr_assert(json_equal(sh_json("%s 1", command), sh_json("%s 3", command)));
    cr_assert_eq(json_number_at(sh_json("%s 1", command), "mean_stretch"),
                 json_number_at(sh_json("graphrepro stretch g.txt a.txt --json"), "mean_stretch"));
}

Test(spanner_weighted, refuses_what_it_cannot_do) {
    put("g.txt", "a b 2\nb c 1\n");
    put("negative.txt", "a b 2\nb c -1\n");
    put("huge.txt", "a b 1e308\nb c 1e308\n");
    const char *greedy = "graphrepro spanner --method greedy";
    assert_ends(sh("graphrepro spanner g.txt --weighted"), 2, "Elkin's method cannot use weights");
    assert_ends(sh("%s g.txt --stretch 2.5", greedy), 2, "whole number without --weighted");
    assert_ends(sh("%s g.txt --weighted --stretch 0.5", greedy), 2, "from 1 to");
    assert_ends(sh("%s g.txt --weighted --repair 3", greedy), 2, "--repair counts edges");
    assert_ends(sh("%s g.txt --weighted --unweighted", greedy), 2, "read with --unweighted");
    assert_ends(sh("%s generate:path,n=3 --weighted", greedy), 2, "has none");
    assert_ends(sh("%s huge.txt --weighted", greedy), 2, "too large to add up");
    assert_ends(sh("graphrepro stretch negative.txt g.txt --weighted"), 2, "-1");
}
