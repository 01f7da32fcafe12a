/* Graph files in and out. docs/formats.md describes each format and every option. */
#ifndef GRX_DATASETS_DATASET_H
#define GRX_DATASETS_DATASET_H

#include "datasets/names.h"

GRX_BEGIN_PUBLIC

/* A zeroed struct, or NULL, decides everything from the file. */
typedef struct {
    const char *format;    /* one of GRX_READ_FORMATS */
    const char *encoding;  /* a name that iconv knows */
    const char *member;    /* the file inside an archive */
    const char *delimiter; /* "space", "tab", "comma", "semicolon" or one character */
    const char *columns;   /* "FROM,TO[,WEIGHT]": titles, numbers from 1, or an attribute */
    const char *header;    /* "yes" or "no" */
    const char *comments;  /* the characters that start a comment line, or "none" */
    const char *decimal;   /* "point" or "comma" */
    uint64_t nth;          /* which graph of several, from 1 */
    bool text_names;       /* names that look like numbers are text all the same */
    bool directed, unweighted;
    bool edges_only;     /* leave out the adjacency arrays */
    bool digest;         /* fill in the report's edge_digest */
    bool count_isolated; /* fill in the report's isolated */
} grx_read_options;

/* Further options. Set `size` to the struct's own, so that later releases can add to it. */
typedef struct {
    size_t size;
    const char *no_edge; /* the weight or matrix entry that means no edge, or "none" */
} grx_read_extras;

#define GRX_READ_FORMATS                                                                           \
    "edgelist|matrix-market|dimacs|metis|graphml|gml|graph6|bvgraph|topojson|"                     \
    "adjacency-matrix|adjacency-list|tdzdd|pajek|dot|json|gexf|dl"
#define GRX_WRITE_FORMATS "edgelist|csv|tsv|graphml|matrix-market|graph6|dot|metis|dimacs"

/* What the reader decided and what it dropped. */
typedef struct {
    char format[24], compression[16], encoding[40];
    uint64_t records, loops, repeats, comment_lines, header_lines;
    char edge_digest[65]; /* SHA-256 of the records as "u v\n", in file order */
    char notes[1024];     /* sentences, one a line */
    uint64_t isolated;    /* vertices that no record names; one with a loop is named */

    /* What may have changed the question. Texts are clauses joined by "; ", or empty. */
    bool directions_dropped; /* the file is directed, and the graph is not */
    uint64_t parallel_edges; /* repeats, but for those that a format lists from both ends */
    char assumed[512], assumed_of_weights[512];
    char unused_options[128]; /* those given that do not apply to the format */
} grx_read_report;

typedef struct {
    grx_graph graph;
    grx_names names;
    grx_read_report report;
    void *mapping; /* when not NULL, the arrays above point into this read-only snapshot */
    size_t mapping_size;
} grx_dataset;

/* Reads a file, or standard input for "-". Vertices are numbered by increasing id, or by first
 * appearance if some name is not a number. On failure there is nothing to clear. */
bool grx_dataset_read(grx_dataset *dataset, const char *path, const grx_read_options *options,
                      grx_error *error);
void grx_dataset_clear(grx_dataset *dataset);

/* The same with further options, which may be NULL. */
bool grx_dataset_read_with(grx_dataset *dataset, const char *path, const grx_read_options *options,
                           const grx_read_extras *extras, grx_error *error);

/* SHA-256, in hexadecimal, of the edges as lines of "u v". */
void grx_edge_digest(char digest[65], const grx_edge *edges, size_t count, const grx_names *names);

/* How many of the vertices are an end of none of the edges. O(n + m). */
bool grx_count_isolated(uint64_t *isolated, uint32_t vertex_count, const grx_edge *edges,
                        size_t count, grx_error *error);

/* The format that an extension asks for, by default "edgelist"; NULL if we cannot write it. */
const char *grx_format_for_path(const char *path, grx_error *error);

/* Writes the vertices and edges of `graph`, which needs no adjacency arrays, atomically. With
 * `format` NULL the extension decides, and the default is an edge list. With `names` NULL, vertices
 * are numbered from 0. */
bool grx_graph_write(const char *path, const char *format, const grx_graph *graph,
                     const grx_names *names, grx_error *error);

GRX_END_PUBLIC

#endif
