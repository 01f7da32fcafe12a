/* UCINET's DL, in its edge lists and node lists of one or two modes. */
#include "datasets/formats/formats.h"
#include "datasets/parsing/attributes.h"
#include "datasets/parsing/words.h"
#include "datasets/tables/row.h"

#include <inttypes.h>
#include <string.h>

enum { OPENING_LINES = 12 };

typedef struct {
    grx_reader *reader;
    grx_cells word;              /* the latest, and the rest of its line */
    uint64_t sizes[2], matrices; /* of the rows and the columns */
    bool is_listed, node_lists, two_modes, embedded, has_names;
    grx_edge_list labelled[2]; /* the vertex of each label, in `u` */
} dl;

static bool separates(char c) {
    return grx_is_blank(c) || c == ',';
}

/* In the header, "=" and ":" end a word too. False at the end of the line. */
static bool next_word(dl *d, const char *also) {
    grx_span rest = d->word.rest;
    while (rest.length && (separates(rest.start[0]) || strchr(also, rest.start[0])))
        rest = grx_span_after(rest, 1);
    const bool quoted = grx_span_starts(rest, "\"");
    size_t length = quoted;
    while (length < rest.length &&
           (quoted ? rest.start[length] != '"'
                   : !separates(rest.start[length]) && !strchr(also, rest.start[length])))
        length++;
    d->word.bad_quote = quoted && length == rest.length;
    d->word.quoted = quoted;
    d->word.text = grx_span_after((grx_span){rest.start, length}, quoted);
    d->word.rest = grx_span_after(rest, length + (quoted && !d->word.bad_quote));
    return length > 0;
}

static bool next_header_word(dl *d, const char *also) {
    while (!next_word(d, also)) {
        if (!grx_next_statement(&d->word.rest, d->reader, "%#"))
            return false;
        if (!d->word.rest.start)
            return grx_reader_fail(d->reader, "there is no 'data:': the file is cut short");
        d->reader->report->header_lines++;
    }
    return true;
}

static bool name_word(grx_vertex *vertex, dl *d) {
    return d->word.bad_quote ? grx_reader_fail(d->reader, "a quote is opened and never closed")
                             : grx_reader_name(vertex, d->reader, d->word.text);
}

static bool read_size(uint64_t *size, dl *d) {
    return next_header_word(d, "=") && grx_take_count(size, &d->word.text, d->reader, "a size");
}

static bool read_format(dl *d) {
    const grx_span name = d->word.text;
    d->node_lists = grx_is_among(name, "nodelist nodelist1 nodelist2 nl1 nl2");
    d->is_listed = d->node_lists || grx_is_among(name, "edgelist edgelist1 edgelist2 el1 el2");
    d->two_modes = grx_span_ends(name, "2");
    return d->is_listed;
}

static bool refuse_format(const dl *d) {
    return grx_reader_fail(d->reader, "of UCINET's DL, only edge lists and node lists are read; "
                                      "save it with format=edgelist1, or as Pajek");
}

/* After the word "labels": "embedded", or as many labels as the size says. */
static bool read_labels(dl *d, size_t side) {
    if (!next_header_word(d, ":"))
        return false;
    if (grx_span_is(d->word.text, "embedded")) {
        d->embedded = true;
        return true;
    }
    /* Its first word was cut at a colon, which a label may hold. */
    const char *start = d->word.text.start - d->word.quoted;
    d->word.rest = (grx_span){start, (size_t)(d->word.rest.start - start) + d->word.rest.length};
    const uint64_t count = d->sizes[side];
    for (uint64_t i = 0; i < count; i++) {
        grx_vertex vertex;
        if (!next_header_word(d, ""))
            return false;
        if (grx_span_is(d->word.text, "data:"))
            return grx_reader_fail(d->reader, "%" PRIu64 " labels promised, %" PRIu64 " found",
                                   count, i);
        const uint32_t known = d->reader->table.names.count;
        if (!name_word(&vertex, d) ||
            !grx_edge_list_add(&d->labelled[side], vertex, vertex, d->reader->error))
            return false;
        if (vertex < known && !(side && vertex < d->labelled[0].count))
            return grx_reader_fail(d->reader, "two vertices have the label '%.*s'",
                                   GRX_SHOWN(d->word.text));
    }
    return true;
}

static bool skip_labels(dl *d) {
    for (uint64_t i = 0; i <= d->matrices; i++)
        if (!next_header_word(d, i > 1 ? "" : ":"))
            return false;
    return true;
}

static bool read_setting(dl *d) {
    const grx_span key = d->word.text;
    if (grx_span_is(key, "n")) {
        const bool ok = read_size(&d->sizes[0], d);
        d->sizes[1] = d->sizes[0];
        return ok;
    }
    if (grx_is_among(key, "nr nc"))
        return read_size(&d->sizes[grx_span_is(key, "nc")], d);
    if (grx_span_is(key, "nm"))
        return read_size(&d->matrices, d);
    if (grx_span_is(key, "format"))
        return next_header_word(d, "=") && (read_format(d) || refuse_format(d));
    if (grx_span_is(key, "labels"))
        return read_labels(d, 0);
    if (grx_is_among(key, "row col column")) {
        const size_t side = !grx_span_is(key, "row");
        return next_header_word(d, ":") && read_labels(d, side);
    }
    if (grx_is_among(key, "matrix level"))
        return skip_labels(d);
    d->embedded |= grx_span_is(key, "embedded");
    if (grx_is_among(key, "dl embedded diagonal present absent") ||
        (!d->is_listed && read_format(d)))
        return true;
    return grx_reader_fail(d->reader, "'%.*s' is no keyword of UCINET's DL", GRX_SHOWN(key));
}

static bool read_header(dl *d) {
    while (next_header_word(d, "=:")) {
        if (grx_span_is(d->word.text, "data")) {
            d->word.rest = grx_span_trim(d->word.rest);
            d->word.rest = grx_span_after(d->word.rest, grx_span_starts(d->word.rest, ":"));
            return d->is_listed || refuse_format(d);
        }
        if (!read_setting(d))
            return false;
    }
    return false;
}

static bool take_vertex(grx_vertex *vertex, dl *d, size_t side) {
    uint64_t id;
    if (d->embedded || d->word.quoted || !grx_span_to_integer(&id, d->word.text)) {
        d->has_names = true;
        return name_word(vertex, d);
    }
    const grx_edge_list *labelled = &d->labelled[d->two_modes ? side : 0];
    if ((d->sizes[side] && id > d->sizes[side]) || (labelled->count && id - 1 >= labelled->count))
        return grx_reader_fail(d->reader,
                               "the id %" PRIu64 " is out of range: ids run from 1 to %" PRIu64, id,
                               d->sizes[side]);
    if (labelled->count) {
        *vertex = labelled->edges[id - 1].u;
        return true;
    }
    char name[24];
    snprintf(name, sizeof name, "%s%" PRIu64, !d->two_modes ? "" : side ? "R" : "L", id);
    return grx_reader_name(vertex, d->reader, grx_span_of(name));
}

/* The line's first word is taken. A vertex alone has no edge. */
static bool read_line(dl *d) {
    grx_vertex u, v;
    if (!take_vertex(&u, d, 0))
        return false;
    while (next_word(d, "")) {
        double weight = GRX_NO_WEIGHT;
        if (!take_vertex(&v, d, 1))
            return false;
        if (!d->node_lists && next_word(d, "")) {
            if (!grx_attributes_weight(&weight, d->word.text, d->reader))
                return false;
            if (next_word(d, ""))
                return grx_reader_fail(d->reader, "an edge has two ends and a weight, and here is "
                                                  "more; quote names that hold blanks or commas");
        }
        if (!grx_reader_add(d->reader, u, v, weight))
            return false;
    }
    return true;
}

/* A line with "!" parts one relation from the next. */
static bool read_data(dl *d) {
    grx_reader *reader = d->reader;
    const uint64_t nth = reader->options->nth;
    uint64_t relation = 1;
    while (d->word.rest.start) {
        if (grx_span_is(d->word.rest, "!")) {
            relation++;
        } else if (next_word(d, "")) {
            if (relation > 1 && !nth)
                return grx_reader_fail(reader,
                                       "the file holds several graphs; choose one with --nth");
            if ((!nth || relation == nth) && !read_line(d))
                return false;
        }
        if (!grx_next_statement(&d->word.rest, reader, d->embedded ? "" : "%#"))
            return false;
    }
    return relation >= nth ||
           grx_reader_fail(reader, "the file holds %" PRIu64 " graphs", relation);
}

/* Ids that no line has are isolated vertices. Some files count from 0. */
static bool add_unlisted_ids(const dl *d) {
    grx_reader *reader = d->reader;
    if (d->two_modes)
        return (d->labelled[0].count || grx_reader_name_side(reader, 'L', d->sizes[0])) &&
               (d->labelled[1].count || grx_reader_name_side(reader, 'R', d->sizes[1]));
    const grx_names ids = {.first = grx_name_table_find(&reader->table, grx_span_of("0")) ==
                                    GRX_NO_VERTEX};
    for (grx_vertex v = 0, added; v < d->sizes[0] && !d->labelled[0].count; v++) {
        grx_name_buffer digits;
        if (!grx_reader_name(&added, reader, grx_span_of(grx_name(&ids, v, &digits))))
            return false;
    }
    return true;
}

static bool settle_vertices(const dl *d) {
    grx_reader *reader = d->reader;
    if (d->sizes[0] > GRX_MAX_VERTICES || d->sizes[1] > GRX_MAX_VERTICES)
        return grx_reader_fail(reader, "the vertices pass the limit of %u", GRX_MAX_VERTICES);
    const uint64_t promised = d->sizes[0] + (d->two_modes ? d->sizes[1] : 0);
    /* A name takes about as much memory as two edges. */
    if (!grx_reader_check_size(reader, promised, 2 * promised) ||
        (!d->embedded && !d->has_names && !add_unlisted_ids(d)))
        return false;
    if (promised && reader->table.names.count != promised)
        grx_reader_assume(reader,
                          "%" PRIu64 " vertices are promised, and the %u that are named are read",
                          promised, reader->table.names.count);
    return true;
}

static bool read_graph(grx_reader *reader) {
    dl d = {.reader = reader, .word.rest = {"", 0}, .matrices = 1};
    reader->ends = GRX_ENDS_ARE_NAMES;
    const bool ok = read_header(&d) && read_data(&d) && settle_vertices(&d);
    grx_reader_note_mirroring(reader);
    for (size_t side = 0; side < 2; side++)
        grx_edge_list_clear(&d.labelled[side]);
    return ok;
}

/* "dl" may be a vertex, so "n=" or "data:" must follow. */
static bool resembles(grx_span head, bool whole) {
    (void)whole;
    grx_span line = grx_first_statement(&head, "%#");
    grx_span rest = line;
    if (!grx_span_is(grx_span_word(&rest), "dl") && !grx_span_starts(line, "dl,"))
        return false;
    for (int i = 0; i < OPENING_LINES; i++) {
        if (grx_span_contains(line, "=") || grx_span_ends(line, "data:"))
            return true;
        line = grx_first_statement(&head, "");
    }
    return false;
}

const grx_format grx_dl_format = {.name = "dl",
                                  .extensions = ".dl",
                                  .needs_mark = true,
                                  .resembles = resembles,
                                  .read = read_graph,
                                  .options = "--nth --text-names"};
