/* Records as the rows of a CSV, by RFC 4180. */
#include "datasets/tables/row.h"
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/read/harvest.h"

#include <string.h>

typedef struct {
    grx_span rest;
    char delimiter;
    size_t line;
    grx_span row; /* the last one taken */
    const char *flaw;
} reader;

static bool quote_is_open(const grx_cells *cell) {
    return !cell->quoted && grx_span_starts(cell->text, "\"");
}

/* Line ends between quotes belong to the cell. False if no quote is left to close it. */
static bool extend_to_next_quote(reader *r, grx_cells *cells) {
    for (grx_span more = {0}; !grx_span_contains(more, "\""); r->line++) {
        if (!r->rest.length)
            return false;
        more = grx_span_line(&r->rest);
        cells->rest.length = (size_t)(more.start + more.length - cells->rest.start);
    }
    return true;
}

static list take_cells(reader *r) {
    static const text_replacement doubled[] = {{"\"\"", "\""}, {0}};
    const size_t first_line = ++r->line;
    r->row = grx_span_line(&r->rest);
    list texts = {0};
    grx_cells before = {r->row, r->delimiter, .ended = grx_span_starts(r->row, "#")};
    for (grx_cells cell = before; !r->flaw && grx_cells_next(&cell); cell = before) {
        if (quote_is_open(&cell) && extend_to_next_quote(r, &before))
            continue;
        if (quote_is_open(&cell) || cell.bad_quote)
            r->flaw = text_format("line %zu has %s", first_line,
                                  cell.quoted ? "text after a closing quote" : "an unclosed quote");
        const char *text = text_copy(cell.text.start, cell.text.length);
        list_add(&texts, cell.quoted ? text_replace(text, doubled) : text);
        before = cell;
    }
    return texts;
}

static bool is_blank_row(list cells) {
    LIST_EACH (const char, cell, cells)
        if (*cell)
            return false;
    return true;
}

/* The first row that has at least `fewest` cells. What comes before it is a title, in any form. */
static list take_header(reader *r, size_t fewest) {
    while (r->rest.length) {
        const reader before = *r;
        const list cells = take_cells(r);
        if (r->flaw) {
            *r = (reader){before.rest, r->delimiter, .line = before.line + 1};
            grx_span_line(&r->rest);
        } else if (cells.count >= fewest && !is_blank_row(cells)) {
            return cells;
        }
    }
    return (list){0};
}

/* The one that makes the most columns of its first row; 0 if there is only one column. */
static char find_delimiter(grx_span text) {
    char best = '\0';
    size_t best_line = SIZE_MAX, most = 0;
    for (const char *candidate = ",;\t"; *candidate; candidate++) {
        if (!memchr(text.start, *candidate, text.length))
            continue;
        reader r = {text, *candidate, .line = 0};
        const void *mark = arena_mark();
        const size_t columns = take_header(&r, 2).count;
        arena_release(mark);
        if (columns && (r.line < best_line || (r.line == best_line && columns > most))) {
            best = *candidate;
            best_line = r.line;
            most = columns;
        }
    }
    return best;
}

static const char *header_flaw(list names) {
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if (grx_span_is_number(grx_span_of(name)))
            return text_format("its first row must name the columns, but holds the number %s",
                               name);
        if (*name && list_index_of_text(names, name) < i)
            return text_format("it has two columns named '%s'", name);
    }
    return NULL;
}

static bool is_word(const json_t *item) {
    const char *text = json_string_value(item);
    return text && !grx_span_is_number(grx_span_of(text)) && !text_is(text + (*text == '-'), "inf");
}

/* A sentence with a comma has the shape of a row, but words where the other rows have numbers. */
static bool is_sentence(const json_t *first, const json_t *record) {
    size_t numeric = 0, words = 0;
    const char *name;
    const json_t *item;
    json_object_foreach ((json_t *)first, name, item) {
        const json_t *own = json_object_get(record, name);
        numeric += json_is_number(item) && own;
        words += json_is_number(item) && is_word(own);
    }
    return numeric > 1 && words == numeric;
}

/* What is wrong with the row, or NULL. The first column may be pandas's or R's row names. */
static const char *add_row(harvest *into, list names, list cells) {
    if (cells.count != names.count)
        return text_format("has %s, and the header %zu", text_count(cells.count, "cell"),
                           names.count);
    if (text_is(text_join(cells, "\n"), text_join(names, "\n")))
        return NULL;
    json_t *record = harvest_record(into);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = field_name(grx_span_of(names.items[i])), *cell = cells.items[i];
        if (i && *cell && !*name)
            return "has a value in a column without a name";
        if (*name && text_is(cell, "NA") && !is_text_field(into, name))
            harvest_value(into, record, name, json_null());
        else if (*name && *cell)
            harvest_field(into, record, name, grx_span_of(cell), grx_span_of(""));
    }
    return is_sentence(json_array_get(into->records, 0), record)
               ? "has words where the first row has numbers"
               : NULL;
}

/* A last line of one word, of the kind that the first column holds, is a row that was cut off. */
static bool is_cut_row(const reader *r, const harvest *of, list names, const char *cell) {
    const json_t *last = json_array_get(of->records, json_array_size(of->records) - 1);
    const json_t *above = json_object_get(last, field_name(grx_span_of(names.items[0])));
    const bool is_last = strspn(r->rest.start, " \t\r\n") >= r->rest.length;
    return is_last && !strchr(cell, ' ') && json_is_number(above) == grx_span_is_number(r->row);
}

static const char *add_rows(harvest *into, reader *r, list names) {
    for (const void *mark = arena_mark(); r->rest.length && !into->complaint;) {
        arena_release(mark);
        const list cells = take_cells(r);
        if (r->flaw)
            return r->flaw;
        if (is_blank_row(cells))
            continue;
        if (cells.count == 1 && names.count > 1 && !is_cut_row(r, into, names, cells.items[0])) {
            note_passed_over(into, "which is no row of its CSV; start it with # if that is meant",
                             r->row);
            continue;
        }
        const char *flaw = add_row(into, names, cells);
        if (flaw)
            return text_format("line %zu %s", r->line, flaw);
    }
    return NULL;
}

void read_csv(harvest *into, grx_span text, char delimiter) {
    if (memchr(text.start, 0, text.length)) {
        into->complaint = "its CSV has NUL bytes, as UTF-16 does; have it write UTF-8";
        return;
    }
    if (!delimiter)
        delimiter = find_delimiter(text);
    reader r = {text, delimiter, .line = 0};
    const list names =
        take_header(&r, delimiter && memchr(text.start, delimiter, text.length) ? 2 : 1);
    const char *flaw = header_flaw(names);
    if (!flaw && names.count)
        flaw = add_rows(into, &r, names);
    if (flaw)
        into->complaint =
            text_format("its CSV cannot be read: %s; start a line with # to have it skipped",
                        text_printable(flaw, strlen(flaw)));
}
