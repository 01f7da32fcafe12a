/* How far a long job has come. The library prints nothing: a program that cares sets a handler. */
#ifndef GRX_CORE_PROGRESS_H
#define GRX_CORE_PROGRESS_H

#include "algorithms/core/api.h"

GRX_BEGIN_PUBLIC

/* `task` is a constant text, such as "building the ZDD". A task has ended when `done` reaches
 * `total`, and one that fails never does. Several threads may call at once. */
typedef void grx_progress_handler(void *context, const char *task, double done, double total);

/* One handler for the process, or NULL for none. Set it while no job is running. */
void grx_progress_watch(grx_progress_handler *handler, void *context);

/* Calls the handler, if there is one. For every millisecond of work or so, not every step. */
void grx_progress_report(const char *task, double done, double total);

GRX_END_PUBLIC

#endif
