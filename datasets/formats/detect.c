#include "datasets/formats/detect.h"

const grx_format *grx_detect_format(grx_reader *reader) {
    static const grx_format edge_list = {"edgelist", grx_parse_edge_list};
    const grx_span head = grx_span_trim(grx_input_unread(&reader->input));
    if (grx_span_starts(head, "<!DOCTYPE html") || grx_span_starts(head, "<html")) {
        grx_input_error(&reader->input, reader->error, "this is a web page, not a graph");
        return NULL;
    }
    return &edge_list;
}
