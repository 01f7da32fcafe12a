/* Adjacency lists: a vertex and its neighbours on each line, or, in TdZdd's form, the neighbours
 * of vertex i on line i. Internal. */
#ifndef GRX_DATASETS_TABLES_LISTS_H
#define GRX_DATASETS_TABLES_LISTS_H

#include "datasets/tables/sample.h"

typedef struct {
    char mark;                /* between a vertex and its neighbours, as in "a: b c"; or 0 */
    char delimiter;           /* between the neighbours */
    uint64_t last_title;      /* the number of the last line above the lists, or 0 */
    bool may_start_with_size; /* the first line could be the numbers of vertices and edges */
    bool is_punctuated;       /* as the sample is */
} grx_list_style;

grx_list_style grx_find_list_style(grx_sample *s, const grx_read_options *options);

/* Takes the sample, and finds the style. */
bool grx_lists_start(grx_sample *s, grx_list_style *style, grx_reader *reader);

/* The next line that is no title or comment. At the end of the input, line->start is NULL. */
bool grx_lists_next_line(grx_span *line, const grx_list_style *style, grx_reader *reader);

/* Takes the line's vertex into `head`, and returns the cells of its neighbours. */
grx_cells grx_list_split(grx_cells *head, grx_span line, const grx_list_style *style);

/* Passes over empty cells and missing values, which pad a sheet's short rows. */
bool grx_list_next(grx_cells *neighbours);

/* The number of TdZdd's first line: 1, or 0 where only that makes the lists symmetric. */
bool grx_find_first_line_number(uint32_t *first, grx_sample *s, const grx_list_style *style,
                                grx_reader *reader);

#endif
