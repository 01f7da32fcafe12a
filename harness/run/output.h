/* Keeps all that a run wrote. A short text stands in its record. Anything else is compressed in
 * runs/outputs, and the record has its two ends. */
#ifndef GRX_HARNESS_RUN_OUTPUT_H
#define GRX_HARNESS_RUN_OUTPUT_H

#include "datasets/span.h"

#include <jansson.h>

typedef enum { STREAM_OUT, STREAM_ERRORS, STREAM_RESULT, STREAMS } output_stream;

typedef struct {
    grx_span streams[STREAMS]; /* each is followed by a NUL */
} run_output;

void output_keep(json_t *record, const run_output *wrote, const char *out);

/* In the arena. False if some of it is missing or damaged, and then that is only its two ends. */
bool output_fetch(run_output *wrote, const json_t *record, const char *out);

/* Takes it out of a record that is held in memory. */
void output_forget(json_t *record);

/* Removes the files of a record, but for those that the `kept` ones need. Any may be NULL. */
void output_remove(const json_t *record, const json_t *const kept[2], const char *out);

/* What the run with that key wrote, under headings and printable; "" if nothing was kept. Unless
 * `whole`, a long stream has only its two ends. */
const char *output_log(const char *out, const char *key, bool whole);

#endif
