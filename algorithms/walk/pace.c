#include "algorithms/walk/pace.h"

#include "algorithms/core/progress.h"

#include <math.h>
#include <omp.h>

static const double seconds_before_forecast = 1;

static grx_forecast_handler *watcher;
static const void *watcher_context;

void grx_forecast_watch(grx_forecast_handler *handler, const void *context) {
    watcher = handler;
    watcher_context = context;
}

static void forecast(const grx_pace *pace, double done) {
    const double seconds = omp_get_wtime() - pace->first_report;
    const double share = fmax(done, pace->at_best) / pace->total;
    if (seconds >= seconds_before_forecast && share > 0)
        watcher(watcher_context, pace->task, seconds / share);
}

void grx_pace_report(grx_pace *pace, double done) {
    if (!pace->reported)
        pace->first_report = omp_get_wtime();
    pace->reported = true;
    pace->work = 0;
    if (watcher)
        forecast(pace, done);
    /* The total itself would say that the job has ended. */
    const double nearly_all = nextafter(pace->total, 0);
    grx_progress_report(pace->task, fmin(done, nearly_all), pace->total);
}

void grx_pace_end(const grx_pace *pace) {
    if (pace->reported)
        grx_progress_report(pace->task, pace->total, pace->total);
}
