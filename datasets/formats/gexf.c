/* GEXF, which is Gephi's own format. Nested nodes are flattened, and times are ignored. */
#include "datasets/formats/formats.h"
#include "datasets/parsing/attributes.h"
#include "datasets/parsing/labels.h"
#include "datasets/parsing/xml.h"
#include "datasets/tables/row.h"

#include <string.h>

typedef struct {
    grx_xml xml;
    grx_labels labels;
    bool has_graph, directed_by_default;

    grx_attributes attributes;
    grx_name_table weight_ids; /* of the declared attributes that are the weight */
    bool declaring_for_edges, in_weight_attribute, in_default;
    double default_weight;

    bool in_edge, is_arc;
    grx_edge edge;
    double weight, declared_weight;
} gexf;

static bool start_graph(gexf *g, const char **attributes) {
    if (g->has_graph)
        return grx_reader_fail(g->xml.reader, "the file holds several graphs");
    g->has_graph = true;
    g->directed_by_default = grx_xml_attribute_is(attributes, "defaultedgetype", "directed");
    if (grx_xml_attribute_is(attributes, "mode", "dynamic"))
        grx_reader_assume(g->xml.reader, "the graph is dynamic, and its times are ignored");
    return true;
}

static bool declare_attribute(gexf *g, const char **attributes) {
    const char *id = grx_xml_attribute(attributes, "id"),
               *title = grx_xml_attribute(attributes, "title");
    g->in_weight_attribute = false;
    if (!id || !g->declaring_for_edges)
        return true;
    const grx_span name = grx_span_of(title ? title : id);
    if (grx_attributes_want(&g->attributes, name)) {
        grx_vertex index;
        g->in_weight_attribute = true;
        return grx_name_table_add(&index, &g->weight_ids, grx_span_of(id), g->xml.reader->error);
    }
    const char *type = grx_xml_attribute(attributes, "type");
    if (!grx_span_is(name, "networkx_key"))
        grx_attributes_pass(&g->attributes, name,
                            type && grx_is_among(grx_span_of(type), "integer long float double"));
    return true;
}

static bool start_node(gexf *g, const char **attributes) {
    grx_vertex vertex;
    return grx_xml_vertex(&vertex, &g->xml, attributes, "id") &&
           grx_labels_add(&g->labels, vertex, grx_xml_attribute(attributes, "label"),
                          g->xml.reader->error);
}

static bool start_edge(gexf *g, const char **attributes) {
    grx_reader *reader = g->xml.reader;
    if (g->in_edge)
        return grx_reader_fail(reader, "an edge stands inside an edge");
    g->in_edge = true;
    g->is_arc = grx_xml_attribute(attributes, "type")
                    ? grx_xml_attribute_is(attributes, "type", "directed")
                    : g->directed_by_default;
    g->weight = g->default_weight;
    g->declared_weight = GRX_NO_WEIGHT;
    const char *weight = g->attributes.chosen[0] ? NULL : grx_xml_attribute(attributes, "weight");
    return grx_xml_vertex(&g->edge.u, &g->xml, attributes, "source") &&
           grx_xml_vertex(&g->edge.v, &g->xml, attributes, "target") &&
           (!weight || grx_attributes_weight(&g->weight, grx_span_of(weight), reader));
}

/* A weight that changes with time has several values. As among repeats, the lightest counts. */
static bool read_value(gexf *g, const char **attributes) {
    const char *id = grx_xml_attribute(attributes, "for"),
               *value = grx_xml_attribute(attributes, "value");
    id = id ? id : grx_xml_attribute(attributes, "id"); /* GEXF 1.0 */
    if (!id || !value)
        return true;
    const bool declared = grx_name_table_find(&g->weight_ids, grx_span_of(id)) != GRX_NO_VERTEX;
    if (!declared && !grx_attributes_want(&g->attributes, grx_span_of(id)))
        return true;
    double weight = GRX_NO_WEIGHT;
    if (!grx_attributes_weight(&weight, grx_span_of(value), g->xml.reader))
        return false;
    g->declared_weight = fmin(g->declared_weight, weight);
    return true;
}

static bool start(grx_xml *xml, const char *name, const char **attributes) {
    gexf *g = (gexf *)xml;
    if (xml->depth == 1)
        return strcmp(name, "gexf") == 0 ||
               grx_reader_fail(xml->reader, "this is XML, and not <gexf> but <%.40s>", name);
    if (strcmp(name, "graph") == 0)
        return start_graph(g, attributes);
    if (strcmp(name, "node") == 0)
        return start_node(g, attributes);
    if (strcmp(name, "edge") == 0)
        return start_edge(g, attributes);
    if (strcmp(name, "attvalue") == 0 && g->in_edge)
        return read_value(g, attributes);
    if (strcmp(name, "attribute") == 0)
        return declare_attribute(g, attributes);
    if (strcmp(name, "attributes") == 0)
        g->declaring_for_edges = grx_xml_attribute_is(attributes, "class", "edge");
    if (strcmp(name, "default") == 0 && g->in_weight_attribute) {
        g->in_default = true;
        xml->skip_below = xml->depth;
        xml->text_length = 0;
    }
    return true;
}

static bool end(grx_xml *xml, const char *name) {
    gexf *g = (gexf *)xml;
    grx_reader *reader = xml->reader;
    if (g->in_default) {
        g->in_default = false;
        return grx_attributes_weight(&g->default_weight, (grx_span){xml->text, xml->text_length},
                                     reader);
    }
    if (strcmp(name, "edge") != 0)
        return true;
    g->in_edge = false;
    reader->directed |= g->is_arc;
    const double weight = isnan(g->declared_weight) ? g->weight : g->declared_weight;
    return grx_reader_add(reader, g->edge.u, g->edge.v, weight) &&
           (g->is_arc || !reader->options->directed ||
            grx_reader_add(reader, g->edge.v, g->edge.u, weight));
}

static bool read_graph(grx_reader *reader) {
    gexf g = {.xml = {.reader = reader, .start = start, .end = end},
              .default_weight = GRX_NO_WEIGHT};
    grx_attributes_init(&g.attributes, reader);
    const bool ok =
        grx_xml_parse(&g.xml) && (g.has_graph || grx_reader_fail(reader, "there is no <graph>")) &&
        grx_labels_use(&g.labels, reader) && grx_attributes_finish(&g.attributes, reader);
    grx_name_table_clear(&g.weight_ids);
    grx_labels_clear(&g.labels);
    return ok;
}

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    return grx_xml_opens(head) && grx_span_contains(head, "<gexf") &&
           !grx_span_contains(head, "<graphml");
}

const grx_format grx_gexf_format = {.name = "gexf",
                                    .extensions = ".gexf",
                                    .needs_mark = true,
                                    .resembles = resembles,
                                    .read = read_graph,
                                    .options = "--columns --text-names"};
