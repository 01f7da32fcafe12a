#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "tests/support/graphs.h"
#include "tests/support/sandbox.h"

#include <igraph.h>

enum { MOST = 32 };

static const char *const awkward[MOST] = {
    "from",  "to",     "a b",       "Mill, North", "say \"hi\"", "#tag", "%",     "<&>",
    "東京",  "x;y",    "1",         "2",           "weight",     "{",    "p",     "c",
    "graph", "[",      "tab\there", "\\",          "it's",       "A_",   "|",     "//",
    "%3",    "a\\\\b", "\\\"",      "node",        "--",         "dl",   "Gene1", "Gene2"};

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

enum { NAMES = 1, ISOLATED = 2, ARCS = 4, WHOLE_WEIGHTS = 8, ANY_WEIGHTS = 16 | WHOLE_WEIGHTS };

typedef struct {
    const char *path;
    unsigned holds;
} target;

static const target targets[] = {{"g.txt", NAMES | ARCS | ANY_WEIGHTS},
                                 {"g.csv", NAMES | ARCS | ANY_WEIGHTS},
                                 {"g.tsv", NAMES | ARCS | ANY_WEIGHTS},
                                 {"g.graphml", NAMES | ISOLATED | ARCS | ANY_WEIGHTS},
                                 {"g.dot", NAMES | ISOLATED | ARCS | ANY_WEIGHTS},
                                 {"g.mtx", ISOLATED | ARCS | ANY_WEIGHTS},
                                 {"g.gr", ISOLATED | ARCS | ANY_WEIGHTS},
                                 {"g.graph", ISOLATED | WHOLE_WEIGHTS},
                                 {"g.col", ISOLATED},
                                 {"g.g6", ISOLATED}};

static void read_back(grx_dataset *read, const char *path, bool directed) {
    const grx_read_options options = {.directed = directed};
    grx_error error;
    if (grx_dataset_read(read, path, &options, &error))
        return;
    /* A spreadsheet's file has no place to say that its zeros are weights. */
    const grx_read_extras none = {sizeof none, "none"};
    if (!strstr(path, "sv") || !strstr(error.message, "--no-edge none") ||
        !grx_dataset_read_with(read, path, &options, &none, &error))
        cr_assert_fail("%s\n%s", error.message, contents(path));
}

static void assert_round_trip(const target *to, const grx_graph *graph, const grx_names *names,
                              bool whole_weights) {
    grx_error error;
    remove(to->path); /* some file systems flush a file that is replaced */
    const bool written = grx_graph_write(to->path, NULL, graph, names, &error);
    const bool unfit_weights = graph->weights && graph->edge_count && !whole_weights &&
                               (to->holds & ANY_WEIGHTS) == WHOLE_WEIGHTS;
    cr_assert_eq(written, !unfit_weights && (!graph->directed || to->holds & ARCS), "%s", to->path);
    if (!written)
        return;
    grx_dataset read;
    read_back(&read, to->path, graph->directed);
    if (read.graph.edge_count != graph->edge_count ||
        (to->holds & ISOLATED && read.graph.vertex_count != graph->vertex_count))
        cr_assert_fail("the size of:\n%s", contents(to->path));
    for (size_t i = 0; i < graph->edge_count; i++) {
        const grx_vertex u = counterpart(&read, to->holds & NAMES ? names : NULL,
                                         graph->edges[i].u),
                         v = counterpart(&read, to->holds & NAMES ? names : NULL,
                                         graph->edges[i].v);
        const size_t arc = u == GRX_NO_VERTEX ? GRX_NO_ARC : grx_find_arc(&read.graph, u, v);
        const double weight = graph->weights && to->holds & ANY_WEIGHTS ? graph->weights[i] : 1;
        if (arc == GRX_NO_ARC ||
            (read.graph.weights ? read.graph.neighbour_weights[arc] : 1) != weight)
            cr_assert_fail("edge %zu of:\n%s", i, contents(to->path));
    }
    grx_dataset_clear(&read);
}

/* The first is never whole. */
static void weigh_awkwardly(grx_graph *graph, grx_rng *rng) {
    static const double weights[] = {0,      0,       -1,    1.0 / 3, 1.5,  1e-300,
                                     5e-324, -2.5e17, 1e308, 999,     1.125};
    for (size_t i = 0; graph->weights && i < graph->edge_count; i++)
        graph->weights[i] = i ? weights[grx_rng_below(rng, GRX_COUNT(weights))] : 0.1;
}

Test(round_trip, every_written_format_reads_back) {
    sandbox();
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (int round = 0; round < 360; round++) {
        grx_graph graph;
        grx_name_table table = {0};
        random_graph(&graph, &rng, round % 5 ? 5 : MOST, round & 1, round & 2);
        const bool whole_weights = round & 4;
        if (!whole_weights)
            weigh_awkwardly(&graph, &rng);
        if (round % 3)
            name_awkwardly(&table, graph.vertex_count, &rng);
        const grx_names names =
            round % 3 ? table.names : (grx_names){.count = graph.vertex_count, .first = 10};
        for (size_t i = 0; i < GRX_COUNT(targets); i++)
            assert_round_trip(&targets[i], &graph, &names, whole_weights);
        grx_name_table_clear(&table);
        grx_graph_clear(&graph);
    }
}

Test(round_trip, the_public_lists_and_this_test_have_every_format) {
    const list read = text_split(GRX_READ_FORMATS, '|'),
               written = text_split(GRX_WRITE_FORMATS, '|');
    list tested = {0};
    grx_error error;
    for (size_t i = 0; i < GRX_COUNT(targets); i++)
        list_add(&tested, grx_format_for_path(targets[i].path, &error));
    size_t readers = 0, writers = 0;
    for (const grx_format *const *at = grx_formats; *at; at++) {
        const grx_format *format = *at;
        cr_assert_eq(list_has_text(read, format->name), format->read != NULL, "%s", format->name);
        cr_assert_eq(list_has_text(written, format->name), format->write != NULL, "%s",
                     format->name);
        cr_assert_eq(list_has_text(tested, format->name), format->write != NULL, "%s",
                     format->name);
        readers += format->read != NULL;
        writers += format->write != NULL;
    }
    cr_assert(readers == read.count && writers == written.count);
}

Test(round_trip, metis_accepts_our_files) {
    if (sh("command -v graphchk").status != 0)
        cr_skip_test("graphchk, from METIS, is not installed");
    put("w.txt", "a b 3\nb c 2147483647\nd d 1\n");
    cr_assert_eq(sh("graphrepro generate gnm --n 60 --m 50 -o g.graph && "
                    "graphrepro convert w.txt --to metis > w.graph")
                     .status,
                 0);
    assert_contains(sh("graphchk g.graph").out, "The format of the graph is correct");
    assert_contains(sh("graphchk w.graph").out, "The format of the graph is correct");
    cr_assert_str_eq(contents("w.graph"), "4 2 001\n2 3\n1 3 3 2147483647\n2 2147483647\n\n");
}

Test(round_trip, dimacs_goes_by_the_extension_or_the_graph) {
    put("g.txt", "a b 3\n");
    cr_assert_str_eq(sh("graphrepro generate path --n 3 --format dimacs").out,
                     "p edge 3 2\ne 1 2\ne 2 3\n");
    cr_assert_str_eq(sh("graphrepro convert g.txt --to dimacs").out,
                     "p sp 2 2\na 1 2 3\na 2 1 3\n");
    assert_ends(sh("graphrepro convert g.txt -o g.col"), 0, "has no weights");
    cr_assert_str_eq(contents("g.col"), "p edge 2 1\ne 1 2\n");
    assert_ends(sh("graphrepro convert g.txt -o g.gr --directed --unweighted"), 0,
                "numbered from 1");
    cr_assert_str_eq(contents("g.gr"), "p sp 2 1\na 1 2 1\n");
    assert_ends(sh("graphrepro convert g.txt -o g.json"), 2,
                ".json files are read but not written");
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
