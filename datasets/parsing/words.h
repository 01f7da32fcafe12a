/* The lines, words and brackets of the formats that are no plain tables. Internal. */
#ifndef GRX_DATASETS_PARSING_WORDS_H
#define GRX_DATASETS_PARSING_WORDS_H

#include "datasets/parsing/reader.h"

#define GRX_MAX_NESTING 256

/* Takes the first line that is not empty and does not start with one of `comments`. */
grx_span grx_first_statement(grx_span *head, const char *comments);

/* Fails if brackets outside double quotes nest deeper than the limit. */
bool grx_check_nesting(grx_reader *reader, grx_span text);

/* The next line that is not empty and does not start with one of `comments`, trimmed. At the end
 * of the input, line->start is NULL. */
bool grx_next_statement(grx_span *line, grx_reader *reader, const char *comments);

/* Each takes the next word off `rest`, or fails naming what it expected. */
bool grx_take_count(uint64_t *count, grx_span *rest, grx_reader *reader, const char *what);
bool grx_take_weight(double *weight, grx_span *rest, grx_reader *reader);

/* An id from 1 to `count`, as a vertex from 0. */
bool grx_take_vertex(grx_vertex *vertex, grx_span *rest, grx_reader *reader, uint64_t count);

#endif
