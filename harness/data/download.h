#ifndef GRX_HARNESS_DATA_DOWNLOAD_H
#define GRX_HARNESS_DATA_DOWNLOAD_H

#include "harness/data/catalogue.h"

/* Fetches each of the catalogue's entries that is absent, verifies it, and only then puts it in the
 * cache. A download that was cut is kept aside and resumed. Returns "NAME: why" for each that is
 * still missing. */
list download_missing(list entries);

#endif
