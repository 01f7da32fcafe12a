/* Records the library's progress, task after task. */
#ifndef GRX_TESTS_SUPPORT_WATCH_H
#define GRX_TESTS_SUPPORT_WATCH_H

#include "algorithms/core/progress.h"

#include <criterion/criterion.h>
#include <string.h>

typedef struct {
    const char *name;
    size_t midway; /* reports between the start and the end */
    double done;
    bool ended, went_back;
} watched_task;

enum { MOST_TASKS = 5 };

typedef struct {
    watched_task tasks[MOST_TASKS];
    size_t count;
    bool muddled; /* a value out of range, too many tasks, or one within another */
} watch;

static inline void record_report(watch *w, const char *name, double done, double total) {
    if (!w->count || w->tasks[w->count - 1].ended) {
        w->muddled |= w->count == MOST_TASKS;
        if (w->count < MOST_TASKS)
            w->tasks[w->count++] = (watched_task){.name = name};
    }
    watched_task *task = &w->tasks[w->count - 1];
    w->muddled |= task->name != name || !(done >= 0 && done <= total);
    task->went_back |= done < task->done - 1e-9;
    task->midway += done > 0 && done < total;
    task->done = done;
    task->ended = done >= total;
}

static inline void on_progress(void *context, const char *name, double done, double total) {
#pragma omp critical(watch)
    record_report(context, name, done, total);
}

static inline void start_watching(watch *w) {
    *w = (watch){0};
    grx_progress_watch(on_progress, w);
}

/* Just these tasks ran, one after another. Each reported on its way, and ended. Only on one thread
 * must the values rise. */
static inline void assert_tasks(const watch *w, int threads, size_t count,
                                const char *const *names) {
    grx_progress_watch(NULL, NULL);
    cr_assert(!w->muddled && w->count == count, "%s: %zu tasks", names[0], w->count);
    for (size_t i = 0; i < count; i++) {
        const watched_task *task = &w->tasks[i];
        cr_assert_str_eq(task->name, names[i]);
        cr_assert(task->midway > 0 && task->ended, "%s", names[i]);
        cr_assert(threads > 1 || !task->went_back, "%s", names[i]);
    }
}

#endif
