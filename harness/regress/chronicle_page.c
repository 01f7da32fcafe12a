/* history.html. There may be thousands of charts, too many for gnuplot, so each is a little SVG. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/regress/chronicle.h"
#include "harness/regress/gate.h"
#include "harness/report/escape.h"

#include <math.h>
#include <string.h>

enum { WIDTH = 460, HEIGHT = 130, LEFT = 110, RIGHT = 14, TOP = 12, BOTTOM = 26 };
enum { MOST_CHANGES_LISTED = 10, LONGEST_LABEL = 15 };

static const char style[] =
    "body{max-width:76rem;margin:0 auto;padding:1rem;font:15px/1.5 "
    "system-ui,sans-serif;color:#1c2128;background:#fff;overflow-wrap:anywhere}"
    "figure{display:inline-block;vertical-align:top;width:460px;max-width:100%;margin:0 1rem 1rem "
    "0}"
    "svg{width:100%;font-size:11px}ul{margin:0}"
    "polyline{fill:none;stroke:#005a8f}circle{fill:#005a8f}line{stroke:#d5dae0}"
    ".worse{color:#b3200e;fill:#b3200e}.better{color:#00664a;fill:#00664a}";

/* The numbers; or, if a value is no number, a level for each different value. NaN for none. */
static double *heights_of(const series *of, size_t count) {
    double *heights = arena_alloc(count, sizeof *heights);
    bool numbers = true;
    for (size_t i = 0; i < count; i++) {
        const value read = of->values[i] ? value_of_text(of->values[i]) : value_number(0);
        numbers &= read.kind == VALUE_NUMBER && isfinite(read.low);
        heights[i] = of->values[i] ? read.low : NAN;
    }
    list levels = {0};
    for (size_t i = 0; !numbers && i < count; i++)
        if (of->values[i])
            heights[i] = (double)list_intern_text(&levels, of->values[i]);
    return heights;
}

static double x_of(size_t commit, size_t count) {
    return LEFT + (WIDTH - LEFT - RIGHT) * (count > 1 ? (double)commit / (double)(count - 1) : 0.5);
}

static double y_of(double height, double low, double high) {
    return HEIGHT - BOTTOM -
           (HEIGHT - BOTTOM - TOP) * (high > low ? (height - low) / (high - low) : 0.5);
}

static void print_level(FILE *out, double y, const char *text) {
    const size_t length = strnlen(text, LONGEST_LABEL);
    fprintf(out,
            "<line x1='%d' x2='%d' y1='%.0f' y2='%.0f'/><text x='%d' y='%.0f' "
            "text-anchor='end'>%s%s</text>",
            LEFT, WIDTH - RIGHT, y, y, LEFT - 8, y + 4, escape_markup(text_printable(text, length)),
            text[length] ? "…" : "");
}

static void print_chart(FILE *out, const chronicle *in, const series *of) {
    const size_t count = in->commits.count;
    chronicle_commit *const *commits = (chronicle_commit *const *)in->commits.items;
    const double *heights = heights_of(of, count);
    size_t lowest = 0, highest = 0;
    for (size_t i = 0; i < count; i++) {
        lowest = isnan(heights[lowest]) || heights[i] < heights[lowest] ? i : lowest;
        highest = isnan(heights[highest]) || heights[i] > heights[highest] ? i : highest;
    }
    if (!of->values[lowest] || !of->values[highest])
        return;
    const double low = heights[lowest], high = heights[highest];
    fprintf(out, "<svg viewBox='0 0 %d %d' role='img'>", WIDTH, HEIGHT);
    print_level(out, y_of(low, low, high), of->values[lowest]);
    if (high > low)
        print_level(out, y_of(high, low, high), of->values[highest]);
    fprintf(out,
            "<text x='%d' y='%d'>%.7s</text><text x='%d' y='%d' "
            "text-anchor='end'>%.7s</text><polyline points='",
            LEFT, HEIGHT - 4, commits[0]->id, WIDTH - RIGHT, HEIGHT - 4, commits[count - 1]->id);
    for (size_t i = 0; i < count; i++)
        if (of->values[i])
            fprintf(out, "%.0f,%.0f ", x_of(i, count), y_of(heights[i], low, high));
        else
            fputs("'/><polyline points='", out); /* a gap */
    fputs("'/>", out);
    for (size_t i = 0; i < count; i++)
        if (of->values[i])
            fprintf(
                out,
                "<circle cx='%.0f' cy='%.0f' r='%d' class='%s'><title>%.7s: %s</title></circle>",
                x_of(i, count), y_of(heights[i], low, high), of->changes[i] ? 5 : 2,
                of->changes[i] ? change_word(of->changes[i]) : "", commits[i]->id,
                escape_markup(of->values[i]));
    fputs("</svg>", out);
}

static bool has_changed(const series *of, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (of->changes[i])
            return true;
    return false;
}

static void print_figures(FILE *out, const chronicle *of, bool changed) {
    LIST_EACH (const series, each, of->series) {
        if (has_changed(each, of->commits.count) != changed)
            continue;
        fprintf(out, "<figure><figcaption><b>%s</b> of %s %s</figcaption>",
                escape_markup(each->field), escape_markup(each->experiment),
                escape_markup(each->run));
        print_chart(out, of, each);
        for (size_t i = 0; i < of->commits.count; i++)
            if (each->changes[i])
                fprintf(out, "<div class='%s'>%s at %s</div>", change_word(each->changes[i]),
                        change_word(each->changes[i]),
                        escape_markup(commit_title(of->commits.items[i])));
        fputs("</figure>\n", out);
    }
}

static void print_commit(FILE *out, const chronicle_commit *of) {
    fprintf(out, "<li>%s<ul>", escape_markup(commit_title(of)));
    if (of->unbuilt)
        fprintf(out, "<li class='worse'>It does not build: %s</li>", escape_markup(of->unbuilt));
    const list changes = worse_first(of->changes);
    for (size_t i = 0; i < changes.count && i < MOST_CHANGES_LISTED; i++) {
        const change *each = changes.items[i];
        fprintf(out, "<li class='%s'>%s: %s</li>", change_word(each), change_word(each),
                escape_markup(change_in_full(each)));
    }
    if (of->changes.count > MOST_CHANGES_LISTED)
        fprintf(out, "<li>and %zu more</li>", of->changes.count - MOST_CHANGES_LISTED);
    fputs("</ul></li>\n", out);
}

void chronicle_write_page(const chronicle *of, const char *path) {
    grx_output output;
    FILE *out = file_begin(&output, path);
    fprintf(out,
            "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' "
            "content='width=device-width'><title>History</title><style>%s</style></head><body>\n"
            "<h1>History</h1>\n<h2>Commits, oldest first</h2>\n<ol>\n",
            style);
    LIST_EACH (const chronicle_commit, each, of->commits)
        print_commit(out, each);
    fputs("</ol>\n<h2>Values that changed</h2>\n", out);
    print_figures(out, of, true);
    fputs("<h2>Values that stayed within their tolerance</h2>\n", out);
    print_figures(out, of, false);
    fputs("</body></html>\n", out);
    file_end(&output);
}
