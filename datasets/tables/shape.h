/* A table is a list of edges, unless there is hard evidence of another shape. Internal. */
#ifndef GRX_DATASETS_TABLES_SHAPE_H
#define GRX_DATASETS_TABLES_SHAPE_H

#include "datasets/tables/sample.h"

typedef enum {
    GRX_FIT_NONE,
    GRX_FIT_POSSIBLE, /* a few edges could look the same: ask */
    GRX_FIT_LIKELY,   /* edges could not: read it, and say so */
    GRX_FIT_EXACT     /* beyond chance: read it, whatever else is possible */
} grx_fit;

typedef struct {
    grx_sample *sample;
    const grx_layout *layout; /* of the table as edges */
    grx_reader *reader;
    size_t narrowest, widest; /* of the sampled rows of data */

    grx_fit fit;              /* the best so far */
    const grx_format *format; /* if one shape alone fits so well, and is read */
    bool rules_out_edges;     /* although the shapes are only possible */
    char advice[800];         /* "for ..., say ...", for each such shape */
} grx_evidence;

/* `format` is NULL for a shape that is not read. Does nothing for GRX_FIT_NONE. */
void grx_propose(grx_evidence *evidence, grx_fit fit, const grx_format *format, const char *advice);

void grx_look_for_matrix(grx_evidence *evidence);
bool grx_look_for_lists(grx_evidence *evidence);

/* Leaves the layout as it is, or sets its other_format, or fails with advice for each shape. */
bool grx_find_shape(grx_sample *s, grx_layout *layout, grx_reader *reader);

#endif
