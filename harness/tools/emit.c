#include "datasets/formats/formats.h"
#include "harness/tools/tool.h"

#include "harness/base/meter.h"

#include <errno.h>
#include <string.h>

static bool is_declared(const tool *by, const char *name) {
    const grx_span span = grx_span_of(name);
    const size_t length =
        span.length - (grx_span_ends(span, "_at_least") ? strlen("_at_least") : 0);
    for (const tool_field *field = by->fields; field->name; field++)
        if (strcmp(field->name, name) == 0 ||
            grx_span_equal(grx_span_of(field->name), (grx_span){name, length}))
            return true;
    return false;
}

static void print_readably(FILE *out, const json_t *item, int indent) {
    if (json_is_string(item)) {
        fputs(json_string_value(item), out);
    } else if (json_is_real(item)) {
        fprintf(out, "%.8g", json_real_value(item));
    } else if (json_is_array(item)) {
        for (size_t i = 0; i < json_array_size(item); i++) {
            const json_t *element = json_array_get(item, i);
            if (i && indent && !json_is_number(element))
                fprintf(out, "\n%*s", indent, "");
            else if (i)
                fputc(' ', out);
            print_readably(out, element, 0);
        }
    } else {
        json_dumpf(item, out, JSON_ENCODE_ANY);
    }
}

static void print_record(FILE *out, json_t *record) {
    const char *name;
    const json_t *item;
    int width = 0;
    json_object_foreach (record, name, item)
        width = (int)strlen(name) > width ? (int)strlen(name) : width;
    json_object_foreach (record, name, item) {
        fprintf(out, "%-*s  ", width, name);
        print_readably(out, item, width + 2);
        fputc('\n', out);
    }
}

bool call_emit(tool_call *call, json_t *record) {
    if (!record)
        return grx_fail(call->error, GRX_INVALID,
                        "a result has no JSON form: it holds invalid text or is not a number");
    meter_erase();
    const char *name;
    const json_t *item;
    bool ok = true;
    json_object_foreach (record, name, item)
        if (!is_declared(call->tool, name))
            ok = grx_fail(call->error, GRX_INVALID,
                          "internal error: %s does not declare the field '%s'", call->tool->name,
                          name);
    if (ok && call_has(call, "json")) {
        json_dumpf(record, call->summary, JSON_REAL_PRECISION(15));
        fputc('\n', call->summary);
    } else if (ok) {
        fputs(call->emitted ? "\n" : "", call->summary);
        print_record(call->summary, record);
    }
    call->emitted++;
    json_decref(record);
    return ok && (!ferror(call->summary) ||
                  grx_fail(call->error, GRX_IO, "cannot write the results: %s", strerror(errno)));
}

void mention_renumbering(const char *format, const grx_names *names) {
    const grx_format *written = grx_format_named(format);
    if (written && written->has_no_names &&
        (names->text || names->numbers || names->first != written->first_number))
        fprintf(stderr, "graphrepro: note: %s has no names, so the vertices are numbered from %u\n",
                format, written->first_number);
}
