#include "harness/report/page/markup.h"

#include "harness/base/text.h"
#include "harness/report/escape.h"

#include <string.h>

static const struct {
    const char *mark, *meaning;
} legend[VERDICTS] = {
    {"✓", "equal to the printed value, or equal when rounded as it was printed"},
    {"≈", "one draw of a random process that lies in our band, or a claim that holds"},
    {"✗", "the paper is wrong, and the run computed the evidence"},
    {"≠", "outside our band, for a stated reason"},
    {"i", "shown beside ours and not judged, as a time on the authors' machine is"},
    {"–", "the dataset is absent, or the cell is beyond this profile's budget"},
    {"!", "a crash or a mismatch that nobody has explained"}};

const char *page_badge(verdict of) {
    return text_format("<span class=\"badge %s\"><b aria-hidden=\"true\">%s</b> %s</span>",
                       verdict_name(of), legend[of].mark, verdict_name(of));
}

const char *verdict_meaning(verdict of) {
    return legend[of].meaning;
}

const char *page_anchor(const report *in, const outcome *of) {
    size_t index = 0;
    while (index < in->outcomes.count && in->outcomes.items[index] != of)
        index++;
    return text_format("check-%zu", index + 1);
}

const char *page_value(const char *text) {
    const size_t length = strlen(text);
    if (length > 40 && strspn(text, "0123456789/") == length)
        text = text_format("%.12s…%s", text, text + length - 12);
    return escape_markup(text);
}

void page_print_header(FILE *out, list titles, size_t key_columns) {
    fputs("<div class=\"scroll\"><table>\n<thead><tr>", out);
    for (size_t i = 0; i < titles.count; i++)
        fprintf(out, "<th%s>%s</th>", i < key_columns ? " class=\"key\"" : "",
                escape_markup(titles.items[i]));
    fputs("</tr></thead>\n<tbody>\n", out);
}

void page_print_grid(FILE *out, const grid *shown) {
    page_print_header(out, shown->header, shown->key_columns);
    for (size_t r = 0; r < shown->rows.count; r++) {
        const list *cells = shown->rows.items[r];
        bool stand_in = false;
        for (size_t i = 0; i < shown->key_columns; i++)
            stand_in |= strstr(cells->items[i], "stand-in") != NULL;
        fputs(r + shown->summary_rows >= shown->rows.count ? "<tr class=\"summary\">"
              : stand_in                                   ? "<tr class=\"stand-in\">"
                                                           : "<tr>",
              out);
        for (size_t i = 0; i < cells->count; i++)
            fprintf(out, "<td%s>%s</td>",
                    i < shown->key_columns      ? " class=\"key\""
                    : grid_is_bold(shown, r, i) ? " class=\"best\""
                                                : "",
                    page_value(cells->items[i]));
        fputs("</tr>\n", out);
    }
    fputs("</tbody></table></div>", out);
}
