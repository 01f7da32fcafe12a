/* Which format a file is in. Internal. */
#ifndef GRX_DATASETS_PARSING_DETECT_H
#define GRX_DATASETS_PARSING_DETECT_H

#include "datasets/formats/formats.h"

/* By the options, else by content, else by extension. NULL after an error. */
const grx_format *grx_detect_format(grx_reader *reader);

/* Adds what is known once the file is read: its format, and the options that had no effect. */
void grx_finish_report(grx_reader *reader, const grx_format *format, const grx_read_options *given);

/* Fails if the file is of a kind that is known and not read, by its content or by its name. */
bool grx_refuse_foreign_content(grx_reader *reader, grx_span head);
bool grx_refuse_foreign_name(grx_reader *reader, grx_span name);

#endif
