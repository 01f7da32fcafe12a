#include "harness/read/interpret.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/pattern.h"
#include "harness/base/process.h"
#include "harness/base/terminal.h"
#include "harness/base/text.h"
#include "harness/read/harvest.h"
#include "harness/run/store.h"

#include <string.h>

/* A line that a signal cut short may hold the first digits of a number. */
static grx_span whole_lines(const json_t *record, grx_span text) {
    if (json_object_get(record, "cut_short"))
        while (text.length && text.start[text.length - 1] != '\n')
            text.length--;
    return text;
}

static grx_span shown(const json_t *record, grx_span text) {
    return as_a_terminal_shows(whole_lines(record, text));
}

static void read_source(harvest *into, grx_span raw, const char *form, const char *path) {
    const grx_span name = grx_span_of(path ? path : "");
    const bool detect = text_is(form, "auto");
    const bool is_tsv = text_is(form, "tsv") || (detect && grx_span_ends(name, ".tsv")),
               is_csv = text_is(form, "csv") || (detect && grx_span_ends(name, ".csv"));
    if (text_is(form, "none") || !raw.length)
        return;
    raw = grx_span_after(raw, grx_span_starts(raw, "\xef\xbb\xbf") ? 3 : 0);
    if (is_csv || is_tsv) {
        /* Without a line feed, carriage returns end its rows. */
        const bool has_lines = memchr(raw.start, '\n', raw.length);
        read_csv(into, has_lines ? as_a_terminal_shows(raw) : raw, is_tsv ? '\t' : 0);
        return;
    }
    const grx_span text = as_a_terminal_shows(raw);
    read_json_and_pairs(into, text,
                        (text_is(form, "pairs") ? 0U : TAKE_JSON) |
                            (text_is(form, "json") ? 0U : TAKE_PAIRS));
    if (detect && !into->complaint && !json_array_size(into->records) &&
        grx_span_contains(text, ","))
        read_csv(into, text, 0);
}

json_t *records_in(const char **complaint, grx_span text, const char *form) {
    harvest read = {.records = json_array(), .notes = arena_keep(json_object())};
    read_source(&read, text, form, NULL);
    *complaint = read.complaint;
    if (!read.complaint)
        return read.records;
    json_decref(read.records);
    return NULL;
}

/* 1,000,000 or 1'000.5 without its marks; any other text as it is. */
static grx_span without_thousands(grx_span text) {
    static const text_replacement marks[] = {{",", ""}, {"'", ""}, {"_", ""}, {0}};
    const char *copy = text_copy(text.start, text.length);
    grx_span found = {0};
    if (strpbrk(copy, ",'_"))
        pattern_first_match(&found, "\\A([-+]?[1-9]\\d{0,2}([,'_])\\d{3}(\\2\\d{3})*(\\.\\d+)?)\\z",
                            text);
    return grx_span_of(found.start ? text_replace(copy, marks) : copy);
}

/* Whether the pattern matched there. */
static bool add_match(harvest *into, json_t *fields, const char *name, const char *pattern,
                      grx_span text) {
    grx_span found;
    into->complaint = pattern_last_match(&found, pattern, text);
    if (!found.start)
        return false;
    grx_span after = grx_span_after(text, (size_t)(found.start + found.length - text.start));
    found = grx_span_trim(found);
    harvest_field(into, fields, name, is_text_field(into, name) ? found : without_thousands(found),
                  grx_span_line(&after));
    return true;
}

static void add_matches(harvest *into, const json_t *patterns, grx_span output, grx_span errors) {
    json_t *fields = arena_keep(json_object());
    LIST_EACH (const char, name, json_keys(patterns)) {
        const char *pattern = json_text_at(patterns, name);
        if (!into->complaint && !add_match(into, fields, name, pattern, output) && !into->complaint)
            add_match(into, fields, name, pattern, errors);
    }
    if (!json_array_size(into->records) && json_object_size(fields))
        harvest_record(into);
    for (size_t i = 0; i < json_array_size(into->records); i++)
        json_object_update(json_array_get(into->records, i), fields);
}

static void read_all(harvest *into, const json_t *record, const run_output *wrote,
                     const json_t *reading) {
    const char *result_file = json_text_at(record, "result_file");
    const json_t *patterns = json_object_get(reading, "parse");
    read_source(into, whole_lines(record, wrote->streams[result_file ? STREAM_RESULT : STREAM_OUT]),
                json_text_at(reading, "as"), result_file);
    if (patterns && !into->complaint)
        add_matches(into, patterns, shown(record, wrote->streams[STREAM_OUT]),
                    shown(record, wrote->streams[STREAM_ERRORS]));
}

bool exit_code_is_fine(json_int_t code, const json_t *reading) {
    const json_t *fine = json_object_get(reading, "exit_codes");
    for (size_t i = 0; i < json_array_size(fine); i++)
        if (json_integer_value(json_array_get(fine, i)) == code)
            return true;
    return !fine && code == EXIT_FINE;
}

const char *with_last_words(const char *message, grx_span errors) {
    const char *said = last_words(errors.start, errors.length);
    return *said ? text_format("%s: %s", message, said) : message;
}

static run_ending ending_by_code(const json_t *record, grx_span errors, const json_t *reading) {
    const json_int_t code = json_integer_value(json_object_get(record, "exit_code"));
    if (exit_code_is_fine(code, reading))
        return (run_ending){RUN_OK, NULL};
    const char *said = last_words(errors.start, errors.length);
    if (strcasestr(said, "out of memory"))
        return (run_ending){RUN_OUT_OF_MEMORY, said};
    return (run_ending){code == EXIT_LIMIT ? RUN_STOPPED : RUN_ERROR,
                        with_last_words(text_format("it exited with status %lld", code), errors)};
}

static void judge_exit(json_t *record, harvest *read, const run_output *wrote,
                       const json_t *reading) {
    const grx_span errors = wrote->streams[STREAM_ERRORS];
    const char *no_result = json_text_at(record, "no_result");
    run_ending end = ending_by_code(record, errors, reading);
    if (end.status == RUN_OK && no_result)
        end = (run_ending){RUN_BAD_OUTPUT, with_last_words(no_result, errors)};
    if (run_has_values(end.status))
        read_all(read, record, wrote, reading);
    if (read->complaint)
        end = (run_ending){RUN_BAD_OUTPUT, read->complaint};
    /* Status 3 means a budget only from a program that also said how far it got. */
    if (end.status == RUN_STOPPED && !json_array_size(read->records))
        end.status = RUN_ERROR;
    record_set_ending(record, end);
}

static bool had_grace(const json_t *record) {
    return record_status(record) == RUN_TIMEOUT && !json_object_get(record, "exit_code") &&
           json_number_at(json_object_get(record, "limits"), "grace") > 0;
}

bool record_is_readable(const json_t *record) {
    return json_object_get(record, "exit_code") || had_grace(record);
}

void interpret(json_t *record, const run_output *wrote, json_t *reading) {
    harvest read = {json_object_get(reading, "text_fields"), json_array(), .notes = json_object()};
    if (had_grace(record)) {
        read_all(&read, record, wrote, reading);
        if (read.complaint)
            json_object_set_new(read.notes, "passed_over",
                                json_sprintf("all that it printed: %s", read.complaint));
    } else {
        judge_exit(record, &read, wrote, reading);
    }
    if (read.complaint)
        json_array_clear(read.records);
    json_object_set_new(record, "records", read.records);
    json_object_del(record, "notes");
    if (json_object_size(read.notes))
        json_object_set(record, "notes", read.notes);
    json_decref(read.notes);
    if (reading)
        json_object_set(record, "reading", reading);
}

bool interpret_again(json_t *record, const char *out, json_t *reading) {
    const json_t *earlier = json_object_get(record, "reading");
    /* Reading cannot make up for the times that a failed run never took. */
    const bool lacks_times = json_object_get(record, "timed") && !had_grace(record) &&
                             !json_object_get(record, "samples");
    if (!reading || !earlier || json_equal(earlier, reading) || lacks_times)
        return false;
    const void *mark = arena_mark();
    run_output wrote;
    if (output_fetch(&wrote, record, out)) {
        interpret(record, &wrote, reading);
    } else {
        record_set_ending(record, (run_ending){RUN_LOST, "its output is missing or damaged, so it "
                                                         "cannot be read anew; run it again"});
        json_array_clear(json_object_get(record, "records"));
    }
    arena_release(mark);
    return true;
}
