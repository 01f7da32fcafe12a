/* The text form of a baseline: "[section]", then lines of an identity and its "name=value"s,
 * separated by tabs. */
#include "harness/regress/baseline.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

#include <stdlib.h>
#include <string.h>

#define HEADING "# graphrepro baseline, format "

static json_t *read_values(list fields) {
    json_t *values = json_object();
    for (size_t i = 1; i < fields.count; i++) {
        const char *field = fields.items[i], *equals = strchrnul(field, '=');
        json_object_set_new(values, text_copy(field, (size_t)(equals - field)),
                            json_string(*equals ? equals + 1 : ""));
    }
    return values;
}

json_t *baseline_read(const char *path) {
    const char *text = file_read(path, NULL);
    if (!text)
        return NULL;
    const char *version = text_after(text_after(text, "\xef\xbb\xbf") ? text + 3 : text, HEADING);
    if (!version || strtol(version, NULL, 10) > BASELINE_FORMAT)
        die(EXIT_BAD_INPUT, "%s:1: this is not a baseline of format %d or older", path,
            BASELINE_FORMAT);
    json_t *sections = arena_keep(json_object()), *lines = NULL;
    size_t number = 1;
    for (grx_span rest = grx_span_of(version); grx_span_line(&rest).start && rest.length;) {
        grx_span ahead = rest;
        const grx_span span = grx_span_line(&ahead);
        const char *line = text_printable(span.start, span.length);
        number++;
        if (line[0] == '[' && grx_span_ends(span, "]"))
            json_object_set_new(sections, text_copy(line + 1, span.length - 2),
                                lines = json_object());
        else if (lines && strchr(line, '\t') && line[0] != '\t')
            json_object_set_new(lines, text_copy(line, strcspn(line, "\t")),
                                read_values(text_split(line, '\t')));
        else if (*line)
            die(EXIT_BAD_INPUT,
                "%s:%zu: expected [section], or a run and its values separated by tabs", path,
                number);
    }
    return sections;
}

void baseline_write(const char *path, const json_t *sections) {
    const list names = json_keys(sections);
    list_sort_texts(names);
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, HEADING "%d\n", BASELINE_FORMAT);
    LIST_EACH (const char, name, names) {
        if (json_is_null(json_object_get(sections, name)))
            continue;
        fprintf(out, "\n[%s]\n", name);
        const char *identity, *field;
        json_t *values, *item;
        json_object_foreach (json_object_get(sections, name), identity, values) {
            fputs(identity, out);
            json_object_foreach (values, field, item)
                if (!json_is_null(item))
                    fprintf(out, "\t%s=%s", field, json_string_value(item));
            fputs(json_object_size(values) ? "\n" : "\t\n", out);
        }
    }
    file_update(path, text_end(&builder));
}
