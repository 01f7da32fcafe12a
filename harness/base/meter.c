#include "harness/base/meter.h"

#include "algorithms/core/progress.h"
#include "harness/base/text.h"

#include <omp.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

static const double quiet_seconds = 1, redraw_seconds = 0.2;

static struct {
    atomic_flag busy;
    const char *task;
    double task_began, next_draw;
    bool drawn;
} meter = {.busy = ATOMIC_FLAG_INIT};

bool meter_has_terminal(void) {
    return isatty(STDERR_FILENO) && !text_is(getenv("TERM"), "dumb");
}

void meter_erase(void) {
    if (meter.drawn)
        fputs("\r\033[K", stderr);
    meter.drawn = false;
}

static void draw(double share, double task_seconds) {
    const long seconds = (long)task_seconds;
    fprintf(stderr, "\r%s: %d%% after %ld:%02ld\033[K", meter.task, (int)(100 * share),
            seconds / 60, seconds % 60);
    meter.drawn = true;
}

static void show(void *context, const char *task, double done, double total) {
    (void)context;
    if (atomic_flag_test_and_set(&meter.busy))
        return;
    const double now = omp_get_wtime();
    if (task != meter.task)
        meter.task_began = now;
    meter.task = task;
    if (done >= total) {
        meter.task = NULL;
        meter_erase();
    } else if (now >= meter.next_draw) {
        meter.next_draw = now + redraw_seconds;
        draw(done / total, now - meter.task_began);
    }
    atomic_flag_clear(&meter.busy);
}

void meter_start(void) {
    if (!meter_has_terminal())
        return;
    meter.next_draw = omp_get_wtime() + quiet_seconds;
    grx_progress_watch(show, NULL);
}
