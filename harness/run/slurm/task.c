#include "harness/run/slurm/task.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/worker.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_TASKS = 50, MOST_RUNS_PER_TASK = 100, WORKER_MEGABYTES = 64 };
enum { STARTING_SECONDS = 300, SPARE_MINUTES = 1, MOST_EVICTIONS = 3, LOG_TAIL = 300 };

list tasks_of_experiment(list jobs, const run_settings *settings) {
    size_t per_task = settings->runs_per_task;
    if (!per_task)
        per_task = (size_t)fmin(MOST_RUNS_PER_TASK, ceil((double)jobs.count / USUAL_TASKS));
    list tasks = {0};
    for (size_t start = 0; start < jobs.count; start += per_task) {
        task *added = NEW(task);
        for (size_t i = start; i < jobs.count && i - start < per_task; i++)
            list_add(&added->jobs, jobs.items[i]);
        list_add(&tasks, added);
    }
    return tasks;
}

const job *task_first_job(const task *of) {
    return of->jobs.items[0];
}

/* Runs seldom come near their limit, so a task does not ask for the sum of them: it starts runs for
 * a few minutes, and has one run's limit beyond that. The spare minute lets the worker's own limit
 * strike first and say what happened. */
static void add_time(resources *asked, const job *each, size_t runs, double most_minutes) {
    const experiment *of = each->experiment;
    const double timed = each->profile->seconds * (double)(1 + of->timed_runs + of->warmup_runs);
    if (timed == 0)
        return;
    const double one_run = timed + each->profile->grace;
    const double starting = fmin(STARTING_SECONDS, one_run * (double)(runs - 1));
    asked->minutes = fmin(most_minutes, ceil((starting + one_run) / 60) + SPARE_MINUTES);
    const double slack = (asked->minutes - SPARE_MINUTES) * 60 - one_run;
    asked->cut |= slack < 0;
    asked->start_within = slack > 0 ? slack : fmin(STARTING_SECONDS, asked->minutes * 60 / 4);
    list_add(&asked->options, text_format("--time=%.0f", asked->minutes));
}

/* sbatch refuses --mem beside --mem-per-cpu or --mem-per-gpu. */
static bool user_sets_memory(const run_settings *settings) {
    LIST_EACH (const char, word, settings->sbatch_options)
        if (text_after(word, "--mem-per-"))
            return true;
    return getenv("SBATCH_MEM_PER_CPU") || getenv("SBATCH_MEM_PER_GPU");
}

resources resources_for(list tasks, const cluster_limits *limits, const run_settings *settings) {
    const job *first = task_first_job(tasks.items[0]);
    double threads = 1;
    size_t most_runs = 0;
    LIST_EACH (const task, each, tasks) {
        most_runs = each->jobs.count > most_runs ? each->jobs.count : most_runs;
        LIST_EACH (const job, j, each->jobs)
            threads = fmax(threads, json_number_at(j->params, "threads"));
    }
    resources asked = {.options = list_of(first->experiment->alone
                                              ? "--exclusive"
                                              : text_format("--cpus-per-task=%.0f", threads))};
    add_time(&asked, first, most_runs, limits->minutes);
    if (first->profile->memory && !user_sets_memory(settings)) {
        const double wanted = (double)(first->profile->memory >> 20) + WORKER_MEGABYTES;
        asked.megabytes = fmin(wanted, limits->megabytes);
        asked.cut |= asked.megabytes < wanted;
        list_add(&asked.options, text_format("--mem=%.0fM", asked.megabytes));
    }
    return asked;
}

/* RUN_OK for a task that is still to end. */
static run_status status_of_state(const char *state) {
    if (!state || text_is(state, "COMPLETED"))
        return RUN_LOST;
    if (text_is(state, "CANCELLED") || text_is(state, "PREEMPTED"))
        return RUN_CANCELLED;
    if (text_is(state, "TIMEOUT") || text_is(state, "DEADLINE"))
        return RUN_TIMEOUT;
    if (text_is(state, "OUT_OF_MEMORY"))
        return RUN_OUT_OF_MEMORY;
    return strstr(state, "FAIL") ? RUN_ERROR : RUN_OK;
}

bool task_has_ended(const char *state) {
    return status_of_state(state) != RUN_OK;
}

static void store_ending(const task *of, const job *j, const char *state, const char *log,
                         const run_settings *settings) {
    const size_t size = strlen(log), kept = size > LOG_TAIL ? LOG_TAIL : size;
    const char *message =
        text_format("the Slurm job %s_%zu %s without a result%s%s", of->array, of->index,
                    state ? text_format("ended as %s", state) : "left the queue", kept ? ": " : "",
                    text_printable(log + size - kept, kept));
    json_t *order = job_order(j, settings), *record = json_object_get(order, "record");
    json_object_update_new(record, json_pack("{ss s[] ss}", "status",
                                             run_status_name(status_of_state(state)), "records",
                                             "message", message));
    store_write_record(settings->out, record);
    json_decref(order);
}

static bool is_stored(const job *j, const run_settings *settings) {
    json_t *record = store_read_record(settings->out, j->key);
    const bool fresh = record_is_fresh(record);
    json_decref(record);
    return fresh;
}

/* How many of the runs without a record share the task's fate. The others get another task. */
static size_t count_victims(const task *of, const char *state, size_t missing) {
    const bool began_with_it = missing == of->jobs.count;
    if (text_is(state, "PREEMPTED") || text_is(state, "NODE_FAIL") || text_is(state, "BOOT_FAIL"))
        return began_with_it && of->evictions == MOST_EVICTIONS ? missing : 0;
    if (text_is(state, "TIMEOUT"))
        return began_with_it ? 1 : 0; /* a later run did not have the whole time */
    if (text_is(state, "OUT_OF_MEMORY"))
        return 1;
    return text_is(state, "CANCELLED") || began_with_it ? missing : 0;
}

bool task_settle(list *done, task *rest, task *of, const char *state,
                 const run_settings *settings) {
    list stored = {0}, missing = {0};
    LIST_EACH (const job, j, of->jobs)
        list_add(is_stored(j, settings) ? &stored : &missing, j);
    const char *log = missing.count ? file_read(of->log, NULL) : NULL;
    const char *farewell = log ? strstr(log, WORKER_FAREWELL) : NULL;
    const size_t promised =
        farewell ? strtoul(farewell + strlen(WORKER_FAREWELL), NULL, 10) : of->jobs.count;
    if (of->ended == 0)
        of->ended = seconds_now();
    if (stored.count < promised && seconds_now() - of->ended < settings->file_lag)
        return false;
    *done = stored;
    *rest = (task){.evictions = stored.count ? 0 : of->evictions + 1};
    const size_t victims = count_victims(of, state, missing.count);
    for (size_t i = 0; i < missing.count; i++) {
        if (i < victims)
            store_ending(of, missing.items[i], state, log ? log : "", settings);
        list_add(i < victims ? done : &rest->jobs, missing.items[i]);
    }
    return true;
}
