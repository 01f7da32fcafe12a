/* How the lines of adjacency lists are punctuated, and what stands above them. */
#include "datasets/tables/lists.h"

#include <string.h>

static grx_span without_brackets(grx_span text, const char *pairs) {
    text = grx_span_trim(text);
    for (; *pairs && text.length >= 2; pairs += 2)
        if (text.start[0] == pairs[0] && text.start[text.length - 1] == pairs[1])
            return (grx_span){text.start + 1, text.length - 2};
    return text;
}

grx_cells grx_list_split(grx_cells *head, grx_span line, const grx_list_style *style) {
    *head = (grx_cells){.rest = line,
                        .delimiter = (char)(style->mark ? style->mark : style->delimiter),
                        .text = {"", 0}};
    grx_cells_next(head);
    grx_cells neighbours = {
        .rest = head->rest, .delimiter = style->delimiter, .ended = head->ended};
    if (style->mark == '>' && grx_span_ends(head->text, "-"))
        head->text = grx_span_trim((grx_span){head->text.start, head->text.length - 1});
    if (!style->mark)
        return neighbours;
    /* A list in one cell may be quoted as a whole. */
    const grx_span inner = without_brackets(neighbours.rest, "\"\"");
    if (!memchr(inner.start, '"', inner.length) && style->mark != ':' && style->mark != '>')
        neighbours.rest = inner;
    neighbours.rest = without_brackets(neighbours.rest, "[]{}()");
    return neighbours;
}

bool grx_list_next(grx_cells *neighbours) {
    while (grx_cells_next(neighbours)) {
        const grx_span text = neighbours->text;
        const bool padding =
            grx_span_equal(text, grx_span_of("NA")) || grx_span_equal(text, grx_span_of("NaN"));
        if (!text.length || (padding && !neighbours->quoted))
            continue;
        if (!neighbours->quoted && text.length > 2)
            neighbours->text = without_brackets(text, "''");
        return true;
    }
    return false;
}

/* "a: b", "a:" or "1:2", but not "chr1:100 chr2:200" or "12:30:00". */
static bool has_colon(grx_span line) {
    const char *colon = memchr(line.start, ':', line.length);
    if (!colon)
        return false;
    const grx_span head = {line.start, (size_t)(colon - line.start)},
                   rest = grx_span_after(line, head.length + 1);
    if (memchr(head.start, ',', head.length) || memchr(head.start, '{', head.length) ||
        memchr(head.start, '\t', head.length) || memchr(head.start, ';', head.length) ||
        grx_span_starts(head, "\""))
        return false;
    uint64_t id;
    if (!rest.length || grx_is_blank(rest.start[0]))
        return true;
    return grx_span_to_integer(&id, head) && !memchr(rest.start, ':', rest.length);
}

static char find_mark(const grx_sample *s, size_t first_row) {
    bool colons = true, arrows = true;
    for (size_t i = first_row; i < s->count && (colons || arrows); i++) {
        colons &= has_colon(s->lines[i]);
        arrows &= grx_span_contains(s->lines[i], " ->");
    }
    return (char)(colons ? ':' : arrows ? '>' : '\0');
}

/* The first of `candidates` that stands between neighbours in some row, or 0. */
static char find_separator(const grx_sample *s, size_t first_row, char mark,
                           const char *candidates) {
    for (; *candidates; candidates++)
        for (size_t i = first_row; i < s->count; i++) {
            grx_cells head, cells = {.rest = s->lines[i]};
            if (mark)
                cells = grx_list_split(&head, s->lines[i], &(grx_list_style){.mark = mark});
            cells.delimiter = *candidates;
            if (!grx_cells_next(&cells) || cells.bad_quote)
                continue;
            const bool cuts_quotes = !cells.quoted && grx_span_contains(cells.text, "\"");
            if (!cuts_quotes && grx_list_next(&cells))
                return *candidates;
        }
    return '\0';
}

/* "1<tab>2,3": two columns, of which the second holds what the first has one at a time. */
static char find_inner_separator(grx_sample *s, size_t first_row) {
    bool bracketed = true;
    for (size_t i = first_row; i < s->count; i++) {
        const grx_row *row = grx_sample_row(s, i);
        bracketed &= grx_span_starts(grx_row_field(row, 1), "[");
        if (row->count > 2 && !bracketed)
            return '\0';
    }
    const char inner = find_separator(s, first_row, s->delimiter, ",; ");
    for (size_t i = first_row; inner && i < s->count; i++) {
        const grx_span head = grx_row_field(grx_sample_row(s, i), 0);
        if (memchr(head.start, inner, head.length))
            return '\0';
    }
    return inner;
}

static void find_punctuation(grx_list_style *style, grx_sample *s, size_t first_row,
                             const grx_read_options *options) {
    style->delimiter = s->delimiter;
    style->mark = find_mark(s, first_row);
    if (options->delimiter)
        return;
    if (style->mark) {
        const char separator = find_separator(s, first_row, style->mark, ",;");
        style->delimiter = (char)(separator ? separator : ' ');
        return;
    }
    /* Where most lines are a vertex alone, the sample's choice falls back to blanks. */
    const bool blanks_follow_numbers = s->delimiter == ' ' &&
                                       find_separator(s, first_row, '\0', " ") &&
                                       grx_sample_is_numeric(s, first_row, 0);
    if (s->delimiter == ' ' && !blanks_follow_numbers) {
        style->delimiter = grx_likeliest_delimiter(s, first_row, 0);
        return;
    }
    const char inner = find_inner_separator(s, first_row);
    if (inner) {
        style->mark = s->delimiter;
        style->delimiter = inner;
    }
}

static bool starts_with_digit(const grx_sample *s, size_t index) {
    const grx_span line = grx_span_trim(s->lines[index]);
    const size_t quote = grx_span_starts(line, "\"");
    return line.length > quote && grx_is_digit(line.start[quote]);
}

/* Words above numbers, or a header such as "node,neighbours". */
static size_t count_titles(grx_sample *s) {
    size_t titles = 0;
    while (titles < s->count && titles < GRX_MAX_TITLE_ROWS && !starts_with_digit(s, titles))
        titles++;
    bool numbers_below = titles + 1 < s->count;
    for (size_t i = titles; numbers_below && i < s->count; i++)
        numbers_below = starts_with_digit(s, i);
    const grx_row *row = grx_sample_row(s, 0);
    const grx_span second = grx_row_field(row, 1);
    if (numbers_below)
        return grx_is_numeric(second) ? 0 : titles;
    return grx_is_among(grx_row_field(row, 0), "node vertex id source name") &&
           (grx_span_starts(second, "neighb") || grx_span_starts(second, "adj") ||
            grx_span_starts(second, "target"));
}

/* "n" or "n m" above n lines, with m edges listed once or twice. */
static bool may_be_size(const grx_sample *s, size_t index, const grx_list_style *style) {
    grx_span line = grx_span_trim(s->lines[index]);
    uint64_t vertices, edges = 0, lines = 0, arcs = 0;
    grx_cells cells = {
        .rest = line,
        .delimiter =
            (char)(memchr(line.start, style->delimiter, line.length) ? style->delimiter : ' ')};
    if (!grx_list_next(&cells) || !grx_span_to_integer(&vertices, cells.text))
        return false;
    if (grx_list_next(&cells) &&
        (!grx_span_to_integer(&edges, cells.text) || !edges || grx_list_next(&cells)))
        return false;
    if (!s->is_whole)
        return !edges && vertices >= s->count;
    for (size_t i = index + 1; i < s->count; i++, lines++) {
        grx_cells head, neighbours = grx_list_split(&head, s->lines[i], style);
        while (grx_list_next(&neighbours))
            arcs++;
    }
    return vertices == lines && (!edges || edges == arcs || 2 * edges == arcs);
}

grx_list_style grx_find_list_style(grx_sample *s, const grx_read_options *options) {
    grx_list_style style = {.delimiter = s->delimiter,
                            .last_title = s->has_separator_line,
                            .is_punctuated = s->is_punctuated};
    if (!s->count)
        return style;
    size_t titles = count_titles(s);
    if (options->header)
        titles = strcmp(options->header, "no") == 0 ? 0 : titles ? titles : 1;
    find_punctuation(&style, s, titles, options);
    if (!options->header && titles + 2 < s->count) {
        grx_list_style below = style;
        if (!style.mark && find_mark(s, titles + 1))
            find_punctuation(&below, s, titles + 1, options);
        if (below.mark != style.mark) {
            style = below;
            titles++;
        } else {
            style.may_start_with_size = may_be_size(s, titles, &style);
        }
    }
    if (titles)
        style.last_title = s->numbers[titles - 1];
    return style;
}

bool grx_lists_start(grx_sample *s, grx_list_style *style, grx_reader *reader) {
    if (!grx_sample_take(s, reader))
        return false;
    *style = grx_find_list_style(s, reader->options);
    grx_note_delimiter(reader, style->delimiter);
    return s->count || grx_reader_fail(reader, "the file lists no vertex");
}

bool grx_lists_next_line(grx_span *line, const grx_list_style *style, grx_reader *reader) {
    while (grx_input_line(line, &reader->input, reader->error)) {
        if (!line->start)
            return true;
        *line = style->is_punctuated ? grx_without_punctuation(*line) : *line;
        if (grx_starts_comment(grx_span_trim(*line), reader->options))
            reader->report->comment_lines++;
        else if (reader->input.line <= style->last_title)
            reader->report->header_lines += line->length > 0;
        else
            return true;
    }
    return false;
}
