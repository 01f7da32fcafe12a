/* Files that are known and not read: what each is, and what to save it as. */
#include "algorithms/core/memory.h"
#include "datasets/parsing/detect.h"
#include "datasets/parsing/words.h"

#include <string.h>

#define SAVE_AS_EDGES "save it as GraphML, or as an edge list with one edge on each line"

enum { OPENING_LINES = 12, SCANNED_LINES = 200 };

static size_t count_words(grx_span line) {
    size_t count = 0;
    while (grx_span_word(&line).length)
        count++;
    return count;
}

static bool is_web_page(grx_span head) {
    const grx_span whole = head, line = grx_first_statement(&head, "%#/");
    if (grx_span_starts(line, "<!DOCTYPE html") || grx_span_starts(line, "<html") ||
        grx_span_starts(line, "<head") || grx_span_starts(line, "<body"))
        return true;
    return grx_span_starts(line, "<") && !grx_span_contains(whole, "graphml") &&
           (grx_span_contains(whole, "<html") || grx_span_contains(whole, "<HTML"));
}

static const char *other_than_text(grx_span head) {
    if (is_web_page(head))
        return "a web page, not a graph; was the download refused?";
    if (grx_span_starts(head, "version https://git-lfs"))
        return "a Git LFS pointer, not a graph; fetch the file that it stands for";
    if (grx_span_starts(head, "\xd0\xcf\x11\xe0"))
        return "a spreadsheet workbook; save the sheet as CSV";
    if (grx_span_starts(head, "\x93NUMPY") || grx_span_starts(head, "MATLAB 5.0 MAT-file"))
        return "a binary array of NumPy or MATLAB; save it as CSV or Matrix Market";
    if (grx_span_starts(head, "\x1f\x8b") || grx_span_starts(head, "\3757zXZ") ||
        grx_span_starts(head, "PK\3\4"))
        return "packed inside an archive; extract it first";
    if (memchr(head.start, '\0', head.length) || grx_span_starts(head, "%PDF"))
        return "binary data, not a graph in a known format (a BVGraph needs its .properties beside "
               "it, and text may need --encoding)";
    return NULL;
}

static bool is_tsplib(grx_span head) {
    bool has_type = false, has_dimension = false;
    for (int i = 0; i < OPENING_LINES; i++) {
        const grx_span line = grx_first_statement(&head, "");
        has_type |= grx_span_starts(line, "TYPE") || grx_span_starts(line, "EDGE_WEIGHT_TYPE");
        has_dimension |= grx_span_starts(line, "DIMENSION") && grx_span_contains(line, ":");
    }
    return has_type && has_dimension;
}

/* The fourth line gives Fortran formats, such as (16I5). */
static bool is_harwell_boeing(grx_span head) {
    for (int i = 0; i < 2; i++)
        grx_span_line(&head);
    grx_span sizes = grx_span_line(&head);
    const grx_span type = grx_span_word(&sizes), formats = grx_span_trim(grx_span_line(&head));
    return type.length == 3 && count_words(sizes) >= 3 && grx_span_starts(formats, "(") &&
           grx_span_ends(formats, ")");
}

/* Vertices, a line that is just "#", and then edges between vertices that were listed. */
static bool is_tgf(grx_span head) {
    const char *mark = memchr(head.start, '#', head.length);
    if (!mark || mark == head.start || (mark[-1] != '\n' && mark[-1] != '\r'))
        return false;
    grx_span vertices = {head.start, (size_t)(mark - head.start)};
    grx_span edges = grx_span_after(head, vertices.length);
    if (!grx_span_is(grx_first_statement(&edges, ""), "#"))
        return false;
    grx_span edge = grx_first_statement(&edges, "");
    const grx_span from = grx_span_word(&edge), to = grx_span_word(&edge);
    size_t from_lines = 0, to_lines = 0;
    while (vertices.length) {
        grx_span line = grx_first_statement(&vertices, "");
        const grx_span id = grx_span_word(&line);
        from_lines += grx_span_equal(id, from);
        to_lines += grx_span_equal(id, to);
    }
    return to.length && from_lines == 1 && to_lines == 1;
}

/* "# vertex" above each vertex's neighbours, of which one at least has a heading too. */
static bool is_lgl(grx_span head) {
    grx_span headings[SCANNED_LINES], neighbours[SCANNED_LINES];
    size_t heading_count = 0, neighbour_count = 0;
    for (int i = 0; i < SCANNED_LINES && head.length; i++) {
        grx_span line = grx_first_statement(&head, "");
        const grx_span first = grx_span_word(&line), second = grx_span_word(&line);
        const bool is_heading = grx_span_is(first, "#");
        if (line.length || (!is_heading && !heading_count))
            return false;
        if (is_heading && second.length)
            headings[heading_count++] = second;
        else if (!second.length || grx_span_is_number(second))
            neighbours[neighbour_count++] = first;
        else
            return false;
    }
    for (size_t h = 1; h < heading_count; h++)
        for (size_t i = 0; i < neighbour_count; i++)
            if (grx_span_equal(headings[h], neighbours[i]))
                return true;
    return false;
}

static const struct {
    const char *name, *advice;
    const char *opening; /* of the first line that is no comment */
    bool (*matches)(grx_span head);
    const char *extension;
} kinds[] = {
    {"TSPLIB", "save its distances as an adjacency matrix or a weighted edge list",
     .matches = is_tsplib},
    {"Harwell-Boeing", "save it as Matrix Market", .matches = is_harwell_boeing},
    {"TGF", "save it as GraphML, or keep only the lines below the '#'", .matches = is_tgf,
     .extension = ".tgf"},
    {"LGL", SAVE_AS_EDGES, .matches = is_lgl, .extension = ".lgl"},
    {"SIF", SAVE_AS_EDGES, .extension = ".sif"},
    {"SteinLib's STP", "save its 'E' lines, without the E, as an edge list",
     .opening = "33D32945 STP"},
    {"SteinLib's STP", "save its 'E' lines, without the E, as an edge list",
     .opening = "SECTION Graph"},
    {"LEDA", SAVE_AS_EDGES, .opening = "LEDA.GRAPH"},
    {"Ligra's AdjacencyGraph", SAVE_AS_EDGES, .opening = "AdjacencyGraph"},
    {"Ligra's AdjacencyGraph", SAVE_AS_EDGES, .opening = "WeightedAdjacencyGraph"},
    {"GDF", SAVE_AS_EDGES, .opening = "nodedef>"},
    {"NetDraw's VNA", "save it as Pajek or GraphML", .opening = "*node data"},
    {"Tulip's TLP", "save it as GML", .opening = "(tlp "},
};

static bool refuse(grx_reader *reader, size_t kind) {
    return grx_reader_fail(reader, "this is %s, a format that is not read; %s", kinds[kind].name,
                           kinds[kind].advice);
}

bool grx_refuse_foreign_content(grx_reader *reader, grx_span head) {
    const char *other = other_than_text(head);
    if (other)
        return grx_reader_fail(reader, "this is %s", other);
    grx_span rest = head;
    const grx_span line = grx_first_statement(&rest, "%#/");
    for (size_t i = 0; i < GRX_COUNT(kinds); i++) {
        if (kinds[i].opening && grx_span_starts(line, kinds[i].opening))
            return refuse(reader, i);
        if (kinds[i].matches && kinds[i].matches(head))
            return refuse(reader, i);
    }
    return true;
}

bool grx_refuse_foreign_name(grx_reader *reader, grx_span name) {
    for (size_t i = 0; i < GRX_COUNT(kinds); i++)
        if (kinds[i].extension && grx_span_ends(name, kinds[i].extension))
            return refuse(reader, i);
    return true;
}
