/* A file that appears whole or not at all. "-" is standard output. */
#ifndef GRX_DATASETS_OUTPUT_H
#define GRX_DATASETS_OUTPUT_H

#include "algorithms/core/error.h"

#include <stdio.h>

GRX_BEGIN_PUBLIC

typedef struct {
    FILE *stream;
    char *path, *temporary;
} grx_output;

bool grx_output_open(grx_output *output, const char *path, grx_error *error);

/* Checks every write made to the stream, and puts the file in place. Closes it either way. */
bool grx_output_commit(grx_output *output, grx_error *error);

/* Leaves what was at the path before. Safe on a zeroed or committed output. */
void grx_output_discard(grx_output *output);

/* Removes the temporary files of the outputs that are open, up to 64 of them. For a program that
 * is about to end: a signal handler may call it. */
void grx_output_remove_unfinished(void);

GRX_END_PUBLIC

#endif
