#include "harness/run/costs.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define HEADING "# graphrepro costs, format 1: seconds, peak MiB, experiment, run"

static const double mebibyte = 0x1p20;

static const char *costs_path(void) {
    return path_join(project_folder(), RECORD_FOLDER "/costs.tsv");
}

static const char *kind_of_run(const experiment *of, const json_t *params, bool stand_in) {
    static const text_replacement on_one_line[] = {{"\t", " "}, {"\n", " "}, {0}};
    json_t *shared = json_copy((json_t *)params);
    json_object_del(shared, "seed");
    const char *described = text_replace(json_describe(shared), on_one_line);
    json_decref(shared);
    return text_format("%s\t%s%s", of->id, described, stand_in ? " (stand-in)" : "");
}

run_cost cost_of_record(const experiment *of, const json_t *record) {
    const bool ran_its_course = run_has_values(record_status(record)) ||
                                record_ended_as_expected(record, of->expected_endings);
    if (!ran_its_course)
        return (run_cost){0};
    const double repetitions = (double)(1 + of->timed_runs + of->warmup_runs);
    return (run_cost){.known = true,
                      .seconds = json_number_at(record, "seconds") * repetitions,
                      .bytes = json_number_at(record, "peak_bytes")};
}

static bool add_line(json_t *costs, const char *line) {
    char *rest;
    const double seconds = strtod(line, &rest);
    const double mebibytes = *rest == '\t' ? strtod(rest + 1, &rest) : NAN;
    if (*rest != '\t' || !(seconds >= 0 && mebibytes >= 0) || isinf(seconds + mebibytes))
        return false;
    json_t *cost = json_pack("{sf sf}", "seconds", seconds, "bytes", mebibytes * mebibyte);
    return json_object_set_new(costs, rest + 1, cost) == 0;
}

static const json_t *read_costs(void) {
    json_t *costs = arena_keep(json_object());
    const list lines = text_split(file_read(costs_path(), NULL), '\n');
    bool ok = !lines.count || text_is(lines.items[0], HEADING);
    for (size_t i = 1; ok && i < lines.count; i++)
        ok = add_line(costs, lines.items[i]);
    if (!ok) {
        warn_at(NULL, "%s is damaged or of a later format, so it gives no estimates", costs_path());
        json_object_clear(costs);
    }
    return costs;
}

run_cost cost_as_recorded(const job *of) {
    static const json_t *costs;
    if (!costs)
        costs = json_incref((json_t *)read_costs());
    if (!json_object_size(costs))
        return (run_cost){0};
    const json_t *found =
        json_object_get(costs, kind_of_run(of->experiment, of->params, of->stand_in));
    return (run_cost){found != NULL, json_number_at(found, "seconds"),
                      json_number_at(found, "bytes")};
}

void costs_collect(json_t *costs, list experiments) {
    LIST_EACH (const experiment, each, experiments)
        LIST_EACH (const stored_run, run, each->results) {
            const run_cost cost = cost_of_record(each, run->record);
            if (!cost.known)
                continue;
            const char *kind = kind_of_run(each, run->params, run->stand_in);
            const json_t *before = json_object_get(costs, kind);
            json_t *after = json_pack("{sf sf sf}", "runs", json_number_at(before, "runs") + 1,
                                      "seconds", json_number_at(before, "seconds") + cost.seconds,
                                      "bytes", fmax(json_number_at(before, "bytes"), cost.bytes));
            json_object_set_new(costs, kind, after);
        }
}

void costs_write(const json_t *costs) {
    const list kinds = json_keys(costs);
    list_sort_texts(kinds);
    grx_output output;
    FILE *out = file_begin(&output, costs_path());
    fputs(HEADING "\n", out);
    LIST_EACH (const char, kind, kinds) {
        const json_t *sum = json_object_get(costs, kind);
        const double seconds = json_number_at(sum, "seconds") / json_number_at(sum, "runs");
        fprintf(out, "%.3g\t%.0f\t%s\n", seconds, json_number_at(sum, "bytes") / mebibyte, kind);
    }
    file_end(&output);
}

static const char *duration_in_words(double seconds) {
    if (seconds < 120)
        return text_count((size_t)ceil(seconds), "second");
    if (seconds < 3 * 3600)
        return text_count((size_t)round(seconds / 60), "minute");
    return text_format("%.0f hours", seconds / 3600);
}

static int larger_first(const void *left, const void *right) {
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a < b) - (a > b);
}

const char *costs_forecast(list pending, size_t width) {
    double shared = 0;
    double longest_shared = 0;
    double alone = 0;
    double *peaks = arena_alloc(pending.count, sizeof *peaks);
    size_t known = 0;
    LIST_EACH (const job, j, pending) {
        if (!j->cost.known)
            continue;
        peaks[known++] = j->cost.bytes;
        if (j->experiment->alone) {
            alone += j->cost.seconds;
        } else {
            shared += j->cost.seconds;
            longest_shared = fmax(longest_shared, j->cost.seconds);
        }
    }
    if (!known)
        return "No time or memory is known for these runs; 'graphrepro record' stores them";

    qsort(peaks, known, sizeof *peaks, larger_first);
    double together = 0;
    for (size_t i = 0; i < known && i < width; i++)
        together += peaks[i];
    const double seconds = alone + fmax(shared / (double)width, longest_shared);
    const size_t unknown = pending.count - known;
    return text_format(
        "Expected, %zu at a time: about %s, and up to %s (%s for one run)%s", width,
        duration_in_words(seconds), text_of_bytes(together), text_of_bytes(peaks[0]),
        unknown ? text_format("; besides %s of unknown cost", text_count(unknown, "run")) : "");
}
