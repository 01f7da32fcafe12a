#include "harness/run/progress.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/meter.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/costs.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { BAR_WIDTH = 20, QUIET_SECONDS = 30, MOST_NAMED = 3 };

/* Until about so much work is done, the pace of this machine is not to be told from noise. */
static const double settling_seconds = 10;

typedef struct {
    const job *job;
    double since;
} running_job;

static progress_part *part_of(progress *of, const experiment *wanted) {
    LIST_EACH (progress_part, part, of->parts)
        if (part->experiment == wanted)
            return part;
    progress_part *added = NEW(progress_part);
    added->experiment = wanted;
    list_add(&of->parts, added);
    return added;
}

progress progress_begin(list pending, size_t width) {
    progress result = {.total = pending.count,
                       .width = width,
                       .start = seconds_now(),
                       .terminal = meter_has_terminal()};
    result.shown = result.start;
    LIST_EACH (const job, j, pending) {
        progress_part *part = part_of(&result, j->experiment);
        part->total++;
        part->expected_left += j->cost.seconds;
        part->unknown_left += !j->cost.known;
    }
    return result;
}

void progress_running(progress *of, const job *started) {
    LIST_EACH (const running_job, each, of->running)
        if (each->job == started)
            return;
    running_job *added = NEW(running_job);
    *added = (running_job){started, seconds_now()};
    list_add(&of->running, added);
}

void progress_not_running(progress *of, const job *stopped) {
    const list before = of->running;
    of->running.count = 0;
    for (size_t i = 0; i < before.count; i++)
        if (((const running_job *)before.items[i])->job != stopped)
            of->running.items[of->running.count++] = before.items[i];
    if (before.count)
        of->running.items[of->running.count] = NULL;
}

void progress_erase(const progress *of) {
    if (of->terminal)
        fputs("\r\033[K", stderr);
}

void progress_count(progress *of, const job *ended, const char *out) {
    progress_part *part = part_of(of, ended->experiment);
    const void *mark = arena_mark();
    json_t *record = store_read_record(out, ended->key);
    arena_release(mark);
    const bool out_of_limit = record_ended_as_expected(record, ended->experiment->expected_endings);
    part->out_of_limit += out_of_limit;
    part->failed += !run_has_values(record_status(record)) && !out_of_limit;
    const run_cost cost = cost_of_record(ended->experiment, record);
    part->seconds += cost.known ? cost.seconds : json_number_at(record, "seconds");
    json_decref(record);
    part->expected_left -= ended->cost.seconds;
    part->unknown_left -= !ended->cost.known;
    if (cost.known && ended->cost.known) {
        of->expected += ended->cost.seconds;
        of->took += cost.seconds;
    }
    progress_not_running(of, ended);
    of->done++;
    if (++part->done < part->total)
        return;
    progress_erase(of);
    fprintf(stderr, "[%zu/%zu] %s: %s, %.1f s%s%s\n", of->done, of->total, part->experiment->id,
            text_count(part->total, "run"), part->seconds,
            part->out_of_limit ? text_format(", %zu past a limit", part->out_of_limit) : "",
            part->failed ? text_format(", %zu FAILED", part->failed) : "");
    if (!of->terminal)
        of->shown = seconds_now();
}

const char *progress_activity(const progress *of) {
    list names = {0};
    LIST_EACH (const running_job, each, of->running) {
        const json_t *dataset = json_object_get(each->job->params, "dataset");
        const char *id = each->job->experiment->id;
        const char *name = dataset ? text_format("%s (%s%s)", id, path_base(json_as_text(dataset)),
                                                 each->job->stand_in ? ", stand-in" : "")
                                   : id;
        list_intern_text(&names, text_printable(name, strlen(name)));
    }
    if (names.count > MOST_NAMED) {
        const list first = {names.items, .count = MOST_NAMED};
        return text_format("%s and %zu more", text_join(first, ", "), names.count - MOST_NAMED);
    }
    return names.count ? text_join(names, ", ") : "waiting";
}

/* The work that is left, in seconds. */
typedef struct {
    double shared, alone;
    double longest; /* of a job that is running */
    bool more;      /* some of it cannot be told */
} outlook;

static double own_pace(const progress_part *part) {
    return part->done ? part->seconds / (double)part->done : 0;
}

static double *share_of(outlook *left, const experiment *of) {
    return of->alone ? &left->alone : &left->shared;
}

static void deduct_running(outlook *left, const progress *of, double pace, double now) {
    LIST_EACH (const running_job, each, of->running) {
        const job *j = each->job;
        double expected = pace * j->cost.seconds;
        LIST_EACH (const progress_part, part, of->parts)
            if (part->experiment == j->experiment && !j->cost.known)
                expected = own_pace(part);
        const double elapsed = now - each->since;
        *share_of(left, j->experiment) -= fmin(elapsed, expected);
        left->longest = fmax(left->longest, expected - elapsed);
        left->more |= elapsed > 1.25 * expected + 1;
    }
}

/* Known costs are scaled to this machine's pace. Other jobs go at that of their own experiment,
 * and say nothing until it has one. */
const char *progress_estimate(const progress *of, double now) {
    const double pace = (of->took + settling_seconds) / (of->expected + settling_seconds);
    outlook left = {0};
    double spent = 0;
    LIST_EACH (const progress_part, part, of->parts) {
        *share_of(&left, part->experiment) +=
            pace * part->expected_left + own_pace(part) * (double)part->unknown_left;
        left.more |= part->unknown_left && !part->done;
        spent += part->seconds;
    }
    if (of->width)
        deduct_running(&left, of, pace, now);
    const double width = of->width ? (double)of->width : fmax(1, spent / (now - of->start));
    const double all = fmax(left.shared / width + left.alone, left.longest);
    if (left.more && all < 1)
        return "--:--";
    const long seconds = (long)fmin(all, 1e9) + 1;
    return text_format("%s%ld:%02ld", left.more ? "over " : "", seconds / 60, seconds % 60);
}

void progress_show(progress *of) {
    const double now = seconds_now();
    if (now - of->shown < (of->terminal ? 0.2 : QUIET_SECONDS))
        return;
    of->shown = now;
    const char *eta = progress_estimate(of, now);
    const char *activity = progress_activity(of);
    if (!of->terminal) {
        fprintf(stderr, "[%zu/%zu] %s, ETA %s\n", of->done, of->total, activity, eta);
        return;
    }
    struct winsize window = {0};
    const int width =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
    const int filled = (int)(BAR_WIDTH * of->done / of->total);
    fprintf(stderr, "\r%.*s\033[K", width - 1,
            text_format("[%-*.*s] %zu/%zu  ETA %s  %s", BAR_WIDTH, filled, "####################",
                        of->done, of->total, eta, activity));
}
