/* An experiment's `build`, which comes before its files are listed and its keys are computed. */
#ifndef GRX_HARNESS_PLAN_BUILD_H
#define GRX_HARNESS_PLAN_BUILD_H

#include "harness/plan/model.h"

/* Runs each different command once, and ends the program if one fails. Returns whether it ran any;
 * the plan must then be read again. */
bool run_builds(list experiments);

/* Whether it has a build that has not run yet. */
bool build_is_due(const experiment *of);

#endif
