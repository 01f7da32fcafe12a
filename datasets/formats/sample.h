/* The first rows of an edge list, from which its layout is decided. Internal. */
#ifndef GRX_DATASETS_FORMATS_SAMPLE_H
#define GRX_DATASETS_FORMATS_SAMPLE_H

#include "datasets/formats/layout.h"

enum { GRX_SAMPLE_ROWS = 200, GRX_MAX_TITLE_ROWS = 12 };

/* The lines that are neither empty nor comments. */
typedef struct {
    grx_span lines[GRX_SAMPLE_ROWS];
    uint64_t numbers[GRX_SAMPLE_ROWS];
    size_t count, first_data;
    bool marked_headerless;
    char delimiter;
    grx_row row;
} grx_sample;

/* Also chooses the delimiter, and heeds what the comments say. */
bool grx_sample_take(grx_sample *s, grx_layout *layout, grx_reader *reader);

/* Valid until the next call. Past the end, an empty row. */
const grx_row *grx_sample_row(grx_sample *s, size_t index);

/* With a decimal point or a decimal comma. */
bool grx_is_numeric(grx_span field);
bool grx_sample_is_numeric(grx_sample *s, size_t first_row, size_t column);

/* The three steps of grx_layout_detect. */
void grx_find_header(grx_sample *s, grx_layout *layout, grx_reader *reader);
bool grx_choose_columns(grx_sample *s, grx_layout *layout, grx_reader *reader);

/* What the rows seem to be, if not edges; else NULL. */
const char *grx_other_shape(grx_sample *s, const grx_layout *layout);

#endif
