/* Makes a job's command, and finds its inputs. Internal to run/. */
#ifndef GRX_HARNESS_RUN_COMMAND_H
#define GRX_HARNESS_RUN_COMMAND_H

#include "harness/run/inputs.h"
#include "harness/run/job.h"

/* Stands for the scratch folder until the key, which names it, is known. */
#define SCRATCH_MARK "/\x01scratch"

typedef struct {
    job *job;
    input_set inputs;
} job_draft;

/* Both set the job's command and what goes with it, and fill `inputs`. */
void make_tool_command(const job_draft *d);
void make_outside_command(const job_draft *d);

/* Excludes what the job's `outputs` and `read.from` name. */
void exclude_outputs(const input_set *from, const job *of);

/* Notes that the next word is just this parameter's value, so that replays can loop over it. */
void note_place(const job *of, const char *name);

void place_scratch(job *of, const run_settings *settings);

#endif
