/* Records as JSON or as key=value. */
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/read/harvest.h"

#include <ctype.h>
#include <string.h>

static grx_span first_token(grx_span json) {
    const char *at = json.start;
    size_t length = 1;
    if (*at == '"')
        for (bool closed = false; !closed && length < json.length;
             length += at[length] == '\\' && length + 1 < json.length ? 2 : 1)
            closed = at[length] == '"';
    else if (isalnum((unsigned char)*at) || *at == '-')
        while (length < json.length &&
               (isalnum((unsigned char)at[length]) || strchr("+-.", at[length])))
            length++;
    return (grx_span){at, length};
}

/* Nested keys are joined, so it may be the end of a field's name. */
static bool is_key_of_a_text_field(const harvest *in, grx_span quoted) {
    for (size_t i = 0; quoted.length > 2 && i < json_array_size(in->text_fields); i++) {
        const char *name = json_string_value(json_array_get(in->text_fields, i));
        const char *outer = text_before(name, text_copy(quoted.start + 1, quoted.length - 2));
        if (outer && (!*outer || text_before(outer, "_")))
            return true;
    }
    return false;
}

/* Other programs print big integers, NaN and Infinity bare, and jansson refuses those. */
static const char *quote_unusual_numbers(const harvest *in, grx_span json) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (grx_span token, key = {0}; json.length; json = grx_span_after(json, token.length)) {
        token = first_token(json);
        const bool bare = token.start[0] != '"';
        const bool number = token.start[0] == '-' || grx_is_digit(token.start[0]);
        const bool big =
            token.length > LONGEST_INTEGER && strspn(token.start, "-0123456789") == token.length;
        if (bare && (grx_span_ends(token, "Infinity") || grx_span_ends(token, "inf")))
            fputs(token.start[0] == '-' ? "\"-inf\"" : "\"inf\"", out);
        else if (bare && grx_span_ends(token, "nan"))
            fputs("null", out);
        else if (big || (number && is_key_of_a_text_field(in, key)))
            fprintf(out, "\"%.*s\"", (int)token.length, token.start);
        else
            fwrite(token.start, 1, token.length, out);
        key = bare ? key : token;
    }
    return text_end(&builder);
}

static json_t *parse_json(const harvest *in, grx_span text, json_error_t *error) {
    if (!json_array_size(in->text_fields)) {
        json_t *json = json_loadb(text.start, text.length, 0, error);
        if (json || json_error_code(error) == json_error_end_of_input_expected)
            return json;
    }
    return json_loads(quote_unusual_numbers(in, text), 0, error);
}

/* {"a": {"b": 1}} gives a_b. */
static void flatten(harvest *into, json_t *record, const char *prefix, json_t *object) {
    const char *key;
    json_t *item;
    json_object_foreach (object, key, item) {
        const char *name = prefix ? text_format("%s_%s", prefix, key) : key;
        if (json_is_object(item))
            flatten(into, record, name, item);
        else
            harvest_value(into, record, name, json_incref(item));
    }
}

static void add_objects(harvest *into, json_t *json) {
    for (size_t i = 0; i < json_array_size(json) && !into->complaint; i++)
        add_objects(into, json_array_get(json, i));
    if (json_is_object(json))
        flatten(into, harvest_record(into), NULL, json);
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

/* Takes "key =" off the line. The key is empty if there is none: "c =====" and "a => b" have none.
 */
static grx_span take_key(grx_span *line) {
    grx_span key = grx_span_trim(*line);
    const grx_span whole = key;
    for (key.length = 0; key.length < whole.length; key.length++)
        if (!isalnum((unsigned char)key.start[key.length]) && !strchr("_-.", key.start[key.length]))
            break;
    const grx_span rest = grx_span_trim(grx_span_after(whole, key.length));
    if (!grx_span_starts(rest, "=") || grx_span_starts(rest, "==") || grx_span_starts(rest, "=>"))
        return (grx_span){0};
    *line = grx_span_after(rest, 1);
    return key;
}

/* A line counts only as far as it is pairs from its start, so "loading n=5 ..." is logging. */
static void add_pairs(harvest *into, json_t **current, grx_span line) {
    for (grx_span key; !into->complaint && (key = take_key(&line)).length;) {
        const char *name = field_name(key);
        if (!*current || json_object_get(*current, name))
            *current = harvest_record(into);
        const grx_span text = take_value(&line);
        line = harvest_field(into, *current, name, text, line);
    }
}

/* JSON's first key stands in double quotes. Python's {'a': 1} and {step 1} are logging. */
static bool opens_an_object(grx_span text) {
    if (!grx_span_starts(text, "{"))
        return false;
    size_t at = 1;
    while (at < text.length && isspace((unsigned char)text.start[at]))
        at++;
    return at == text.length || text.start[at] == '"' || text.start[at] == '}';
}

/* An object may go on over the following lines, which are then taken off `rest`. */
static void add_object(harvest *into, grx_span line, grx_span onwards, grx_span *rest) {
    json_error_t error;
    json_t *json = parse_json(into, line, &error);
    const char *end = json ? NULL : memmem(onwards.start, onwards.length, "\n}", 2);
    const size_t length = end ? (size_t)(end + 2 - onwards.start) : 0;
    if (end && (json = parse_json(into, (grx_span){onwards.start, length}, &error)))
        *rest = grx_span_after(onwards, length);
    if (!json) {
        const char *message =
            text_format("it printed broken JSON (%s): %.*s", error.text, GRX_SHOWN(line));
        into->complaint = text_printable(message, strlen(message));
    }
    add_objects(into, json);
    json_decref(json);
}

static void add_lines(harvest *into, grx_span output, unsigned forms) {
    const char *end = output.start + output.length;
    json_t *current = NULL;
    for (const void *mark = arena_mark(); output.length && !into->complaint;) {
        arena_release(mark);
        const grx_span line = grx_span_trim(grx_span_line(&output));
        const grx_span onwards = {line.start, (size_t)(end - line.start)};
        if (opens_an_object(onwards) && (forms & TAKE_JSON))
            add_object(into, line, onwards, &output);
        else if (opens_an_object(onwards))
            note_passed_over(into, "which is JSON, since 'as' is pairs", line);
        else if (forms & TAKE_PAIRS)
            add_pairs(into, &current, line);
        else if (take_key(&(grx_span){line.start, line.length}).length)
            note_passed_over(into, "which is key=value, since 'as' is json", line);
    }
}

void read_json_and_pairs(harvest *into, grx_span output, unsigned forms) {
    json_error_t error;
    json_t *whole = (forms & TAKE_JSON) && grx_span_starts(output, "[")
                        ? parse_json(into, output, &error)
                        : NULL;
    add_objects(into, whole);
    json_decref(whole);
    if (!json_array_size(into->records))
        add_lines(into, output, forms);
}
