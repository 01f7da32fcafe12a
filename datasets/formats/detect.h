/* Which format a file is in. Internal. */
#ifndef GRX_DATASETS_FORMATS_DETECT_H
#define GRX_DATASETS_FORMATS_DETECT_H

#include "datasets/formats/reader.h"

typedef struct {
    const char *name;
    bool (*parse)(grx_reader *reader);
} grx_format;

/* By the options, else by content, else by extension. NULL after an error. */
const grx_format *grx_detect_format(grx_reader *reader);

#endif
