/* GraphML. Vertices go by their ids, and nested graphs are flattened. */
#include "datasets/formats/formats.h"
#include "datasets/parsing/attributes.h"
#include "datasets/parsing/xml.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    grx_xml xml;
    uint64_t graphs;
    bool undirected_by_default, directed_by_default;

    grx_attributes attributes;
    grx_name_table weight_keys; /* NetworkX writes one for integers and one for reals */
    bool in_weight_key, in_edge, edge_undirected;
    double default_weight, weight, *collecting;
    grx_edge edge;
} graphml;

static bool start_graph(graphml *g, const char **attributes) {
    const uint64_t wanted = g->xml.reader->options->nth;
    if (g->xml.depth > 2)
        return true; /* nested graphs are flattened */
    if (++g->graphs > 1 && !wanted)
        return grx_reader_fail(g->xml.reader,
                               "the file holds several graphs; choose one with --nth");
    if (wanted && g->graphs != wanted)
        g->xml.skip_below = g->xml.depth;
    g->undirected_by_default = grx_xml_attribute_is(attributes, "edgedefault", "undirected");
    g->directed_by_default = grx_xml_attribute_is(attributes, "edgedefault", "directed");
    return true;
}

static void start_value(graphml *g, double *target) {
    g->xml.skip_below = g->xml.depth;
    g->collecting = target;
    g->xml.text_length = 0;
}

/* Cytoscape declares for nodes the key that its edges use, so "for" limits only the default. */
static bool start_key(graphml *g, const char **attributes) {
    const char *id = grx_xml_attribute(attributes, "id"),
               *title = grx_xml_attribute(attributes, "attr.name");
    g->in_weight_key = false;
    if (!id)
        return true;
    const grx_span name = grx_span_of(title ? title : id);
    const bool for_edges = !grx_xml_attribute_is(attributes, "for", "node") &&
                           !grx_xml_attribute_is(attributes, "for", "graph");
    if (grx_attributes_want(&g->attributes, name)) {
        grx_vertex index;
        g->in_weight_key = for_edges;
        return grx_name_table_add(&index, &g->weight_keys, grx_span_of(id), g->xml.reader->error);
    }
    const bool numeric = grx_xml_attribute(attributes, "attr.type") &&
                         !grx_xml_attribute_is(attributes, "attr.type", "string") &&
                         !grx_xml_attribute_is(attributes, "attr.type", "boolean");
    if (for_edges)
        grx_attributes_pass(&g->attributes, name, numeric);
    return true;
}

static bool start(grx_xml *xml, const char *name, const char **attributes) {
    graphml *g = (graphml *)xml;
    grx_vertex vertex;
    if (g->xml.depth == 1)
        return strcmp(name, "graphml") == 0 ||
               grx_reader_fail(g->xml.reader,
                               "this is XML, and not <graphml> but <%.40s>; save it as GraphML or "
                               "as an edge list",
                               name);
    if (strcmp(name, "node") == 0)
        return grx_xml_vertex(&vertex, xml, attributes, "id");
    if (strcmp(name, "graph") == 0)
        return start_graph(g, attributes);
    if (strcmp(name, "hyperedge") == 0 || (strcmp(name, "edge") == 0 && g->in_edge))
        return grx_reader_fail(g->xml.reader,
                               "hyperedges and edges inside edges are not supported");
    if (strcmp(name, "edge") == 0) {
        g->in_edge = true;
        g->weight = g->default_weight;
        g->edge_undirected = grx_xml_attribute(attributes, "directed")
                                 ? grx_xml_attribute_is(attributes, "directed", "false")
                                 : g->undirected_by_default;
        g->xml.reader->directed |= grx_xml_attribute(attributes, "directed")
                                       ? !g->edge_undirected
                                       : g->directed_by_default;
        return grx_xml_vertex(&g->edge.u, xml, attributes, "source") &&
               grx_xml_vertex(&g->edge.v, xml, attributes, "target");
    }
    if (strcmp(name, "key") == 0)
        return start_key(g, attributes);
    if (strcmp(name, "default") == 0) {
        start_value(g, g->in_weight_key ? &g->default_weight : NULL);
    } else {
        const char *key = grx_xml_attribute(attributes, "key");
        start_value(g,
                    g->in_edge && key &&
                            grx_name_table_find(&g->weight_keys, grx_span_of(key)) != GRX_NO_VERTEX
                        ? &g->weight
                        : NULL);
    }
    return true;
}

static bool end(grx_xml *xml, const char *name) {
    graphml *g = (graphml *)xml;
    grx_reader *reader = g->xml.reader;
    if (g->collecting) {
        double *target = g->collecting;
        g->collecting = NULL;
        return grx_attributes_weight(target, (grx_span){xml->text, xml->text_length}, reader);
    }
    if (strcmp(name, "edge") != 0 || !g->in_edge)
        return true;
    g->in_edge = false;
    return grx_reader_add(reader, g->edge.u, g->edge.v, g->weight) &&
           (!reader->options->directed || !g->edge_undirected ||
            grx_reader_add(reader, g->edge.v, g->edge.u, g->weight));
}

static bool read_graph(grx_reader *reader) {
    graphml g = {.xml = {.reader = reader, .start = start, .end = end},
                 .default_weight = GRX_NO_WEIGHT};
    grx_attributes_init(&g.attributes, reader);
    const uint64_t needed = reader->options->nth ? reader->options->nth : 1;
    const bool ok = grx_xml_parse(&g.xml) &&
                    (g.graphs >= needed ||
                     grx_reader_fail(reader, "the file holds %" PRIu64 " graphs", g.graphs)) &&
                    grx_attributes_finish(&g.attributes, reader);
    grx_name_table_clear(&g.weight_keys);
    return ok;
}

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    return grx_xml_opens(head);
}

static void print_quoted(const grx_writer *writer, grx_vertex v) {
    grx_name_buffer buffer;
    putc('"', writer->stream);
    for (const char *at = grx_name(writer->names, v, &buffer); *at; at++)
        fprintf(writer->stream, strchr("&<>\"\t", *at) ? "&#%d;" : "%c", *at);
    putc('"', writer->stream);
}

static bool write_graph(const grx_writer *writer) {
    const grx_graph *graph = writer->graph;
    FILE *out = writer->stream;
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
            "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n%s  <graph edgedefault=\"%s\">\n",
            graph->weights
                ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
                : "",
            graph->directed ? "directed" : "undirected");
    for (grx_vertex v = 0; v < graph->vertex_count; v++) {
        fputs("    <node id=", out);
        print_quoted(writer, v);
        fputs("/>\n", out);
    }
    for (size_t i = 0; i < graph->edge_count; i++) {
        fputs("    <edge source=", out);
        print_quoted(writer, graph->edges[i].u);
        fputs(" target=", out);
        print_quoted(writer, graph->edges[i].v);
        grx_print_weight(writer, i, "><data key=\"weight\">", "</data></edge");
        fputs(graph->weights ? ">\n" : "/>\n", out);
    }
    fputs("  </graph>\n</graphml>\n", out);
    return true;
}

const grx_format grx_graphml_format = {.name = "graphml",
                                       .extensions = ".graphml",
                                       .resembles = resembles,
                                       .read = read_graph,
                                       .options = "--columns --nth --text-names",
                                       .write = write_graph};
