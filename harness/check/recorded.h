/* The verdicts of a longer run, kept with the project. A report shows them where its own run has
 * none, and never counts them. */
#ifndef GRX_HARNESS_CHECK_RECORDED_H
#define GRX_HARNESS_CHECK_RECORDED_H

#include "harness/base/list.h"

#include <jansson.h>

/* `origin` has the run's profile, commit, date and machine. */
void recorded_write(list outcomes, const json_t *origin);

/* Gives one to each outcome that is not run, if the record has that very check. */
void recorded_attach(list outcomes);

#endif
