/* The records that are being read from a program's output. Internal to read/. */
#ifndef GRX_HARNESS_READ_HARVEST_H
#define GRX_HARNESS_READ_HARVEST_H

#include "datasets/span.h"

#include <jansson.h>

enum { MOST_RECORDS = 1000000, MOST_VALUES = 5000000 };
/* In characters. A longer one stays a string, to keep its digits. */
enum { LONGEST_INTEGER = 18 };

typedef struct {
    const json_t *text_fields; /* an array of names, or NULL */
    json_t *records;
    json_t *notes; /* `units`: by field, those that followed its numbers; and `passed_over` */
    size_t values;
    const char *complaint; /* why the output cannot be read; NULL while it can */
} harvest;

/* Starts a record, which stays the harvest's. */
json_t *harvest_record(harvest *into);

/* Takes the reference to `item`. */
void harvest_value(harvest *into, json_t *record, const char *name, json_t *item);

/* A number or a truth value if `text` spells one, else a text. `after` is the rest of its line,
 * which may start with a unit; it is returned without that. */
grx_span harvest_field(harvest *into, json_t *record, const char *name, grx_span text,
                       grx_span after);

bool is_text_field(const harvest *of, const char *name);

/* Only the first such line is noted. */
void note_passed_over(const harvest *in, const char *why, grx_span line);

/* As a formula can name it. */
const char *field_name(grx_span text);

typedef enum { TAKE_JSON = 1, TAKE_PAIRS = 2 } record_forms;

/* One JSON document, lines of JSON, or key=value pairs, where a repeated key starts a new record.
 * Other lines are taken for logging. */
void read_json_and_pairs(harvest *into, grx_span output, unsigned forms);

/* A record for each row under the header. `delimiter` may be 0, to take the comma, semicolon or tab
 * that the header has. Lines without it, and those that start with '#', are taken for logging. */
void read_csv(harvest *into, grx_span text, char delimiter);

#endif
