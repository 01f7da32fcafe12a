/* Random graphs, written in every shape that a table can have, and read with no option. */
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "datasets/dataset.h"
#include "tests/datasets/advice.h"

#include <stdlib.h>

enum { MOST = 40, ROUNDS = 600 };

typedef struct {
    FILE *file;
    unsigned n, m;
    double weights[MOST][MOST]; /* 0 for no edge */
    grx_edge edges[MOST * MOST];
    bool weighted, named;
    unsigned first; /* id */
    char delimiter;
} drawing;

static const char *name(const drawing *d, unsigned v) {
    static const char *const words[] = {"ant", "bee", "cat", "dog", "eel", "fox", "gnu", "hen"};
    if (!d->named)
        return text_format("%u", d->first + v);
    return v < 8 ? words[v] : text_format("%s%u", words[v % 8], v / 8);
}

static void join(drawing *d, grx_rng *rng, unsigned u, unsigned v, bool fractions) {
    if (u == v || d->weights[u][v] != 0)
        return;
    const double weight = (double)(1 + grx_rng_below(rng, 9)) + (fractions ? 0.25 : 0);
    d->weights[u][v] = d->weighted ? weight : 1;
    d->weights[v][u] = d->weights[u][v];
    d->edges[d->m++] = (grx_edge){u, v};
}

/* A tree or a cycle, in half the rounds with more edges; half the graphs have 3 to 6 vertices. */
static void draw_graph(drawing *d, grx_rng *rng) {
    d->n = 3 + (unsigned)grx_rng_below(rng, grx_rng_below(rng, 2) ? 4 : MOST - 2);
    unsigned order[MOST];
    for (unsigned v = 0; v < d->n; v++)
        order[v] = v;
    if (grx_rng_below(rng, 2))
        grx_rng_shuffle(rng, order, d->n, sizeof *order);
    const bool cycle = !grx_rng_below(rng, 4), fractions = grx_rng_below(rng, 2);
    for (unsigned v = !cycle; v < d->n; v++)
        join(d, rng, order[cycle ? (v + 1) % d->n : grx_rng_below(rng, v)], order[v], fractions);
    for (uint64_t more = grx_rng_below(rng, 2) * grx_rng_below(rng, UINT64_C(4) * d->n); more;
         more--) {
        const unsigned u = (unsigned)grx_rng_below(rng, d->n);
        join(d, rng, u, (unsigned)grx_rng_below(rng, d->n), fractions);
    }
    if (grx_rng_below(rng, 2))
        grx_rng_shuffle(rng, d->edges, d->m, sizeof *d->edges);
    else
        grx_sort_edges(d->edges, d->m);
}

static void cell(const drawing *d, const char *text) {
    fprintf(d->file, "%c%s", d->delimiter, text);
}

static void edge_rows(const drawing *d, const char *before, const char *between) {
    for (unsigned i = 0; i < d->m; i++) {
        const grx_edge e = d->edges[i];
        if (before)
            fprintf(d->file, "%s%u%c", before, i % 3, d->delimiter);
        fputs(name(d, e.u), d->file);
        if (between)
            cell(d, between);
        cell(d, name(d, e.v));
        if (d->weighted)
            cell(d, text_format("%g", d->weights[e.u][e.v]));
        fputc('\n', d->file);
    }
}

static void plain_edges(const drawing *d) {
    edge_rows(d, NULL, NULL);
}

static void titled_edges(const drawing *d) {
    static const char *const titles[] = {"Roads", "Road lengths", "Roads of Kyoto",
                                         "The roads of Kyoto"};
    fprintf(d->file, "%s\n", titles[d->m % 4]);
    plain_edges(d);
}

static void counted_edges(const drawing *d) {
    fprintf(d->file, "%u%c%u\n", d->n + d->m % 2 * 2, d->delimiter, d->m);
    plain_edges(d);
}

static void dated_edges(const drawing *d) {
    fputs("year", d->file);
    cell(d, "author1");
    cell(d, "author2");
    if (d->weighted)
        cell(d, "weight");
    fputc('\n', d->file);
    edge_rows(d, "201", NULL);
}

static void typed_edges(const drawing *d) {
    edge_rows(d, NULL, "pp");
}

static void matrix_rows(const drawing *d, bool labels, const char *zero) {
    for (unsigned u = 0; u < d->n; u++) {
        if (labels)
            fputs(name(d, u), d->file);
        for (unsigned v = 0; v < d->n; v++) {
            const char *entry = d->weights[u][v] != 0 ? text_format("%g", d->weights[u][v]) : zero;
            if (labels || v)
                fputc(d->delimiter, d->file);
            fputs(entry, d->file);
        }
        fputc('\n', d->file);
    }
}

static void matrix_header(const drawing *d, bool corner) {
    for (unsigned v = 0; v < d->n; v++) {
        if (v || corner)
            fputc(d->delimiter, d->file);
        fputs(name(d, v), d->file);
    }
    fputc('\n', d->file);
}

static void bare_matrix(const drawing *d) {
    matrix_rows(d, false, "0");
}

static void counted_matrix(const drawing *d) {
    fprintf(d->file, "%u\n", d->n);
    bare_matrix(d);
}

static void headed_matrix(const drawing *d) {
    matrix_header(d, false);
    bare_matrix(d);
}

static void named_matrix(const drawing *d) {
    matrix_header(d, d->m % 3);
    matrix_rows(d, true, "0");
}

static void matrix_with_gaps(const drawing *d) {
    matrix_header(d, true);
    matrix_rows(d, true, d->delimiter == ' ' ? "-" : "");
}

static void list_rows(const drawing *d, const char *after_vertex, bool once) {
    for (unsigned u = 0; u < d->n; u++) {
        bool started = after_vertex != NULL;
        if (started)
            fprintf(d->file, "%s%s", name(d, u), after_vertex);
        for (unsigned v = once ? u : 0; v < d->n; v++) {
            if (d->weights[u][v] == 0)
                continue;
            if (started)
                fputc(d->delimiter, d->file);
            fputs(name(d, v), d->file);
            started = true;
        }
        fputc('\n', d->file);
    }
}

static void lists(const drawing *d) {
    list_rows(d, "", false);
}

static void lists_with_each_edge_once(const drawing *d) {
    list_rows(d, "", true);
}

static void lists_with_colons(const drawing *d) {
    drawing blanks = *d;
    blanks.delimiter = ' ';
    list_rows(&blanks, ":", d->m % 2);
}

static void tdzdd(const drawing *d) {
    list_rows(d, NULL, false);
}

static void pajek(const drawing *d) {
    fprintf(d->file, "*Vertices %u\n", d->n);
    for (unsigned v = 0; v < d->n; v++)
        fprintf(d->file, "%u \"%s\"\n", v + 1, name(d, v));
    fputs("*Edges\n", d->file);
    drawing ids = *d;
    ids.named = false;
    ids.first = 1;
    ids.delimiter = ' ';
    plain_edges(&ids);
}

enum { NAMES = 1, FROM_ZERO = 2, WEIGHTS = 4, ALL = 7 };

typedef struct {
    const char *title;
    void (*write)(const drawing *d);
    unsigned holds;
    const char *options;    /* that are true of it, so that its user would pick them */
    const char *columns[2]; /* where only the note tells: the ends, without and with weights */
} shape;

#define MATRIX "--format adjacency-matrix"
#define EDGES "--format edgelist|--header no|--columns 1,2|--columns 1,2,3"

static const shape shapes[] = {
    {"edges", plain_edges, ALL, EDGES},
    {"edges under a title", titled_edges, FROM_ZERO | WEIGHTS, EDGES},
    {"edges under their number", counted_edges, ALL,
     "--header yes|--format edgelist|--columns 1,2,3"},
    {"edges after a year", dated_edges, ALL, EDGES, {"2,3", "2,3,4"}},
    {"edges around a type", typed_edges, ALL, EDGES, {"1,3", "1,3,4"}},
    {"bare matrix", bare_matrix, WEIGHTS, MATRIX "|--header no"},
    {"matrix under its size", counted_matrix, WEIGHTS, MATRIX},
    {"matrix under names", headed_matrix, ALL, MATRIX "|--header yes"},
    {"named matrix", named_matrix, ALL, MATRIX "|--header yes"},
    {"matrix with gaps", matrix_with_gaps, ALL, MATRIX "|--header yes"},
    {"lists", lists, NAMES | FROM_ZERO, "--format adjacency-list|--header no"},
    {"lists, each edge once", lists_with_each_edge_once, NAMES | FROM_ZERO,
     "--format adjacency-list|--header no"},
    {"lists with colons", lists_with_colons, NAMES | FROM_ZERO, "--format adjacency-list"},
    {"tdzdd", tdzdd, FROM_ZERO, "--format tdzdd"},
    {"pajek", pajek, ALL, ""},
};

static bool follow_advice(grx_read_options *options, const shape *of, const char *message) {
    LIST_EACH (const char, option, text_split(of->options, '|')) {
        const char **slot = text_after(option, "--format")   ? &options->format
                            : text_after(option, "--header") ? &options->header
                                                             : &options->columns;
        if (!*slot && offers(message, option)) {
            *slot = strchr(option, ' ') + 1;
            return true;
        }
    }
    return false;
}

static bool is_the_drawing(const grx_dataset *read, const drawing *d) {
    if (read->graph.vertex_count != d->n || read->graph.edge_count != d->m)
        return false;
    for (unsigned i = 0; i < d->m; i++) {
        const grx_edge e = d->edges[i];
        const grx_vertex u = grx_names_find(&read->names, name(d, e.u)),
                         v = grx_names_find(&read->names, name(d, e.v));
        const size_t arc = u == GRX_NO_VERTEX ? GRX_NO_ARC : grx_find_arc(&read->graph, u, v);
        if (arc == GRX_NO_ARC)
            return false;
        if ((read->graph.weights ? read->graph.neighbour_weights[arc] : 1) != d->weights[e.u][e.v])
            return false;
    }
    return true;
}

/* Returns whether it was refused at first. */
static bool assert_read_right(const shape *of, drawing *d) {
    remove("g"); /* some file systems flush a file that is overwritten */
    d->file = fopen("g", "w");
    cr_assert_not_null(d->file);
    of->write(d);
    cr_assert_eq(fclose(d->file), 0);
    grx_read_options options = {0};
    grx_dataset read;
    grx_error error;
    bool refused = false;
    while (!grx_dataset_read(&read, "g", &options, &error)) {
        refused = true;
        if (!follow_advice(&options, of, error.message)) {
            cr_expect_fail("%s: no advice fits in: %s\n%s", of->title, error.message,
                           contents("g"));
            return true;
        }
    }
    if (of->columns[0]) {
        cr_expect(options.columns || (strstr(read.report.assumed, "first edge: ") &&
                                      strstr(read.report.assumed, "--columns FROM,TO")),
                  "%s: no note:\n%s", of->title, contents("g"));
        grx_dataset_clear(&read);
        options.columns = of->columns[d->weighted];
        cr_assert(grx_dataset_read(&read, "g", &options, &error), "%s", error.message);
    }
    if (!is_the_drawing(&read, d))
        cr_expect_fail("%s: misread as %s:\n%s", of->title, read.report.format, contents("g"));
    grx_dataset_clear(&read);
    return refused;
}

static void draw(drawing *d, grx_rng *rng, unsigned holds) {
    const unsigned traits = (unsigned)grx_rng_below(rng, 8) & holds;
    *d = (drawing){.named = traits & NAMES && grx_rng_below(rng, 3),
                   .first = !(traits & FROM_ZERO),
                   .weighted = traits & WEIGHTS};
    d->delimiter = " ,\t;"[grx_rng_below(rng, 4)];
    draw_graph(d, rng);
}

Test(any_shape, a_graph_is_read_right_at_once_or_by_the_advice) {
    sandbox();
    static drawing d;
    for (size_t i = 0; i < GRX_COUNT(shapes); i++) {
        grx_rng rng;
        grx_rng_init(&rng, 1, i);
        unsigned refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            draw(&d, &rng, shapes[i].holds);
            refused += assert_read_right(&shapes[i], &d);
        }
        cr_log_info("%s: %u of %d refused at first", shapes[i].title, refused, ROUNDS);
    }
}

Test(any_shape, a_true_edge_list_is_seldom_refused) {
    sandbox();
    static drawing d;
    grx_rng rng;
    grx_rng_init(&rng, 2, 0);
    unsigned drawn[2] = {0}, refused[2] = {0};
    for (int round = 0; round < 10 * ROUNDS; round++) {
        draw(&d, &rng, ALL);
        const bool larger = d.n > 6;
        drawn[larger]++;
        refused[larger] += assert_read_right(&shapes[0], &d);
    }
    cr_log_info("refused: %u of %u with 3 to 6 vertices, %u of %u with 7 to 40", refused[0],
                drawn[0], refused[1], drawn[1]);
    cr_assert_lt(refused[0], drawn[0] / 20);
    cr_assert_lt(refused[1], drawn[1] / 200);
}

Test(any_shape, an_edge_list_that_we_write_needs_no_option) {
    sandbox();
    static drawing d;
    grx_rng rng;
    grx_rng_init(&rng, 3, 0);
    for (int round = 0; round < 2 * ROUNDS; round++) {
        draw(&d, &rng, FROM_ZERO | WEIGHTS);
        double weights[GRX_COUNT(d.edges)];
        for (unsigned i = 0; i < d.m; i++)
            weights[i] = d.weights[d.edges[i].u][d.edges[i].v];
        const grx_graph graph = {.vertex_count = d.n,
                                 .edge_count = d.m,
                                 .edges = d.edges,
                                 .weights = d.weighted ? weights : NULL};
        grx_dataset read;
        grx_error error;
        cr_assert(grx_graph_write("g", NULL, &graph, &(grx_names){.count = d.n, .first = d.first},
                                  &error));
        if (!grx_dataset_read(&read, "g", &(grx_read_options){0}, &error) ||
            !is_the_drawing(&read, &d))
            cr_assert_fail("%s", contents("g"));
        grx_dataset_clear(&read);
    }
}
