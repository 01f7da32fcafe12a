/* Keeps a window of tasks in Slurm's queue until every job has a record. */
#include "harness/run/backend.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/progress.h"
#include "harness/run/slurm/task.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { SHORTEST_PAUSE = 3, LONGEST_PAUSE = 60, WIDENING_SECONDS = 300, PATIENCE_SECONDS = 3600 };

#define RESUMABLE "the finished runs are kept, and the same command resumes"

typedef struct {
    const run_settings *settings;
    const char *folder;
    cluster *cluster;
    list waiting, queued;  /* tasks */
    size_t window, widest; /* how many may be queued: now, and at most */
    double window_changed; /* when */
    double last_heard;     /* when Slurm last took a task or listed one */
    size_t attempts, submitted, arrays;
    list said;
    progress progress;
} submission;

/* Set while some of our jobs may be in the queue. */
static const cluster *occupied;

static void cancel_queued(void) {
    const cluster *of = occupied;
    occupied = NULL;
    if (of)
        cluster_cancel(of);
}

static void say_once(submission *s, const char *message) {
    if (list_has_text(s->said, message))
        return;
    list_add(&s->said, message);
    progress_erase(&s->progress);
    fprintf(stderr, "%s\n", message);
}

static void write_orders(const submission *s, task *of, size_t index) {
    of->index = index;
    of->orders = text_format("%s/%zu_%zu.orders", s->folder, s->attempts, index);
    grx_output output;
    FILE *out = file_begin(&output, of->orders);
    LIST_EACH (const job, j, of->jobs) {
        const void *mark = arena_mark();
        json_dumpf(arena_keep(job_order(j, s->settings)), out, JSON_COMPACT);
        fputc('\n', out);
        arena_release(mark);
    }
    file_end(&output);
}

static const char *write_script(const submission *s, double start_within) {
    const char *path = text_format("%s/%zu.sh", s->folder, s->attempts);
    file_write(path, text_format("#!/bin/sh\nexec %s worker --batch --start-within %.0f "
                                 "<\"%zu_$SLURM_ARRAY_TASK_ID.orders\"\n",
                                 text_shell_word(program_path()), ceil(start_within), s->attempts));
    return path;
}

/* A later option wins: the user's over our resources, and our bookkeeping over both. */
static list sbatch_arguments(const submission *s, size_t tasks, const resources *asked) {
    const run_settings *settings = s->settings;
    list arguments = {0};
    list_add_all(&arguments, asked->options);
    if (settings->partition)
        list_add(&arguments, text_format("--partition=%s", settings->partition));
    if (settings->account)
        list_add(&arguments, text_format("--account=%s", settings->account));
    list_add_all(&arguments, settings->sbatch_options);
    const char *throttle = settings->jobs ? text_format("%%%zu", settings->jobs) : "";
    list_add_all(&arguments,
                 words("--no-requeue", "--job-name", s->cluster->job_name, "--chdir", s->folder,
                       "--output=%A_%a.log", text_format("--array=0-%zu%s", tasks - 1, throttle),
                       write_script(s, asked->start_within), NULL));
    return arguments;
}

static submit_ending submit_array(const char **answer, submission *s, list tasks) {
    s->attempts++;
    for (size_t i = 0; i < tasks.count; i++)
        write_orders(s, tasks.items[i], i);
    const resources asked = resources_for(tasks, &s->cluster->limits, s->settings);
    if (asked.cut)
        say_once(s, text_format(
                        "%s: the partition %s allows less than its limits, so its tasks ask for %s",
                        task_first_job(tasks.items[0])->experiment->id,
                        s->cluster->limits.partition, text_join(asked.options, " ")));
    const submit_ending ending =
        cluster_submit(answer, s->cluster, sbatch_arguments(s, tasks.count, &asked));
    LIST_EACH (task, each, tasks) {
        if (ending != SUBMITTED) {
            unlink(each->orders); /* so that an array that got in after all does nothing */
            continue;
        }
        each->array = *answer;
        each->log = text_format("%s/%s_%zu.log", s->folder, *answer, each->index);
    }
    return ending;
}

/* The waiting tasks of one experiment, as many as the window and an array have room for. */
static list next_array(const submission *s) {
    list tasks = {0};
    LIST_EACH (const task, each, s->waiting) {
        const bool full = s->queued.count + tasks.count >= s->window ||
                          tasks.count == s->cluster->limits.array_size;
        if (full ||
            task_first_job(each)->experiment != task_first_job(s->waiting.items[0])->experiment)
            break;
        list_add(&tasks, each);
    }
    return tasks;
}

static void set_window(submission *s, size_t tasks) {
    s->window = tasks < 1 ? 1 : tasks > s->widest ? s->widest : tasks;
    s->window_changed = seconds_now();
}

/* Returns whether to try again at once. A site may word its limit in any way, so no refusal is
 * final while a smaller array or an emptier queue could still mend it. */
static bool cope_with_refusal(submission *s, submit_ending ending, size_t refused,
                              const char *complaint) {
    if (ending != REFUSED_FOR_NOW)
        set_window(s, s->queued.count + refused / 2);
    if (ending != REFUSED_FOR_NOW && refused > 1)
        return true;
    if (!s->queued.count && (ending == REFUSED || seconds_now() - s->last_heard > PATIENCE_SECONDS))
        die(EXIT_BAD_INPUT, "sbatch failed: %s%s", complaint, s->submitted ? "\n" RESUMABLE : "");
    say_once(s, text_format("Slurm takes no more tasks for now, and will be asked again: %s",
                            complaint));
    return false;
}

static void fill_window(submission *s) {
    if (seconds_now() - s->window_changed > WIDENING_SECONDS)
        set_window(s, 2 * s->window); /* the user's other jobs may have left by now */
    for (list tasks; (tasks = next_array(s)).count;) {
        const char *answer;
        const submit_ending ending = submit_array(&answer, s, tasks);
        if (ending != SUBMITTED) {
            if (cope_with_refusal(s, ending, tasks.count, answer))
                continue;
            return;
        }
        list_add_all(&s->queued, tasks);
        s->waiting = list_after(s->waiting, tasks.count);
        s->submitted += tasks.count;
        s->arrays++;
        s->last_heard = seconds_now();
    }
}

static void explain_pending(submission *s, const char *reason) {
    if (!*reason || text_is(reason, "None"))
        return;
    const bool lasting = (strstr(reason, "Partition") && !strstr(reason, "Down")) ||
                         strstr(reason, "PerJob") || strstr(reason, "BadConstraints") ||
                         strstr(reason, "Invalid") || strstr(reason, "NotAllowed");
    say_once(s, text_format("Tasks are pending: %s%s", reason,
                            lasting ? ". That will not pass by itself: press Ctrl-C, and choose "
                                      "another --partition or --sbatch-options"
                                    : ""));
}

/* Returns whether the task has left the queue for good. */
static bool look_after(submission *s, task *of, queue_entry entry) {
    if (text_is(entry.state, "PENDING"))
        explain_pending(s, entry.reason);
    if (text_is(entry.state, "RUNNING"))
        progress_running(&s->progress, task_first_job(of));
    else
        progress_not_running(&s->progress, task_first_job(of));
    list done;
    task rest;
    if (!task_has_ended(entry.state) || !task_settle(&done, &rest, of, entry.state, s->settings))
        return false;
    LIST_EACH (const job, j, done)
        progress_count(&s->progress, j, s->settings->out);
    if (rest.jobs.count) {
        *of = rest;
        list_add(&s->waiting, of);
    }
    return true;
}

/* Returns whether any task has ended. */
static bool poll_queue(submission *s) {
    const char *complaint;
    json_t *queue = cluster_queue(&complaint, s->cluster);
    if (!queue) {
        if (seconds_now() - s->last_heard > PATIENCE_SECONDS)
            die(EXIT_BAD_INPUT, "squeue keeps failing: %s\n" RESUMABLE, complaint);
        say_once(s, text_format("squeue failed, and will be asked again: %s", complaint));
        return false;
    }
    s->last_heard = seconds_now();
    const list before = s->queued;
    s->queued = (list){0};
    LIST_EACH (task, each, before) {
        if (look_after(s, each, queue_find(queue, each->array, each->index)))
            continue;
        list_add(&s->queued, each);
    }
    json_decref(queue);
    return s->queued.count < before.count;
}

/* Every question costs the controller, which all users share: the less happens, the fewer we ask.
 */
static void run_tasks(submission *s) {
    for (double pause = SHORTEST_PAUSE; s->waiting.count || s->queued.count;) {
        fill_window(s);
        cluster_pause(pause);
        const bool moved = s->queued.count && poll_queue(s);
        pause = moved ? SHORTEST_PAUSE : fmin(LONGEST_PAUSE, 1.3 * pause);
        progress_show(&s->progress);
    }
}

void run_on_slurm(list pending, const run_settings *settings) {
    if (!program_find("sbatch", "."))
        die(EXIT_BAD_INPUT, "the slurm backend needs sbatch, which is not on the PATH");
    submission s = {.settings = settings,
                    .folder = path_join(path_absolute(settings->out), "slurm"),
                    .cluster = NEW(cluster),
                    .last_heard = seconds_now(),
                    .progress = progress_begin(pending, 0)};
    *s.cluster = cluster_open(text_format("graphrepro-%.8s", digest_of_text(s.folder)), settings);
    cluster_cancel(s.cluster); /* what a killed invocation left behind */
    LIST_EACH (const char, file, folder_entries(s.folder))
        unlink(path_join(s.folder, file));
    const size_t share = (s.cluster->limits.job_count + 1) / 2;
    s.widest = share && share < settings->max_queued ? share : settings->max_queued;
    set_window(&s, s.widest);
    LIST_EACH (const progress_part, part, s.progress.parts) {
        list jobs = {0};
        LIST_EACH (const job, j, pending)
            if (j->experiment == part->experiment)
                list_add(&jobs, j);
        list_add_all(&s.waiting, tasks_of_experiment(jobs, settings));
    }
    fprintf(stderr, "Submitting %s named %s, at most %zu at a time\n",
            text_count(s.waiting.count, "task"), s.cluster->job_name, s.widest);
    occupied = s.cluster;
    if (atexit(cancel_queued) != 0)
        die_without_memory();
    catch_interrupts();
    run_tasks(&s);
    if (s.attempts > s.arrays)
        cancel_queued(); /* a submission that timed out may have got in */
    occupied = NULL;
    progress_erase(&s.progress);
    fprintf(stderr, "Slurm ran %s in %s\n", text_count(s.submitted, "task"),
            text_count(s.arrays, "job array"));
    release_interrupts();
}
