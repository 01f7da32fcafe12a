/* A grid as LaTeX that fits a page of the class `article`. Long texts wrap, and what is still too
 * wide or too long is split into tabulars that repeat the keys and the header. Lengths are in
 * points, estimated for Computer Modern at 10. */
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"
#include "harness/report/tables/grid.h"

#include <math.h>
#include <string.h>

#define PARAGRAPH "\\par\\ifvmode\\medskip\\fi\n"

enum {
    PAGE_WIDTH = 328, /* the line, less a paragraph's indent */
    PAGE_LINES = 40,
    COLUMN_GAP = 12,
    NARROWEST = 20,
    SHORT_HEADING = 50,
    WIDEST_BOX = 4000, /* with room to spare: TeX cannot measure 16384 points */
    LONGEST_BOX = 300
};

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static double letter_width(char letter) {
    static const struct {
        const char *letters;
        double width;
    } classes[] = {{"il.,:;!|[]", 2.8},    {" fj-", 3.4},         {"rst()I", 4}, {"cez", 4.5},
                   {"0123456789ago/*", 5}, {"bdhknpquvxy_", 5.6}, {"MW", 10.3}};
    if (continues_character(letter))
        return 0;
    for (size_t i = 0; i < GRX_COUNT(classes); i++)
        if (strchr(classes[i].letters, letter))
            return classes[i].width;
    return (unsigned char)letter < 0x80 ? 8.4 : 10;
}

static double width_of(const char *text, bool bold) {
    double width = 0;
    for (; *text; text++)
        width += letter_width(*text);
    return bold ? 1.2 * width : width;
}

/* The header is the row past the last. */
static const char *text_at(const grid *of, size_t row, size_t column) {
    return (row < of->rows.count ? (const list *)of->rows.items[row] : &of->header)->items[column];
}

static double width_at(const grid *of, size_t row, size_t column) {
    return width_of(text_at(of, row, column), grid_is_bold(of, row, column));
}

static double column_width(const grid *of, size_t column, bool wrap_heading) {
    double width = width_at(of, of->rows.count, column);
    if (wrap_heading) {
        width = fmin(width, SHORT_HEADING);
        LIST_EACH (const char, word, text_split(of->header.items[column], ' '))
            width = fmax(width, width_of(word, false));
    }
    for (size_t row = 0; row < of->rows.count; row++)
        width = fmax(width, width_at(of, row, column));
    return width;
}

static double total_width(const double *widths, size_t from, size_t to, double cap) {
    double total = 0;
    for (size_t column = from; column < to; column++)
        total += fmin(widths[column], cap) + COLUMN_GAP;
    return total;
}

static const double *natural_widths(const grid *of) {
    double *widths = arena_alloc(of->header.count, sizeof *widths);
    for (size_t column = 0; column < of->header.count; column++)
        widths[column] = column_width(of, column, false);
    return widths;
}

/* Narrow enough that any column fits beside the keys. */
static const double *fitted_widths(const grid *of) {
    const size_t count = of->header.count;
    double *widths = arena_alloc(count, sizeof *widths), widest = 0;
    for (size_t column = 0; column < count; column++) {
        widths[column] = column_width(of, column, true);
        widest = column < of->key_columns ? widest : fmax(widest, widths[column]);
    }
    int cap = PAGE_WIDTH;
    while (cap > NARROWEST &&
           total_width(widths, 0, of->key_columns, cap) + total_width(&widest, 0, 1, cap) >
               PAGE_WIDTH)
        cap--;
    for (size_t column = 0; column < count; column++)
        widths[column] = fmin(widths[column], cap);
    return widths;
}

/* A word that is longer than the line may break anywhere. */
static const char *breakable(const char *text, double width, bool bold) {
    list words = {0};
    LIST_EACH (const char, word, text_split(text, ' ')) {
        list letters = {0};
        for (size_t start = 0, end; word[start]; start = end) {
            for (end = start + 1; continues_character(word[end]);)
                end++;
            list_add(&letters, escape_latex(text_copy(word + start, end - start)));
        }
        list_add(&words, width_of(word, bold) > width ? text_join(letters, "\\allowbreak{}")
                                                      : escape_latex(word));
    }
    return text_join(words, " ");
}

/* The rows from `top` and the columns from `left`, without those at `bottom` and `right`. */
typedef struct {
    const grid *grid;
    const double *widths;
    size_t top, bottom, left, right;
} block;

static bool has_column(const block *in, size_t column) {
    return column < in->grid->key_columns || (column >= in->left && column < in->right);
}

static const char *cell_latex(const block *in, size_t row, size_t column) {
    const grid *of = in->grid;
    const double width = in->widths[column];
    const bool bold = grid_is_bold(of, row, column), wraps = width_at(of, row, column) > width;
    const char *text = text_at(of, row, column);
    text = wraps ? breakable(text, width, bold) : escape_latex(text);
    if (bold)
        text = text_format("\\textbf{%s}", text);
    if (!wraps)
        return text;
    return text_format("\\parbox[%c]{%.2fem}{\\ragged%s\\strut %s\\strut}",
                       row < of->rows.count ? 't' : 'b', width / 10,
                       column < of->key_columns ? "right" : "left", text);
}

static void print_row(FILE *out, const block *in, size_t row) {
    list cells = {0};
    for (size_t column = 0; column < in->right; column++)
        if (has_column(in, column))
            list_add(&cells, cell_latex(in, row, column));
    fprintf(out, "%s \\\\\n", text_join(cells, " & "));
}

static double block_width(const block *of) {
    return total_width(of->widths, 0, of->grid->key_columns, INFINITY) +
           total_width(of->widths, of->left, of->right, INFINITY);
}

static void print_block(FILE *out, const block *in) {
    const grid *of = in->grid;
    fputs("\\begin{tabular}{", out);
    for (size_t column = 0; column < in->right; column++)
        if (has_column(in, column))
            fputc(column < of->key_columns ? 'l' : 'r', out);
    fputs("}\n\\toprule\n", out);
    print_row(out, in, of->rows.count);
    fputs("\\midrule\n", out);
    for (size_t row = in->top; row < in->bottom; row++) {
        fputs(row + of->summary_rows == of->rows.count ? "\\midrule\n" : "", out);
        print_row(out, in, row);
    }
    fputs("\\bottomrule\n\\end{tabular}%\n", out);
}

/* Wrapped lines are seldom full. */
static double lines_of_row(const block *in, size_t row) {
    double lines = 1;
    for (size_t column = 0; column < in->right; column++)
        if (has_column(in, column) && width_at(in->grid, row, column) > in->widths[column])
            lines = fmax(lines, ceil(1.3 * width_at(in->grid, row, column) / in->widths[column]));
    return lines;
}

/* As many rows as a page holds, and at least one. */
static size_t bottom_of(const block *of) {
    double lines = lines_of_row(of, of->grid->rows.count);
    size_t row = of->top;
    for (; row < of->grid->rows.count; row++) {
        lines += lines_of_row(of, row);
        if (lines > PAGE_LINES && row > of->top)
            break;
    }
    return row;
}

/* As many columns as a line holds, and at least one. */
static size_t right_of(block of) {
    for (of.right = of.left + 1; of.right <= of.grid->header.count; of.right++)
        if (block_width(&of) > PAGE_WIDTH && of.right > of.left + 1)
            break;
    return of.right - 1;
}

static void print_parts(FILE *out, block part) {
    const grid *of = part.grid;
    if (block_width(&part) > PAGE_WIDTH)
        part.widths = fitted_widths(of);
    for (;; fputs(PARAGRAPH, out)) {
        part.right = right_of(part);
        part.bottom = bottom_of(&part);
        print_block(out, &part);
        if (part.bottom < of->rows.count) {
            part.top = part.bottom;
        } else if (part.right < of->header.count) {
            part.top = 0;
            part.left = part.right;
        } else {
            return;
        }
    }
}

/* Only TeX knows the document's type and margins. Inside \resizebox there is no line to fit. */
static void print_whole_if_it_fits(FILE *out, const block *whole) {
    fputs("% The whole table where the page has room for it, and else its parts.\n"
          "\\leavevmode\\begingroup\\setbox0=\\hbox{%\n",
          out);
    print_block(out, whole);
    fputs("}\\count255=1\n"
          "\\ifdim\\wd0>\\dimexpr\\linewidth-\\parindent\\relax \\count255=0 \\fi\n"
          "\\ifdim\\dimexpr\\ht0+\\dp0\\relax>.95\\textheight \\count255=0 \\fi\n"
          "\\ifinner \\count255=1 \\fi\n"
          "\\ifnum\\count255=1 \\box0\\endgroup\\else\\endgroup\n",
          out);
    print_parts(out, *whole);
    fputs("\\fi\n", out);
}

const char *grid_latex(const grid *of) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out, "%% Needs \\usepackage{booktabs}.\n%% \\caption{%s%s%s}\n",
            escape_latex(of->title), of->footnote ? ". " : "",
            of->footnote ? escape_latex(of->footnote) : "");
    const block whole = {
        of, natural_widths(of), 0, of->rows.count, of->key_columns, of->header.count};
    if (block_width(&whole) <= PAGE_WIDTH && of->rows.count < PAGE_LINES)
        print_block(out, &whole);
    else if (block_width(&whole) <= WIDEST_BOX && of->rows.count <= LONGEST_BOX)
        print_whole_if_it_fits(out, &whole);
    else
        print_parts(out, whole);
    if (of->notice)
        fprintf(out, PARAGRAPH "{\\footnotesize %s\\par}\n", escape_latex(of->notice));
    return text_end(&builder);
}
