#include "harness/run/output.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/pattern.h"
#include "harness/base/text.h"
#include "harness/run/csv.h"
#include "harness/run/records.h"

#include <inttypes.h>
#include <sys/stat.h>

#define LOG_END PROCESS_ERRORS_HEAD

static json_t *parse_as(const char **complaint, grx_span text, const char *form, const char *path) {
    const grx_span name = grx_span_of(path ? path : "");
    const bool detect = text_is(form, "auto");
    if (grx_span_starts(text, "\xef\xbb\xbf"))
        text = grx_span_after(text, 3);
    if (text_is(form, "none"))
        return json_array();
    if (text_is(form, "tsv") || (detect && grx_span_ends(name, ".tsv")))
        return parse_csv(complaint, text, '\t');
    if (text_is(form, "csv") || (detect && grx_span_ends(name, ".csv")))
        return parse_csv(complaint, text, 0);
    json_t *records = parse_records(complaint, text);
    if (!detect || !records || json_array_size(records) || !grx_span_contains(text, ","))
        return records;
    json_decref(records);
    return parse_csv(complaint, text, 0);
}

static json_t *parse_file(const char **complaint, const char *path, const char *form) {
    struct stat status;
    if (stat(path, &status) == 0 && (size_t)status.st_size > PROCESS_MAX_OUTPUT) {
        *complaint = text_format("%s has more than %s", path, text_of_bytes(PROCESS_MAX_OUTPUT));
        return NULL;
    }
    size_t size;
    const char *text = file_read(path, &size);
    if (text)
        return parse_as(complaint, (grx_span){text, size}, form, path);
    *complaint = text_format("its result file %s cannot be read", path);
    return NULL;
}

static const char *match_patterns(json_t *fields, const json_t *patterns,
                                  const process_result *ran) {
    LIST_EACH (const char, name, json_keys(patterns)) {
        const char *source = json_text_at(patterns, name);
        grx_span found;
        const char *complaint =
            pattern_last_match(&found, source, (grx_span){ran->output, ran->output_size});
        if (!complaint && !found.start)
            complaint =
                pattern_last_match(&found, source, (grx_span){ran->error_output, ran->error_size});
        if (complaint)
            return complaint;
        if (found.start) {
            found = grx_span_trim(found);
            json_object_set_new(fields, name,
                                field_value(grx_span_of(text_copy(found.start, found.length))));
        }
    }
    return NULL;
}

json_t *read_records(const char **complaint, const process_result *ran, const json_t *reading,
                     const char *result_file) {
    const char *form = json_text_at(reading, "as");
    json_t *records =
        result_file ? parse_file(complaint, result_file, form)
                    : parse_as(complaint, (grx_span){ran->output, ran->output_size}, form, NULL);
    if (!records || !json_object_get(reading, "parse"))
        return records;
    json_t *fields = json_object();
    *complaint = match_patterns(fields, json_object_get(reading, "parse"), ran);
    if (!json_array_size(records) && json_object_size(fields))
        json_array_append_new(records, json_object());
    for (size_t i = 0; i < json_array_size(records); i++)
        json_object_update(json_array_get(records, i), fields);
    json_decref(fields);
    if (!*complaint)
        return records;
    json_decref(records);
    return NULL;
}

static void add_stream(json_t *record, const char *name, const char *data, size_t size,
                       uint64_t dropped) {
    if (!size)
        return;
    const char *text =
        size <= 2 * LOG_END
            ? text_printable(data, size)
            : text_format("%s\n[%" PRIu64 " bytes left out]\n%s", text_printable(data, LOG_END),
                          dropped + size - 2 * LOG_END,
                          text_printable(data + size - LOG_END, LOG_END));
    json_object_set_new(record, name, json_string(text));
}

void add_log(json_t *record, const process_result *ran, bool with_output) {
    add_stream(record, "stdout", ran->output, with_output ? ran->output_size : 0, 0);
    add_stream(record, "stderr", ran->error_output, ran->error_size, ran->errors_dropped);
}
