/* The harness's own commands. They are parsed like tools, and emit no records. */
#ifndef GRX_HARNESS_COMMANDS_COMMANDS_H
#define GRX_HARNESS_COMMANDS_COMMANDS_H

#include "harness/plan/plan.h"
#include "harness/run/job.h"

extern const tool reproduce_command, report_command, plot_command, datasets_command,
    regress_command, baseline_command, record_command, compare_command, init_command,
    manual_command, completion_command, worker_command, log_command, export_command,
    history_command;

#define PARAM_PROJECT                                                                              \
    {                                                                                              \
        "project", PARAM_TEXT,                                                                     \
            .help = "the folder with experiments/ (default: here, else graphrepro's own)"          \
    }
#define PARAM_ONLY                                                                                 \
    { "only", PARAM_TEXT, .help = "PAPER or PAPER/NAME; several with commas" }
#define PARAM_EXPERIMENT                                                                           \
    { "experiment", PARAM_TEXT, "PAPER/NAME", .required = true, .positional = true }
#define PARAM_OUT                                                                                  \
    { "out", PARAM_TEXT, "the results folder", .fallback = "results" }
#define PARAM_PROFILE                                                                              \
    { "profile", PARAM_TEXT, "how much to run: default or full", .fallback = DEFAULT_PROFILE }
#define PARAM_SUMMARY                                                                              \
    { "summary", PARAM_TEXT, .help = "append a short account in Markdown to this file" }
#define PARAMS_MEASURING                                                                           \
    {"measure", PARAM_CHOICE, "how to compare the speed of two revisions", "time",                 \
     .choices = "time|instructions"},                                                              \
    {                                                                                              \
        "effect", PARAM_REAL,                                                                      \
            .help = "the least relative change of speed that counts (default: 0.1 of time, 0.01 "  \
                    "of instructions)"                                                             \
    }
#define PARAMS_RUNNING                                                                             \
    PARAM_PROJECT, PARAM_ONLY, PARAM_PROFILE, PARAM_OUT,                                           \
        {"jobs", PARAM_INTEGER, "runs at a time (default: one a core)", .least = 1, .most = 4096}, \
        {"again", PARAM_FLAG, .help = "run even what is stored"},                                  \
        {"backend", PARAM_CHOICE, "where to run", "local", .choices = "local|slurm"},              \
        {"partition", PARAM_TEXT, .help = "for Slurm"},                                            \
        {"account", PARAM_TEXT, .help = "for Slurm"},                                              \
        {"sbatch_options", PARAM_TEXT,                                                             \
         .help = "for Slurm: more options, as '--qos=a --constraint=b'"},                          \
        {"max_queued", PARAM_INTEGER, "for Slurm: tasks in the queue at a time",                   \
         "100",        .least = 1,    .most = MAX_RUNS},                                           \
        {"file_lag", PARAM_REAL, "for Slurm: seconds to wait for a node's files",                  \
         .fallback = "90"},                                                                        \
    {                                                                                              \
        "runs_per_task", PARAM_INTEGER, "for Slurm (default: about 50 tasks an experiment)",       \
            .least = 1, .most = MAX_RUNS                                                           \
    }

/* The part of the project that --project and --only select. */
plan selected_plan(const tool_call *call);

/* The same, after the `build` of each selected experiment has run. */
plan built_plan(const tool_call *call);

/* Ends the program if the plan has none of that PAPER/NAME. */
experiment *experiment_named(const plan *in, const char *id);

/* Loads its results, and ends the program if there are none. */
void load_results_of(experiment *of, const char *out);

/* The catalogue's entries that the profile's runs name. */
list datasets_needed(const plan *selection, const char *profile_name);

/* Once the project is chosen. */
const char *results_folder(const tool_call *call);

run_settings settings_of(const tool_call *call);

/* --summary, or NULL. Ends the program now, before the work, if the file cannot be written. */
const char *summary_file(const tool_call *call);

/* The call as a shell command, without --summary. */
const char *call_as_typed(const tool_call *call);

/* `regress --against`. */
bool run_against(tool_call *call);

const char *describe_work(list jobs, list pending);

/* Runs what the store lacks, loads the experiments' results, and returns their jobs. */
list run_plan(const plan *selection, const run_settings *settings);

#endif
