/* A job's progress: reported every millisecond or so, and not at all if the job is shorter, so
 * that the small jobs inside a large one stay silent. Internal. */
#ifndef GRX_WALK_PACE_H
#define GRX_WALK_PACE_H

#include <stdbool.h>
#include <stdint.h>

/* Work is counted roughly, in multiplications of doubles. */
enum {
    GRX_STEP_WORK = 8,
    GRX_FRACTION_WORK = 256,
    GRX_WORK_PER_REPORT = 1 << 21,
    GRX_STEPS_PER_REPORT = GRX_WORK_PER_REPORT / GRX_STEP_WORK
};

/* Set `task` and `total`, and zero the rest. For one thread at a time. */
typedef struct {
    const char *task;
    double total;
    double at_best; /* how far it may really be, where `done` can understate that */
    uint64_t work;  /* since the last report */
    bool reported;
    double first_report; /* its time */
} grx_pace;

void grx_pace_report(grx_pace *pace, double done);

/* Adds work, and says whether a report is due. */
static inline bool grx_pace_due(grx_pace *pace, uint64_t work) {
    pace->work += work;
    return pace->work >= GRX_WORK_PER_REPORT;
}

static inline void grx_pace_note(grx_pace *pace, uint64_t work, double done) {
    if (grx_pace_due(pace, work))
        grx_pace_report(pace, done);
}

/* For a job that has succeeded. */
void grx_pace_end(const grx_pace *pace);

/* Once a job has run for a second, each report also gives the handler an estimate of the whole
 * job's time. There is one handler, or NULL; set it while no job is running. */
typedef void grx_forecast_handler(const void *context, const char *task, double seconds);
void grx_forecast_watch(grx_forecast_handler *handler, const void *context);

#endif
