#include "datasets/formats/detect.h"

#include "algorithms/core/memory.h"
#include "datasets/formats/parsers.h"

#include <stdio.h>
#include <string.h>

#define TABLE_OPTIONS "--delimiter --header --comments "

static const grx_format formats[] = {
    {"edgelist", grx_parse_edge_list, TABLE_OPTIONS "--columns --decimal --text-names"},
    {"adjacency-matrix", grx_parse_adjacency_matrix, TABLE_OPTIONS "--decimal --text-names"},
    {"adjacency-list", grx_parse_adjacency_list, TABLE_OPTIONS "--text-names"},
    {"tdzdd", grx_parse_tdzdd, TABLE_OPTIONS},
    {"pajek", grx_parse_pajek, "--nth --text-names"},
    {"matrix-market", grx_parse_matrix_market, ""},
    {"dimacs", grx_parse_dimacs, ""},
    {"metis", grx_parse_metis, ""},
    {"graphml", grx_parse_graphml, "--columns --nth --text-names"},
    {"gml", grx_parse_gml, "--columns --text-names"},
    {"graph6", grx_parse_graph6, "--nth"},
    {"bvgraph", grx_parse_bvgraph, ""},
    {"topojson", grx_parse_topojson, "--text-names"}};

grx_span grx_first_statement(grx_span *head, const char *comments) {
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
        grx_span line = grx_first_statement(&head, "#");
        if (grx_span_starts(line, "graph")) {
            line = grx_span_trim(grx_span_after(line, strlen("graph")));
            return grx_span_starts(line.length ? line : grx_first_statement(&head, "#"), "[");
        }
        if (grx_span_contains(line, "graph [") && grx_span_starts(line, "Creator"))
            return true;
    }
    return false;
}

static const char *format_by_content(grx_span head, bool whole) {
    grx_span rest = head;
    grx_span line = grx_first_statement(&rest, "");
    const bool line_is_whole = whole || rest.length;
    if (grx_span_starts(line, "%") && grx_span_contains(line, "MatrixMarket"))
        return "matrix-market";
    if (grx_span_starts(line, "<?xml") || grx_span_starts(line, "<!") ||
        grx_span_starts(line, "<graphml") || grx_span_starts(line, "<gexf"))
        return "graphml";
    if (grx_span_starts(line, "{") && grx_span_contains(head, "\"Topology\""))
        return "topojson";
    if (grx_resembles_pajek(head))
        return "pajek";
    /* A one-word title can have the length of a graph6 line, so the next line must agree. */
    const grx_span second = grx_first_statement(&rest, "");
    if (grx_span_starts(line, ">>") ||
        (grx_resembles_graph6(line, line_is_whole) &&
         (!second.length || !rest.length || grx_span_starts(second, ";") ||
          grx_resembles_graph6(second, true))))
        if (!memchr(second.start, ' ', second.length) && !memchr(second.start, ',', second.length))
            return "graph6";
    rest = head;
    if (is_problem_line(grx_first_statement(&rest, "c%#")))
        return "dimacs";
    return opens_gml(head) ? "gml" : grx_resembles_metis(head, whole) ? "metis" : NULL;
}

/* Without the extension of its compression. */
static grx_span file_name(const grx_reader *reader) {
    static const char *const packings[] = {".gz", ".bz2", ".xz", ".zst", ".lz4", ".lzma"};
    const char *member = grx_source_member(reader->input.source);
    grx_span name = grx_span_of(member ? member : reader->path);
    for (size_t i = 0; i < GRX_COUNT(packings); i++)
        name.length -= grx_span_ends(name, packings[i]) ? strlen(packings[i]) : 0;
    return name;
}

static const char *format_by_extension(grx_span name) {
    static const char *const known[][2] = {
        {".mtx", "matrix-market"}, {".gr", "dimacs"},
        {".col", "dimacs"},        {".clq", "dimacs"},
        {".dimacs", "dimacs"},     {".graph", "metis"},
        {".metis", "metis"},       {".graphml", "graphml"},
        {".gml", "gml"},           {".g6", "graph6"},
        {".s6", "graph6"},         {".d6", "graph6"},
        {".topojson", "topojson"}, {".adjlist", "adjacency-list"}};
    for (size_t i = 0; i < GRX_COUNT(known); i++)
        if (grx_span_ends(name, known[i][0]))
            return known[i][1];
    return "edgelist";
}

const grx_format *grx_format_named(const char *name) {
    for (size_t i = 0; i < GRX_COUNT(formats); i++)
        if (strcmp(formats[i].name, name) == 0)
            return &formats[i];
    return NULL;
}

/* "edgelist" stands for any table: its parser weighs the other readings. */
static const char *guess_format(grx_reader *reader) {
    if (!grx_input_fill(&reader->input, (size_t)1 << 18, reader->error))
        return NULL;
    const grx_span head = grx_input_unread(&reader->input);
    if (!head.length)
        return "edgelist";
    if (!grx_refuse_foreign_content(reader, head))
        return NULL;
    const char *by_content = format_by_content(head, reader->input.ended);
    if (by_content)
        return by_content;
    const grx_span name = file_name(reader);
    return grx_refuse_foreign_name(reader, name) ? format_by_extension(name) : NULL;
}

const grx_format *grx_detect_format(grx_reader *reader) {
    const char *name = reader->options->format ? reader->options->format : guess_format(reader);
    if (!name)
        return NULL;
    const grx_format *format = grx_format_named(name);
    if (!format)
        grx_input_error(&reader->input, reader->error,
                        "%s is not a format read here; --format takes " GRX_READ_FORMATS, name);
    return format;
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
        if (options[i].given && !strstr(format->options, options[i].name))
            GRX_ADD_CLAUSE(report->unused_options, "%s", options[i].name);
}
