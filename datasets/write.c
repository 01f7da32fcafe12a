#include "algorithms/core/memory.h"
#include "datasets/ascii.h"
#include "datasets/dataset.h"
#include "datasets/formats/writers.h"
#include "datasets/output.h"

#include <stdlib.h>
#include <string.h>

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

static const struct {
    const char *name, *extensions[3];
    grx_format_writer *write;
} formats[] = {{"edgelist", {".txt"}, grx_write_edge_list},
               {"csv", {".csv"}, grx_write_csv},
               {"tsv", {".tsv"}, grx_write_tsv},
               {"graphml", {".graphml"}, grx_write_graphml},
               {"matrix-market", {".mtx"}, grx_write_matrix_market},
               {"graph6", {".g6", ".graph6"}, grx_write_graph6},
               {"dot", {".dot", ".gv"}, grx_write_dot}};

const char *grx_format_for_path(const char *path, grx_error *error) {
    static const char *const only_read[] = {".gz", ".bz2", ".xz",    ".zst",   ".zip", ".gml",
                                            ".gr", ".col", ".graph", ".metis", ".s6"};
    for (size_t i = 0; i < GRX_COUNT(formats); i++)
        for (const char *const *extension = formats[i].extensions; *extension; extension++)
            if (grx_span_ends(grx_span_of(path), *extension))
                return formats[i].name;
    for (size_t i = 0; i < GRX_COUNT(only_read); i++)
        if (grx_span_ends(grx_span_of(path), only_read[i])) {
            grx_error_set(error, GRX_INVALID,
                          "%s files are read but not written; there are " GRX_WRITE_FORMATS
                          ", and '-o -' can be piped into a compressor",
                          only_read[i]);
            return NULL;
        }
    return formats[0].name;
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
                    write(&(grx_writer){output.stream, graph, names, error}) &&
                    grx_output_commit(&output, error);
    grx_output_discard(&output);
    return ok;
}

bool grx_graph_write(const char *path, const char *format, const grx_graph *graph,
                     const grx_names *names, grx_error *error) {
    format = format ? format : grx_format_for_path(path, error);
    if (!format)
        return false;
    for (size_t i = 0; i < GRX_COUNT(formats); i++)
        if (strcmp(formats[i].name, format) == 0)
            return grx_write_file(path, formats[i].write, graph, names, error);
    return grx_fail(error, GRX_INVALID, "unknown format '%s'; there are " GRX_WRITE_FORMATS,
                    format);
}
