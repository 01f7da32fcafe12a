/* Whether a value changed by more than its tolerance, and which way. */
#ifndef GRX_HARNESS_REGRESS_TOLERANCE_H
#define GRX_HARNESS_REGRESS_TOLERANCE_H

#include <jansson.h>

/* Of two movements, the later in this order stands for both. */
typedef enum { MOVED_NOT, MOVED_BETTER, MOVED_WORSE } movement;

/* A `rule` is an entry of an experiment's tolerances. Released results folders have just the
 * relative number in its place. */
movement number_movement(double before, double after, const json_t *rule);

/* For the texts of stable_values, which may hold several numbers. `rule` may be NULL. */
movement text_movement(const char *before, const char *after, const json_t *rule);

#endif
