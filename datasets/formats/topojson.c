/* The graph of a prefecture's municipalities, from TopoJSON of Japan's N03 boundary data.
 *
 * A vertex for each code (N03_007), and an edge where two share a boundary arc. Only the largest
 * component is kept, and each connected piece of a county (N03_003 ending in 郡) is contracted to
 * its smallest code. */
#include "algorithms/core/memory.h"
#include "datasets/formats/formats.h"
#include "datasets/parsing/json_text.h"
#include "datasets/parsing/words.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *code, *county;
    const json_t *arcs;
} area;

typedef struct {
    grx_reader *reader;
    area *areas; /* by code; a code's vertex is the first area that has it */
    size_t count, capacity, arc_count;
    grx_vertex *owner; /* of each boundary arc */
    grx_edge_list borders;
} map;

static int compare_areas(const void *left, const void *right) {
    return strcmp(((const area *)left)->code, ((const area *)right)->code);
}

static bool collect_areas(map *m, json_t *objects) {
    const char *name;
    json_t *collection, *geometry;
    size_t index;
    json_object_foreach (objects, name, collection)
        json_array_foreach (json_object_get(collection, "geometries"), index, geometry) {
            const json_t *properties = json_object_get(geometry, "properties");
            const char *code = json_string_value(json_object_get(properties, "N03_007"));
            const char *county = json_string_value(json_object_get(properties, "N03_003"));
            if (!code)
                continue;
            if (!GRX_RESERVE(m->areas, m->capacity, m->count + 1, m->reader->error))
                return false;
            m->areas[m->count++] =
                (area){code, county && grx_span_ends(grx_span_of(county), "郡") ? county : NULL,
                       json_object_get(geometry, "arcs")};
        }
    if (!m->count)
        return grx_reader_fail(
            m->reader,
            "no area has the property N03_007; only TopoJSON of Japan's N03 boundaries is read");
    qsort(m->areas, m->count, sizeof *m->areas, compare_areas);
    return true;
}

static bool claim_arcs(map *m, grx_vertex vertex, const json_t *arcs) {
    for (size_t i = 0; i < json_array_size(arcs); i++)
        if (!claim_arcs(m, vertex, json_array_get(arcs, i)))
            return false;
    if (!json_is_integer(arcs))
        return true;
    const json_int_t number = json_integer_value(arcs);
    const size_t arc =
        (size_t)(number < 0 ? -(number + 1) : number); /* a negative one runs backwards */
    if (arc >= m->arc_count)
        return grx_reader_fail(m->reader, "an area uses the arc %lld, and there are %zu", number,
                               m->arc_count);
    if (m->owner[arc] == GRX_NO_VERTEX)
        m->owner[arc] = vertex;
    return m->owner[arc] == vertex ||
           grx_edge_list_add(&m->borders, m->owner[arc], vertex, m->reader->error);
}

static bool find_borders(map *m) {
    if (!(m->owner = grx_alloc(m->arc_count, sizeof *m->owner, m->reader->error)))
        return false;
    memset(m->owner, 0xff, m->arc_count * sizeof *m->owner);
    for (grx_vertex i = 0, vertex = 0; i < m->count; i++) {
        vertex = compare_areas(&m->areas[vertex], &m->areas[i]) ? i : vertex;
        if (!claim_arcs(m, vertex, m->areas[i].arcs))
            return false;
    }
    return true;
}

static grx_vertex largest_component(const grx_vertex *component, grx_vertex *sizes, size_t count) {
    grx_vertex largest = 0;
    memset(sizes, 0, count * sizeof *sizes);
    for (size_t v = 0; v < count; v++)
        if (++sizes[component[v]] > sizes[largest])
            largest = component[v];
    return largest;
}

static bool contract_counties(map *m, grx_vertex *component, grx_vertex *piece) {
    grx_reader *reader = m->reader;
    grx_edge *borders = m->borders.edges;
    grx_label_components(component, &(grx_graph){.vertex_count = (uint32_t)m->count,
                                                 .edges = borders,
                                                 .edge_count = m->borders.count});
    const grx_vertex mainland = largest_component(component, piece, m->count);
    size_t within_counties = 0;
    for (size_t i = 0; i < m->borders.count; i++) {
        const grx_edge border = borders[i];
        if (m->areas[border.u].county && m->areas[border.v].county &&
            strcmp(m->areas[border.u].county, m->areas[border.v].county) == 0) {
            borders[i] = borders[within_counties];
            borders[within_counties++] = border;
        }
    }
    grx_label_components(piece, &(grx_graph){.vertex_count = (uint32_t)m->count,
                                             .edges = borders,
                                             .edge_count = within_counties});
    for (size_t i = 0; i < m->borders.count; i++) {
        const grx_vertex a = piece[borders[i].u], b = piece[borders[i].v];
        borders[i] = a < b ? (grx_edge){a, b} : (grx_edge){b, a};
    }
    grx_sort_edges(borders, m->borders.count);
    grx_vertex first;
    reader->ends = GRX_ENDS_ARE_NAMES;
    bool ok = grx_reader_name(&first, reader, grx_span_of(m->areas[mainland].code));
    for (size_t i = 0; ok && i < m->borders.count; i++)
        if (component[borders[i].u] == mainland && borders[i].u != borders[i].v &&
            !(i && memcmp(&borders[i], &borders[i - 1], sizeof *borders) == 0))
            ok = grx_reader_add_named(reader, grx_span_of(m->areas[borders[i].u].code),
                                      grx_span_of(m->areas[borders[i].v].code), GRX_NO_WEIGHT);
    return ok;
}

static bool read_graph(grx_reader *reader) {
    json_t *root = grx_load_json(reader);
    if (!root)
        return false;
    map m = {.reader = reader, .arc_count = json_array_size(json_object_get(root, "arcs"))};
    grx_vertex *labels = NULL;
    reader->symmetric = true;
    grx_reader_note(
        reader,
        "municipalities that share a boundary: the largest component, with counties contracted");
    const bool ok = collect_areas(&m, json_object_get(root, "objects")) && find_borders(&m) &&
                    (labels = grx_alloc(m.count, 2 * sizeof *labels, reader->error)) &&
                    contract_counties(&m, labels, labels + m.count);
    free(labels);
    free(m.areas);
    free(m.owner);
    grx_edge_list_clear(&m.borders);
    json_decref(root);
    return ok;
}

static bool resembles(grx_span head, bool whole) {
    (void)whole;
    grx_span rest = head;
    return grx_span_starts(grx_first_statement(&rest, ""), "{") &&
           grx_span_contains(head, "\"Topology\"") && !grx_span_contains(head, "\"nodes\"");
}

const grx_format grx_topojson_format = {.name = "topojson",
                                        .extensions = ".topojson",
                                        .resembles = resembles,
                                        .read = read_graph,
                                        .options = "--text-names"};
