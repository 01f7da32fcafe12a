#include "datasets/formats/layout.h"

#include "algorithms/core/memory.h"

#include <stdio.h>
#include <string.h>

enum { SAMPLE_ROWS = 200, MAX_TITLE_ROWS = 12, SAMPLE_BYTES = 1 << 16 };

/* The first lines that are neither empty nor comments. */
typedef struct {
    grx_span lines[SAMPLE_ROWS];
    uint64_t numbers[SAMPLE_ROWS];
    size_t count;
    bool marked_headerless;
    char delimiter;
    grx_row row;
} sample;

static const grx_row *row_at(sample *s, size_t index) {
    grx_row_split(&s->row, index < s->count ? s->lines[index] : grx_span_of(""), s->delimiter);
    return &s->row;
}

bool grx_starts_comment(grx_span line, const grx_read_options *options) {
    if (!line.length || !line.start[0] || (line.start[0] == '#' && grx_is_missing_value(line)))
        return false;
    if (options->comments)
        return strcmp(options->comments, "none") != 0 && strchr(options->comments, line.start[0]);
    return line.start[0] == '#' || line.start[0] == '%' ||
           (line.start[0] == '/' && grx_span_starts(line, "//"));
}

static bool only_separators(grx_span line) {
    for (size_t i = 0; i < line.length; i++)
        if (!strchr(",; \t\"\x1a", line.start[i]))
            return false;
    return true;
}

static void read_comment(grx_layout *layout, sample *s, grx_reader *reader, grx_span comment) {
    s->marked_headerless |= grx_span_is(comment, GRX_NO_HEADER_MARK);
    if (s->count || !grx_span_is(grx_span_word(&comment), "%"))
        return;
    const grx_span kind = grx_span_word(&comment);
    layout->bipartite |= grx_span_is(kind, "bip");
    reader->symmetric |= grx_span_is(kind, "sym") || grx_span_is(kind, "bip");
}

static bool take_sample(sample *s, grx_layout *layout, grx_reader *reader) {
    for (size_t bytes = SAMPLE_BYTES;; bytes *= 4) {
        if (!grx_input_fill(&reader->input, bytes, reader->error))
            return false;
        grx_span rest = grx_input_unread(&reader->input);
        s->count = 0;
        for (uint64_t number = 1; rest.length && s->count < SAMPLE_ROWS; number++) {
            const grx_span line = grx_span_line(&rest), text = grx_span_trim(line);
            if (!rest.length && !reader->input.ended)
                break;
            if (number == 1 && line.length == 5 && grx_span_starts(line, "sep=")) {
                s->delimiter = line.start[4];
                layout->header_line = 1;
            } else if (grx_starts_comment(text, reader->options)) {
                read_comment(layout, s, reader, text);
            } else if (!only_separators(text)) {
                s->lines[s->count] = line;
                s->numbers[s->count++] = number;
            }
        }
        if (s->count > MAX_TITLE_ROWS || reader->input.ended || bytes > GRX_MAX_LINE / 4)
            return true;
    }
}

/* "1 2 0,5" and "a b {'x': 1, 'y': 2}" hold commas, and are still separated by blanks. */
static bool holds_both_ends(grx_span field) {
    const grx_span first = grx_span_word(&field), second = grx_span_word(&field),
                   third = grx_span_word(&field);
    return (grx_span_is_number(first) && grx_span_is_number(second)) ||
           grx_span_starts(third, "{") || grx_span_starts(third, "#");
}

static char likeliest_delimiter(sample *s) {
    char best = ' ';
    size_t best_fits = (s->count - (s->count > 0)) / 2;
    for (const char *candidate = "\t;,|"; *candidate; candidate++) {
        s->delimiter = *candidate;
        size_t fits = 0, headers = 0;
        for (size_t i = 0; i < s->count; i++) {
            const grx_row *row = row_at(s, i);
            if (row->count < 2 || row->text_after_quote ||
                (!row->quoted[0] && holds_both_ends(row->fields[0])) || row->unpaired_quote)
                continue;
            fits++;
            headers += grx_classify_title(row->fields[0]) == GRX_TITLE_FROM &&
                       grx_classify_title(row->fields[1]) == GRX_TITLE_TO;
        }
        if (headers)
            return *candidate;
        if (fits > best_fits) {
            best = *candidate;
            best_fits = fits;
        }
    }
    return best;
}

static bool choose_delimiter(sample *s, grx_reader *reader) {
    static const struct {
        const char *name;
        char delimiter;
    } named[] = {{"space", ' '}, {"tab", '\t'}, {"comma", ','}, {"semicolon", ';'}};
    const char *given = reader->options->delimiter;
    if (given)
        s->delimiter = (char)(strlen(given) == 1 ? given[0] : '\0');
    else if (!s->delimiter)
        s->delimiter = likeliest_delimiter(s);
    for (size_t i = 0; i < GRX_COUNT(named); i++)
        if (s->delimiter == named[i].delimiter || (given && strcmp(given, named[i].name) == 0)) {
            s->delimiter = named[i].delimiter;
            grx_reader_note(reader, "fields are separated by %ss", named[i].name);
            return true;
        }
    grx_reader_note(reader, "fields are separated by '%c'", s->delimiter);
    return s->delimiter ||
           grx_fail(reader->error, GRX_INVALID,
                    "--delimiter is space, tab, comma, semicolon or one character, not '%s'",
                    given);
}

static size_t column_titled(const grx_row *row, grx_title title, size_t from) {
    for (size_t column = from; column < row->count; column++)
        if (grx_classify_title(row->fields[column]) == title)
            return column;
    return GRX_NO_COLUMN;
}

static size_t column_named(const grx_row *row, grx_span name) {
    for (size_t column = 0; column < row->count; column++)
        if (grx_span_equal(row->fields[column], name))
            return column;
    return GRX_NO_COLUMN;
}

static bool names_the_ends(const grx_row *row, const char *columns) {
    if (columns) {
        const grx_span first = {columns, strcspn(columns, ",")};
        if (!grx_span_is_number(first))
            return column_named(row, first) != GRX_NO_COLUMN;
    }
    return column_titled(row, GRX_TITLE_FROM, 0) != GRX_NO_COLUMN &&
           column_titled(row, GRX_TITLE_TO, 0) != GRX_NO_COLUMN;
}

static bool is_numeric(grx_span field) {
    const char *comma = field.length ? memchr(field.start, ',', field.length) : NULL;
    if (comma)
        field.length = (size_t)(comma - field.start);
    uint32_t id;
    return grx_span_is_number(field) || grx_field_to_id(&id, field);
}

static bool numeric_from(sample *s, size_t first_row, size_t column) {
    size_t numbers = 0;
    for (size_t i = first_row; i < s->count; i++) {
        const grx_span field = grx_row_field(row_at(s, i), column);
        if (field.length && !is_numeric(field))
            return false;
        numbers += field.length > 0;
    }
    return numbers > 0;
}

/* Whether the row has words where all the rows below have numbers. */
static bool heads_numbers(sample *s, size_t index) {
    const grx_row *row = row_at(s, index);
    if (is_numeric(grx_row_field(row, 0)) || (is_numeric(grx_row_field(row, 1)) && row->count == 2))
        return false;
    const bool third_is_word = row->count > 2 && !is_numeric(row->fields[2]);
    return (numeric_from(s, index + 1, 0) && numeric_from(s, index + 1, 1)) ||
           (third_is_word && numeric_from(s, index + 1, 2));
}

static size_t filled_fields(const grx_row *row) {
    size_t filled = 0;
    for (size_t column = 0; column < row->count; column++)
        filled += row->fields[column].length > 0;
    return filled;
}

/* Counts the sampled rows above the data. The last of them is the header, if it has titles. */
static size_t count_rows_above_data(sample *s, grx_layout *layout,
                                    const grx_read_options *options) {
    layout->header_settled = true;
    if (options->header ? strcmp(options->header, "no") == 0 : s->marked_headerless)
        return 0;
    const size_t reach = s->count < MAX_TITLE_ROWS ? s->count : MAX_TITLE_ROWS;
    /* Rows that are as wide as the header are edges, and then "start end" is an edge too. */
    const size_t width = filled_fields(row_at(s, s->count - 1));
    size_t titles = 0;
    for (size_t i = 0, full_rows = 0; i < reach; i++) {
        const grx_row *row = row_at(s, i);
        if (is_numeric(grx_row_field(row, row->count > 1)) &&
            (row->count <= 2 || is_numeric(row->fields[0])) &&
            (s->delimiter != ' ' || is_numeric(grx_row_field(row, 0))))
            break;
        const size_t filled = filled_fields(row);
        const bool is_caption = s->delimiter != ' ' ? filled < 2 : filled > width + 1;
        const bool titled =
            names_the_ends(row, options->columns) && !(s->delimiter == ' ' && is_caption);
        if ((titled && (!full_rows || width > 2)) ||
            (heads_numbers(s, i) && (!full_rows || s->count > 2 * i + 2)))
            return i + 1;
        if (is_caption && titles == i && i + 2 < s->count && (s->delimiter != ' ' || i == 0))
            titles++;
        full_rows += filled == width;
    }
    layout->header_settled = options->header != NULL;
    return options->header && titles < s->count ? titles + 1 : titles;
}

static bool use_given_columns(grx_layout *layout, const grx_row *header, grx_reader *reader) {
    grx_row given;
    grx_row_split(&given, grx_span_of(reader->options->columns), ',');
    if (given.count < 2 || given.count > 3)
        return grx_fail(reader->error, GRX_INVALID,
                        "--columns takes FROM,TO or FROM,TO,WEIGHT, not '%s'",
                        reader->options->columns);
    size_t *const columns[] = {&layout->from, &layout->to, &layout->weight};
    for (size_t i = 0; i < given.count; i++) {
        uint64_t number;
        *columns[i] = grx_span_to_integer(&number, given.fields[i])
                          ? number - 1
                          : column_named(header, given.fields[i]);
        if (*columns[i] >= GRX_MAX_FIELDS)
            return grx_reader_fail(reader, "--columns names '%.*s', and there is no such column",
                                   GRX_SHOWN(given.fields[i]));
    }
    return true;
}

static void use_titled_columns(grx_layout *layout, const grx_row *header, char delimiter) {
    if (names_the_ends(header, NULL)) {
        layout->from = column_titled(header, GRX_TITLE_FROM, 0);
        layout->to = column_titled(header, GRX_TITLE_TO, 0);
    } else if (header->count > 2 && grx_classify_title(header->fields[0]) == GRX_TITLE_INDEX &&
               grx_classify_title(header->fields[2]) != GRX_TITLE_WEIGHT) {
        layout->from = 1;
        layout->to = 2;
    }
    layout->weight = column_titled(header, GRX_TITLE_WEIGHT, 0);
    if (layout->weight == layout->from || layout->weight == layout->to)
        layout->weight = GRX_NO_COLUMN;
    /* R's write.table gives no title to its column of row names. */
    if (layout->width == header->count + 1 && header->quoted[0] && delimiter != ';') {
        layout->from++;
        layout->to++;
        layout->weight += layout->weight != GRX_NO_COLUMN;
    }
}

static bool choose_columns(grx_layout *layout, sample *s, size_t first_data, grx_reader *reader) {
    bool third_is_number = false;
    size_t blank_columns = first_data < s->count ? GRX_MAX_FIELDS : 0; /* on the left of a sheet */
    for (size_t i = s->count; i-- > first_data;) {
        layout->width = row_at(s, i)->count;
        if (layout->width > 2)
            third_is_number = is_numeric(s->row.fields[2]);
        size_t blank = 0;
        while (blank + 2 < layout->width && !s->row.fields[blank].length)
            blank++;
        blank_columns = blank < blank_columns ? blank : blank_columns;
    }
    const grx_row *header =
        row_at(s, first_data && layout->header_settled ? first_data - 1 : s->count);
    if (reader->options->columns)
        return use_given_columns(layout, header, reader);
    const bool titles_fit =
        header->count >= 2 && (s->delimiter != ' ' || header->count <= layout->width);
    if (titles_fit)
        use_titled_columns(layout, header, s->delimiter);
    else if (third_is_number && !blank_columns)
        layout->weight = 2;
    if (blank_columns && !names_the_ends(header, NULL)) {
        layout->from = blank_columns;
        layout->to = blank_columns + 1;
    }
    return true;
}

/* "1,500" may be either; "1,5", "0,500" and a semicolon file settle it. */
static bool has_decimal_commas(sample *s, size_t first_data, size_t column) {
    for (size_t i = first_data; i < s->count; i++) {
        const grx_span field = grx_row_field(row_at(s, i), column);
        const char *comma = memchr(field.start, ',', field.length);
        if (comma && !memchr(comma, '.', (size_t)(field.start + field.length - comma)) &&
            (s->delimiter == ';' || field.start[0] == '0' ||
             (field.start + field.length - comma) % 4 != 0))
            return true;
    }
    return false;
}

static bool looks_like_matrix(sample *s, size_t first_data, size_t width) {
    const size_t rows = s->count - first_data;
    if (width < 3 ||
        (rows != width && rows + 1 != width && !(s->count == SAMPLE_ROWS && width >= rows)))
        return false;
    for (size_t i = first_data; i < s->count; i++) {
        const grx_row *row = row_at(s, i);
        for (size_t column = rows + 1 == width; column < row->count; column++)
            if (!grx_span_is(row->fields[column], "0") && !grx_span_is(row->fields[column], "1"))
                return false;
    }
    return rows > 2;
}

static bool all_ends_are_ids(sample *s, size_t first_data, const grx_layout *layout) {
    uint32_t id;
    for (size_t i = first_data; i < s->count; i++)
        if (!grx_row_is_units(row_at(s, i)) &&
            (!grx_field_to_id(&id, grx_row_field(&s->row, layout->from)) ||
             !grx_field_to_id(&id, grx_row_field(&s->row, layout->to))))
            return false;
    return true;
}

bool grx_layout_detect(grx_layout *layout, grx_reader *reader) {
    const grx_read_options *options = reader->options;
    *layout = (grx_layout){.to = 1, .weight = GRX_NO_COLUMN, .width = 2};
    sample s = {0};
    if (!take_sample(&s, layout, reader) || !choose_delimiter(&s, reader))
        return false;
    layout->delimiter = s.delimiter;
    const size_t first_data = count_rows_above_data(&s, layout, options);
    if (first_data) {
        const grx_span last = grx_span_trim(s.lines[first_data - 1]);
        layout->header_line = s.numbers[first_data - 1];
        reader->report->header_lines = first_data;
        if (last.length < sizeof layout->header)
            memcpy(layout->header, last.start, last.length);
        grx_reader_note(reader, "skipped %zu line%s above the data, ending with '%.*s'", first_data,
                        first_data == 1 ? "" : "s", GRX_SHOWN(last));
    }
    if (!choose_columns(layout, &s, first_data, reader))
        return false;
    if (!options->columns && looks_like_matrix(&s, first_data, layout->width))
        return grx_reader_fail(
            reader, "this looks like an adjacency matrix, which is not a format read here; "
                    "if it is an edge list, say --columns 1,2");
    if (options->unweighted)
        layout->weight = GRX_NO_COLUMN;
    layout->numeric =
        numeric_from(&s, first_data, layout->from) && numeric_from(&s, first_data, layout->to);
    layout->whole_ids = !options->text_names && all_ends_are_ids(&s, first_data, layout);
    layout->decimal_comma = options->decimal ? strcmp(options->decimal, "comma") == 0
                                             : has_decimal_commas(&s, first_data, layout->weight);
    if (layout->width > 2)
        grx_reader_note(reader,
                        "the ends are columns %zu and %zu of %zu (--columns chooses others)",
                        layout->from + 1, layout->to + 1, layout->width);
    if (layout->weight != GRX_NO_COLUMN)
        grx_reader_note(reader, "column %zu is the weight%s (--unweighted ignores it)",
                        layout->weight + 1, layout->decimal_comma ? ", with decimal commas" : "");
    if (layout->bipartite)
        grx_reader_note(reader, "bipartite: the first column's vertices are named L1, L2, ... and "
                                "the second's R1, R2, ...");
    return true;
}
