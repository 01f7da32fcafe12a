#include "datasets/tables/row.h"

#include "algorithms/core/memory.h"
#include "datasets/ascii.h"

#include <stdio.h>
#include <string.h>

static bool separates(char c, char delimiter) {
    return delimiter == ' ' ? grx_is_blank(c) : c == delimiter;
}

static bool is_visible(char c) {
    return (signed char)c > ' ';
}

static const char *skip_padding(const char *at, const char *end, char delimiter) {
    while (at < end && grx_is_blank(*at) && (delimiter == ' ' || *at != delimiter))
        at++;
    return at;
}

static const char *closing_quote(const char *at, const char *end) {
    for (; at < end; at += *at == '"' ? 2 : 1)
        if (*at == '"' && (at + 1 == end || at[1] != '"'))
            return at;
    return NULL;
}

typedef struct {
    grx_span text;   /* trimmed, and without its quotes */
    const char *end; /* its delimiter, or the line's end */
    bool quoted, open_quote, text_after_quote, unpaired_quote;
} cell;

/* The one that starts at `start`, past its padding. A quote that is never closed is text. */
static inline cell cut_cell(const char *start, const char *end, char delimiter) {
    const bool opens_quote = start < end && *start == '"';
    const char *close = opens_quote ? closing_quote(start + 1, end) : NULL, *at = start;
    cell found = {.quoted = close != NULL, .open_quote = opens_quote && !close};
    if (close) {
        at = delimiter == ' ' ? close + 1 : skip_padding(close + 1, end, delimiter);
        found.text_after_quote = at < end && !separates(*at, delimiter);
    }
    for (; at < end && !separates(*at, delimiter); at++)
        found.unpaired_quote ^= *at == '"';
    const grx_span text = close ? (grx_span){start + 1, (size_t)(close - start - 1)}
                                : (grx_span){start, (size_t)(at - start)};
    const bool bare =
        text.length && is_visible(text.start[0]) && is_visible(text.start[text.length - 1]);
    found.text = bare ? text : grx_span_trim(text);
    found.end = at;
    return found;
}

void grx_row_split(grx_row *row, grx_span line, char delimiter) {
    row->count = row->cells = 0;
    row->attributes = (grx_span){0};
    row->open_quote = row->text_after_quote = row->unpaired_quote = false;
    const char *at = line.start, *end = line.start + line.length;
    for (size_t column = 0; column < GRX_MAX_FIELDS; column++, at++) {
        at = skip_padding(at, end, delimiter);
        row->cells = delimiter == ' ' ? row->count : column + 1;
        if (at == end)
            return;
        if (column >= 2 && *at == '{' && grx_span_ends(grx_span_trim(line), "}")) {
            row->attributes = (grx_span){at, (size_t)(end - at)};
            return;
        }
        if (column >= 2 && delimiter == ' ' && (*at == '#' || *at == '%'))
            return;
        row->cells = column + 1;
        const cell found = cut_cell(at, end, delimiter);
        row->quoted[column] = *at == '"';
        row->open_quote = found.open_quote;
        if (found.open_quote)
            return;
        row->text_after_quote |= found.text_after_quote;
        row->unpaired_quote |= found.unpaired_quote;
        row->fields[column] = found.text;
        at = found.end;
        if (row->fields[column].length)
            row->count = column + 1;
        if (at == end)
            return;
    }
}

bool grx_cells_next(grx_cells *cells) {
    const char delimiter = cells->delimiter, *end = cells->rest.start + cells->rest.length;
    const char *at = skip_padding(cells->rest.start, end, delimiter);
    const bool comment = at < end && *at == '#' && (at + 1 == end || grx_is_blank(at[1]));
    if (cells->ended || (delimiter == ' ' && (at == end || comment)))
        return false;
    const cell found = cut_cell(at, end, delimiter);
    cells->quoted = found.quoted;
    cells->bad_quote |= found.open_quote || found.text_after_quote;
    cells->text = found.text;
    cells->ended = found.end == end;
    cells->rest = grx_span_after((grx_span){found.end, (size_t)(end - found.end)}, !cells->ended);
    return true;
}

grx_span grx_row_field(const grx_row *row, size_t column) {
    return column < row->count ? row->fields[column] : (grx_span){"", 0};
}

bool grx_row_counts_from(const grx_row *row, size_t column, uint64_t start) {
    for (size_t i = column; i < row->count; i++) {
        uint64_t number;
        if (!grx_span_to_integer(&number, row->fields[i]) || number != start + i - column)
            return false;
    }
    return row->count > column + 1;
}

bool grx_row_is_units(const grx_row *row) {
    for (size_t i = 0; i < row->count; i++) {
        const grx_span field = row->fields[i];
        if (field.length && !grx_span_is(field, "-") &&
            (!strchr("([", field.start[0]) || !strchr(")]", field.start[field.length - 1]) ||
             grx_span_contains(field, ",")))
            return false;
    }
    return row->count > 0;
}

bool grx_field_to_id(uint32_t *id, grx_span field) {
    char narrow[40];
    size_t length = 0;
    for (; field.length && length < sizeof narrow; length++) {
        const bool wide = field.length >= 3 && grx_span_starts(field, "\xef\xbc");
        narrow[length] = (char)(wide ? (unsigned char)field.start[2] - 0x60 : field.start[0]);
        field = grx_span_after(field, wide ? 3 : 1);
    }
    double number;
    if (field.length || !grx_span_to_real(&number, (grx_span){narrow, length}) ||
        !grx_is_digit(narrow[0]) || (length > 1 && narrow[0] == '0' && grx_is_digit(narrow[1])) ||
        number >= UINT32_MAX ||
        grx_span_ends((grx_span){narrow, length}, ".000")) /* which may be thousands */
        return false;
    *id = (uint32_t)number;
    return *id == number;
}

bool grx_may_be_thousands(grx_span field, char mark) {
    uint64_t digits;
    return field.length >= 5 && field.length <= 7 && field.start[0] != '0' &&
           field.start[field.length - 4] == mark &&
           grx_span_to_integer(&digits, (grx_span){field.start, field.length - 4}) &&
           grx_span_to_integer(&digits, grx_span_after(field, field.length - 3));
}

bool grx_is_missing_value(grx_span field) {
    static const char *const words[] = {"NA",    "N/A",      "NaN",  "null",    "None",
                                        "inf",   "Infinity", "#N/A", "#DIV/0!", "#VALUE!",
                                        "#REF!", "#NAME?",   "#NUM!"};
    for (size_t i = 0; i < GRX_COUNT(words); i++)
        if (words[i][0] == '#' ? grx_span_starts(field, words[i]) : grx_span_is(field, words[i]))
            return true;
    return false;
}

bool grx_is_among(grx_span field, const char *words) {
    for (grx_span rest = grx_span_of(words); rest.length;) {
        const grx_span word = grx_span_word(&rest);
        if (word.length == field.length &&
            grx_same_but_for_case(word.start, field.start, word.length))
            return true;
    }
    return false;
}

/* `rank` is lower for the titles that come first in their list. */
static grx_title classify(size_t *rank, grx_span title) {
    *rank = 0;
    static const char *const known[] = {
        [GRX_TITLE_FROM] = " source from src node1 vertex1 id1 nodea 始点 起点 出発 出発地 origin "
                           "sender tail parent start ",
        [GRX_TITLE_TO] = " target to dst tgt node2 vertex2 id2 nodeb 終点 到着 到着地 dest "
                         "destination receiver recipient head child end ",
        [GRX_TITLE_WEIGHT] = " weight weights 重み w wt length distance dist 距離 cost value ",
        [GRX_TITLE_INDEX] = " id index no edge edgeid row unnamed0 番号 "};
    static const char *const endings[] = {"", "id", "node", "nodeid", "vertex", "name"};

    char word[48] = " ";
    size_t length = 1;
    for (size_t i = 0; i < title.length && title.start[i] != '(' && title.start[i] != '['; i++) {
        const char c = title.start[i];
        if (length + 3 > sizeof word)
            return GRX_TITLE_OTHER;
        if (grx_is_letter_or_digit(c) || (unsigned char)c >= 0x80)
            word[length++] = grx_lower(c);
    }
    if (length == 1)
        return GRX_TITLE_INDEX;
    for (size_t e = 0; e < GRX_COUNT(endings); e++) {
        if (!grx_span_ends((grx_span){word + 1, length - 1}, endings[e]))
            continue;
        char stem[sizeof word + 1];
        snprintf(stem, sizeof stem, "%.*s ", (int)(length - strlen(endings[e])), word);
        for (grx_title kind = GRX_TITLE_FROM; kind <= (e ? GRX_TITLE_TO : GRX_TITLE_INDEX); kind++)
            if (strstr(known[kind], stem)) {
                *rank = (size_t)(strstr(known[kind], stem) - known[kind]);
                return kind;
            }
    }
    return GRX_TITLE_OTHER;
}

grx_title grx_classify_title(grx_span title) {
    size_t rank;
    return classify(&rank, title);
}

size_t grx_column_titled(const grx_row *header, grx_title kind) {
    size_t best = GRX_NO_COLUMN, best_rank = SIZE_MAX, rank;
    for (size_t column = 0; column < header->count; column++)
        if (classify(&rank, header->fields[column]) == kind && rank < best_rank) {
            best = column;
            best_rank = rank;
        }
    return best;
}

size_t grx_column_named(const grx_row *header, grx_span name) {
    for (size_t column = 0; column < header->count; column++)
        if (grx_span_equal(header->fields[column], name))
            return column;
    return GRX_NO_COLUMN;
}
