/* The readings that a table could have besides the plain list of edges. Internal. */
#ifndef GRX_DATASETS_FORMATS_READINGS_H
#define GRX_DATASETS_FORMATS_READINGS_H

#include "datasets/formats/sample.h"

#define GRX_SPACED_NAMES "for names that hold blanks, quote them or save the edges as CSV"

/* No reading looks further. */
enum { GRX_MAX_WEIGHED_ROWS = 4096 };

typedef enum {
    GRX_FIT_NONE,
    GRX_FIT_POSSIBLE, /* and so may the edges be: ask */
    GRX_FIT_LIKELY,   /* the edges are not: read it, if nothing else fits */
    GRX_FIT_EXACT     /* beyond chance: it outweighs the readings that fit less */
} grx_fit;

typedef struct {
    grx_fit fit;
    const char *format; /* NULL if none reads it */
    char advice[256];   /* "for ..., say ..." */
} grx_reading;

typedef struct {
    grx_sample *sample;
    const grx_layout *layout; /* of the table as edges */
    grx_reader *reader;
    size_t narrowest, widest; /* of the sampled rows of data */
    size_t first_uneven;      /* the first of them that is not as wide as the first, or 0 */
    grx_reading readings[12];
    size_t count;
    bool ends_in_doubt; /* so that only --columns settles it for the edges */
} grx_scales;

/* Does nothing for GRX_FIT_NONE. */
void grx_propose(grx_scales *scales, grx_fit fit, const char *format, const char *advice, ...)
    __attribute__((format(printf, 4, 5)));

/* Each proposes what it finds evidence for. Those that can fail do so for want of memory. */
void grx_weigh_matrix(grx_scales *scales);
bool grx_weigh_lists(grx_scales *scales);
bool grx_weigh_columns(grx_scales *scales);

/* Leaves the layout as it is, or sets its other_format, or fails with advice for each reading. */
bool grx_weigh_readings(grx_sample *s, grx_layout *layout, grx_reader *reader);

/* Whether a file of this text, which ends in a NUL, would be laid out as edges without a question.
 */
bool grx_is_plainly_edges(char *text, size_t length);

#endif
