/* DOT, read by Graphviz's own parser. Vertices go by their ids. */
#include "algorithms/core/memory.h"
#include "datasets/ascii.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/attributes.h"
#include "datasets/parsing/graphviz.h"
#include "datasets/parsing/words.h"
#include "datasets/tables/row.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MEMORY_PER_BYTE = 64 };

/* Graphviz forgets a name that starts with '%'. It is given this, which no name may hold. */
#define HIDDEN_PERCENT '\x01'

typedef struct {
    grx_reader *reader;
    const grx_graphviz *gv;
    grx_attributes attributes;
    char *name;
    size_t capacity;
} dot;

/* Graphviz leaves a doubled backslash to whoever shows the name. */
static bool take_vertex(grx_vertex *vertex, dot *d, Agnode_t *node) {
    const char *id = d->gv->agnameof(node);
    if (!grx_grow(&d->name, &d->capacity, strlen(id) + 1, 1, d->reader->error))
        return false;
    size_t length = 0;
    for (; *id; id += id[0] == '\\' && id[1] == '\\' ? 2 : 1)
        d->name[length++] = (char)(*id == HIDDEN_PERCENT ? '%' : *id);
    return grx_reader_name(vertex, d->reader, (grx_span){d->name, length});
}

static bool read_edge(dot *d, Agraph_t *graph, Agedge_t *edge) {
    double weight = GRX_NO_WEIGHT;
    for (Agsym_t *key = NULL; (key = d->gv->agnxtattr(graph, AGEDGE, key));) {
        const grx_span name = grx_span_of(key->name), text = grx_span_of(d->gv->agxget(edge, key));
        if (grx_attributes_want(&d->attributes, name)) {
            if (!grx_attributes_weight(&weight, text, d->reader))
                return false;
        } else if (grx_span_is_number(text) && !grx_is_among(name, "penwidth fontsize arrowsize")) {
            grx_attributes_pass(&d->attributes, name, true);
        }
    }
    grx_vertex u, v;
    return take_vertex(&u, d, AGTAIL(edge)) && take_vertex(&v, d, AGHEAD(edge)) &&
           grx_reader_add(d->reader, u, v, weight);
}

typedef struct {
    Agedge_t *edge;
} edge_entry;

static int compare_in_file_order(const void *left, const void *right) {
    const unsigned a = AGSEQ(((const edge_entry *)left)->edge),
                   b = AGSEQ(((const edge_entry *)right)->edge);
    return (a > b) - (a < b);
}

static bool copy_graph(dot *d, Agraph_t *graph) {
    const grx_graphviz *gv = d->gv;
    d->reader->directed = gv->agisdirected(graph);
    d->reader->symmetric = !d->reader->directed;
    const size_t room = (size_t)gv->agnedges(graph);
    edge_entry *entries = grx_alloc(room, sizeof *entries, d->reader->error);
    bool ok = entries != NULL;
    size_t count = 0;
    for (Agnode_t *node = gv->agfstnode(graph); ok && node; node = gv->agnxtnode(graph, node)) {
        grx_vertex vertex;
        ok = take_vertex(&vertex, d, node);
        for (Agedge_t *e = gv->agfstout(graph, node); e && count < room; e = gv->agnxtout(graph, e))
            entries[count++].edge = e;
    }
    if (ok)
        qsort(entries, count, sizeof *entries, compare_in_file_order);
    for (size_t i = 0; ok && i < count; i++)
        ok = read_edge(d, graph, entries[i].edge);
    free(entries);
    return ok;
}

/* A warning is an error too: Graphviz warns that it cuts "2a" into two vertices. */
static bool read_graphs(dot *d, FILE *stream) {
    grx_reader *reader = d->reader;
    const uint64_t nth = reader->options->nth, wanted = nth ? nth : 1;
    for (uint64_t seen = 0;;) {
        char complaint[200];
        Agraph_t *graph = grx_graphviz_read(complaint, sizeof complaint, stream);
        bool ok = !complaint[0] || grx_reader_fail(reader, "not valid DOT: %s", complaint);
        if (!graph)
            return ok && (seen >= wanted ||
                          grx_reader_fail(reader, "the file holds %" PRIu64 " graphs", seen));
        if (ok && ++seen == wanted)
            ok = copy_graph(d, graph);
        else if (ok && !nth)
            ok = grx_reader_fail(reader, "the file holds several graphs; choose one with --nth");
        d->gv->agclose(graph);
        if (!ok)
            return false;
    }
}

static bool read_graph(grx_reader *reader) {
    grx_span whole;
    if (!grx_reader_take_all(&whole, reader, MEMORY_PER_BYTE) || !grx_check_nesting(reader, whole))
        return false;
    if (memchr(whole.start, '\0', whole.length) ||
        memchr(whole.start, HIDDEN_PERCENT, whole.length))
        return grx_reader_fail(reader, "this is binary data, and not DOT");
    char *text = reader->input.buffer + reader->input.begin;
    for (size_t i = 0; i < whole.length; i++)
        if (text[i] == '%')
            text[i] = HIDDEN_PERCENT;
        else if (text[i] == '\r' && text[i + 1] != '\n')
            text[i] = '\n';
    FILE *stream = fmemopen(text, whole.length, "r");
    if (!stream)
        return grx_fail(reader->error, GRX_NO_MEMORY, "out of memory reading DOT");
    dot d = {.reader = reader, .gv = grx_graphviz_acquire(reader->error)};
    reader->ends = GRX_ENDS_ARE_NAMES;
    grx_attributes_init(&d.attributes, reader);
    const bool ok = d.gv && read_graphs(&d, stream) && grx_attributes_finish(&d.attributes, reader);
    if (d.gv)
        grx_graphviz_release();
    fclose(stream);
    free(d.name);
    return ok;
}

static grx_span after(grx_span text, const char *closing) {
    const char *found = memmem(text.start, text.length, closing, strlen(closing));
    return grx_span_after(text,
                          found ? (size_t)(found - text.start) + strlen(closing) : text.length);
}

static bool is_in_id(char c) {
    return grx_is_letter_or_digit(c) || c == '_' || c == '.' || c == '-' ||
           (unsigned char)c >= 0x80;
}

/* An id, a string or one character, past blanks and comments. */
static grx_span next_token(grx_span *rest) {
    while (rest->length) {
        if (grx_span_starts(*rest, "/*"))
            *rest = after(*rest, "*/");
        else if (grx_span_starts(*rest, "//") || rest->start[0] == '#')
            grx_span_line(rest);
        else if ((unsigned char)rest->start[0] <= ' ')
            *rest = grx_span_after(*rest, 1);
        else
            break;
    }
    size_t length = 0;
    if (grx_span_starts(*rest, "\""))
        for (length = 1; length < rest->length && rest->start[length++] != '"';)
            length += rest->start[length - 1] == '\\' && length < rest->length;
    else
        while (length < rest->length && is_in_id(rest->start[length]))
            length++;
    const grx_span token = {rest->start, length ? length : rest->length > 0};
    *rest = grx_span_after(*rest, token.length);
    return token;
}

/* NetworkX's edge from "graph" to "x" opens alike, and goes on with {'weight': 1} or {}. */
static bool resembles(grx_span head, bool whole) {
    (void)whole;
    grx_span token = next_token(&head);
    if (grx_span_is(token, "strict"))
        token = next_token(&head);
    if (!grx_is_among(token, "graph digraph"))
        return false;
    if (!grx_span_is(next_token(&head), "{") && !grx_span_is(next_token(&head), "{"))
        return false;
    token = next_token(&head);
    return !grx_span_is(token, "'") && !(grx_span_is(token, "}") && next_token(&head).length);
}

static void print_quoted(const grx_writer *writer, grx_vertex v) {
    grx_name_buffer buffer;
    putc('"', writer->stream);
    for (const char *at = grx_name(writer->names, v, &buffer); *at; at++)
        fprintf(writer->stream, strchr("\"\\", *at) ? "\\%c" : "%c", *at);
    putc('"', writer->stream);
}

static bool write_graph(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    FILE *out = writer->stream;
    fputs(graph->directed ? "digraph {\n" : "graph {\n", out);
    for (grx_vertex v = 0; v < graph->vertex_count; v++) {
        fputs("  ", out);
        print_quoted(writer, v);
        fputs(";\n", out);
    }
    for (size_t i = 0; i < graph->edge_count; i++) {
        fputs("  ", out);
        print_quoted(writer, graph->edges[i].u);
        fputs(graph->directed ? " -> " : " -- ", out);
        print_quoted(writer, graph->edges[i].v);
        grx_print_weight(writer, i, " [weight=\"", "\"]");
        fputs(";\n", out);
    }
    fputs("}\n", out);
    return true;
}

const grx_format grx_dot_format = {.name = "dot",
                                   .extensions = ".dot .gv",
                                   .resembles = resembles,
                                   .read = read_graph,
                                   .options = "--columns --nth --text-names",
                                   .write = write_graph};
