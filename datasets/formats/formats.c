#include "datasets/formats/formats.h"

#include "datasets/tables/row.h"

#include <string.h>

#define ADDRESS(name) &grx_##name##_format,
const grx_format *const grx_formats[] = {GRX_EACH_FORMAT(ADDRESS) NULL};

const grx_format *grx_format_named(const char *name) {
    const grx_format *const *format = grx_formats;
    while (*format && strcmp((*format)->name, name) != 0)
        format++;
    return *format;
}

grx_span grx_extension(grx_span path) {
    const char *point = memrchr(path.start, '.', path.length);
    return grx_span_after(path, point ? (size_t)(point - path.start) : path.length);
}

const grx_format *grx_format_with_extension(grx_span path) {
    const grx_span extension = grx_extension(path);
    for (const grx_format *const *at = grx_formats; *at; at++) {
        const grx_format *format = *at;
        if ((format->extensions && grx_is_among(extension, format->extensions)) ||
            (format->only_read && grx_is_among(extension, format->only_read)))
            return format;
    }
    return NULL;
}
