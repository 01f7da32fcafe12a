#include "algorithms/core/progress.h"

static grx_progress_handler *watcher;
static void *watcher_context;

void grx_progress_watch(grx_progress_handler *handler, void *context) {
    watcher = handler;
    watcher_context = context;
}

void grx_progress_report(const char *task, double done, double total) {
    if (watcher)
        watcher(watcher_context, task, done, total);
}
