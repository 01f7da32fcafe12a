#include "datasets/tables/shape.h"

#include <stdio.h>
#include <string.h>

void grx_propose(grx_evidence *evidence, grx_fit fit, const grx_format *format,
                 const char *advice) {
    if (fit == GRX_FIT_NONE || (evidence->fit == GRX_FIT_EXACT && fit != GRX_FIT_EXACT))
        return;
    if (fit == GRX_FIT_EXACT && evidence->fit != GRX_FIT_EXACT)
        evidence->advice[0] = '\0';
    evidence->format = evidence->advice[0] ? NULL : format;
    evidence->fit = fit > evidence->fit ? fit : evidence->fit;
    GRX_ADD_CLAUSE(evidence->advice, "%s", advice);
}

/* NetworkX writes names as they are, so that blanks in them make more than two fields. */
static void look_for_unquoted_names(grx_evidence *evidence) {
    grx_sample *s = evidence->sample;
    const grx_row *row = grx_sample_row(s, s->first_data);
    const grx_span first = grx_row_field(row, 0);
    if (grx_span_starts(first, "(") && !row->quoted[0] && !memchr(first.start, ')', first.length))
        grx_propose(
            evidence, GRX_FIT_EXACT, NULL,
            "for Python tuples, give each vertex a plain name, and write one edge on each line");
    else if (s->delimiter == ' ' && row->attributes.length && row->count > 2 &&
             !grx_sample_is_numeric(s, s->first_data, 2))
        grx_propose(evidence, GRX_FIT_EXACT, NULL,
                    "for names that hold blanks, quote them or save the edges as CSV");
}

/* "u k" above k lines with a neighbour each, as NetworkX writes it. */
static void look_for_multiline_lists(grx_evidence *evidence) {
    grx_sample *s = evidence->sample;
    uint64_t owed = 0, vertices = 0, bare = 0, weighted = 0;
    for (size_t i = 0; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        if (owed) {
            owed--;
            bare += row->count == 1 || grx_span_starts(grx_row_field(row, 1), "{");
            weighted += row->count == 2 && grx_is_numeric(row->fields[1]) &&
                        grx_span_contains(row->fields[1], ".");
            if (bare + weighted + vertices != i + 1)
                return;
        } else if (row->count == 2 && grx_span_to_integer(&owed, row->fields[1])) {
            vertices++;
        } else {
            return;
        }
    }
    if (!(bare + weighted) || (s->is_whole ? owed || vertices <= 2 : !vertices))
        return;
    evidence->rules_out_edges = true;
    grx_propose(evidence, GRX_FIT_POSSIBLE, NULL,
                "for NetworkX's multiline adjacency list, save it with write_edgelist or "
                "write_adjlist");
}

/* PyTorch Geometric's edge_index: the first ends in one row, and the second ends in the next. */
static void look_for_edges_in_columns(grx_evidence *evidence) {
    grx_sample *s = evidence->sample;
    const size_t rows = s->count - s->first_data, width = evidence->widest;
    if (!s->is_whole || rows < 2 || rows > 3 || width < 4 || evidence->narrowest != width ||
        evidence->layout->widest)
        return;
    const grx_row top = *grx_sample_row(s, s->first_data),
                  *next = grx_sample_row(s, s->first_data + 1);
    size_t met_again = 0; /* of the fields that edges would have as attributes */
    for (size_t column = 2; column < width; column++) {
        if (grx_span_equal(top.fields[column], next->fields[column]) && width < 6)
            return;
        met_again += grx_column_named(next, top.fields[column]) != GRX_NO_COLUMN ||
                     grx_column_named(&top, top.fields[column]) < column;
        met_again += grx_column_named(&top, next->fields[column]) != GRX_NO_COLUMN ||
                     grx_column_named(next, next->fields[column]) < column;
    }
    if (width >= 3 * rows || (rows == 2 && met_again > grx_is_numeric(top.fields[2])))
        grx_propose(evidence, GRX_FIT_POSSIBLE, NULL,
                    "for an edge in each column of these few rows, transpose the table");
}

/* Titles such as "Id,Label", above ids that do not recur. "name,group" may be memberships. */
static void look_for_vertices(grx_evidence *evidence) {
    grx_sample *s = evidence->sample;
    const grx_row *titles = grx_sample_titles(s, evidence->layout);
    if (!grx_titles_describe_vertices(grx_row_field(titles, 0), grx_row_field(titles, 1)) ||
        grx_is_among(titles->fields[1], "class group community cluster"))
        return;
    grx_span ids[GRX_SAMPLE_ROWS];
    for (size_t i = s->first_data; i < s->count; i++) {
        ids[i] = grx_row_field(grx_sample_row(s, i), 0);
        for (size_t earlier = s->first_data; earlier < i; earlier++)
            if (grx_span_equal(ids[earlier], ids[i]))
                return;
    }
    char advice[160];
    snprintf(advice, sizeof advice,
             "for a table of vertices ('%.60s'), give the table of its edges instead",
             evidence->layout->header);
    grx_propose(evidence, GRX_FIT_POSSIBLE, NULL, advice);
}

/* With an option under which the rows do read as edges, if there is one. */
static bool ask(grx_evidence *evidence) {
    const grx_layout *layout = evidence->layout;
    const bool may_be_edges =
        evidence->fit < GRX_FIT_EXACT && !evidence->rules_out_edges && evidence->narrowest > 1;
    if (may_be_edges && evidence->narrowest == evidence->widest)
        GRX_ADD_CLAUSE(evidence->advice, "for an edge in each row, say --format edgelist");
    else if (may_be_edges)
        GRX_ADD_CLAUSE(evidence->advice, "for an edge in each row, say --columns %zu,%zu%s",
                       layout->from + 1, layout->to + 1, layout->weight == 2 ? ",3" : "");
    return grx_reader_fail(evidence->reader, "the table is not plainly a list of edges: %s",
                           evidence->advice);
}

bool grx_find_shape(grx_sample *s, grx_layout *layout, grx_reader *reader) {
    const grx_read_options *options = reader->options;
    if (options->columns || options->format || !reader->is_guessed_table || !s->count)
        return true;
    grx_evidence evidence = {
        .sample = s, .layout = layout, .reader = reader, .narrowest = layout->width};
    for (size_t i = s->first_data; i < s->count; i++) {
        const size_t width = grx_sample_row(s, i)->count;
        evidence.narrowest = width < evidence.narrowest ? width : evidence.narrowest;
        evidence.widest = width > evidence.widest ? width : evidence.widest;
    }
    grx_look_for_matrix(&evidence);
    if (!s->ends_titled) {
        look_for_unquoted_names(&evidence);
        look_for_multiline_lists(&evidence);
        look_for_edges_in_columns(&evidence);
        look_for_vertices(&evidence);
        if (!grx_look_for_lists(&evidence))
            return false;
    }
    if (evidence.fit == GRX_FIT_NONE)
        return true;
    if (!evidence.format || evidence.fit == GRX_FIT_POSSIBLE)
        return ask(&evidence);
    if (evidence.fit == GRX_FIT_LIKELY)
        grx_reader_assume(reader, "the table is read as --format %s", evidence.format->name);
    layout->other_format = evidence.format;
    return true;
}
