/* A format is a file of this folder that exports one grx_format. Internal. */
#ifndef GRX_DATASETS_FORMATS_FORMATS_H
#define GRX_DATASETS_FORMATS_FORMATS_H

#include "datasets/formats/writers.h"
#include "datasets/parsing/reader.h"

typedef struct {
    const char *name;
    const char *extensions; /* between blanks, as ".g6 .graph6" */
    const char *only_read;  /* further ones, of kinds that `write` does not give */
    bool needs_mark;        /* the extension alone does not make a file this format */
    bool is_table;          /* plain rows of text, as datasets/tables reads them */

    /* Whether a file's first bytes are in this format. `whole` says that they are all of it. */
    bool (*resembles)(grx_span head, bool whole);

    /* Fills the reader's records, and declares or names the vertices. */
    bool (*read)(grx_reader *reader);
    const char *options; /* those that apply, of the ones that not every format takes */

    grx_format_writer *write;
    bool has_no_names;     /* so that the vertices are numbered, */
    uint32_t first_number; /* from this on */

    /* What its user should know about the weights that `write` was given, or NULL. */
    const char *(*weight_remark)(const char *path, const grx_graph *graph);
} grx_format;

#define GRX_TABLE_OPTIONS "--delimiter --header --comments "

/* In the order in which their marks are looked for. */
#define GRX_EACH_FORMAT(X)                                                                         \
    X(matrix_market)                                                                               \
    X(gexf)                                                                                        \
    X(graphml)                                                                                     \
    X(topojson)                                                                                    \
    X(dot)                                                                                         \
    X(dl)                                                                                          \
    X(pajek)                                                                                       \
    X(graph6)                                                                                      \
    X(json)                                                                                        \
    X(dimacs)                                                                                      \
    X(gml)                                                                                         \
    X(metis)                                                                                       \
    X(bvgraph)                                                                                     \
    X(adjacency_matrix)                                                                            \
    X(adjacency_list)                                                                              \
    X(tdzdd)                                                                                       \
    X(csv)                                                                                         \
    X(tsv)                                                                                         \
    X(edge_list)

#define GRX_DECLARE_FORMAT(name) extern const grx_format grx_##name##_format;
GRX_EACH_FORMAT(GRX_DECLARE_FORMAT)

/* Ends with NULL. */
extern const grx_format *const grx_formats[];

/* Each is NULL if there is none. */
const grx_format *grx_format_named(const char *name);
const grx_format *grx_format_with_extension(grx_span path);

/* From the last point on; empty without one. */
grx_span grx_extension(grx_span path);

#endif
