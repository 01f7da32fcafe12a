/* How an edge list is laid out, decided from its first lines and the options. Internal. */
#ifndef GRX_DATASETS_TABLES_LAYOUT_H
#define GRX_DATASETS_TABLES_LAYOUT_H

#include "datasets/formats/formats.h"
#include "datasets/tables/decimal.h"
#include "datasets/tables/row.h"

#define GRX_FIRST_ROW_DOUBT "the first row is read as data (--header yes skips it)"

typedef struct {
    char delimiter;
    size_t from, to, weight; /* columns, from 0 */
    size_t width;            /* of the first row of data */
    uint64_t header_line;    /* 0 if none; the data starts after it */
    char header[256];        /* its start, to know it again in files joined end to end */
    bool header_settled;     /* no doubt is left about the first row */
    bool numeric;            /* the sampled ends are all numbers */
    bool whole_ids;          /* and whole ones, so that 12.0 means 12 */
    bool bipartite;          /* KONECT: the two columns number different vertices */
    bool narrow_first_row;   /* two fields, above rows that all have more */
    bool is_punctuated;      /* as the sample is */
    bool has_weights;        /* also if they are not read */
    grx_decimal decimal;
    size_t widest;                  /* the cells that the header has titles for, or 0 */
    const grx_format *other_format; /* if it is no list of edges; then the rest is unset */
} grx_layout;

bool grx_layout_detect(grx_layout *layout, grx_reader *reader);

/* Whether a file of this text, which ends in a NUL, would be laid out as edges without a question.
 */
bool grx_is_plainly_edges(char *text, size_t length);

/* Whether a trimmed line starts as a comment does. */
bool grx_starts_comment(grx_span line, const grx_read_options *options);

#endif
