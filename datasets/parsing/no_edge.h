/* Weights and matrix entries that mean "no edge". Internal. */
#ifndef GRX_DATASETS_PARSING_NO_EDGE_H
#define GRX_DATASETS_PARSING_NO_EDGE_H

#include "datasets/parsing/reader.h"

/* `extras` may be NULL. */
bool grx_reader_take_extras(grx_reader *reader, const grx_read_extras *extras);

/* Has the weights read even under --unweighted. They are dropped with the records that are no
 * edges. */
void grx_reader_peek_at_weights(grx_reader *reader);
void grx_reader_expect_matrix(grx_reader *reader);

/* Whether the text is the word that --no-edge gives; if so, sets the weight that stands for it. */
bool grx_no_edge_spelt(double *weight, grx_span text, const grx_reader *reader);

static inline bool grx_entry_is_edge(const grx_reader *reader, double entry) {
    return entry != (reader->no_edge.text ? reader->no_edge.value : 0);
}

/* A weight that looks as if it meant no edge, among records that name nearly every pair. */
typedef struct {
    double weight;
    size_t count;  /* 0 if there is none */
    bool is_plain; /* too likely to pass with a note */
} grx_marker;

bool grx_find_marker(grx_marker *marker, const grx_graph *records, grx_error *error);

/* Once the vertices are numbered: drops the records that are no edges, and keeps their vertices.
 * Without the option, fails if the weights plainly need it. */
bool grx_reader_drop_non_edges(grx_reader *reader);

#endif
