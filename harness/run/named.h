#ifndef GRX_HARNESS_RUN_NAMED_H
#define GRX_HARNESS_RUN_NAMED_H

#include "harness/run/inputs.h"

typedef struct {
    const input_set *inputs;
    const char *folder;      /* where the run starts */
    const char *search_path; /* its PATH */
} name_search;

/* Adds the files and programs that a word names, also as --in=FILE or in a line for a shell; but
 * not a file that follows >, -o, --out, --output or --log. `previous` is the word before it. */
void add_named_inputs(const name_search *search, const char *previous, const char *word);

#endif
