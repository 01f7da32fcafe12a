/* The library's progress as one line on a terminal, once a job has run for a second. */
#ifndef GRX_HARNESS_BASE_METER_H
#define GRX_HARNESS_BASE_METER_H

#include <stdbool.h>

/* Whether standard error is a terminal on which a line can be redrawn. */
bool meter_has_terminal(void);

/* Does nothing without one. */
void meter_start(void);

/* Call it before printing anything else. */
void meter_erase(void);

#endif
