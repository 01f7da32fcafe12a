#ifndef GRX_HARNESS_BASE_TERMINAL_H
#define GRX_HARNESS_BASE_TERMINAL_H

#include "datasets/span.h"

/* Without colour codes and other escape sequences, and of a line that carriage returns overwrote,
 * only what was written last. The text itself if it has none of these; else in the arena. */
grx_span as_a_terminal_shows(grx_span text);

#endif
