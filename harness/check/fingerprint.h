#ifndef GRX_HARNESS_CHECK_FINGERPRINT_H
#define GRX_HARNESS_CHECK_FINGERPRINT_H

#include "harness/plan/model.h"

/* A digest that changes with the check's name, its printed values, or the way it is judged. It
 * depends on no run, and not on the layout of the YAML file. */
const char *check_fingerprint(const check *of);

#endif
