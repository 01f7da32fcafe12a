#include "harness/report/page/layout.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"
#include "harness/report/page/markup.h"

#include <string.h>

/* In digits. Longer text than LONGEST_UNBROKEN wraps. */
enum { PAGE_WIDTH = 104, CELL_PADDING = 3, LONGEST_UNBROKEN = 26 };

/* A character of three bytes or more may be twice as wide, as Japanese is. */
static size_t width_of(const char *text) {
    size_t width = 0;
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        width += *at >= 0xE3 ? 2 : (*at & 0xC0) != 0x80;
    return width;
}

size_t page_word_width(const char *text) {
    size_t widest = 0;
    LIST_EACH (const char, word, text_split(text, ' '))
        widest = width_of(word) > widest ? width_of(word) : widest;
    return widest;
}

page_cell page_text_cell(const char *text) {
    const size_t width = width_of(text);
    if (width <= LONGEST_UNBROKEN)
        return (page_cell){page_value(text), .width = width};
    return (page_cell){text_format("<span class=\"long\">%s</span>", page_value(text)),
                       .width = LONGEST_UNBROKEN};
}

static size_t column_width(list titles, list rows, size_t column) {
    size_t width = page_word_width(titles.items[column]);
    LIST_EACH (const page_row, row, rows)
        width = row->cells[column].width > width ? row->cells[column].width : width;
    return width + CELL_PADDING;
}

static const char *class_attribute(const char *style) {
    return style ? text_format(" class=\"%s\"", style) : "";
}

/* The key columns, and the others from `first` up to `end`. */
static void print_part(FILE *out, list titles, size_t keys, list rows, size_t first, size_t end) {
    fputs("<div class=\"scroll\"><table>\n<thead><tr>", out);
    for (size_t c = 0; c < end; c++)
        if (c < keys || c >= first)
            fprintf(out, "<th%s>%s</th>", class_attribute(c < keys ? "key" : NULL),
                    escape_markup(titles.items[c]));
    fputs("</tr></thead>\n<tbody>\n", out);
    LIST_EACH (const page_row, row, rows) {
        fprintf(out, "<tr%s>", class_attribute(row->style));
        for (size_t c = 0; c < end; c++)
            if (c < keys || c >= first)
                fprintf(out, "<td data-label=\"%s\"%s>%s</td>", escape_markup(titles.items[c]),
                        class_attribute(c < keys ? "key" : row->cells[c].style),
                        row->cells[c].markup);
        fputs("</tr>\n", out);
    }
    fputs("</tbody></table></div>\n", out);
}

void page_print_table(FILE *out, list titles, size_t key_columns, list rows) {
    size_t keys_width = 0;
    for (size_t c = 0; c < key_columns; c++)
        keys_width += column_width(titles, rows, c);
    size_t first = key_columns, used = keys_width;
    for (size_t c = key_columns; c < titles.count; c++) {
        const size_t width = column_width(titles, rows, c);
        if (c > first && used + width > PAGE_WIDTH) {
            print_part(out, titles, key_columns, rows, first, c);
            first = c;
            used = keys_width;
        }
        used += width;
    }
    print_part(out, titles, key_columns, rows, first, titles.count);
}

static const char *style_of_row(const grid *in, size_t index) {
    const list *texts = in->rows.items[index];
    if (index + in->summary_rows >= in->rows.count)
        return "summary";
    for (size_t c = 0; c < in->key_columns; c++)
        if (strstr(texts->items[c], "stand-in"))
            return "stand-in";
    return NULL;
}

void page_print_grid(FILE *out, const grid *shown) {
    list rows = {0};
    LIST_EACH (const list, texts, shown->rows) {
        page_row *row = NEW(page_row);
        row->style = style_of_row(shown, rows.count);
        row->cells = arena_alloc(shown->header.count, sizeof *row->cells);
        for (size_t c = 0; c < shown->header.count; c++) {
            row->cells[c] = page_text_cell(c < texts->count ? texts->items[c] : "");
            row->cells[c].style = grid_is_bold(shown, rows.count, c) ? "best" : NULL;
        }
        list_add(&rows, row);
    }
    page_print_table(out, shown->header, shown->key_columns, rows);
}
