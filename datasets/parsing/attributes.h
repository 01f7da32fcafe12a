/* Which attribute of an edge is its weight, in the formats that have attributes. Internal. */
#ifndef GRX_DATASETS_PARSING_ATTRIBUTES_H
#define GRX_DATASETS_PARSING_ATTRIBUTES_H

#include "datasets/parsing/reader.h"

typedef struct {
    char chosen[64]; /* by --columns, in place of "weight" */
    char unread[64]; /* the other attribute that is likeliest to be a weight */
} grx_attributes;

void grx_attributes_init(grx_attributes *attributes, grx_reader *reader);

bool grx_attributes_want(const grx_attributes *attributes, grx_span name);

/* Takes note of an attribute of edges that is not the wanted one. */
void grx_attributes_pass(grx_attributes *attributes, grx_span name, bool numeric);

/* Sets the weight from an attribute's text. An empty one, or NaN, leaves it alone. */
bool grx_attributes_weight(double *weight, grx_span text, grx_reader *reader);

/* Fails if the chosen attribute gave no weight, and else mentions one that might have. */
bool grx_attributes_finish(const grx_attributes *attributes, grx_reader *reader);

#endif
