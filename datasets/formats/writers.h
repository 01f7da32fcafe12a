/* A writer only prints; grx_graph_write checks the stream when it closes it. Internal. */
#ifndef GRX_DATASETS_FORMATS_WRITERS_H
#define GRX_DATASETS_FORMATS_WRITERS_H

#include "datasets/names.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const grx_graph *graph;
    const grx_names *names;
    const char *path;
    grx_error *error;
} grx_writer;

typedef bool grx_format_writer(const grx_writer *writer);

/* grx_graph_write, with any writer. */
bool grx_write_file(const char *path, grx_format_writer *write, const grx_graph *graph,
                    const grx_names *names, grx_error *error);

/* The shortest decimal that reads back as the same double. */
void grx_print_real(FILE *stream, double value);

/* If the graph has weights: that of the edge, between two texts. */
void grx_print_weight(const grx_writer *writer, size_t edge, const char *before, const char *after);

/* The rows of an edge list, and never a comment. */
bool grx_write_edge_rows(const grx_writer *writer);
void grx_print_edge_rows(const grx_writer *writer, char delimiter, size_t most);

#endif
