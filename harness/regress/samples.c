#include "harness/regress/samples.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/regress/apart.h"
#include "harness/regress/measure.h"
#include "harness/run/backend.h"
#include "harness/run/output.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { VALGRIND_SLOWDOWN = 100, VALGRIND_START_SECONDS = 60 };

static const char *samples_folder(void) {
    return path_join(private_folder(), "samples");
}

/* The same run under a key of its own. It reads its graph as it would for a person. */
static job *repetition_of(const job *original) {
    static size_t made;
    job *copy = NEW(job);
    *copy = *original;
    copy->key = text_format("%032zx", made++);
    copy->graph = NULL;
    return copy;
}

static void run_repetitions(list jobs, run_settings settings) {
    settings.out = samples_folder();
    if (jobs.count)
        run_locally(jobs, &settings);
}

static stored_run result_of(const job *repetition) {
    json_t *record = store_read_record(samples_folder(), repetition->key);
    output_forget(record);
    const char *message = json_text_at(record, "message");
    return (stored_run){
        .record = record ? arena_keep(record) : NULL,
        .status = record_status(record),
        .message = message ? message : "it left no record",
        .out_of_limit = record_ended_as_expected(record, repetition->experiment->expected_endings)};
}

/* The showing's job for that run, if it gave values. */
static const job *job_with_values(const showing *in, const json_t *positions, const char *label) {
    const stored_run *run = item_by_key(in->runs, positions, label);
    if (!run || !run_has_values(run->status))
        return NULL;
    return item_by_key(in->jobs, positions, label);
}

/* Who goes first changes with each pair, so that a warm cache favours neither. */
static size_t side_of_turn(size_t turn) {
    return (turn + 1) / 2 % 2;
}

static json_t *read_pairs(const guard *by, job *const *turns) {
    json_t *samples = arena_keep(json_object());
    LIST_EACH (const char, name, by->paired)
        json_object_set_new(samples, name, json_pack("[[][]]"));
    for (size_t turn = 2 * by->warmups; turn < 2 * (by->warmups + by->pairs); turn++) {
        const stored_run run = result_of(turns[turn]);
        if (!run_has_values(run.status))
            return arena_keep(json_pack("{ss si sb}", "failure", run.message, "side",
                                        (int)side_of_turn(turn), "expected", run.out_of_limit));
        LIST_EACH (const char, name, by->paired) {
            const double amount = measure_of(&run, name);
            json_array_append_new(
                json_array_get(json_object_get(samples, name), side_of_turn(turn)),
                isfinite(amount) ? json_real(amount) : json_null());
        }
    }
    return samples;
}

json_t *sample_in_pairs(const showing *before, const showing *after, const run_settings *settings) {
    const guard *by = after->guard;
    const size_t turns_each = 2 * (by->warmups + by->pairs);
    const json_t *earlier = run_positions(before->runs), *later = run_positions(after->runs);
    list labels = {0}, turns = {0};
    LIST_EACH (const char, label, by->paired.count ? json_keys(later) : (list){0}) {
        const job *const sides[] = {job_with_values(before, earlier, label),
                                    job_with_values(after, later, label)};
        if (!sides[0] || !sides[1])
            continue;
        list_add(&labels, label);
        for (size_t turn = 0; turn < turns_each; turn++)
            list_add(&turns, repetition_of(sides[side_of_turn(turn)]));
    }
    run_settings in_turns = *settings;
    in_turns.jobs = 1;
    if (turns.count)
        fprintf(stderr, "Timing %s in %zu pairs a run\n", by->experiment->id, by->pairs);
    run_repetitions(turns, in_turns);
    json_t *all = arena_keep(json_object());
    for (size_t i = 0; turns.count && i < labels.count; i++)
        json_object_set(all, labels.items[i],
                        read_pairs(by, (job *const *)turns.items + i * turns_each));
    folder_remove(samples_folder());
    return all;
}

static const char *counts_folder(const job *of) {
    return path_join(samples_folder(), of->key);
}

static job *under_valgrind(const job *original) {
    static const text_replacement literal[] = {{"%", "%%"}, {0}};
    job *copy = repetition_of(original);
    const char *folder = text_replace(counts_folder(copy), literal);
    folder_create(counts_folder(copy));
    const char *program = original->program            ? original->program
                          : original->experiment->tool ? program_path()
                                                       : original->command.items[0];
    copy->program = path_absolute(program_find("valgrind", "."));
    copy->command = words("valgrind", "--tool=cachegrind", "--cache-sim=no", "--trace-children=yes",
                          "--vgdb=no", text_format("--cachegrind-out-file=%s/%%p.counts", folder),
                          text_format("--log-file=%s/%%p.log", folder), program, NULL);
    list_add_all(&copy->command, list_after(original->command, 1));
    /* A thread that spins while it waits would be counted. */
    copy->environment = arena_keep(json_pack("{ss}", "OMP_WAIT_POLICY", "passive"));
    json_object_update(copy->environment, original->environment);
    const double seconds = original->profile->seconds;
    profile *limits = NEW(profile);
    *limits = (profile){.name = original->profile->name,
                        .seconds =
                            seconds > 0 ? seconds * VALGRIND_SLOWDOWN + VALGRIND_START_SECONDS : 0};
    copy->profile = limits;
    return copy;
}

static double instructions_of(const job *counted) {
    static const char heading[] = "\nsummary: ";
    const stored_run run = result_of(counted);
    double sum = 0;
    LIST_EACH (const char, name, folder_entries(counts_folder(counted))) {
        const char *text = text_before(name, ".counts")
                               ? file_read(path_join(counts_folder(counted), name), NULL)
                               : NULL;
        const char *line = text ? strstr(text, heading) : NULL;
        sum += line ? strtod(line + strlen(heading), NULL) : 0;
    }
    if (!run_has_values(run.status) || sum <= 0)
        die(EXIT_BAD_INPUT, "Valgrind could not count the instructions of %s %s: %s",
            counted->experiment->id, json_describe(counted->params),
            run_has_values(run.status) ? "it wrote no count" : run.message);
    return sum;
}

json_t *count_instructions(const showing *of, const run_settings *settings) {
    const json_t *positions = run_positions(of->runs);
    list jobs = {0};
    LIST_EACH (const char, label, of->guard->counted ? json_keys(positions) : (list){0})
        if (job_with_values(of, positions, label))
            list_add(&jobs, under_valgrind(job_with_values(of, positions, label)));
    if (jobs.count)
        fprintf(stderr, "Counting the instructions of %s\n", of->guard->experiment->id);
    run_repetitions(jobs, *settings);
    json_t *counts = arena_keep(json_object());
    LIST_EACH (const job, each, jobs)
        json_object_set_new(counts, run_label(each->params, each->stand_in),
                            json_real(instructions_of(each)));
    folder_remove(samples_folder());
    return counts;
}

void attach_instructions(const showing *to, const json_t *counts) {
    LIST_EACH (const stored_run, run, to->runs) {
        json_t *count = json_object_get(counts, run_label(run->params, run->stand_in));
        if (count && run->record)
            json_object_set((json_t *)run->record, text_after(INSTRUCTIONS, "run_"), count);
    }
}
