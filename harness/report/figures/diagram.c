/* The data of a diagram: the records of harness/tools/diagram.h, a line each. */
#include "harness/base/text.h"
#include "harness/check/rows.h"
#include "harness/report/figures/drawing.h"

#include <string.h>

static double number_at(const row *of, const char *name) {
    const value found = row_get(of, name);
    return found.kind == VALUE_NUMBER ? found.low : 0;
}

/* gnuplot strips quotes around a field and reads escapes in it twice. */
static void print_label(FILE *out, const char *label) {
    fputc('"', out);
    for (; *label; label++)
        if (*label == '\\')
            fputs("\\134\\134", out);
        else if (strchr("\"\t\n", *label))
            fprintf(out, "\\%03o", (unsigned)*label);
        else
            fputc(*label, out);
    fputs("\"\n", out);
}

static size_t index_of(list panels, const panel *wanted) {
    size_t index = 0;
    while (index < panels.count && panels.items[index] != wanted)
        index++;
    return index;
}

drawing diagram_drawing(const figure *of) {
    drawing drawn = {.x_label = of->x_label ? of->x_label : "",
                     .y_label = of->y_label ? of->y_label : ""};
    list panels = {0};
    text_builder data, variables;
    FILE *out = text_begin(&data);
    fputs("# panel\tkind\tx\ty\tx2\ty2\tstyle\ttone\tlabel\n", out);
    LIST_EACH (const figure_layer, layer, of->layers)
        LIST_EACH (const row, each, select_rows(&layer->query, ROWS_WITH_STAND_INS)) {
            const char *kind = row_label(each, "kind"), *label = row_label(each, "label");
            if (!text_is(kind, "node") && !text_is(kind, "edge") && !text_is(kind, "text"))
                continue;
            panel *in = panel_titled(&panels, row_label(each, "panel"));
            const double x = number_at(each, "x"), y = number_at(each, "y");
            const double x2 = text_is(kind, "edge") ? number_at(each, "x2") : x,
                         y2 = text_is(kind, "edge") ? number_at(each, "y2") : y;
            const double overhang =
                text_is(kind, "text") && strlen(label) > 4 ? 0.08 * (double)(strlen(label) - 4) : 0;
            panel_include(in, 0, x - overhang);
            panel_include(in, 0, x2 + overhang);
            panel_include(in, 1, y);
            panel_include(in, 1, y2);
            fprintf(out, "%zu\t%s\t%.6g\t%.6g\t%.6g\t%.6g\t%.0f\t%.0f\t", index_of(panels, in) + 1,
                    kind, x, y, x2, y2, number_at(each, "style"), number_at(each, "tone"));
            print_label(out, label);
            note_stand_in(&drawn.stand_ins, each);
        }
    for (size_t i = 0; i < panels.count; i++)
        print_note(out,
                   text_format("panel %zu: %s", i + 1, ((const panel *)panels.items[i])->title));
    print_stand_in_note(out, drawn.stand_ins);
    drawn.data = text_end(&data);
    print_panels(text_begin(&variables), panels);
    drawn.variables = text_end(&variables);
    return drawn;
}
