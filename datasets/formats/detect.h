/* Which format a file is in. Internal. */
#ifndef GRX_DATASETS_FORMATS_DETECT_H
#define GRX_DATASETS_FORMATS_DETECT_H

#include "datasets/formats/reader.h"

typedef struct {
    const char *name;
    bool (*parse)(grx_reader *reader);
    const char *options; /* those that apply, of the ones that not every format takes */
} grx_format;

/* By the options, else by content, else by extension. NULL after an error. */
const grx_format *grx_detect_format(grx_reader *reader);

/* NULL if there is none. */
const grx_format *grx_format_named(const char *name);

/* Adds what is known once the file is read: its format, and the options that had no effect. */
void grx_finish_report(grx_reader *reader, const grx_format *format, const grx_read_options *given);

/* Fails if the file is of a kind that is known and not read, by its content or by its name. */
bool grx_refuse_foreign_content(grx_reader *reader, grx_span head);
bool grx_refuse_foreign_name(grx_reader *reader, grx_span name);

/* Takes the first line that is not empty and does not start with one of `comments`. */
grx_span grx_first_statement(grx_span *head, const char *comments);

#endif
