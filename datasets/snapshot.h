/* A dataset as a memory image, so that many runs share one parse. A snapshot is a cache, valid
 * only for the build that wrote it; `label` says what it is a copy of. Internal. */
#ifndef GRX_DATASETS_SNAPSHOT_H
#define GRX_DATASETS_SNAPSHOT_H

#include "datasets/dataset.h"

bool grx_snapshot_write(const char *path, const char *label, const grx_dataset *dataset,
                        grx_error *error);

/* False if the file is missing, cut short or has another label: then read the original. */
bool grx_snapshot_map(grx_dataset *dataset, const char *path, const char *label);

#endif
