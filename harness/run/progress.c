#include "harness/run/progress.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/meter.h"
#include "harness/base/process.h"
#include "harness/base/text.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { BAR_WIDTH = 20, QUIET_SECONDS = 30 };

static progress_part *part_of(progress *of, const experiment *wanted) {
    LIST_EACH (progress_part, part, of->parts)
        if (part->experiment == wanted)
            return part;
    progress_part *added = NEW(progress_part);
    added->experiment = wanted;
    list_add(&of->parts, added);
    return added;
}

progress progress_begin(list pending) {
    progress result = {.total = pending.count,
                       .start = seconds_now(),
                       .latest = "waiting",
                       .terminal = meter_has_terminal()};
    result.shown = result.start;
    LIST_EACH (const job, j, pending)
        part_of(&result, j->experiment)->total++;
    return result;
}

void progress_erase(const progress *of) {
    if (of->terminal)
        fputs("\r\033[K", stderr);
}

void progress_count(progress *of, const job *ended, const char *out) {
    progress_part *part = part_of(of, ended->experiment);
    json_t *record = store_read_record(out, ended->key);
    const bool out_of_limit = record_ended_as_expected(record, ended->experiment->expected_endings);
    part->out_of_limit += out_of_limit;
    part->failed += !run_has_values(record_status(record)) && !out_of_limit;
    part->seconds += json_number_at(record, "seconds") *
                     (double)(1 + ended->experiment->timed_runs + ended->experiment->warmup_runs);
    json_decref(record);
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

/* An experiment that has begun goes on at its own pace, and the others at the overall one. */
static const char *estimate(const progress *of, double elapsed) {
    double spent = 0, left = 0;
    LIST_EACH (const progress_part, part, of->parts)
        spent += part->seconds;
    if (spent <= 0)
        return "--:--";
    LIST_EACH (const progress_part, part, of->parts)
        left += (double)(part->total - part->done) *
                (part->done ? part->seconds / (double)part->done : spent / (double)of->done);
    const long seconds = (long)(left * elapsed / spent) + 1;
    return text_format("%ld:%02ld", seconds / 60, seconds % 60);
}

void progress_show(progress *of) {
    const double now = seconds_now();
    if (now - of->shown < (of->terminal ? 0.2 : QUIET_SECONDS))
        return;
    of->shown = now;
    const char *eta = estimate(of, now - of->start);
    if (!of->terminal) {
        fprintf(stderr, "[%zu/%zu] %s, ETA %s\n", of->done, of->total, of->latest, eta);
        return;
    }
    struct winsize window = {0};
    const int width =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col ? window.ws_col : 80;
    const int filled = (int)(BAR_WIDTH * of->done / of->total);
    fprintf(stderr, "\r%.*s\033[K", width - 1,
            text_format("[%-*.*s] %zu/%zu  ETA %s  %s", BAR_WIDTH, filled, "####################",
                        of->done, of->total, eta, of->latest));
}
