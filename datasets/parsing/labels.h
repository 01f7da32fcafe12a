/* Vertices go by their labels if every node has one of its own, and else by their ids. Internal. */
#ifndef GRX_DATASETS_PARSING_LABELS_H
#define GRX_DATASETS_PARSING_LABELS_H

#include "datasets/parsing/reader.h"

typedef struct {
    grx_name_table texts;
    grx_edge_list nodes; /* a vertex of the reader's table, and its label */
} grx_labels;

/* Passes over a label that is NULL or cannot be a name. */
bool grx_labels_add(grx_labels *labels, grx_vertex vertex, const char *label, grx_error *error);

/* Renames the reader's vertices, if the labels allow it. */
bool grx_labels_use(grx_labels *labels, grx_reader *reader);
void grx_labels_clear(grx_labels *labels);

#endif
