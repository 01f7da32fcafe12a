#include "harness/report/tables/grid.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"

#include <string.h>

list *grid_add_row(grid *to) {
    list *row = NEW(list);
    list_add(&to->rows, row);
    return row;
}

bool grid_is_bold(const grid *of, size_t row, size_t column) {
    return of->bold && row < of->rows.count && of->bold[row * of->header.count + column];
}

typedef struct {
    const char *open, *between, *close;
    const char *(*escape)(const char *text);
    const char *bold_open, *bold_close;
} notation;

/* The header is the row past the last. */
static void print_row(FILE *out, const grid *of, size_t row, const notation *in) {
    const list cells = row < of->rows.count ? *(const list *)of->rows.items[row] : of->header;
    for (size_t i = 0; i < cells.count; i++) {
        const bool bold = grid_is_bold(of, row, i);
        fprintf(out, "%s%s%s%s", i ? in->between : in->open, bold ? in->bold_open : "",
                in->escape(cells.items[i]), bold ? in->bold_close : "");
    }
    fputs(in->close, out);
}

static void print_body(FILE *out, const grid *of, const notation *in) {
    for (size_t row = 0; row < of->rows.count; row++)
        print_row(out, of, row, in);
}

const char *grid_markdown(const grid *of) {
    static const notation markdown = {"| ", " | ", " |\n", escape_markdown, "**", "**"};
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, "### %s\n\n", escape_markdown(of->title));
    print_row(out, of, of->rows.count, &markdown);
    for (size_t i = 0; i < of->header.count; i++)
        fputs(i < of->key_columns ? "|:--" : "|--:", out);
    fputs("|\n", out);
    print_body(out, of, &markdown);
    if (of->footnote)
        fprintf(out, "\n%s\n", escape_markdown(of->footnote));
    return text_end(&builder);
}

static size_t column_width(const grid *of, size_t column) {
    size_t width = strlen(of->header.items[column]);
    LIST_EACH (const list, row, of->rows)
        width = strlen(row->items[column]) > width ? strlen(row->items[column]) : width;
    return width;
}

const char *grid_plain(const grid *of) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    list rows = list_of(&of->header);
    list_add_all(&rows, of->rows);
    LIST_EACH (const list, row, rows) {
        for (size_t i = 0; i < row->count; i++)
            fprintf(out, i < of->key_columns ? "%s%-*s" : "%s%*s", i ? "  " : "",
                    (int)column_width(of, i), (const char *)row->items[i]);
        fputc('\n', out);
    }
    return text_end(&builder);
}

const char *grid_csv(const grid *of) {
    static const notation csv = {"", ",", "\n", escape_csv, "", ""};
    text_builder builder;
    FILE *out = text_begin(&builder);
    print_row(out, of, of->rows.count, &csv);
    print_body(out, of, &csv);
    return text_end(&builder);
}

void grid_write(const char *stem, const grid *shown, const grid *data) {
    file_update(text_format("%s.md", stem), grid_markdown(shown));
    file_update(text_format("%s.tex", stem), grid_latex(shown));
    file_update(text_format("%s.csv", stem), grid_csv(data));
}
