#include "datasets/formats/row.h"

#include "algorithms/core/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static bool separates(char c, char delimiter) {
    return delimiter == ' ' ? grx_is_blank(c) : c == delimiter;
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

void grx_row_split(grx_row *row, grx_span line, char delimiter) {
    row->count = 0;
    row->attributes = (grx_span){0};
    row->open_quote = row->text_after_quote = row->unpaired_quote = false;
    const char *at = line.start, *end = line.start + line.length;
    for (size_t column = 0; column < GRX_MAX_FIELDS; column++, at++) {
        at = skip_padding(at, end, delimiter);
        if (at == end)
            return;
        if (column >= 2 && *at == '{') {
            row->attributes = (grx_span){at, (size_t)(end - at)};
            return;
        }
        if (column >= 2 && delimiter == ' ' && (*at == '#' || *at == '%'))
            return;
        grx_span field = {at, 0};
        row->quoted[column] = *at == '"';
        if (row->quoted[column]) {
            const char *close = closing_quote(at + 1, end);
            row->open_quote = !close;
            if (!close)
                return;
            field = (grx_span){at + 1, (size_t)(close - at - 1)};
            at = delimiter == ' ' ? close + 1 : skip_padding(close + 1, end, delimiter);
            row->text_after_quote |= at < end && !separates(*at, delimiter);
        }
        bool unpaired = false;
        for (; at < end && !separates(*at, delimiter); at++)
            unpaired ^= *at == '"';
        row->unpaired_quote |= unpaired;
        if (!row->quoted[column])
            field.length = (size_t)(at - field.start);
        row->fields[column] = grx_span_trim(field);
        if (row->fields[column].length)
            row->count = column + 1;
        if (at == end)
            return;
    }
}

grx_span grx_row_field(const grx_row *row, size_t column) {
    return column < row->count ? row->fields[column] : (grx_span){"", 0};
}

bool grx_row_is_units(const grx_row *row) {
    for (size_t i = 0; i < row->count; i++) {
        const grx_span field = row->fields[i];
        if (field.length &&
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
        number >= UINT32_MAX)
        return false;
    *id = (uint32_t)number;
    return *id == number;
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

grx_title grx_classify_title(grx_span title) {
    static const char *const known[] = {
        [GRX_TITLE_FROM] =
            " source from src origin start tail sender parent node1 vertex1 id1 nodea "
            "始点 起点 出発 出発地 ",
        [GRX_TITLE_TO] =
            " target to dst dest destination end head tgt receiver recipient child node2 "
            "vertex2 id2 nodeb 終点 到着 到着地 ",
        [GRX_TITLE_WEIGHT] = " weight weights w wt length distance dist cost value 重み 距離 ",
        [GRX_TITLE_INDEX] = " id index no edge edgeid row unnamed0 番号 "};
    static const char *const endings[] = {"", "id", "node", "nodeid", "vertex", "name"};

    char word[48] = " ";
    size_t length = 1;
    for (size_t i = 0; i < title.length && title.start[i] != '(' && title.start[i] != '['; i++) {
        const unsigned char c = (unsigned char)title.start[i];
        if (length + 3 > sizeof word)
            return GRX_TITLE_OTHER;
        if (isalnum(c) || c >= 0x80)
            word[length++] = (char)tolower(c);
    }
    if (length == 1)
        return GRX_TITLE_INDEX;
    for (size_t e = 0; e < GRX_COUNT(endings); e++) {
        if (!grx_span_ends((grx_span){word + 1, length - 1}, endings[e]))
            continue;
        char stem[sizeof word + 1];
        snprintf(stem, sizeof stem, "%.*s ", (int)(length - strlen(endings[e])), word);
        for (grx_title kind = GRX_TITLE_FROM; kind <= (e ? GRX_TITLE_TO : GRX_TITLE_INDEX); kind++)
            if (strstr(known[kind], stem))
                return kind;
    }
    return GRX_TITLE_OTHER;
}
