#include "harness/report/figures/drawing.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/report/escape.h"

#include <math.h>
#include <string.h>

panel *panel_titled(list *panels, const char *title) {
    LIST_EACH (panel, each, *panels)
        if (text_is(each->title, title))
            return each;
    panel *added = NEW(panel);
    *added = (panel){title, {NAN, NAN}, {NAN, NAN}};
    list_add(panels, added);
    return added;
}

void panel_include(panel *in, size_t axis, double coordinate) {
    in->low[axis] = fmin(in->low[axis], coordinate);
    in->high[axis] = fmax(in->high[axis], coordinate);
}

const char *gnuplot_number(double number) {
    const char *text = text_format("%.12g", number);
    return !isfinite(number) ? "NaN" : strpbrk(text, ".e") ? text : text_format("%s.0", text);
}

void print_note(FILE *out, const char *text) {
    fprintf(out, NOTE_MARK "%s\n",
            text_replace(text, (const text_replacement[]){{"\n", " "}, {"\r", " "}, {0}}));
}

void print_stand_in_note(FILE *out, list datasets) {
    if (datasets.count)
        print_note(
            out, text_format("measured on generated stand-ins for %s", text_join(datasets, ", ")));
}

void print_text_array(FILE *out, const char *name, list texts) {
    fprintf(out, "%s_count = %zu\narray %s[%zu]\n", name, texts.count, name,
            texts.count ? texts.count : 1);
    for (size_t i = 0; i < texts.count; i++)
        fprintf(out, "%s[%zu] = %s\n", name, i + 1, escape_gnuplot(texts.items[i]));
}

void print_panels(FILE *out, list panels) {
    if (!panels.count)
        panel_titled(&panels, "");
    list titles = {0};
    LIST_EACH (const panel, each, panels)
        list_add(&titles, each->title);
    print_text_array(out, "panel_title", titles);
    for (size_t axis = 0; axis < 2; axis++)
        for (int upper = 0; upper < 2; upper++) {
            list bounds = {0};
            LIST_EACH (const panel, each, panels)
                list_add(&bounds, gnuplot_number(upper ? each->high[axis] : each->low[axis]));
            fprintf(out, "array panel_%c_%s[%zu] = [%s]\n", "xy"[axis], upper ? "max" : "min",
                    panels.count, text_join(bounds, ", "));
        }
}
