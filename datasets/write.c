#include "datasets/dataset.h"
#include "datasets/formats/writers.h"
#include "datasets/output.h"

#include <stdlib.h>

void grx_print_real(FILE *stream, double value) {
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value)
            break;
    }
    fputs(text, stream);
}

bool grx_graph_write(const char *path, const char *format, const grx_graph *graph,
                     const grx_names *names, grx_error *error) {
    (void)format;
    grx_output output;
    return grx_output_open(&output, path, error) &&
           grx_write_edge_list(&(grx_writer){output.stream, graph, names, error}) &&
           grx_output_commit(&output, error);
}
