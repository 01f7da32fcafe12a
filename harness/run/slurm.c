/* Runs as Slurm job arrays. A task is a worker with a file of orders; it stores its records
 * through the shared file system, and for those that it leaves unwritten we store how it ended. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/backend.h"
#include "harness/run/progress.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { USUAL_TASKS = 50, MOST_RUNS_PER_TASK = 100, WORKER_MEGABYTES = 64 };
enum { MOST_FAILED_POLLS = 30, FILE_SYSTEM_LAG_SECONDS = 60, LOG_TAIL = 300 };

typedef struct {
    list jobs;
    const char *array, *log;
    size_t index;
    double ended; /* when we first saw it ended; 0 before */
    bool gathered;
} task;

typedef struct {
    const run_settings *settings;
    const char *folder;
    size_t array_size, arrays;
    list tasks;
    progress progress;
} submission;

/* The name of this folder's jobs, while some may be in the queue. */
static const char *queued_name;

static void cancel_queued(void) {
    const char *name = queued_name;
    queued_name = NULL;
    if (name)
        free(process_run(&(process){.argv = words("scancel", text_format("--user=%u", getuid()),
                                                  "--name", name, NULL),
                                    .seconds = 60})
                 .output);
}

static const char *ask_slurm(list argv) {
    const char *answer;
    if (!process_succeeds(&answer, &(process){.argv = argv}))
        die(EXIT_BAD_INPUT, "%s failed: %s", (const char *)argv.items[0], answer);
    return answer;
}

static size_t max_array_size(void) {
    const char *setting =
        strstr(ask_slurm(words("scontrol", "show", "config", NULL)), "MaxArraySize");
    const long size =
        setting && strchr(setting, '=') ? strtol(strchr(setting, '=') + 1, NULL, 10) : 0;
    if (size < 1)
        die(EXIT_BAD_INPUT,
            "this Slurm does not allow job arrays: its MaxArraySize is 0 or unknown");
    return (size_t)size;
}

static void add_resources(list *argv, const run_settings *settings, list tasks) {
    const task *largest = tasks.items[0];
    const job *first = largest->jobs.items[0];
    const experiment *of = first->experiment;
    double threads = 1;
    LIST_EACH (const task, each, tasks)
        LIST_EACH (const job, j, each->jobs)
            threads = fmax(threads, json_number_at(j->params, "threads"));
    list_add(argv, of->alone ? "--exclusive" : text_format("--cpus-per-task=%.0f", threads));
    /* With room to spare, so that the worker's own limits strike first and say what happened. */
    const double executions =
        (double)largest->jobs.count * (double)(1 + of->timed_runs + of->warmup_runs);
    if (first->profile->seconds > 0)
        list_add(argv,
                 text_format("--time=%.0f", ceil(first->profile->seconds * executions / 60) + 1));
    if (first->profile->memory)
        list_add(argv,
                 text_format("--mem=%luM", (first->profile->memory >> 20) + WORKER_MEGABYTES));
    if (settings->partition)
        list_add(argv, text_format("--partition=%s", settings->partition));
    if (settings->account)
        list_add(argv, text_format("--account=%s", settings->account));
}

static void write_orders(const submission *s, const task *of) {
    grx_output output;
    FILE *out =
        file_begin(&output, text_format("%s/%zu_%zu.orders", s->folder, s->arrays, of->index));
    LIST_EACH (const job, j, of->jobs) {
        json_t *order = job_order(j, s->settings);
        json_dumpf(order, out, JSON_COMPACT);
        fputc('\n', out);
        json_decref(order);
        unlink(store_record_path(s->settings->out,
                                 j->key)); /* an earlier failure must not pass for this run's end */
    }
    file_end(&output);
}

static void submit_array(submission *s, list tasks) {
    s->arrays++;
    LIST_EACH (const task, each, tasks)
        write_orders(s, each);
    const char *script = text_format("%s/%zu.sh", s->folder, s->arrays);
    file_write(
        script,
        text_format("#!/bin/sh\nexec %s worker --batch <\"%zu_$SLURM_ARRAY_TASK_ID.orders\"\n",
                    text_shell_word(program_path()), s->arrays));
    const char *throttle = s->settings->jobs ? text_format("%%%zu", s->settings->jobs) : "";
    list argv = words("sbatch", "--parsable", "--no-requeue", "--job-name", queued_name, "--chdir",
                      s->folder, "--output=%A_%a.log",
                      text_format("--array=0-%zu%s", tasks.count - 1, throttle), NULL);
    add_resources(&argv, s->settings, tasks);
    list_add(&argv, script);
    const char *answer = ask_slurm(argv), *id = text_copy(answer, strspn(answer, "0123456789"));
    if (!*id)
        die(EXIT_BAD_INPUT, "sbatch gave no job id, but: %s", answer);
    LIST_EACH (task, each, tasks) {
        each->array = id;
        each->log = text_format("%s/%s_%zu.log", s->folder, id, each->index);
    }
    list_add_all(&s->tasks, tasks);
}

/* Starting a task takes Slurm seconds, so many small runs share one. */
static void submit_experiment(submission *s, list jobs) {
    size_t per_task = s->settings->runs_per_task;
    if (!per_task)
        per_task = (size_t)fmin(MOST_RUNS_PER_TASK, ceil((double)jobs.count / USUAL_TASKS));
    list tasks = {0};
    for (size_t start = 0; start < jobs.count; start += per_task) {
        task *added = NEW(task);
        added->index = tasks.count;
        for (size_t i = start; i < jobs.count && i - start < per_task; i++)
            list_add(&added->jobs, jobs.items[i]);
        list_add(&tasks, added);
        if (tasks.count == s->array_size || jobs.count - start <= per_task) {
            submit_array(s, tasks);
            tasks = (list){0};
        }
    }
}

/* By "ARRAY INDEX". Tasks that were cancelled while pending may share a line: under "ARRAY". */
static json_t *queue_states(void) {
    const char *listing;
    const process squeue = {.argv = words("squeue", "--noheader", "--array", "--states=all",
                                          "--name", queued_name, "--format=%F %K %T", NULL)};
    if (!process_succeeds(&listing, &squeue))
        return NULL;
    json_t *states = json_object();
    LIST_EACH (const char, line, text_split(listing, '\n')) {
        const list parts = text_split(line, ' ');
        if (parts.count < 3)
            continue;
        const char *array = parts.items[0], *index = parts.items[1];
        json_object_set_new(
            states, index[strspn(index, "0123456789")] ? array : text_format("%s %s", array, index),
            json_string(parts.items[2]));
    }
    return states;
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

static void store_ending(const submission *s, const task *of, const job *j, const char *state) {
    size_t size = 0;
    const char *log = file_read(of->log, &size),
               *tail = log ? text_printable(log + (size > LOG_TAIL ? size - LOG_TAIL : 0),
                                            size > LOG_TAIL ? LOG_TAIL : size)
                           : "";
    json_t *order = job_order(j, s->settings), *record = json_object_get(order, "record");
    json_object_update_new(
        record,
        json_pack("{ss s[] ss}", "status", run_status_name(status_of_state(state)), "records",
                  "message",
                  text_format("the Slurm job %s_%zu %s without a result%s%s", of->array, of->index,
                              state ? text_format("ended as %s", state) : "left the queue",
                              *tail ? ": " : "", tail)));
    file_write_json(store_record_path(s->settings->out, j->key), record);
    json_decref(order);
}

static void gather(submission *s, task *of, const char *state) {
    list missing = {0};
    LIST_EACH (const job, j, of->jobs)
        if (!file_exists(store_record_path(s->settings->out, j->key)))
            list_add(&missing, j);
    if (of->ended == 0)
        of->ended = seconds_now();
    if (missing.count && status_of_state(state) == RUN_LOST &&
        seconds_now() - of->ended < FILE_SYSTEM_LAG_SECONDS)
        return;
    LIST_EACH (const job, j, missing)
        store_ending(s, of, j, state);
    LIST_EACH (const job, j, of->jobs)
        progress_count(&s->progress, j, s->settings->out);
    of->gathered = true;
}

static void wait_for_tasks(submission *s) {
    for (unsigned failed_polls = 0, polls = 0; s->progress.done < s->progress.total; polls++) {
        if (!interrupt_caught())
            sleep(polls < 30 ? 1 : 5);
        if (interrupt_caught())
            die_of_interrupt();
        json_t *states = queue_states();
        failed_polls = states ? 0 : failed_polls + 1;
        if (failed_polls == MOST_FAILED_POLLS)
            die(EXIT_BAD_INPUT,
                "squeue keeps failing; the finished runs are kept, and the same command resumes");
        LIST_EACH (task, each, states ? s->tasks : (list){0}) {
            char key[64];
            snprintf(key, sizeof key, "%s %zu", each->array, each->index);
            const char *state =
                json_text_at(states, json_object_get(states, key) ? key : each->array);
            if (!each->gathered && status_of_state(state) != RUN_OK)
                gather(s, each, state);
        }
        json_decref(states);
        progress_show(&s->progress);
    }
}

void run_on_slurm(list pending, const run_settings *settings) {
    if (!program_find("sbatch", "."))
        die(EXIT_BAD_INPUT, "the slurm backend needs sbatch, which is not on the PATH");
    submission s = {.settings = settings,
                    .folder = path_join(path_absolute(settings->out), "slurm"),
                    .array_size = max_array_size(),
                    .progress = progress_begin(pending)};
    const char *name = queued_name = text_format("graphrepro-%.8s", digest_of_text(s.folder));
    cancel_queued(); /* what a killed invocation left behind */
    LIST_EACH (const char, file, folder_entries(s.folder))
        unlink(path_join(s.folder, file));
    queued_name = name;
    if (atexit(cancel_queued) != 0)
        die_without_memory();
    catch_interrupts();
    LIST_EACH (const progress_part, part, s.progress.parts) {
        list jobs = {0};
        LIST_EACH (const job, j, pending)
            if (j->experiment == part->experiment)
                list_add(&jobs, j);
        submit_experiment(&s, jobs);
    }
    fprintf(stderr, "Submitted %s in %s, named %s\n", text_count(s.tasks.count, "task"),
            text_count(s.arrays, "job array"), name);
    wait_for_tasks(&s);
    queued_name = NULL;
    progress_erase(&s.progress);
    release_interrupts();
}
