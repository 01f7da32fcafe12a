/* Watches one task among others: it must rise, and end at its total. */
#ifndef GRX_TESTS_SUPPORT_WATCH_ONE_H
#define GRX_TESTS_SUPPORT_WATCH_ONE_H

#include "algorithms/core/progress.h"

#include <criterion/criterion.h>
#include <string.h>

static struct {
    const char *task;
    double first, done, total;
    unsigned reports;
    bool fell;
} watched;

static void record_progress(void *context, const char *task, double done, double total) {
    (void)context;
    if (strcmp(task, watched.task) != 0)
        return;
    if (watched.reports == 0)
        watched.first = done;
    else
        watched.fell |= !(done >= watched.done) || watched.done >= watched.total;
    watched.done = done;
    watched.total = total;
    watched.reports++;
}

static inline void watch(const char *task) {
    memset(&watched, 0, sizeof watched);
    watched.task = task;
    grx_progress_watch(record_progress, NULL);
}

static inline void assert_rose_to_total(void) {
    cr_assert(watched.reports >= 3, "%s: %u reports", watched.task, watched.reports);
    cr_assert(!watched.fell && watched.first < watched.total, "%s did not rise", watched.task);
    cr_assert_eq(watched.done, watched.total, "%s did not end", watched.task);
}

#endif
