/* Node-link JSON, as NetworkX and D3 have it: "nodes", and "links" or "edges". */
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/attributes.h"
#include "datasets/parsing/json_text.h"
#include "datasets/parsing/labels.h"
#include "datasets/parsing/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    grx_reader *reader;
    const json_t *nodes;
    json_t *links;
    bool by_position; /* the ends count the nodes from 0, as in D3 before version 4 */
    grx_labels labels;
    grx_attributes attributes;
    bool takes_value; /* D3's name for the weight */
} node_link;

/* NULL if the node has none. A node may be just its id. */
static const json_t *id_of(const json_t *node) {
    static const char *const keys[] = {"id", "key", "name"};
    if (!json_is_object(node))
        return node;
    const json_t *id = NULL;
    for (size_t i = 0; !id && i < GRX_COUNT(keys); i++)
        id = json_object_get(node, keys[i]);
    return id;
}

/* An id that is no string, such as a tuple of NetworkX, goes by its JSON. */
static bool take_vertex(grx_vertex *vertex, grx_reader *reader, const json_t *id) {
    if (json_is_string(id))
        return grx_reader_name(vertex, reader, grx_span_of(json_string_value(id)));
    const double number = json_number_value(id);
    grx_name_buffer digits;
    if (json_is_number(id) && number >= 0 && number < UINT32_MAX && number == floor(number))
        return grx_reader_name(vertex, reader,
                               grx_span_of(grx_name(&(grx_names){0}, (uint32_t)number, &digits)));
    char *text = json_dumps(id, JSON_COMPACT | JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
    const bool ok = text ? grx_reader_name(vertex, reader, grx_span_of(text))
                         : grx_fail(reader->error, GRX_NO_MEMORY, "out of memory reading JSON");
    free(text);
    return ok;
}

static const json_t *end_of(const json_t *link, size_t side) {
    const json_t *end = json_object_get(link, side ? "target" : "source");
    return json_is_null(end) ? NULL : id_of(end);
}

static bool ends_are_positions(const node_link *g) {
    for (size_t i = 0; i < json_array_size(g->nodes); i++) {
        const json_t *node = json_array_get(g->nodes, i);
        if (json_is_number(id_of(node)))
            return false;
        if (json_is_string(json_object_get(node, "id")) &&
            grx_span_is_number(grx_span_of(json_string_value(id_of(node)))))
            return false;
    }
    for (size_t i = 0; i < 2 * json_array_size(g->links); i++)
        if (!json_is_integer(end_of(json_array_get(g->links, i / 2), i % 2)))
            return false;
    return json_array_size(g->nodes) && json_array_size(g->links);
}

static bool read_node(node_link *g, size_t index) {
    grx_reader *reader = g->reader;
    const json_t *id = id_of(json_array_get(g->nodes, index));
    grx_vertex vertex;
    grx_name_buffer digits;
    if (g->by_position || !id) {
        const char *position = grx_name(&(grx_names){0}, (uint32_t)index, &digits);
        if (!grx_reader_name(&vertex, reader, grx_span_of(position)) ||
            !grx_labels_add(&g->labels, vertex, json_string_value(id), reader->error))
            return false;
    } else if (!take_vertex(&vertex, reader, id)) {
        return false;
    }
    const grx_names *names = &reader->table.names;
    return vertex == index || grx_reader_fail(reader, "two nodes have the id '%.60s'",
                                              names->text + names->starts[vertex]);
}

static bool read_end(grx_vertex *vertex, node_link *g, size_t index, size_t side) {
    grx_reader *reader = g->reader;
    const json_t *end = end_of(json_array_get(g->links, index), side);
    if (!end)
        return grx_reader_fail(reader, "link %zu has no \"%s\"", index + 1,
                               side ? "target" : "source");
    if (!take_vertex(vertex, reader, end))
        return false;
    const grx_names *names = &reader->table.names;
    return *vertex < json_array_size(g->nodes) || !json_array_size(g->nodes) ||
           grx_reader_fail(reader, "link %zu ends at '%.60s', which is not among the nodes",
                           index + 1, names->text + names->starts[*vertex]);
}

static bool read_weight(double *weight, node_link *g, json_t *link) {
    const char *key;
    json_t *value;
    *weight = GRX_NO_WEIGHT;
    json_object_foreach (link, key, value) {
        const grx_span name = grx_span_of(key);
        if (!(g->takes_value ? grx_span_is(name, "value")
                             : grx_attributes_want(&g->attributes, name))) {
            if (strcmp(key, "source") != 0 && strcmp(key, "target") != 0)
                grx_attributes_pass(&g->attributes, name, json_is_number(value));
        } else if (json_is_number(value)) {
            *weight = json_number_value(value);
        } else if (!json_is_null(value)) {
            const char *text = json_is_string(value)    ? json_string_value(value)
                               : json_is_boolean(value) ? (json_is_true(value) ? "true" : "false")
                                                        : "[...]";
            if (!grx_attributes_weight(weight, grx_span_of(text), g->reader))
                return false;
        }
    }
    return true;
}

static bool has_only_values(const node_link *g) {
    bool found = false;
    for (size_t i = 0; i < json_array_size(g->links); i++) {
        const json_t *link = json_array_get(g->links, i), *value = json_object_get(link, "value");
        if (json_object_get(link, "weight") || (value && !json_is_number(value)))
            return false;
        found |= value != NULL;
    }
    return found && !g->attributes.chosen[0] && !g->reader->options->unweighted;
}

static bool find_lists(node_link *g, const json_t *root) {
    json_t *links = json_object_get(root, "links"), *edges = json_object_get(root, "edges");
    if (json_array_size(links) && json_array_size(edges))
        return grx_reader_fail(g->reader, "the JSON has both \"links\" and \"edges\"; remove one");
    g->links = json_array_size(edges) || !links ? edges : links;
    g->nodes = json_object_get(root, "nodes");
    if (!json_is_array(g->links) || (g->nodes && !json_is_array(g->nodes)))
        return grx_reader_fail(g->reader,
                               "this JSON is not node-link data, which has the lists \"nodes\" and "
                               "\"links\" or \"edges\"; save it so, or as an edge list");
    return true;
}

static bool read_lists(node_link *g) {
    grx_reader *reader = g->reader;
    g->by_position = ends_are_positions(g);
    g->takes_value = has_only_values(g);
    if (g->takes_value)
        grx_reader_assume_of_weights(
            reader, "the attribute 'value' is taken for weights (--unweighted ignores it)");
    for (size_t i = 0; i < json_array_size(g->nodes); i++)
        if (!read_node(g, i))
            return false;
    for (size_t i = 0; i < json_array_size(g->links); i++) {
        grx_vertex u, v;
        double weight;
        if (!read_end(&u, g, i, 0) || !read_end(&v, g, i, 1) ||
            !read_weight(&weight, g, json_array_get(g->links, i)) ||
            !grx_reader_add(reader, u, v, weight))
            return false;
    }
    return !g->by_position || grx_labels_use(&g->labels, reader);
}

static bool read_graph(grx_reader *reader) {
    json_t *root = grx_load_json(reader);
    if (!root)
        return false;
    node_link g = {.reader = reader};
    reader->ends = GRX_ENDS_ARE_NAMES;
    reader->directed = json_is_true(json_object_get(root, "directed"));
    reader->symmetric = json_is_false(json_object_get(root, "directed"));
    grx_attributes_init(&g.attributes, reader);
    const bool ok =
        find_lists(&g, root) && read_lists(&g) && grx_attributes_finish(&g.attributes, reader);
    grx_labels_clear(&g.labels);
    json_decref(root);
    return ok;
}

/* "[0, 1]" and "{0, 1}" are rows of a table. */
static bool resembles(grx_span head, bool whole) {
    (void)whole;
    const grx_span line = grx_first_statement(&head, "%#/");
    if (!grx_span_starts(line, "{") && !grx_span_starts(line, "["))
        return false;
    const grx_span rest = grx_span_trim(grx_span_after(line, 1));
    return !rest.length || strchr(line.start[0] == '{' ? "\"}" : "[{]", rest.start[0]);
}

const grx_format grx_json_format = {.name = "json",
                                    .extensions = ".json",
                                    .needs_mark = true,
                                    .resembles = resembles,
                                    .read = read_graph,
                                    .options = "--columns --text-names"};
