/* What differs between an earlier and a later result of one run. */
#ifndef GRX_HARNESS_REGRESS_CHANGES_H
#define GRX_HARNESS_REGRESS_CHANGES_H

#include "harness/regress/tolerance.h"
#include "harness/run/store.h"

typedef enum {
    CHANGE_WORSE,
    CHANGE_BETTER,
    CHANGE_NEW,
    CHANGE_FOLLOWING, /* of a figure whose runs changed, which are judged in its place */
    CHANGE_UNJUDGED,  /* it is shown, and never fails */
    CHANGE_KINDS
} change_kind;

typedef struct {
    change_kind kind;
    const char *field; /* NULL for the run as a whole */
    const char *text;
    const char *experiment, *run, *replay;
} change;

change *change_new(change_kind kind, const char *field, const char *text);
change_kind kind_of_movement(movement of);

/* Says whose they are. `replay` may be NULL. */
list changes_placed(list changes, const char *id, const char *label, const char *replay);

typedef struct {
    list timing_fields;
    const json_t *tolerances;
} field_rules;

/* Between two objects of stable_values. A null in `after` stands for a value that is not to be
 * compared. `later` is the run that gave `after`, or NULL. */
list value_changes(const json_t *before, const json_t *after, const stored_run *later,
                   field_rules rules);

/* Whether a run ends in time depends on the machine, unless it used to have plenty to spare. This
 * is NULL unless it is such a change. */
change *change_at_a_limit(const experiment *of, const json_t *before, const json_t *after,
                          bool only_worse);

#endif
