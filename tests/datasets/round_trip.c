#include "datasets/dataset.h"
#include "tests/support/graphs.h"
#include "tests/support/sandbox.h"

#include <igraph.h>

enum { MOST = 24 };

static const char *const awkward[MOST] = {
    "from",  "to",  "a b",       "Mill, North", "say \"hi\"", "#tag", "%", "<&>",
    "東京",  "x;y", "1",         "2",           "weight",     "{",    "p", "c",
    "graph", "[",   "tab\there", "\\",          "it's",       "A_",   "|", "//"};

static void name_awkwardly(grx_name_table *table, uint32_t count, grx_rng *rng) {
    const char *shuffled[MOST];
    memcpy(shuffled, awkward, sizeof shuffled);
    grx_rng_shuffle(rng, shuffled, MOST, sizeof *shuffled);
    grx_error error;
    for (grx_vertex v = 0, added; v < count; v++)
        cr_assert(grx_name_table_add(&added, table, grx_span_of(shuffled[v]), &error));
}

static grx_vertex counterpart(const grx_dataset *read, const grx_names *names, grx_vertex v) {
    grx_name_buffer buffer;
    return names ? grx_names_find(&read->names, grx_name(names, v, &buffer)) : v;
}

static void assert_round_trip(const char *path, const grx_graph *graph, const grx_names *names,
                              bool keeps_names) {
    grx_error error;
    grx_dataset read = {0};
    if (!grx_graph_write(path, NULL, graph, names, &error) ||
        !grx_dataset_read(&read, path, &(grx_read_options){.directed = graph->directed}, &error))
        cr_assert_fail("%s\n%s", error.message, contents(path));
    cr_assert_eq(read.graph.edge_count, graph->edge_count, "%s", contents(path));
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_vertex u = counterpart(&read, keeps_names ? names : NULL, graph->edges[i].u),
                         v = counterpart(&read, keeps_names ? names : NULL, graph->edges[i].v);
        const size_t arc = u == GRX_NO_VERTEX ? GRX_NO_ARC : grx_find_arc(&read.graph, u, v);
        if (arc == GRX_NO_ARC ||
            (graph->weights &&
             (!read.graph.weights || read.graph.neighbour_weights[arc] != graph->weights[i])))
            cr_assert_fail("edge %zu of:\n%s", i, contents(path));
    }
    grx_dataset_clear(&read);
}

Test(round_trip, every_written_format_reads_back) {
    sandbox();
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (int round = 0; round < 240; round++) {
        grx_graph graph;
        grx_name_table table = {0};
        random_graph(&graph, &rng, round % 5 ? 5 : MOST, round & 1, round & 2);
        for (size_t i = 0; graph.weights && i < graph.edge_count; i++)
            graph.weights[i] /= 3;
        if (round % 3)
            name_awkwardly(&table, graph.vertex_count, &rng);
        const grx_names names =
            round % 3 ? table.names : (grx_names){.count = graph.vertex_count, .first = 10};
        LIST_EACH (const char, path, text_split("g.txt g.csv g.tsv g.graphml", ' '))
            assert_round_trip(path, &graph, &names, true);
        assert_round_trip("g.mtx", &graph, &names, false);
        if (!graph.directed && !graph.weights)
            assert_round_trip("g.g6", &graph, &names, false);
        grx_name_table_clear(&table);
        grx_graph_clear(&graph);
    }
}

Test(round_trip, igraph_reads_our_graphml) {
    cr_assert_eq(sh("graphrepro generate gnm --n 50 --m 30 -o g.graphml").status, 0);
    FILE *file = fopen("g.graphml", "r");
    igraph_t graph;
    cr_assert_eq(igraph_read_graph_graphml(&graph, file, 0), IGRAPH_SUCCESS);
    cr_assert(igraph_vcount(&graph) == 50 && igraph_ecount(&graph) == 30);
    igraph_destroy(&graph);
    fclose(file);
}

Test(round_trip, dot_quotes_its_names_and_losses_are_mentioned) {
    put("g.txt", "\"a\"\"b\" c\\ 2\nd d\n");
    cr_assert_str_eq(sh("graphrepro convert g.txt --to dot").out,
                     "graph {\n  \"a\\\"b\";\n  \"c\\\\\";\n  \"d\";\n  \"a\\\"b\" -- \"c\\\\\" "
                     "[weight=\"2\"];\n}\n");
    assert_ends(sh("graphrepro convert g.txt -o h.txt"), 0, "cannot hold the 1 isolated");
    assert_ends(sh("graphrepro convert g.txt -o h.g6"), 0, "graph6 has no weights");
}

Test(round_trip, a_failed_write_leaves_the_old_file) {
    put("g.txt", "old\n");
    assert_ends(sh("(ulimit -f 1; graphrepro generate path --n 10000 -o g.txt)"), 2,
                "cannot write");
    cr_assert_str_eq(sh("ls; cat g.txt").out, "g.txt\nold\n");
}
