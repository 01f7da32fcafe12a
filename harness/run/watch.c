#include "harness/run/watch.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

#include <sys/stat.h>

file_watch watch_begin(const json_t *watched) {
    file_watch made = {.watched = watched};
    clock_gettime(CLOCK_REALTIME_COARSE,
                  &made.start); /* the clock that files get their times from */
    LIST_EACH (const char, path, json_keys(watched))
        list_add(&made.stamps, file_stamp_now(path));
    return made;
}

static bool written_since(const char *path, struct timespec start) {
    struct stat status;
    return stat(path, &status) == 0 && status.st_mtim.tv_sec == start.tv_sec &&
           status.st_mtim.tv_nsec >= start.tv_nsec;
}

/* NULL if the run saw the file as its key has it. Merely touching it between runs is no change. */
static const char *when_changed(const file_watch *of, const char *path, const char *at_start) {
    const json_t *planned = json_object_get(of->watched, path);
    const char *now = file_stamp_now(path);
    if (!text_is(now, at_start))
        return "during";
    if (text_is(now, json_text_at(planned, "stamp")))
        return NULL;
    if (json_is_true(json_object_get(planned, "presumed")) && written_since(path, of->start))
        return "during";
    return text_is(digest_of_file_now(path), json_text_at(planned, "digest")) ? NULL : "before";
}

void watch_end(const file_watch *of, json_t *record) {
    json_t *changed = arena_keep(json_object());
    size_t position = 0;
    LIST_EACH (const char, path, json_keys(of->watched)) {
        const char *when = when_changed(of, path, of->stamps.items[position++]);
        if (when)
            json_object_set_new(changed, path, json_string(when));
    }
    if (json_object_size(changed))
        json_object_set(record, "changed", changed);
}

/* The presumed inputs among `watched` that are no longer as they were planned. */
static list suspects_in(const json_t *watched) {
    list suspects = {0};
    LIST_EACH (const char, path, json_keys(watched)) {
        const json_t *planned = json_object_get(watched, path);
        if (json_is_true(json_object_get(planned, "presumed")) &&
            !text_is(file_stamp_now(path), json_text_at(planned, "stamp")))
            list_add(&suspects, path);
    }
    return suspects;
}

/* A run that failed may not have got as far as writing, and says nothing either way. */
static void hear_run(json_t *always_changed, list suspects, const job *j, const char *out) {
    json_t *record = suspects.count ? store_read_record(out, j->key) : NULL;
    LIST_EACH (const char, path, suspects) {
        const bool during =
            text_is(json_text_at(json_object_get(record, "changed"), path), "during");
        if (!during && run_has_values(record_status(record)))
            json_object_set(always_changed, path, json_false());
        else if (during && !json_object_get(always_changed, path))
            json_object_set(always_changed, path, json_true());
    }
    json_decref(record);
}

json_t *undeclared_outputs(list jobs, const char *out) {
    json_t *always_changed = arena_keep(json_object()), *outputs = json_array();
    const list shared =
        jobs.count ? suspects_in(((const job *)jobs.items[0])->watched_by_all) : (list){0};
    LIST_EACH (const job, j, jobs) {
        const void *mark = arena_mark();
        list suspects = suspects_in(j->watched);
        list_add_all(&suspects, shared);
        hear_run(always_changed, suspects, j, out);
        arena_release(mark);
    }
    LIST_EACH (const char, path, json_keys(always_changed))
        if (json_is_true(json_object_get(always_changed, path)))
            json_array_append_new(outputs, json_string(path));
    return outputs;
}

const char *changed_input(const json_t *record, const json_t *outputs) {
    LIST_EACH (const char, path, json_keys(json_object_get(record, "changed")))
        if (!list_has_text(json_to_texts(outputs), path))
            return path;
    return NULL;
}
