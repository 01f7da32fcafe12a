/* What the parsers share: the input, and the records and names collected so far. Internal. */
#ifndef GRX_DATASETS_FORMATS_READER_H
#define GRX_DATASETS_FORMATS_READER_H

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
    uint64_t stated_weights; /* records that gave one */
    grx_error *error;
} grx_reader;

#define grx_reader_fail(reader, ...) grx_input_fail(&(reader)->input, (reader)->error, __VA_ARGS__)

/* Opens the input. Call grx_reader_clear afterwards, also on failure. */
bool grx_reader_init(grx_reader *reader, const char *path, const grx_read_options *options,
                     grx_read_report *report, grx_error *error);
void grx_reader_clear(grx_reader *reader);

/* Adds a sentence to the report. */
void grx_reader_note(grx_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Declares the vertices first..first+count-1. Refuses sizes that memory cannot hold. */
bool grx_reader_declare(grx_reader *reader, uint64_t count, uint32_t first,
                        uint64_t promised_records);

/* Looks a name up, and adds it if it is new and is proper text. */
bool grx_reader_name(grx_vertex *vertex, grx_reader *reader, grx_span name);

bool grx_reader_add(grx_reader *reader, grx_vertex u, grx_vertex v, double weight);
bool grx_reader_add_named(grx_reader *reader, grx_span u, grx_span v, double weight);

/* Turns the ends into vertices 0..n-1 and fills `names`. Does nothing the second time. */
bool grx_reader_number_vertices(grx_reader *reader);

/* Spells the ids read so far as names, as when a later row turns out not to be numeric. */
bool grx_reader_switch_to_names(grx_reader *reader);

#endif
