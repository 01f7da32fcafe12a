#ifndef GRX_HARNESS_DATA_DOWNLOAD_H
#define GRX_HARNESS_DATA_DOWNLOAD_H

#include "harness/data/catalogue.h"

/* Fetches a dataset with curl, verifies it, and only then puts it in the cache. A download that
 * was cut is kept aside and resumed. */
bool download_dataset(const catalogue_entry *entry, grx_error *error);

#endif
