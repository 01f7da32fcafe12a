#include "harness/run/csv.h"

#include "harness/base/text.h"
#include "harness/run/records.h"

#include <string.h>

typedef struct {
    grx_span rest;
    size_t line;
} reader;

/* Line ends between quotes belong to the row. */
static grx_span take_row(reader *r) {
    grx_span row = grx_span_line(&r->rest);
    r->line++;
    bool quoted = false;
    for (size_t i = 0; i < row.length; i++) {
        quoted ^= row.start[i] == '"' && !grx_span_starts(row, "#");
        while (quoted && i + 1 == row.length && r->rest.length) {
            const grx_span more = grx_span_line(&r->rest);
            row.length = (size_t)(more.start + more.length - row.start);
            r->line++;
        }
    }
    return row;
}

static const char *unquoted(grx_span cell) {
    static const text_replacement doubled[] = {{"\"\"", "\""}, {0}};
    cell = grx_span_trim(cell);
    if (cell.length < 2 || cell.start[0] != '"' || !grx_span_ends(cell, "\""))
        return text_copy(cell.start, cell.length);
    return text_replace(text_copy(cell.start + 1, cell.length - 2), doubled);
}

static list split_row(grx_span row, char delimiter) {
    list cells = {0};
    bool quoted = false;
    for (size_t i = 0, start = 0; i <= row.length; i++) {
        if (i < row.length && (quoted || row.start[i] != delimiter)) {
            quoted ^= row.start[i] == '"';
            continue;
        }
        list_add(&cells, unquoted((grx_span){row.start + start, i - start}));
        start = i + 1;
    }
    return cells;
}

static bool is_blank_row(list cells) {
    LIST_EACH (const char, cell, cells)
        if (*cell)
            return false;
    return true;
}

/* The cells of the next row that has at least `fewest`; none at the end. */
static list next_row(reader *r, char delimiter, size_t fewest) {
    while (r->rest.length) {
        const grx_span row = take_row(r);
        const list cells = split_row(row, delimiter);
        if (cells.count >= fewest && !grx_span_starts(row, "#") && !is_blank_row(cells))
            return cells;
    }
    return (list){0};
}

/* The one that makes the most columns of its first row; 0 if there is only one column. */
static char find_delimiter(grx_span text) {
    char best = 0;
    size_t best_line = SIZE_MAX, most = 0;
    for (const char *candidate = ",;\t"; *candidate; candidate++) {
        reader r = {text, 0};
        const size_t columns = next_row(&r, *candidate, 2).count;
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

/* A sentence with a comma has the shape of a row, but words where the other rows have numbers. */
static const char *type_flaw(const json_t *first, const json_t *record) {
    size_t numeric = 0, kept = 0;
    const char *name;
    const json_t *item;
    json_object_foreach ((json_t *)first, name, item) {
        const json_t *own = json_object_get(record, name);
        numeric += json_is_number(item) && own;
        kept += json_is_number(item) && json_is_number(own);
    }
    return numeric > 1 && !kept ? "has words where the first row has numbers" : NULL;
}

/* A title above the header leaves such columns. The first may be pandas's or R's row names. */
static bool has_unnamed_value(list names, list cells) {
    for (size_t i = 1; i < names.count; i++)
        if (!*(const char *)names.items[i] && *(const char *)cells.items[i])
            return true;
    return false;
}

static json_t *record_of(list names, list cells) {
    json_t *record = json_object();
    for (size_t i = 0; i < names.count; i++)
        if (*(const char *)names.items[i] && *(const char *)cells.items[i])
            json_object_set_new(record, field_name(grx_span_of(names.items[i])),
                                field_value(grx_span_of(cells.items[i])));
    return record;
}

json_t *parse_csv(const char **complaint, grx_span text, char delimiter) {
    if (memchr(text.start, 0, text.length)) {
        *complaint = "its CSV has NUL bytes, as UTF-16 does; have it write UTF-8";
        return NULL;
    }
    if (!delimiter)
        delimiter = find_delimiter(text);
    const size_t fewest = delimiter && memchr(text.start, delimiter, text.length) ? 2 : 1;
    reader r = {text, 0};
    const list names = next_row(&r, delimiter, fewest);
    const char *flaw = header_flaw(names);
    json_t *records = json_array();
    for (list cells; !flaw && (cells = next_row(&r, delimiter, fewest)).count;) {
        if (cells.count != names.count) {
            flaw = text_format("line %zu has %s, and the header %zu", r.line,
                               text_count(cells.count, "cell"), names.count);
        } else if (has_unnamed_value(names, cells)) {
            flaw = text_format("line %zu has a value in a column without a name", r.line);
        } else if (!text_is(text_join(cells, "\n"), text_join(names, "\n"))) {
            json_array_append_new(records, record_of(names, cells));
            flaw = type_flaw(json_array_get(records, 0),
                             json_array_get(records, json_array_size(records) - 1));
            flaw = flaw ? text_format("line %zu %s", r.line, flaw) : NULL;
        }
    }
    if (!flaw)
        return records;
    json_decref(records);
    *complaint = text_format("its CSV cannot be read: %s; start a line with # to have it skipped",
                             text_printable(flaw, strlen(flaw)));
    return NULL;
}
