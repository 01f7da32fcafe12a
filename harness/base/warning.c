#include "harness/base/warning.h"

#include "harness/base/json.h"
#include "harness/base/text.h"

#include <stdarg.h>

static json_t *given; /* the texts are its keys */

void warn_at(const yaml *at, const char *format, ...) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    if (at)
        fprintf(out, "%s:%d:%d: ", at->path, at->line, at->column);
    fputs("warning: ", out);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(out, format, arguments);
    va_end(arguments);
    const char *text = text_end(&builder);
    if (!given)
        given = json_object();
    if (json_object_get(given, text))
        return;
    json_object_set_nocheck(given, text, json_true());
    fprintf(stderr, "%s%s\n", at ? "" : "graphrepro: ", text);
}

list warnings_given(void) {
    return json_keys(given);
}
