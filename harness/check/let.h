#ifndef GRX_HARNESS_CHECK_LET_H
#define GRX_HARNESS_CHECK_LET_H

#include "harness/check/rows.h"

/* The rows of a table's column or a figure's layer, stand-ins included. With `let` there is one for
 * each combination of the matched names, and it holds the named values. */
list shown_rows(const query *of);

#endif
