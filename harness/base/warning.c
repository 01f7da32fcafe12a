#include "harness/base/warning.h"

#include "harness/base/text.h"

#include <stdarg.h>

static list given;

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
    if (list_has_text(given, text))
        return;
    list_add(&given, text);
    fprintf(stderr, "%s%s\n", at ? "" : "graphrepro: ", text);
}

list warnings_given(void) {
    return given;
}
