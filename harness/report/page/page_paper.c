#include "harness/report/page/page_paper.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"
#include "harness/report/page/checks.h"
#include "harness/report/page/markup.h"
#include "harness/report/score.h"

#include <stdlib.h>
#include <string.h>

#define TABLE_FILES "csv CSV,tex LaTeX,md Markdown"
#define FIGURE_FILES "pdf PDF,svg SVG,png PNG,dat data,gp script"

/* A paper's part of the page. Its contents are known only once its body is written. */
typedef struct {
    const report *report;
    const paper *paper;
    FILE *body;
    list contents; /* links */
} article;

/* A "group" is hidden when the filter hides all its checks. */
static void open_section(article *in, const char *style, const char *kind, const char *name,
                         const char *heading) {
    const char *id = text_format("%s:%s", kind, page_id(in->paper->name, name, NULL));
    fprintf(in->body, "<section class=\"%s\" id=\"%s\"><h3>%s</h3>\n", style, id,
            escape_markup(heading));
    list_add(&in->contents,
             text_format("<li><a href=\"#%s\">%s</a></li>", id, escape_markup(heading)));
}

/* Adds to `remarks` why each of the row's cells is not judged, or what its agreement rests on. */
static page_row *printed_row(const report *in, const printed_table *of, size_t r, list *remarks) {
    page_row *row = NEW(page_row);
    page_cell *next = row->cells = arena_alloc(of->keys.count + of->columns.count, sizeof *next);
    LIST_EACH (const char, key, of->keys)
        *next++ = page_text_cell(json_as_text(json_object_get(of->rows.items[r], key)));
    for (size_t c = 0; c < of->columns.count; c++) {
        const printed_column *column = of->columns.items[c];
        const outcome *o = cell_outcome(of, r, c, in->outcomes);
        *next++ =
            o ? page_check_cell(in, o)
              : page_text_cell(json_as_text(json_object_get(of->rows.items[r], column->name)));
        if (!o)
            continue;
        row->style = "group";
        const char *why = o->explanation ? o->explanation : o->note;
        if (why && (o->verdict == VERDICT_INFORMATIONAL || o->verdict == VERDICT_NOT_RUN))
            list_intern_text(remarks,
                             text_format("%s %s", page_badge(o->verdict), page_sentence(why)));
    }
    return row;
}

static void print_printed_table(article *in, const printed_table *of) {
    const grid layout = tabulate_printed(of, (list){0}).shown;
    list rows = {0}, remarks = {0};
    bool has_checks = false;
    for (size_t r = 0; r < of->rows.count; r++) {
        const page_row *row = printed_row(in->report, of, r, &remarks);
        has_checks |= row->style != NULL;
        list_add(&rows, row);
    }
    open_section(in, has_checks ? "group" : "", "table", of->name, layout.title);
    page_print_table(in->body, layout.header, layout.key_columns, rows);
    LIST_EACH (const char, remark, remarks)
        fprintf(in->body, "<p class=\"hint\">%s</p>\n", remark);
    fprintf(
        in->body, "<p class=\"hint\">%s</p></section>\n",
        page_file_links("tables", in->paper, text_format("%s-vs-paper", of->name), TABLE_FILES));
}

/* The claims; or else the runs and figures that failed, which have no check. */
static void print_cases(article *in, bool of_claims) {
    const list outcomes = in->report->outcomes;
    const char *item = NULL;
    LIST_EACH (const outcome, o, outcomes) {
        if (o->paper != in->paper || (o->check ? !of_claims || o->check->table : of_claims))
            continue;
        const char *style = of_claims ? "group" : "";
        if (!item)
            open_section(in, style, of_claims ? "claims" : "failures", NULL,
                         of_claims ? "Claims" : "What did not run properly");
        if (!text_is(o->item, item))
            fprintf(in->body, "%s<div class=\"claim %s\"><p>%s%s</p>\n", item ? "</div>\n" : "",
                    style, escape_markup(o->check ? o->check->says : o->item),
                    claim_coverage(o, outcomes));
        item = o->item;
        fprintf(in->body, "%s\n", page_claim_case(in->report, o));
    }
    fputs(item ? "</div></section>\n" : "", in->body);
}

/* As an image, an SVG keeps its ids to itself and can run nothing. */
static void print_image(FILE *out, const char *svg, const char *description) {
    fputs("<img src=\"data:image/svg+xml,", out);
    for (const char *at = svg; *at; at++)
        if (strchr("%#\"&<>\n\r\t", *at) || (unsigned char)*at >= 0x80)
            fprintf(out, "%%%02X", (unsigned char)*at);
        else
            fputc(*at, out);
    fprintf(out, "\" alt=\"%s\">", escape_markup(description));
}

/* The paper's own figures first, by their numbers. */
static int compare_figures(const void *left, const void *right) {
    const figure *a = (*(const placed_figure *const *)left)->figure,
                 *b = (*(const placed_figure *const *)right)->figure;
    if (!a->number != !b->number)
        return a->number ? -1 : 1;
    const int order = a->number ? strverscmp(a->number, b->number) : 0;
    return order ? order : strverscmp(a->name, b->name);
}

static void print_figure(FILE *out, const placed_figure *placed) {
    const figure *f = placed->figure;
    const paper *of = placed->file->paper;
    const char *svg = file_read(text_format("%s/%s.svg", placed->folder, f->name), NULL);
    fprintf(out, "<figure id=\"figure:%s\">", page_id(of->name, f->name, NULL));
    print_image(out, svg ? svg : "", placed->title);
    fprintf(out, "<figcaption><b>%s%s%s.</b>%s %s %s</figcaption></figure>\n",
            f->number ? escape_markup(f->number) : "", f->number ? ": " : "",
            escape_markup(placed->title),
            placed->stand_in ? " <span class=\"tag\">includes stand-ins</span>" : "",
            f->caption ? escape_markup(f->caption) : "",
            page_file_links("plots", of, f->name, FIGURE_FILES));
}

static void print_figures(article *in) {
    list own = {0};
    LIST_EACH (const placed_figure, each, in->report->figures)
        if (each->file->paper == in->paper && each->drawn)
            list_add(&own, each);
    if (!own.count)
        return;
    qsort(own.items, own.count, sizeof *own.items, compare_figures);
    open_section(in, "", "figures", NULL, "Figures");
    fputs("<div class=\"figures\">\n", in->body);
    LIST_EACH (const placed_figure, each, own)
        print_figure(in->body, each);
    fputs("</div></section>\n", in->body);
}

/* Beside a paper's own tables ours are folded; without those they are what the reader came for. */
static void print_own_tables(article *in, bool folded) {
    size_t count = 0;
    LIST_EACH (const placed_table, each, in->report->tables) {
        if (each->file->paper != in->paper)
            continue;
        if (!count++)
            open_section(in, "", "tables", NULL, folded ? "Our tables" : "Tables");
        const grid *shown = &each->shown;
        fprintf(in->body, "<details class=\"more\"%s><summary>%s</summary>\n",
                folded ? "" : " open", escape_markup(shown->title));
        page_print_grid(in->body, shown);
        fprintf(in->body, "<p class=\"hint\" id=\"ours:%s\">%s %s</p></details>\n",
                page_id(in->paper->name, each->name, NULL),
                shown->footnote ? escape_markup(shown->footnote) : "",
                page_file_links("tables", in->paper, each->name, TABLE_FILES));
    }
    fputs(count ? "</section>\n" : "", in->body);
}

static void print_body(article *in) {
    const report *of = in->report;
    LIST_EACH (const plan_file, file, of->plan->files)
        LIST_EACH (const printed_table, each, file->printed)
            if (file->paper == in->paper && printed_table_is_shown(each, of->outcomes))
                print_printed_table(in, each);
    const bool has_printed_tables = in->contents.count > 0;
    if (!has_printed_tables)
        print_own_tables(in, false);
    print_cases(in, true);
    print_figures(in);
    if (has_printed_tables)
        print_own_tables(in, true);
    print_cases(in, false);
}

void page_print_paper(FILE *out, const report *in, const paper *of) {
    text_builder body;
    article written = {in, of, .body = text_begin(&body)};
    print_body(&written);
    fprintf(out, "<article id=\"paper-%s\">\n<h2>%s</h2>\n", page_id(of->name, NULL),
            escape_markup(of->title));
    if (of->citation)
        fprintf(out, "<p class=\"citation\">%s</p>\n", escape_markup(of->citation));
    if (of->summary && !in->plan->checks.count)
        fprintf(out, "<p>%s</p>\n", escape_markup(of->summary));
    fprintf(out,
            "<nav><ul>%s</ul></nav>\n%s<p class=\"back\"><a href=\"#top\">Back to the top</a></p>"
            "</article>\n",
            text_join(written.contents, ""), text_end(&body));
}
