/* A whole input as JSON. Internal. */
#ifndef GRX_DATASETS_PARSING_JSON_TEXT_H
#define GRX_DATASETS_PARSING_JSON_TEXT_H

#include "datasets/parsing/reader.h"

#include <jansson.h>

/* A new reference, or NULL after an error. */
json_t *grx_load_json(grx_reader *reader);

#endif
