#include "datasets/parsing/labels.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>
#include <string.h>

bool grx_labels_add(grx_labels *labels, grx_vertex vertex, const char *label, grx_error *error) {
    if (!label || !label[0] || strpbrk(label, "\r\n") || strlen(label) > GRX_MAX_NAME)
        return true;
    grx_vertex index;
    return grx_name_table_add(&index, &labels->texts, grx_span_of(label), error) &&
           grx_edge_list_add(&labels->nodes, vertex, index, error);
}

bool grx_labels_use(grx_labels *labels, grx_reader *reader) {
    grx_vertex *label_of = grx_alloc(reader->table.names.count, sizeof *label_of, reader->error);
    if (!label_of)
        return false;
    memset(label_of, 0xff, reader->table.names.count * sizeof *label_of);
    bool complete = labels->nodes.count == reader->table.names.count &&
                    labels->texts.names.count == labels->nodes.count;
    for (size_t i = 0; complete && i < labels->nodes.count; i++) {
        complete =
            labels->nodes.edges[i].v == i && label_of[labels->nodes.edges[i].u] == GRX_NO_VERTEX;
        label_of[labels->nodes.edges[i].u] = labels->nodes.edges[i].v;
    }
    if (complete) {
        grx_edge *edges = reader->records.edges;
        for (size_t i = 0; i < reader->records.count; i++)
            edges[i] = (grx_edge){label_of[edges[i].u], label_of[edges[i].v]};
        const grx_name_table ids = reader->table;
        reader->table = labels->texts;
        labels->texts = ids;
    }
    grx_reader_note(
        reader, complete ? "vertices are named by their labels"
                         : "vertices are named by their ids, as not all have a label of their own");
    free(label_of);
    return true;
}

void grx_labels_clear(grx_labels *labels) {
    grx_name_table_clear(&labels->texts);
    grx_edge_list_clear(&labels->nodes);
}
