/* Progress through items of about a microsecond each. Internal. */
#ifndef GRX_UNLABELLED_ITEMS_H
#define GRX_UNLABELLED_ITEMS_H

#include "algorithms/core/progress.h"

#include <stdint.h>

enum { GRX_ITEMS_PER_REPORT = 1024 };

/* Call it after each item. A short job says nothing, and so does not interrupt one around it. */
static inline void grx_note_item(const char *task, uint64_t done, uint64_t total) {
    if (done % GRX_ITEMS_PER_REPORT == 0 || (done == total && total > GRX_ITEMS_PER_REPORT))
        grx_progress_report(task, (double)done, (double)total);
}

#endif
