#ifndef GRX_HARNESS_DATA_FETCH_H
#define GRX_HARNESS_DATA_FETCH_H

#include "algorithms/core/error.h"

/* Gets one address with curl, going on from what `path` already holds. A failure that may pass
 * gets four attempts. */
bool fetch(const char *url, const char *path, grx_error *error);

#endif
