#include "datasets/ascii.h"
#include "datasets/dataset.h"
#include "datasets/formats/formats.h"
#include "datasets/output.h"
#include "datasets/tables/row.h"

#include <stdlib.h>

void grx_print_real(FILE *stream, double value) {
    const locale_t callers = uselocale(grx_c_locale());
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            break;
    }
    uselocale(callers);
    fputs(text, stream);
}

void grx_print_weight(const grx_writer *writer, size_t edge, const char *before,
                      const char *after) {
    if (!writer->graph->weights)
        return;
    fputs(before, writer->stream);
    grx_print_real(writer->stream, writer->graph->weights[edge]);
    fputs(after, writer->stream);
}

const char *grx_format_for_path(const char *path, grx_error *error) {
    const grx_span name = grx_span_of(path), extension = grx_extension(name);
    const grx_format *format = grx_format_with_extension(name);
    if (!format || (format->is_table && !format->write))
        format = &grx_edge_list_format;
    if (format->write && !grx_packing_suffix(name) &&
        !(format->only_read && grx_is_among(extension, format->only_read)))
        return format->name;
    grx_error_set(error, GRX_INVALID,
                  "%.*s files are read but not written; there are " GRX_WRITE_FORMATS
                  ", and '-o -' can be piped into a compressor",
                  GRX_SHOWN(extension));
    return NULL;
}

bool grx_write_file(const char *path, grx_format_writer *write, const grx_graph *graph,
                    const grx_names *names, grx_error *error) {
    const grx_names numbers = {.count = graph->vertex_count};
    names = names ? names : &numbers;
    if ((names->text || names->numbers) && names->count < graph->vertex_count)
        return grx_fail(error, GRX_INVALID, "%u names for %u vertices", names->count,
                        graph->vertex_count);
    grx_output output;
    const bool ok = grx_output_open(&output, path, error) &&
                    write(&(grx_writer){output.stream, graph, names, path, error}) &&
                    grx_output_commit(&output, error);
    grx_output_discard(&output);
    return ok;
}

bool grx_graph_write(const char *path, const char *format, const grx_graph *graph,
                     const grx_names *names, grx_error *error) {
    format = format ? format : grx_format_for_path(path, error);
    if (!format)
        return false;
    const grx_format *named = grx_format_named(format);
    if (named && named->write)
        return grx_write_file(path, named->write, graph, names, error);
    return grx_fail(error, GRX_INVALID, "unknown format '%s'; there are " GRX_WRITE_FORMATS,
                    format);
}
