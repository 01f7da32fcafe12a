/* The files and graphs that an experiment names. */
#ifndef GRX_HARNESS_PLAN_LOCATE_H
#define GRX_HARNESS_PLAN_LOCATE_H

#include "harness/plan/model.h"

/* Beside the experiment's file, else in the project's folder, else NULL. */
const char *locate_file(const experiment *of, const char *name);

/* A graph as a tool's argument names it: a recipe, a catalogue name or a path. Else NULL. */
const char *locate_graph(const experiment *of, const char *name);

/* The type of a parameter. For an outside program, `dataset` is a graph and all else is text. */
param_type experiment_param_type(const experiment *of, const char *name);

#endif
