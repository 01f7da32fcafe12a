/* GraphML through expat. No DTD is ever loaded, and a file that declares entities is refused. */
#include "algorithms/core/memory.h"
#include "datasets/formats/attributes.h"
#include "datasets/formats/parsers.h"

#include <expat.h>
#include <inttypes.h>

#include <string.h>

typedef struct {
    grx_reader *reader;
    XML_Parser parser;
    bool failed;
    unsigned depth, skip_below; /* elements deeper than a non-zero skip_below are not ours */
    uint64_t graphs;
    bool undirected_by_default, directed_by_default;

    grx_attributes attributes;
    grx_name_table weight_keys; /* NetworkX writes one for integers and one for reals */
    char text[128];
    size_t text_length;
    bool in_weight_key, in_edge, edge_undirected;
    double default_weight, weight, *collecting;
    grx_edge edge;
} graphml;

static const char *local_name(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

static const char *attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return NULL;
}

static bool attribute_is(const char **attributes, const char *name, const char *text) {
    return attribute(attributes, name) &&
           grx_span_is(grx_span_of(attribute(attributes, name)), text);
}

static bool take_vertex(grx_vertex *vertex, graphml *g, const char **attributes, const char *name) {
    const char *id = attribute(attributes, name);
    return id ? grx_reader_name(vertex, g->reader, grx_span_of(id))
              : grx_reader_fail(g->reader, "the attribute '%s' is missing", name);
}

static bool start_graph(graphml *g, const char **attributes) {
    const uint64_t wanted = g->reader->options->nth;
    if (g->depth > 2)
        return true; /* nested graphs are flattened */
    if (++g->graphs > 1 && !wanted)
        return grx_reader_fail(g->reader, "the file holds several graphs; choose one with --nth");
    if (wanted && g->graphs != wanted)
        g->skip_below = g->depth;
    g->undirected_by_default = attribute_is(attributes, "edgedefault", "undirected");
    g->directed_by_default = attribute_is(attributes, "edgedefault", "directed");
    return true;
}

static void start_value(graphml *g, double *target) {
    g->skip_below = g->depth;
    g->collecting = g->reader->options->unweighted ? NULL : target;
    g->text_length = 0;
}

/* Cytoscape declares for nodes the key that its edges use, so "for" limits only the default. */
static bool start_key(graphml *g, const char **attributes) {
    const char *id = attribute(attributes, "id"), *title = attribute(attributes, "attr.name");
    g->in_weight_key = false;
    if (!id)
        return true;
    const grx_span name = grx_span_of(title ? title : id);
    const bool for_edges =
        !attribute_is(attributes, "for", "node") && !attribute_is(attributes, "for", "graph");
    if (grx_attributes_want(&g->attributes, name)) {
        grx_vertex index;
        g->in_weight_key = for_edges;
        return grx_name_table_add(&index, &g->weight_keys, grx_span_of(id), g->reader->error);
    }
    const bool numeric = attribute(attributes, "attr.type") &&
                         !attribute_is(attributes, "attr.type", "string") &&
                         !attribute_is(attributes, "attr.type", "boolean");
    if (for_edges)
        grx_attributes_pass(&g->attributes, name, numeric);
    return true;
}

static bool start(graphml *g, const char *name, const char **attributes) {
    grx_vertex vertex;
    if (g->depth == 1)
        return strcmp(name, "graphml") == 0 ||
               grx_reader_fail(g->reader,
                               "this is %s, and not <graphml> but <%.40s>; save it as GraphML or "
                               "as an edge list",
                               strcmp(name, "gexf") == 0 ? "GEXF" : "XML", name);
    if (strcmp(name, "node") == 0)
        return take_vertex(&vertex, g, attributes, "id");
    if (strcmp(name, "graph") == 0)
        return start_graph(g, attributes);
    if (strcmp(name, "hyperedge") == 0 || (strcmp(name, "edge") == 0 && g->in_edge))
        return grx_reader_fail(g->reader, "hyperedges and edges inside edges are not supported");
    if (strcmp(name, "edge") == 0) {
        g->in_edge = true;
        g->weight = g->default_weight;
        g->edge_undirected = attribute(attributes, "directed")
                                 ? attribute_is(attributes, "directed", "false")
                                 : g->undirected_by_default;
        g->reader->directed |=
            attribute(attributes, "directed") ? !g->edge_undirected : g->directed_by_default;
        return take_vertex(&g->edge.u, g, attributes, "source") &&
               take_vertex(&g->edge.v, g, attributes, "target");
    }
    if (strcmp(name, "key") == 0)
        return start_key(g, attributes);
    if (strcmp(name, "default") == 0) {
        start_value(g, g->in_weight_key ? &g->default_weight : NULL);
    } else {
        const char *key = attribute(attributes, "key");
        start_value(g,
                    g->in_edge && key &&
                            grx_name_table_find(&g->weight_keys, grx_span_of(key)) != GRX_NO_VERTEX
                        ? &g->weight
                        : NULL);
    }
    return true;
}

static bool end(graphml *g, const char *name) {
    grx_reader *reader = g->reader;
    if (g->collecting) {
        const grx_span text = grx_span_trim((grx_span){g->text, g->text_length});
        double *target = g->collecting;
        g->collecting = NULL;
        return !text.length || grx_span_is(text, "NaN") || grx_span_to_real(target, text) ||
               grx_reader_fail(reader,
                               "the weight '%.*s' is not a number; --unweighted ignores weights",
                               GRX_SHOWN(text));
    }
    if (strcmp(name, "edge") != 0 || !g->in_edge)
        return true;
    g->in_edge = false;
    return grx_reader_add(reader, g->edge.u, g->edge.v, g->weight) &&
           (!reader->options->directed || !g->edge_undirected ||
            grx_reader_add(reader, g->edge.v, g->edge.u, g->weight));
}

static bool proceed(graphml *g) {
    g->reader->input.line = XML_GetCurrentLineNumber(g->parser);
    return !g->failed;
}

static void stop_unless(graphml *g, bool ok) {
    g->failed = !ok;
    if (!ok)
        XML_StopParser(g->parser, XML_FALSE);
}

static void on_start(void *context, const char *name, const char **attributes) {
    graphml *g = context;
    if (!proceed(g))
        return;
    if (++g->depth > GRX_MAX_NESTING)
        stop_unless(g, grx_reader_fail(g->reader, "the nesting passes the limit of %d levels",
                                       GRX_MAX_NESTING));
    else if (!g->skip_below)
        stop_unless(g, start(g, local_name(name), attributes));
}

static void on_end(void *context, const char *name) {
    graphml *g = context;
    if (g->skip_below == g->depth--)
        g->skip_below = 0;
    if (proceed(g) && !g->skip_below)
        stop_unless(g, end(g, local_name(name)));
}

static void on_text(void *context, const char *text, int length) {
    graphml *g = context;
    for (int i = 0; g->collecting && i < length && g->text_length < sizeof g->text; i++)
        if (g->text_length || (unsigned char)text[i] > ' ')
            g->text[g->text_length++] = (char)(text[i] == '\n' ? ' ' : text[i]);
}

static void on_entity(void *context, const char *name, int is_parameter, const char *text,
                      int length, const char *base, const char *system_id, const char *public_id,
                      const char *notation) {
    (void)is_parameter, (void)text, (void)length, (void)base, (void)system_id, (void)public_id,
        (void)notation;
    graphml *g = context;
    if (proceed(g))
        stop_unless(
            g, grx_reader_fail(g->reader,
                               "the file declares the XML entity '%.40s'; entities are not read",
                               name));
}

static bool feed(graphml *g) {
    grx_input *input = &g->reader->input;
    /* Editors leave blank lines above the declaration, which XML forbids. */
    input->begin += strspn(grx_input_unread(input).start, " \t\r\n");
    for (bool last = false; !last;) {
        if (!grx_input_fill(input, 1, g->reader->error))
            return false;
        const grx_span chunk = grx_input_unread(input);
        last = !chunk.length;
        input->begin = input->end;
        if (XML_Parse(g->parser, chunk.start, (int)chunk.length, last) == XML_STATUS_OK)
            continue;
        const enum XML_Error code = XML_GetErrorCode(g->parser);
        if (code == XML_ERROR_NO_MEMORY)
            return grx_fail(g->reader->error, GRX_NO_MEMORY, "out of memory reading XML");
        return proceed(g) &&
               grx_reader_fail(g->reader, "not well-formed XML: %s%s", XML_ErrorString(code),
                               last ? "; the file is cut short"
                               : grx_utf8_prefix(chunk) + 3 < chunk.length
                                   ? "; it is not UTF-8, so name its encoding with --encoding"
                                   : "");
    }
    const uint64_t needed = g->reader->options->nth ? g->reader->options->nth : 1;
    return g->graphs >= needed ||
           grx_reader_fail(g->reader, "the file holds %" PRIu64 " graphs", g->graphs);
}

bool grx_parse_graphml(grx_reader *reader) {
    graphml g = {
        .reader = reader, .parser = XML_ParserCreate("UTF-8"), .default_weight = GRX_NO_WEIGHT};
    if (!g.parser)
        return grx_fail(reader->error, GRX_NO_MEMORY, "out of memory reading XML");
    reader->ends = GRX_ENDS_ARE_NAMES;
    XML_SetUserData(g.parser, &g);
    XML_SetElementHandler(g.parser, on_start, on_end);
    XML_SetCharacterDataHandler(g.parser, on_text);
    XML_SetEntityDeclHandler(g.parser, on_entity);
    grx_attributes_init(&g.attributes, reader);
    const bool ok = feed(&g) && grx_attributes_finish(&g.attributes, reader);
    XML_ParserFree(g.parser);
    grx_name_table_clear(&g.weight_keys);
    return ok;
}
