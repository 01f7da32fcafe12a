/* What the parsers share: the input, and the records and names collected so far. Internal. */
#ifndef GRX_DATASETS_PARSING_READER_H
#define GRX_DATASETS_PARSING_READER_H

#include "datasets/dataset.h"
#include "datasets/input.h"

#include <math.h>

#define GRX_NO_WEIGHT NAN
#define GRX_MAX_NAME 65536

typedef enum {
    GRX_ENDS_ARE_IDS,     /* the file's own numbers, still to be ranked */
    GRX_ENDS_ARE_NAMES,   /* indices into `table` */
    GRX_ENDS_ARE_VERTICES /* final: the format declared its vertices */
} grx_ends;

/* What --no-edge says. */
typedef struct {
    const char *text; /* NULL if it is not given */
    double value;     /* NAN for "none", and INFINITY for a word, which no weight can be */
} grx_no_edge;

typedef struct {
    grx_input input;
    const char *path;
    const grx_read_options *options;
    grx_read_report *report;
    grx_edge_list records;
    grx_ends ends;
    grx_name_table table;
    grx_names names;         /* once the ends are vertices */
    bool symmetric;          /* the format says that each record goes both ways */
    bool directed;           /* the file says that its records are arcs */
    bool mirrored;           /* each edge is listed from both its ends, as the format has it */
    uint64_t stated_weights; /* records that gave one */
    grx_error *error;

    grx_no_edge no_edge;
    bool is_matrix;            /* its entries of 0 are no edges, unless `no_edge` is given */
    bool is_guessed_table;     /* nothing in the file says how to read it */
    bool hides_weights;        /* they are read only to see which records are no edges */
    grx_read_options adjusted; /* what `options` points to then */
} grx_reader;

#define grx_reader_fail(reader, ...) grx_input_fail(&(reader)->input, (reader)->error, __VA_ARGS__)

/* Opens the input. Call grx_reader_clear afterwards, also on failure. */
bool grx_reader_init(grx_reader *reader, const char *path, const grx_read_options *options,
                     grx_read_report *report, grx_error *error);
void grx_reader_clear(grx_reader *reader);

/* Adds a sentence to the report. */
void grx_reader_note(grx_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Adds a clause to the text in the array `clauses`, one of the report's. */
#define GRX_ADD_CLAUSE(clauses, ...) grx_add_clause(clauses, sizeof(clauses), __VA_ARGS__)
void grx_add_clause(char *clauses, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* What every tool should tell its user, and what those that use weights should. */
#define grx_reader_assume(reader, ...) GRX_ADD_CLAUSE((reader)->report->assumed, __VA_ARGS__)
#define grx_reader_assume_of_weights(reader, ...)                                                  \
    GRX_ADD_CLAUSE((reader)->report->assumed_of_weights, __VA_ARGS__)

/* If anything was assumed, puts the first edge before it, so that a wrong guess shows at once. */
void grx_reader_quote_first_edge(grx_reader *reader, grx_edge edge, const grx_names *names);

/* Says that a file gave no record, and what its lines were taken for. */
void grx_reader_mention_emptiness(grx_reader *reader);

/* Buffers the whole input for a parser that needs `factor` times its size, if memory holds that. */
bool grx_reader_take_all(grx_span *text, grx_reader *reader, size_t factor);

/* Refuses sizes that pass the limit, or that memory cannot hold. */
bool grx_reader_check_size(grx_reader *reader, uint64_t count, uint64_t promised_records);

/* Checks the size, and declares the vertices first..first+count-1. */
bool grx_reader_declare(grx_reader *reader, uint64_t count, uint32_t first,
                        uint64_t promised_records);

/* Looks a name up, and adds it if it is new and is proper text. */
bool grx_reader_name(grx_vertex *vertex, grx_reader *reader, grx_span name);
bool grx_reader_name_in(grx_vertex *vertex, grx_name_table *table, grx_reader *reader,
                        grx_span name);

/* Only the plain spelling counts, so that the name can be written back as it came. */
bool grx_plain_id(grx_vertex *id, grx_span name);

bool grx_reader_add(grx_reader *reader, grx_vertex u, grx_vertex v, double weight);
bool grx_reader_add_named(grx_reader *reader, grx_span u, grx_span v, double weight);

/* For a matrix whose entries turn out to be all 0 or 1. */
void grx_reader_drop_weights(grx_reader *reader);

/* Adds the names L1, L2, ... or R1, R2, ... for one side of a bipartite graph. */
bool grx_reader_name_side(grx_reader *reader, char prefix, uint64_t count);

/* Sets `mirrored` if the records equal their mirror image, and `directed` if they do not and fill
 * more than one triangle of the matrix. */
void grx_reader_compare_triangles(grx_reader *reader);

/* The same for lists, which need not name an edge from both ends, and so say nothing of arcs. */
void grx_reader_note_mirroring(grx_reader *reader);

/* A term of a sum that is 0 if, and almost only if, each arc has a reverse of the same weight. */
uint64_t grx_imbalance(grx_edge arc, double weight);

/* Turns the ends into vertices 0..n-1 and fills `names`. Does nothing the second time. */
bool grx_reader_number_vertices(grx_reader *reader);

/* Spells the ids read so far as names, as when a later row turns out not to be numeric. */
bool grx_reader_switch_to_names(grx_reader *reader);

#endif
