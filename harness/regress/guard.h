/* What is measured of each experiment when revisions are compared. */
#ifndef GRX_HARNESS_REGRESS_GUARD_H
#define GRX_HARNESS_REGRESS_GUARD_H

#include "harness/run/job.h"

typedef struct {
    experiment *experiment;
    list instances;
    json_t *tolerances; /* the experiment's, and one for its speed if it is timed */
    list paired;        /* the names of the measures that are sampled in pairs */
    size_t pairs, warmups;
    bool counted; /* its instructions are */
} guard;

/* One for each selected experiment, by --measure and --effect. The guards take over the
 * experiments' `timing`, so that hyperfine does not run. */
list guards_of(const plan *selection, const tool_call *call);

#endif
