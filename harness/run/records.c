#include "harness/run/records.h"

#include "harness/base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_INTEGER = 18 };

/* Other programs print big integers, NaN and Infinity bare, and jansson refuses those. */
static const char *quote_unusual_numbers(grx_span json) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (size_t i = 0, length; i < json.length; i += length) {
        const char *at = json.start + i;
        length = 1;
        if (*at == '"')
            for (bool closed = false; !closed && i + length < json.length;
                 length += at[length] == '\\' && i + length + 1 < json.length ? 2 : 1)
                closed = at[length] == '"';
        else if (isalnum((unsigned char)*at) || *at == '-')
            while (i + length < json.length &&
                   (isalnum((unsigned char)at[length]) || strchr("+-.", at[length])))
                length++;
        const grx_span token = {at, length};
        if (*at != '"' && (grx_span_ends(token, "Infinity") || grx_span_ends(token, "inf")))
            fputs(*at == '-' ? "\"-inf\"" : "\"inf\"", out);
        else if (*at != '"' && grx_span_ends(token, "nan"))
            fputs("null", out);
        else
            fprintf(out,
                    length > LONGEST_INTEGER && strspn(at, "-0123456789") == length ? "\"%.*s\""
                                                                                    : "%.*s",
                    (int)length, at);
    }
    return text_end(&builder);
}

static json_t *parse_json(grx_span text, json_error_t *error) {
    json_t *json = json_loadb(text.start, text.length, 0, error);
    if (json || json_error_code(error) == json_error_end_of_input_expected)
        return json;
    return json_loads(quote_unusual_numbers(text), 0, error);
}

/* {"a": {"b": 1}} gives a_b. */
static void flatten(json_t *into, const char *prefix, json_t *object) {
    const char *key;
    json_t *item;
    json_object_foreach (object, key, item) {
        const char *name = prefix ? text_format("%s_%s", prefix, key) : key;
        if (json_is_object(item))
            flatten(into, name, item);
        else
            json_object_set(into, name, item);
    }
}

static void add_objects(json_t *records, json_t *json) {
    for (size_t i = 0; i < json_array_size(json); i++)
        add_objects(records, json_array_get(json, i));
    if (json_is_object(json)) {
        json_t *record = json_object();
        flatten(record, NULL, json);
        json_array_append_new(records, record);
    }
}

json_t *field_value(grx_span text) {
    uint64_t integer;
    double real;
    const bool negative = grx_span_starts(text, "-");
    const grx_span digits = grx_span_after(text, negative);
    if (text.length <= LONGEST_INTEGER && grx_span_to_integer(&integer, digits))
        return json_integer(negative ? -(json_int_t)integer : (json_int_t)integer);
    if (strspn(digits.start, "0123456789") < digits.length && grx_span_to_real(&real, text))
        return json_real(real);
    if (grx_span_is(text, "true") || grx_span_is(text, "false"))
        return json_boolean(grx_span_is(text, "true"));
    return grx_span_is(digits, "nan") ? json_null()
                                      : json_string(text_printable(text.start, text.length));
}

const char *field_name(grx_span text) {
    static const text_replacement to_underscores[] = {{"-", "_"}, {".", "_"}, {" ", "_"}, {0}};
    const char *name = text_printable(text.start, text.length);
    return strpbrk(name, "-. ") ? text_replace(name, to_underscores) : name;
}

static grx_span take_value(grx_span *rest) {
    *rest = grx_span_trim(*rest);
    const char *close =
        grx_span_starts(*rest, "\"") ? memchr(rest->start + 1, '"', rest->length - 1) : NULL;
    if (close) {
        const grx_span quoted = {rest->start + 1, (size_t)(close - rest->start) - 1};
        *rest = grx_span_after(*rest, quoted.length + 2);
        return quoted;
    }
    grx_span word = grx_span_word(rest);
    word.length -= grx_span_ends(word, ",") || grx_span_ends(word, ";");
    return word;
}

/* A line counts only as far as it is pairs from its start, so "loading n=5 ..." is logging. */
static void add_pairs(json_t *records, json_t **current, grx_span line) {
    for (;;) {
        line = grx_span_trim(line);
        size_t length = 0;
        while (length < line.length &&
               (isalnum((unsigned char)line.start[length]) || strchr("_-.", line.start[length])))
            length++;
        grx_span rest = grx_span_trim(grx_span_after(line, length));
        if (!length || !grx_span_starts(rest, "="))
            return;
        const char *key = field_name((grx_span){line.start, length});
        if (!*current || json_object_get(*current, key))
            json_array_append_new(records, *current = json_object());
        line = grx_span_after(rest, 1);
        json_object_set_new(*current, key, field_value(take_value(&line)));
    }
}

/* JSON's first key stands in double quotes. Python's {'a': 1} and {step 1} are logging. */
static bool opens_an_object(const char *brace, const char *end) {
    const char *at = brace + 1;
    while (at < end && isspace((unsigned char)*at))
        at++;
    return at == end || *at == '"' || *at == '}';
}

static bool add_lines(json_t *records, const char **complaint, grx_span output) {
    json_t *current = NULL;
    while (output.length) {
        const grx_span line = grx_span_trim(grx_span_line(&output));
        if (!grx_span_starts(line, "{")) {
            add_pairs(records, &current, line);
            continue;
        }
        if (!opens_an_object(line.start, output.length ? output.start + output.length
                                                       : line.start + line.length))
            continue;
        /* An object may go on over the following lines. */
        grx_span object = line;
        json_error_t error;
        json_t *json = parse_json(object, &error);
        const char *end =
            json
                ? NULL
                : memmem(line.start, (size_t)(output.start + output.length - line.start), "\n}", 2);
        if (end &&
            (json = parse_json((grx_span){line.start, (size_t)(end + 2 - line.start)}, &error)))
            output = grx_span_after(output, (size_t)(end + 2 - output.start));
        if (!json) {
            const char *message =
                text_format("it printed broken JSON (%s): %.*s", error.text, GRX_SHOWN(line));
            *complaint = text_printable(message, strlen(message));
            return false;
        }
        add_objects(records, json);
        json_decref(json);
    }
    return true;
}

json_t *parse_records(const char **complaint, grx_span output) {
    json_t *records = json_array();
    json_error_t error;
    json_t *whole = output.length && output.start[0] == '[' ? parse_json(output, &error) : NULL;
    add_objects(records, whole);
    json_decref(whole);
    if (json_array_size(records) || add_lines(records, complaint, output))
        return records;
    json_decref(records);
    return NULL;
}
