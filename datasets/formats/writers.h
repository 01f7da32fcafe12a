/* A writer only prints; grx_graph_write checks the stream when it closes it. Internal. */
#ifndef GRX_DATASETS_FORMATS_WRITERS_H
#define GRX_DATASETS_FORMATS_WRITERS_H

#include "datasets/names.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    const grx_graph *graph;
    const grx_names *names;
    grx_error *error;
} grx_writer;

typedef bool grx_format_writer(const grx_writer *writer);

/* grx_graph_write, with any of the writers below. */
bool grx_write_file(const char *path, grx_format_writer *write, const grx_graph *graph,
                    const grx_names *names, grx_error *error);

/* The shortest decimal that reads back as the same double. */
void grx_print_real(FILE *stream, double value);

bool grx_write_edge_list(const grx_writer *writer);
bool grx_write_edge_rows(const grx_writer *writer); /* the same, but never with a comment */
bool grx_write_csv(const grx_writer *writer);
bool grx_write_tsv(const grx_writer *writer);
bool grx_write_graphml(const grx_writer *writer);
bool grx_write_matrix_market(const grx_writer *writer);
bool grx_write_graph6(const grx_writer *writer);
bool grx_write_dot(const grx_writer *writer);

#endif
