#include "harness/report/page/page_paper.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"
#include "harness/report/page/markup.h"
#include "harness/report/score.h"

#include <stdlib.h>
#include <string.h>

static const char *tags_of(const outcome *o) {
    static const char *const tags[] = {[BASIS_REBUILT] = "rebuilt graph",
                                       [BASIS_PAPER_ONLY] = "paper only",
                                       [BASIS_OURS] = "our extra",
                                       [BASIS_STAND_IN] = "stand-in"};
    const bool tagged = o->check && tags[o->basis] && *o->measured;
    return tagged ? text_format(" <span class=\"tag %s\">%s</span>", basis_name(o->basis),
                                tags[o->basis])
                  : "";
}

static const char *band_of(const outcome *o) {
    const char *band = o->band ? text_format("band %s", escape_markup(o->band)) : "";
    if (!o->band && !o->fit)
        return "";
    return text_format("<span class=\"band\">%s%s%s</span>", band, o->band && o->fit ? ", " : "",
                       fit_name(o->fit));
}

static const char *recorded_of(const outcome *o) {
    if (!o->recorded)
        return "";
    return text_format(" <span class=\"recorded\">%s</span>", page_value(recorded_as_printed(o)));
}

/* `face` is the markup that shows while it is closed. */
static void print_outcome(FILE *out, const report *in, const outcome *o, const char *kind,
                          const char *face) {
    fprintf(out, "<details class=\"%s\" id=\"%s\" data-verdict=\"%s\"><summary>%s%s</summary><dl>",
            kind, page_anchor(in, o), verdict_name(o->verdict), face, recorded_of(o));
    const char *const facts[][2] = {
        {"Expected", o->expected}, {"Measured", o->measured}, {"Reason", o->reason}};
    for (size_t i = 0; i < 3; i++)
        if (*facts[i][1])
            fprintf(out, "<dt>%s</dt><dd>%s</dd>", facts[i][0], escape_markup(facts[i][1]));
    if (o->recorded)
        fprintf(out, "<dt>Recorded</dt><dd>%s: %s. Not of this run, but of %s.</dd>",
                escape_markup(o->recorded->measured), escape_markup(o->recorded->reason),
                escape_markup(o->recorded->origin));
    const char *log = o->failed_run ? store_read_log(in->out, o->failed_run) : "";
    if (*log)
        fprintf(out, "<dt>Its output</dt><dd><pre>%s</pre></dd>", escape_markup(log));
    fprintf(out, "<dt>Replay</dt><dd><code>%s</code></dd></dl></details>",
            escape_markup(o->command));
}

static bool has_outcomes(const printed_table *of, size_t first_row, size_t rows, list outcomes) {
    for (size_t i = first_row * of->columns.count; i < (first_row + rows) * of->columns.count; i++)
        if (cell_outcome(of, i / of->columns.count, i % of->columns.count, outcomes))
            return true;
    return false;
}

static void print_printed_row(FILE *out, const report *in, const printed_table *of, size_t r) {
    fprintf(out, "<tr%s>", has_outcomes(of, r, 1, in->outcomes) ? " class=\"group\"" : "");
    LIST_EACH (const char, key, of->keys)
        fprintf(out, "<td class=\"key\">%s</td>",
                escape_markup(json_as_text(json_object_get(of->rows.items[r], key))));
    for (size_t c = 0; c < of->columns.count; c++) {
        const outcome *o = cell_outcome(of, r, c, in->outcomes);
        fputs("<td>", out);
        if (o)
            print_outcome(
                out, in, o, "cell",
                text_format("<span class=\"pair\">%s <span class=\"ours\">%s</span></span>%s%s%s",
                            page_value(o->expected),
                            *o->measured ? page_value(measured_as_printed(o)) : "–", band_of(o),
                            page_badge(o->verdict), tags_of(o)));
        else
            fputs(page_value(json_as_text(json_object_get(
                      of->rows.items[r], ((const printed_column *)of->columns.items[c])->name))),
                  out);
        fputs("</td>", out);
    }
    fputs("</tr>\n", out);
}

static void print_printed_table(FILE *out, const report *in, const printed_table *of) {
    const grid layout = tabulate_printed(of, (list){0}).shown;
    fprintf(out, "<section class=\"%s%s\"><h3>%s</h3>\n",
            has_outcomes(of, 0, of->rows.count, in->outcomes) ? "group" : "",
            of->columns.count == 1 ? " narrow" : "", escape_markup(layout.title));
    page_print_header(out, layout.header, layout.key_columns);
    for (size_t r = 0; r < of->rows.count; r++)
        print_printed_row(out, in, of, r);
    fputs("</tbody></table></div></section>\n", out);
}

static void print_claims(FILE *out, const report *in, const paper *of) {
    const char *item = NULL;
    LIST_EACH (const outcome, o, in->outcomes) {
        if (o->paper != of || (o->check && o->check->table))
            continue;
        if (!text_is(o->item, item))
            fprintf(out, "%s<div class=\"claim group\"><p>%s%s</p>\n",
                    item ? "</div>\n" : "<section class=\"group\"><h3>Claims</h3>\n",
                    escape_markup(o->check ? o->check->says : o->item),
                    claim_coverage(o, in->outcomes));
        item = o->item;
        const char *cell = text_is(o->cell, "claim") ? ""
                           : *o->measured            ? text_format("%s:", o->cell)
                                                     : o->cell;
        const char *values =
            !*o->measured
                ? ""
                : text_format("<span class=\"pair\">%s <span class=\"ours\">%s</span></span> %s",
                              page_value(o->expected), page_value(o->measured), band_of(o));
        print_outcome(out, in, o, "case",
                      text_format("%s%s <span class=\"where\">%s</span> %s", page_badge(o->verdict),
                                  tags_of(o), escape_markup(cell), values));
        fputc('\n', out);
    }
    fputs(item ? "</div></section>\n" : "", out);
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

static void print_figures(FILE *out, const report *in, const paper *of) {
    list own = {0};
    LIST_EACH (const placed_figure, each, in->figures)
        if (each->file->paper == of && each->drawn)
            list_add(&own, each);
    if (!own.count)
        return;
    qsort(own.items, own.count, sizeof *own.items, compare_figures);
    fputs("<h3>Figures</h3>\n<div class=\"figures\">\n", out);
    LIST_EACH (const placed_figure, each, own) {
        const figure *f = each->figure;
        const char *svg = file_read(text_format("%s/%s.svg", each->folder, f->name), NULL);
        fputs("<figure>", out);
        print_image(out, svg ? svg : "", each->title);
        fprintf(out,
                "<figcaption><b>%s%s%s.</b>%s %s <span "
                "class=\"file\">plots/%s/%s</span></figcaption></figure>\n",
                f->number ? escape_markup(f->number) : "", f->number ? ": " : "",
                escape_markup(each->title),
                each->stand_in ? " <span class=\"tag\">includes stand-ins</span>" : "",
                f->caption ? escape_markup(f->caption) : "", escape_markup(of->name),
                escape_markup(f->name));
    }
    fputs("</div>\n", out);
}

static void print_own_table(FILE *out, const placed_table *of, bool open) {
    const grid *shown = &of->shown;
    fprintf(out, "<details class=\"more\"%s><summary>%s</summary>\n", open ? " open" : "",
            escape_markup(shown->title));
    page_print_grid(out, shown);
    fprintf(out,
            "<p class=\"hint\">%s <span "
            "class=\"file\">tables/%s/%s</span></p></details>\n",
            shown->footnote ? escape_markup(shown->footnote) : "",
            escape_markup(of->file->paper->name), escape_markup(of->name));
}

void page_print_paper(FILE *out, const report *in, const paper *of) {
    fprintf(out, "<article id=\"paper-%s\">\n<h2>%s</h2>\n", escape_markup(of->name),
            escape_markup(of->title));
    if (of->citation)
        fprintf(out, "<p class=\"citation\">%s</p>\n", escape_markup(of->citation));
    if (of->summary)
        fprintf(out, "<p>%s</p>\n", escape_markup(of->summary));
    size_t printed = 0, own = 0;
    LIST_EACH (const plan_file, file, in->plan->files)
        LIST_EACH (const printed_table, each, file->paper == of ? file->printed : (list){0}) {
            if (!printed_table_is_shown(each, in->outcomes))
                continue;
            if (!printed++)
                fputs("<p class=\"hint\">Each cell gives the paper's value <span "
                      "class=\"ours\">ours</span>, the mean where it varies. Open it for its "
                      "reason and command.</p>\n<div class=\"printed\">\n",
                      out);
            print_printed_table(out, in, each);
        }
    fputs(printed ? "</div>\n" : "", out);
    print_claims(out, in, of);
    print_figures(out, in, of);
    LIST_EACH (const placed_table, each, in->tables)
        if (each->file->paper == of) {
            fputs(own++ ? "" : "<h3>Our tables</h3>\n", out);
            print_own_table(out, each, !printed && each->shown.rows.count <= 20);
        }
    fputs("</article>\n", out);
}
