#include "datasets/formats/detect.h"

#include "algorithms/core/memory.h"
#include "datasets/formats/parsers.h"

#include <string.h>

static const grx_format formats[] = {
    {"edgelist", grx_parse_edge_list}, {"matrix-market", grx_parse_matrix_market},
    {"dimacs", grx_parse_dimacs},      {"metis", grx_parse_metis},
    {"graphml", grx_parse_graphml},    {"gml", grx_parse_gml},
    {"graph6", grx_parse_graph6},      {"bvgraph", grx_parse_bvgraph},
    {"topojson", grx_parse_topojson}};

/* The first line that is not empty and does not start with one of `comments`. */
static grx_span first_statement(grx_span *head, const char *comments) {
    while (head->length) {
        const grx_span line = grx_span_trim(grx_span_line(head));
        if (line.length && !strchr(comments, line.start[0]))
            return line;
    }
    return *head;
}

static bool is_problem_line(grx_span line) {
    if (!grx_span_is(grx_span_word(&line), "p"))
        return false;
    const grx_span kind = grx_span_word(&line), vertices = grx_span_word(&line),
                   edges = grx_span_word(&line);
    return !grx_span_is_number(kind) && grx_span_is_number(vertices) && grx_span_is_number(edges);
}

static bool opens_gml(grx_span head) {
    for (int lines = 0; lines < 8; lines++) {
        grx_span line = first_statement(&head, "#");
        if (grx_span_starts(line, "graph")) {
            line = grx_span_trim(grx_span_after(line, strlen("graph")));
            return grx_span_starts(line.length ? line : first_statement(&head, "#"), "[");
        }
        if (grx_span_contains(line, "graph [") && grx_span_starts(line, "Creator"))
            return true;
    }
    return false;
}

/* What a file is, if it is something that we know and do not read. */
static const char *foreign_kind(grx_span head) {
    grx_span rest = head;
    const grx_span line = first_statement(&rest, "%#/");
    if (grx_span_starts(line, "<!DOCTYPE html") || grx_span_starts(line, "<html") ||
        grx_span_starts(line, "<head") || grx_span_starts(line, "<body") ||
        (grx_span_starts(line, "<") && !grx_span_contains(head, "graphml") &&
         (grx_span_contains(head, "<html") || grx_span_contains(head, "<HTML"))))
        return "a web page, not a graph; was the download refused?";
    if (grx_span_starts(head, "version https://git-lfs"))
        return "a Git LFS pointer, not a graph; fetch the file that it stands for";
    if (grx_span_starts(head, "\xd0\xcf\x11\xe0"))
        return "a spreadsheet workbook; save the sheet as CSV";
    if (grx_span_starts(head, "\x1f\x8b") ||
        grx_span_starts(head, "\xfd"
                              "7zXZ") ||
        grx_span_starts(head, "PK\3\4"))
        return "packed inside an archive; extract it first";
    if (memchr(head.start, '\0', head.length) || grx_span_starts(head, "%PDF"))
        return "binary data, not a graph in a known format (a BVGraph needs its .properties beside "
               "it, and text may need --encoding)";
    if (grx_span_starts(line, "*Vertices") || grx_span_starts(line, "*Network"))
        return "a Pajek file, which is not read; the formats are " GRX_READ_FORMATS;
    if ((grx_span_starts(line, "graph") || grx_span_starts(line, "digraph") ||
         grx_span_starts(line, "strict ")) &&
        (grx_span_ends(line, "{") || grx_span_starts(first_statement(&rest, "/"), "{") ||
         grx_span_contains(line, " -- ") || grx_span_contains(line, " -> ")))
        return "a DOT file, which is written but not read; the formats are " GRX_READ_FORMATS;
    const bool json = grx_span_starts(line, "{\"") || grx_span_is(line, "{") ||
                      grx_span_is(line, "[") || grx_span_starts(line, "[[") ||
                      grx_span_starts(line, "[{");
    return json && !grx_span_contains(head, "\"Topology\"")
               ? "JSON, which is not read; the formats are " GRX_READ_FORMATS
               : NULL;
}

static const char *format_by_content(grx_span head, bool whole) {
    grx_span rest = head;
    grx_span line = first_statement(&rest, "");
    const bool line_is_whole = whole || rest.length;
    if (grx_span_starts(line, "%") && grx_span_contains(line, "MatrixMarket"))
        return "matrix-market";
    if (grx_span_starts(line, "<?xml") || grx_span_starts(line, "<!") ||
        grx_span_starts(line, "<graphml") || grx_span_starts(line, "<gexf"))
        return "graphml";
    if (grx_span_starts(line, "{") && grx_span_contains(head, "\"Topology\""))
        return "topojson";
    /* A one-word title can have the length of a graph6 line, so the next line must agree. */
    const grx_span second = first_statement(&rest, "");
    if (grx_span_starts(line, ">>") ||
        (grx_resembles_graph6(line, line_is_whole) &&
         (!second.length || !rest.length || grx_span_starts(second, ";") ||
          grx_resembles_graph6(second, true))))
        if (!memchr(second.start, ' ', second.length) && !memchr(second.start, ',', second.length))
            return "graph6";
    rest = head;
    if (is_problem_line(first_statement(&rest, "c%#")))
        return "dimacs";
    return opens_gml(head) ? "gml" : grx_resembles_metis(head, whole) ? "metis" : NULL;
}

static const char *format_by_extension(const grx_reader *reader, grx_span head) {
    static const char *const packings[] = {".gz", ".bz2", ".xz", ".zst", ".lz4", ".lzma"};
    static const char *const known[][2] = {{".mtx", "matrix-market"},
                                           {".gr", "dimacs"},
                                           {".col", "dimacs"},
                                           {".clq", "dimacs"},
                                           {".dimacs", "dimacs"},
                                           {".graph", "metis"},
                                           {".metis", "metis"},
                                           {".graphml", "graphml"},
                                           {".gml", "gml"},
                                           {".g6", "graph6"},
                                           {".s6", "graph6"},
                                           {".d6", "graph6"},
                                           {".topojson", "topojson"},
                                           {".tgf", "TGF"},
                                           {".lgl", "LGL"},
                                           {".sif", "SIF"},
                                           {".adjlist", "an adjacency list"}};
    const char *member = grx_source_member(reader->input.source);
    grx_span name = grx_span_of(member ? member : reader->path);
    for (size_t i = 0; i < GRX_COUNT(packings); i++)
        name.length -= grx_span_ends(name, packings[i]) ? strlen(packings[i]) : 0;
    for (size_t i = 0; head.length && i < GRX_COUNT(known); i++)
        if (grx_span_ends(name, known[i][0]))
            return known[i][1];
    return "edgelist";
}

const grx_format *grx_detect_format(grx_reader *reader) {
    const char *name = reader->options->format;
    if (!name) {
        if (!grx_input_fill(&reader->input, (size_t)1 << 18, reader->error))
            return NULL;
        const grx_span head = grx_input_unread(&reader->input);
        const char *foreign = foreign_kind(head);
        if (foreign) {
            grx_input_error(&reader->input, reader->error, "this is %s", foreign);
            return NULL;
        }
        if (!(name = format_by_content(head, reader->input.ended)))
            name = format_by_extension(reader, head);
    }
    for (size_t i = 0; i < GRX_COUNT(formats); i++)
        if (strcmp(formats[i].name, name) == 0)
            return &formats[i];
    grx_input_error(&reader->input, reader->error,
                    "%s is not a format read here; --format takes " GRX_READ_FORMATS, name);
    return NULL;
}
