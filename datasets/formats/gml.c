/* GML. Vertices go by their labels if every node has one of its own, and else by their ids. */
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/attributes.h"
#include "datasets/parsing/labels.h"
#include "datasets/parsing/words.h"

#include <stdlib.h>
#include <string.h>

typedef enum { TOKEN_END, TOKEN_OPEN, TOKEN_CLOSE, TOKEN_WORD, TOKEN_STRING } token_kind;
typedef enum { IN_FILE, IN_GRAPH, IN_NODE, IN_EDGE, IN_OTHER } block_kind;

typedef struct {
    grx_vertex ends[2]; /* a node's id and label, or an edge's ends */
    double weight, value;
} item;

typedef struct {
    grx_reader *reader;
    grx_span rest, text; /* of the line; and the latest word or string */
    char *string;
    size_t capacity;

    unsigned graphs;
    grx_attributes attributes;
    bool took_value, value_is_text;
    grx_labels labels;
} gml;

static bool append(gml *g, const char *text, size_t length) {
    if (g->text.length + length > GRX_MAX_LINE)
        return grx_reader_fail(g->reader, "a string passes the limit of %zu MiB",
                               GRX_MAX_LINE >> 20);
    if (!grx_grow(&g->string, &g->capacity, g->text.length + length + 1, 1, g->reader->error))
        return false;
    memcpy(g->string + g->text.length, text, length);
    g->text = (grx_span){g->string, g->text.length + length};
    return true;
}

static size_t encode_utf8(char bytes[4], uint64_t code) {
    const size_t extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[0] = (char)(extra ? (0xff80U >> extra & 0xffU) | code >> 6 * extra : code);
    for (size_t i = 1; i <= extra; i++)
        bytes[i] = (char)(0x80U | (code >> 6 * (extra - i) & 0x3fU));
    return extra + 1;
}

/* Takes one character, or one entity such as &quot; or &#233;. */
static bool append_next(gml *g) {
    static const char *const entities[][2] = {
        {"&amp;", "&"}, {"&quot;", "\""}, {"&lt;", "<"}, {"&gt;", ">"}};
    const grx_span at = g->rest;
    for (size_t i = 0; at.start[0] == '&' && i < GRX_COUNT(entities); i++)
        if (grx_span_starts(at, entities[i][0])) {
            g->rest = grx_span_after(at, strlen(entities[i][0]));
            return append(g, entities[i][1], 1);
        }
    const char *end =
        grx_span_starts(at, "&#") ? memchr(at.start, ';', at.length < 10 ? at.length : 10) : NULL;
    uint64_t code;
    char bytes[4];
    const bool numeric =
        end && grx_span_to_integer(&code, (grx_span){at.start + 2, (size_t)(end - at.start) - 2}) &&
        code < 0x110000;
    g->rest = grx_span_after(at, numeric ? (size_t)(end - at.start) + 1 : 1);
    return numeric ? append(g, bytes, encode_utf8(bytes, code)) : append(g, at.start, 1);
}

static bool read_string(gml *g) {
    g->text = (grx_span){"", 0};
    for (g->rest = grx_span_after(g->rest, 1); !grx_span_starts(g->rest, "\"");) {
        if (g->rest.length ? !append_next(g)
                           : !(append(g, " ", 1) &&
                               grx_input_line(&g->rest, &g->reader->input, g->reader->error)))
            return false;
        if (!g->rest.start)
            return grx_reader_fail(g->reader, "a string is never closed: the file is cut short");
    }
    g->rest = grx_span_after(g->rest, 1);
    return true;
}

static bool next_token(token_kind *kind, gml *g) {
    g->rest = grx_span_trim(g->rest);
    if ((!g->rest.length || g->rest.start[0] == '#') &&
        !grx_next_statement(&g->rest, g->reader, "#"))
        return false;
    if (!g->rest.start) {
        *kind = TOKEN_END;
        return true;
    }
    const char first = g->rest.start[0];
    *kind = first == '['   ? TOKEN_OPEN
            : first == ']' ? TOKEN_CLOSE
            : first == '"' ? TOKEN_STRING
                           : TOKEN_WORD;
    if (*kind == TOKEN_STRING)
        return read_string(g);
    g->text = (grx_span){g->rest.start, 1};
    while (*kind == TOKEN_WORD && g->text.length < g->rest.length &&
           !strchr(" \t[]\"", g->rest.start[g->text.length]))
        g->text.length++;
    g->rest = grx_span_after(g->rest, g->text.length);
    return true;
}

static bool read_edge_attribute(gml *g, grx_span key, item *edge) {
    if (g->reader->options->unweighted)
        return true;
    if (grx_attributes_want(&g->attributes, key))
        return grx_span_to_real(&edge->weight, g->text) || grx_span_is(g->text, "NaN") ||
               grx_reader_fail(g->reader,
                               "the weight '%.*s' is not a number; --unweighted ignores weights",
                               GRX_SHOWN(g->text));
    if (grx_span_is(key, "value") && !g->attributes.chosen[0])
        g->value_is_text |= !grx_span_to_real(&edge->value, g->text);
    else if (!grx_span_is(key, "label") && grx_span_is_number(g->text))
        grx_attributes_pass(&g->attributes, key, true);
    return true;
}

static bool read_value(gml *g, block_kind in, grx_span key, item *of) {
    grx_reader *reader = g->reader;
    if (in == IN_GRAPH && grx_span_is(key, "directed")) {
        reader->directed = grx_span_is(g->text, "1");
        reader->symmetric = !reader->directed;
    }
    if (in == IN_NODE && grx_span_is(key, "label") && g->text.length &&
        !memchr(g->text.start, '\0', g->text.length) && grx_utf8_prefix(g->text) == g->text.length)
        return grx_name_table_add(&of->ends[1], &g->labels.texts, g->text, reader->error);
    if ((in == IN_NODE && grx_span_is(key, "id")) ||
        (in == IN_EDGE && (grx_span_is(key, "source") || grx_span_is(key, "target"))))
        return grx_reader_name(&of->ends[grx_span_is(key, "target")], reader, g->text);
    return in != IN_EDGE || read_edge_attribute(g, key, of);
}

static bool close_block(gml *g, block_kind kind, const item *of) {
    if (kind == IN_NODE)
        return of->ends[0] != GRX_NO_VERTEX
                   ? grx_edge_list_add(&g->labels.nodes, of->ends[0], of->ends[1], g->reader->error)
                   : grx_reader_fail(g->reader, "a node has no id");
    if (kind != IN_EDGE)
        return true;
    if (of->ends[0] == GRX_NO_VERTEX || of->ends[1] == GRX_NO_VERTEX)
        return grx_reader_fail(g->reader, "an edge lacks its source or its target");
    const bool by_value = isnan(of->weight) && !isnan(of->value);
    g->took_value |= by_value;
    return grx_reader_add(g->reader, of->ends[0], of->ends[1], by_value ? of->value : of->weight);
}

static block_kind inner_kind(block_kind outer, grx_span key) {
    if (outer == IN_FILE && grx_span_is(key, "graph"))
        return IN_GRAPH;
    return outer != IN_GRAPH          ? IN_OTHER
           : grx_span_is(key, "node") ? IN_NODE
           : grx_span_is(key, "edge") ? IN_EDGE
                                      : IN_OTHER;
}

static bool read_block(gml *g, block_kind kind, unsigned depth) {
    if (depth > GRX_MAX_NESTING)
        return grx_reader_fail(g->reader, "the nesting passes the limit of %d levels",
                               GRX_MAX_NESTING);
    if (kind == IN_GRAPH && g->graphs++)
        return grx_reader_fail(g->reader, "the file holds several graphs");
    item current = {{GRX_NO_VERTEX, GRX_NO_VERTEX}, GRX_NO_WEIGHT, GRX_NO_WEIGHT};
    for (token_kind token; next_token(&token, g);) {
        if (token == (kind == IN_FILE ? TOKEN_END : TOKEN_CLOSE))
            return close_block(g, kind, &current);
        if (token != TOKEN_WORD)
            return token == TOKEN_END
                       ? grx_reader_fail(g->reader, "a '[' is never closed: the file is cut short")
                       : grx_reader_fail(g->reader, "expected a key, found '%.*s'",
                                         GRX_SHOWN(g->text));
        char name[64]; /* the line may be gone by the next token */
        const grx_span key = {name, g->text.length < sizeof name ? g->text.length : sizeof name};
        memcpy(name, g->text.start, key.length);
        if (!next_token(&token, g))
            return false;
        if (token == TOKEN_END || token == TOKEN_CLOSE)
            return grx_reader_fail(g->reader, "the key '%.*s' has no value", GRX_SHOWN(key));
        if (token == TOKEN_OPEN ? !read_block(g, inner_kind(kind, key), depth + 1)
                                : !read_value(g, kind, key, &current))
            return false;
    }
    return false;
}

static bool read_graph(grx_reader *reader) {
    gml g = {.reader = reader, .rest = {"", 0}};
    reader->ends = GRX_ENDS_ARE_NAMES;
    reader->symmetric = true;
    grx_attributes_init(&g.attributes, reader);
    const bool ok = read_block(&g, IN_FILE, 0) &&
                    (g.graphs || grx_reader_fail(reader, "there is no 'graph [ ... ]'")) &&
                    grx_labels_use(&g.labels, reader) &&
                    grx_attributes_finish(&g.attributes, reader);
    if (g.took_value)
        grx_reader_assume_of_weights(
            reader, "the attribute 'value' is taken for weights (--unweighted ignores it)");
    if (g.value_is_text)
        grx_reader_assume_of_weights(reader, "a 'value' that is not a number gives no weight");
    free(g.string);
    grx_labels_clear(&g.labels);
    return ok;
}

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    for (int lines = 0; lines < 8; lines++) {
        grx_span line = grx_first_statement(&head, "#");
        if (grx_span_starts(line, "graph")) {
            line = grx_span_trim(grx_span_after(line, strlen("graph")));
            return grx_span_starts(line.length ? line : grx_first_statement(&head, "#"), "[");
        }
        if (grx_span_contains(line, "graph [") && grx_span_starts(line, "Creator"))
            return true;
    }
    return false;
}

const grx_format grx_gml_format = {.name = "gml",
                                   .extensions = ".gml",
                                   .resembles = resembles,
                                   .read = read_graph,
                                   .options = "--columns --text-names"};
