/* A stretch of a task whose progress runs from 0 to 1. Internal. */
#ifndef GRX_ZDD_STAGE_H
#define GRX_ZDD_STAGE_H

#include "algorithms/core/progress.h"

typedef struct {
    const char *task; /* NULL reports nothing */
    double start, length;
} grx_stage;

static inline grx_stage grx_stage_whole(const char *task) {
    return (grx_stage){task, .start = 0, .length = 1};
}

/* The part between two shares of the stage. */
static inline grx_stage grx_stage_part(grx_stage stage, double from, double to) {
    return (grx_stage){stage.task, stage.start + from * stage.length, (to - from) * stage.length};
}

/* Never ends the task, whatever the share: budgets are overrun, and sums are rounded. */
static inline void grx_stage_report(grx_stage stage, double share) {
    const double nearly_all = 0.999;
    const double done = stage.start + (share < 1 ? share : 1) * stage.length;
    if (stage.task)
        grx_progress_report(stage.task, done < nearly_all ? done : nearly_all, 1);
}

static inline void grx_stage_end_task(grx_stage stage) {
    if (stage.task)
        grx_progress_report(stage.task, 1, 1);
}

#endif
