#include "datasets/parsing/detect.h"

#include "algorithms/core/memory.h"

#include <stdio.h>
#include <string.h>

/* Without the extension of its compression. */
static grx_span file_name(const grx_reader *reader) {
    const char *member = grx_source_member(reader->input.source);
    grx_span name = grx_span_of(member ? member : reader->path);
    name.length -= grx_packing_suffix(name);
    return name;
}

/* The edge list stands for any table: its reader looks for the other shapes. */
static const grx_format *guess_format(grx_reader *reader) {
    if (!grx_input_fill(&reader->input, (size_t)1 << 18, reader->error))
        return NULL;
    const grx_span head = grx_input_unread(&reader->input);
    if (!head.length)
        return &grx_edge_list_format;
    if (!grx_refuse_foreign_content(reader, head))
        return NULL;
    for (const grx_format *const *format = grx_formats; *format; format++)
        if ((*format)->resembles && (*format)->resembles(head, reader->input.ended))
            return *format;
    const grx_span name = file_name(reader);
    if (!grx_refuse_foreign_name(reader, name))
        return NULL;
    const grx_format *format = grx_format_with_extension(name);
    return format && format->read && !format->needs_mark ? format : &grx_edge_list_format;
}

const grx_format *grx_detect_format(grx_reader *reader) {
    const char *name = reader->options->format;
    if (!name)
        return guess_format(reader);
    const grx_format *format = grx_format_named(name);
    if (format && format->read)
        return format;
    grx_input_error(&reader->input, reader->error,
                    "%s is not a format read here; --format takes " GRX_READ_FORMATS, name);
    return NULL;
}

void grx_finish_report(grx_reader *reader, const grx_format *format,
                       const grx_read_options *given) {
    grx_read_report *report = reader->report;
    report->directions_dropped = reader->directed && !given->directed;
    if (!report->format[0])
        snprintf(report->format, sizeof report->format, "%s", format->name);
    if (grx_format_named(report->format))
        format = grx_format_named(report->format);
    const struct {
        const char *name;
        bool given;
    } options[] = {{"--delimiter", given->delimiter != NULL}, {"--header", given->header != NULL},
                   {"--comments", given->comments != NULL},   {"--columns", given->columns != NULL},
                   {"--decimal", given->decimal != NULL},     {"--nth", given->nth != 0},
                   {"--text-names", given->text_names}};
    for (size_t i = 0; i < GRX_COUNT(options); i++)
        if (options[i].given && !(format->options && strstr(format->options, options[i].name)))
            GRX_ADD_CLAUSE(report->unused_options, "%s", options[i].name);
}
