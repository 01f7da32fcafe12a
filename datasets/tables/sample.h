/* The first rows of a table, from which its reading and layout are decided. Internal. */
#ifndef GRX_DATASETS_TABLES_SAMPLE_H
#define GRX_DATASETS_TABLES_SAMPLE_H

#include "datasets/tables/layout.h"

enum { GRX_SAMPLE_ROWS = 200, GRX_MAX_TITLE_ROWS = 12 };

/* Symmetric lists are followed past the sample, but no further than this. */
enum { GRX_MAX_EVIDENCE_ROWS = 4096 };

/* The lines that are neither empty nor comments. */
typedef struct {
    grx_span lines[GRX_SAMPLE_ROWS];
    uint64_t numbers[GRX_SAMPLE_ROWS];
    size_t count, first_data;
    grx_span text;                /* the whole lines that are buffered, from the first on */
    bool text_is_whole, is_whole; /* the text, and the rows above, are all that the file has */
    bool marked_headerless;
    bool declares_edges;              /* in a comment, as KONECT and SNAP do */
    bool bipartite, declares_weights; /* likewise */
    bool ends_titled;                 /* the header says which columns are the ends */
    bool is_counted;                  /* a number stands alone above the rows */
    bool is_punctuated;               /* as in "1 2;" or "(1, 2),": see grx_without_punctuation */
    bool has_separator_line;          /* "sep=;" */
    char delimiter;
    grx_row row;
} grx_sample;

/* Also chooses the delimiter, and heeds what the comments say. */
bool grx_sample_take(grx_sample *s, grx_reader *reader);

/* The one that cuts most rows in two or more, or ' ' if it cuts `too_few` at most. */
char grx_likeliest_delimiter(const grx_sample *s, size_t first_row, size_t too_few);

void grx_note_delimiter(grx_reader *reader, char delimiter);

/* Without a closing semicolon or comma that is no separator, and without brackets around it all. */
grx_span grx_without_punctuation(grx_span line);

/* Empty, as a spreadsheet saves an empty row. */
bool grx_is_only_separators(grx_span line);

/* Valid until the next call. Past the end, an empty row. */
const grx_row *grx_sample_row(grx_sample *s, size_t index);

/* With a decimal point or a decimal comma. */
bool grx_is_numeric(grx_span field);
bool grx_is_word(grx_span field); /* neither empty, numeric nor a missing value */
bool grx_sample_is_numeric(grx_sample *s, size_t first_row, size_t column);

/* Adds the name in a cell of a matrix or a list, spelling 12.0 as 12 and "" as ". */
bool grx_name_cell(grx_vertex *vertex, grx_name_table *table, const grx_cells *cell,
                   grx_reader *reader);

/* Steps of grx_layout_detect. */
void grx_find_header(grx_sample *s, grx_layout *layout, grx_reader *reader);

/* The titles of the columns, or an empty row. Valid as grx_sample_row is. */
const grx_row *grx_sample_titles(grx_sample *s, const grx_layout *layout);

/* Sets `s->ends_titled` too. */
bool grx_choose_columns(grx_sample *s, grx_layout *layout, grx_reader *reader);

/* "Id" and "Label", "node" and "x". */
bool grx_titles_describe_vertices(grx_span first, grx_span second);

/* "gene_a" and "gene_b", "from_x" and "to_x", "u" and "v". */
bool grx_titles_are_paired(grx_span first, grx_span second);

#endif
