/* A parser fills the reader's records, and declares or names the vertices. Internal. */
#ifndef GRX_DATASETS_FORMATS_PARSERS_H
#define GRX_DATASETS_FORMATS_PARSERS_H

#include "datasets/formats/reader.h"

#define GRX_MAX_NESTING 256

bool grx_parse_edge_list(grx_reader *reader);
bool grx_parse_adjacency_matrix(grx_reader *reader);
bool grx_parse_adjacency_list(grx_reader *reader);
bool grx_parse_tdzdd(grx_reader *reader);
bool grx_parse_pajek(grx_reader *reader);
bool grx_parse_matrix_market(grx_reader *reader);
bool grx_parse_dimacs(grx_reader *reader);
bool grx_parse_metis(grx_reader *reader);
bool grx_parse_graphml(grx_reader *reader);
bool grx_parse_gml(grx_reader *reader);
bool grx_parse_graph6(grx_reader *reader);
bool grx_parse_bvgraph(grx_reader *reader);
bool grx_parse_topojson(grx_reader *reader);

/* Whether a file's first lines are in that format. `whole` says that they are all of it. */
bool grx_resembles_metis(grx_span head, bool whole);
bool grx_resembles_pajek(grx_span head);
bool grx_resembles_graph6(grx_span line, bool whole);

/* The next line that is not empty and does not start with one of `comments`, trimmed. At the end
 * of the input, line->start is NULL. */
bool grx_next_statement(grx_span *line, grx_reader *reader, const char *comments);

/* Each takes the next word off `rest`, or fails naming what it expected. */
bool grx_take_count(uint64_t *count, grx_span *rest, grx_reader *reader, const char *what);
bool grx_take_weight(double *weight, grx_span *rest, grx_reader *reader);

/* An id from 1 to `count`, as a vertex from 0. */
bool grx_take_vertex(grx_vertex *vertex, grx_span *rest, grx_reader *reader, uint64_t count);

#endif
