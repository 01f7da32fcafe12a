#include "harness/read/harvest.h"

#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/expression/units.h"

#include <string.h>

static void complain_of_size(harvest *of, int limit, const char *things) {
    of->complaint = text_format("it gave more than the limit of %d %s; to keep a few values of a "
                                "long output, use 'parse' with read: {as: none}",
                                limit, things);
}

json_t *harvest_record(harvest *into) {
    json_t *record = json_object();
    json_array_append_new(into->records, record);
    if (json_array_size(into->records) > MOST_RECORDS)
        complain_of_size(into, MOST_RECORDS, "records");
    return record;
}

void harvest_value(harvest *into, json_t *record, const char *name, json_t *item) {
    json_object_set_new(record, name, item);
    if (++into->values == MOST_VALUES + 1)
        complain_of_size(into, MOST_VALUES, "values");
}

bool is_text_field(const harvest *of, const char *name) {
    for (size_t i = 0; i < json_array_size(of->text_fields); i++)
        if (text_is(json_string_value(json_array_get(of->text_fields, i)), name))
            return true;
    return false;
}

static json_t *as_printed(grx_span text) {
    return json_string(text_printable(text.start, text.length));
}

/* Fortran writes 125 as 0.1250D+03. Without the point it could be a hash. */
static bool to_real(double *real, grx_span text) {
    char *copy = text_copy(text.start, text.length), *exponent = strpbrk(copy, "dD");
    if (exponent && strchr(copy, '.'))
        *exponent = 'e';
    return grx_span_to_real(real, grx_span_of(copy));
}

static json_t *value_spelt_by(grx_span text) {
    uint64_t integer;
    double real;
    const bool negative = grx_span_starts(text, "-");
    const grx_span digits = grx_span_after(text, negative);
    if (text.length <= LONGEST_INTEGER && grx_span_to_integer(&integer, digits))
        return json_integer(negative ? -(json_int_t)integer : (json_int_t)integer);
    /* A longer integer stays a string, to keep its digits. */
    if (strspn(digits.start, "0123456789") < digits.length && to_real(&real, text))
        return json_real(real);
    if (grx_span_is(text, "true") || grx_span_is(text, "false"))
        return json_boolean(grx_span_is(text, "true"));
    const grx_span word = grx_span_after(text, negative || grx_span_starts(text, "+"));
    if (grx_span_is(word, "inf") || grx_span_is(word, "infinity"))
        return json_string(negative ? "-inf" : "inf");
    return grx_span_is(word, "nan") ? json_null() : as_printed(text);
}

/* Empty unless the first word is a unit, and not the key of the next pair. */
static grx_span take_unit(grx_span *after) {
    grx_span rest = *after, unit = grx_span_word(&rest);
    while (unit.length && strchr(",;.)", unit.start[unit.length - 1]))
        unit.length--;
    if (!is_unit(unit) || grx_span_starts(grx_span_trim(rest), "="))
        return (grx_span){0};
    *after = rest;
    return unit;
}

grx_span harvest_field(harvest *into, json_t *record, const char *name, grx_span text,
                       grx_span after) {
    json_t *item = value_spelt_by(text);
    const grx_span unit = json_is_number(item) ? take_unit(&after) : (grx_span){0};
    if (is_text_field(into, name)) {
        json_decref(item);
        item = as_printed(unit.length ? grx_span_of(text_format("%.*s %.*s", (int)text.length,
                                                                text.start, GRX_SHOWN(unit)))
                                      : text);
    } else if (unit.length) {
        json_t *units = json_ensure_object(into->notes, "units");
        json_object_set(json_ensure_object(units, name), text_copy(unit.start, unit.length),
                        json_true());
    }
    harvest_value(into, record, name, item);
    return after;
}

void note_passed_over(const harvest *in, const char *why, grx_span line) {
    if (!json_object_get(in->notes, "passed_over"))
        json_object_set_new(
            in->notes, "passed_over",
            as_printed(grx_span_of(text_format("'%.*s', %s", GRX_SHOWN(line), why))));
}

const char *field_name(grx_span text) {
    static const text_replacement to_underscores[] = {{"-", "_"}, {".", "_"}, {" ", "_"}, {0}};
    const char *name = text_printable(text.start, text.length);
    return strpbrk(name, "-. ") ? text_replace(name, to_underscores) : name;
}
