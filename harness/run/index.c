/* An experiment's index: the parameters, command and key of each of its runs. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/plan.h"
#include "harness/run/job.h"
#include "harness/run/watch.h"

#include <string.h>

static const char *index_path(const char *out, const char *id) {
    return text_format("%s/runs/experiments/%s.json", out, id);
}

static json_t *index_entry(const job *of) {
    const catalogue_entry *entry = of->graph ? of->graph->source.entry : NULL;
    return json_pack("{sO sb so sO ss ss* ss* ss ss ss* ss* sO* ss* ss*}", "params", of->params,
                     "stand_in", of->stand_in, "command", json_of_texts(of->command), "places",
                     of->places, "folder", of->folder, "key", of->skipped ? NULL : of->key,
                     "skipped", of->skipped, "program", of->program_digest, "input",
                     of->input_digest, "rebuilt", entry ? entry->rebuilt : NULL, "unverified",
                     entry && catalogue_is_unverifiable(entry) ? entry->name : NULL, "environment",
                     of->environment, "stdin", of->input, "scratch", of->scratch);
}

/* Run by run, so that the whole is never in memory. */
static void write_index(const experiment *of, list jobs, const run_settings *settings,
                        bool unfinished) {
    const json_t *head = arena_keep(json_pack(
        "{si ss sb sf so sO so sO* so*}", "format", STORE_FORMAT, "profile", settings->profile,
        "unfinished", unfinished, "time_limit", experiment_profile(of, settings->profile)->seconds,
        "expect", json_of_texts(of->expected_endings), "tolerance", of->tolerances, "timing_fields",
        json_of_texts(of->timing_fields), "reading", of->outside.reading, "undeclared_outputs",
        unfinished ? NULL : undeclared_outputs(jobs, settings->out)));
    grx_output output;
    FILE *out = file_begin(&output, index_path(settings->out, of->id));
    fputc('{', out);
    json_dumpf(head, out, JSON_COMPACT | JSON_EMBED);
    fputs(",\"runs\":[", out);
    for (size_t i = 0; i < jobs.count; i++) {
        const void *mark = arena_mark();
        fputs(i ? ",\n" : "\n", out);
        json_dumpf(arena_keep(index_entry(jobs.items[i])), out, JSON_COMPACT);
        arena_release(mark);
    }
    fputs("]}\n", out);
    file_end(&output);
}

void write_indexes(list experiments, list jobs, const run_settings *settings, bool unfinished) {
    LIST_EACH (const experiment, each, experiments) {
        list own = {0};
        bool any_pending = false;
        LIST_EACH (const job, j, jobs)
            if (j->experiment == each) {
                list_add(&own, j);
                any_pending |= j->why != NULL;
            }
        if (!unfinished || any_pending)
            write_index(each, own, settings, unfinished);
    }
}

static bool is_whole(const json_t *index) {
    const json_t *runs = json_object_get(index, "runs"), *entry;
    size_t position;
    json_array_foreach (runs, position, entry)
        if (!json_is_object(json_object_get(entry, "params")) ||
            !json_text_at(entry, "key") == !json_text_at(entry, "skipped"))
            return false;
    return json_is_array(runs) && json_text_at(index, "profile");
}

json_t *store_try_index(const char *out, const char *id) {
    json_t *index = store_read_json(index_path(out, id));
    if (is_whole(index))
        return index;
    json_decref(index);
    return NULL;
}

json_t *store_read_index(const char *out, const char *id) {
    json_t *index = store_try_index(out, id);
    if (!index && file_exists(index_path(out, id)))
        die(EXIT_BAD_INPUT,
            "%s is damaged; 'graphrepro reproduce --only %s' writes it anew, and reuses the runs",
            index_path(out, id), id);
    return index ? arena_keep(index) : NULL;
}

list store_experiment_ids(const char *out) {
    const char *folder = path_join(out, "runs/experiments");
    list ids = {0};
    LIST_EACH (const char, paper_name, folder_entries(folder))
        LIST_EACH (const char, name, folder_entries(path_join(folder, paper_name)))
            if (text_before(name, ".json"))
                list_add(&ids, text_format("%s/%s", paper_name, text_before(name, ".json")));
    if (!ids.count)
        die(EXIT_BAD_INPUT, "%s holds no results; 'graphrepro reproduce' makes them", out);
    return ids;
}
