/* One line of a table, cut into fields. Internal. */
#ifndef GRX_DATASETS_TABLES_ROW_H
#define GRX_DATASETS_TABLES_ROW_H

#include "datasets/span.h"

#define GRX_MAX_FIELDS 256

/* A writer puts this line first when its edges could be mistaken for a header or another table. */
#define GRX_NO_HEADER_MARK "# no header"

typedef struct {
    grx_span fields[GRX_MAX_FIELDS]; /* trimmed, and without their quotes */
    bool quoted[GRX_MAX_FIELDS];     /* and so may hold doubled quotes */
    size_t count;                    /* up to the last that is not empty */
    size_t cells;                    /* the empty ones at the end too */
    grx_span attributes;             /* a closing {...}, as NetworkX writes it */
    bool open_quote, text_after_quote, unpaired_quote;
} grx_row;

/* The delimiter ' ' stands for any run of blanks, and then "# ..." ends the row. */
void grx_row_split(grx_row *row, grx_span line, char delimiter);

/* The fields of a line one at a time, however many they are. Start with `rest` and `delimiter`. */
typedef struct {
    grx_span rest;
    char delimiter;
    grx_span text; /* trimmed, and without its quotes */
    bool quoted, bad_quote, ended;
} grx_cells;

/* False after the last. */
bool grx_cells_next(grx_cells *cells);

/* An empty span past the row's end. */
grx_span grx_row_field(const grx_row *row, size_t column);

/* Whether the fields from `column` on, two at least, are `start`, `start` + 1, ... */
bool grx_row_counts_from(const grx_row *row, size_t column, uint64_t start);

/* Every field is in brackets or a dash, as units under a header are. */
bool grx_row_is_units(const grx_row *row);

/* A whole number below 2^32 as R, pandas, NumPy or a Japanese keyboard may spell it: 1e+05, 12.0,
 * １２. Leading zeros make a name, not a number. */
bool grx_field_to_id(uint32_t *id, grx_span field);

/* One to three digits, the mark, and three more: "1,500". */
bool grx_may_be_thousands(grx_span field, char mark);

/* "NA",  "#DIV/0!" and the like. */
bool grx_is_missing_value(grx_span field);

/* Whether it is one of the blank-separated `words`, in any case. */
bool grx_is_among(grx_span field, const char *words);

typedef enum {
    GRX_TITLE_OTHER,
    GRX_TITLE_FROM,
    GRX_TITLE_TO,
    GRX_TITLE_WEIGHT,
    GRX_TITLE_INDEX
} grx_title;

/* What a column of that title usually holds. */
grx_title grx_classify_title(grx_span title);

#define GRX_NO_COLUMN SIZE_MAX

/* The column whose title says that most plainly ("source" before "start"), or GRX_NO_COLUMN. */
size_t grx_column_titled(const grx_row *header, grx_title kind);
size_t grx_column_named(const grx_row *header, grx_span name);

#endif
