#include "harness/report/figures/figures.h"

#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/check/rows.h"
#include "harness/report/escape.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_LOAD_DEPTH = 8, GNUPLOT_SECONDS = 300 };

drawing figure_drawing(const figure *of) {
    switch (of->kind) {
    case FIGURE_DIAGRAM:
        return diagram_drawing(of);
    case FIGURE_CACTUS:
        return cactus_drawing(of);
    case FIGURE_PROFILE:
        return profile_drawing(of);
    case FIGURE_BOXES:
        return boxes_drawing(of);
    case FIGURE_SCATTER:
        return scatter_drawing(of);
    default:
        return chart_drawing(of, false);
    }
}

const char *figure_data(const figure *of) {
    const drawing drawn = of->kind == FIGURE_CHART ? chart_drawing(of, true) : figure_drawing(of);
    list lines = {0};
    LIST_EACH (const char, line, text_split(drawn.data, '\n'))
        if (!text_after(line, NOTE_MARK))
            list_add(&lines, line);
    return text_join(lines, "\n");
}

/* Writes out each "load 'NAME.gp'", so that the result stands alone. */
static void print_script(FILE *out, const char *name, int depth) {
    const char *path = project_file(path_join("plots", name)),
               *text = path ? file_read(path, NULL) : NULL;
    if (!text || depth > MAX_LOAD_DEPTH)
        die(EXIT_BAD_INPUT, "the plot script %s %s", name,
            text ? "loads itself" : "cannot be read from plots/");
    for (grx_span rest = grx_span_of(text); rest.length;) {
        const grx_span line = grx_span_line(&rest);
        if (grx_span_starts(line, "load '") && grx_span_ends(line, ".gp'"))
            print_script(out,
                         text_copy(line.start + strlen("load '"), line.length - strlen("load ''")),
                         depth + 1);
        else
            fprintf(out, "%.*s\n", (int)line.length, line.start);
    }
}

static const char *whole_script(const figure *of, const drawing *drawn) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    fprintf(out,
            "# Run 'gnuplot %s.gp' in this folder to redraw the figure from %s.dat.\nset encoding "
            "utf8\n",
            of->name, of->name);
    fprintf(out, "stem = %s\ndata = stem.'.dat'\n", escape_gnuplot(text_format("./%s", of->name)));
    fputs("if (!exists('format')) {\n    do for [format in 'svg pdf png'] { load stem.'.gp' }\n    "
          "exit\n}\n\n",
          out);
    fprintf(
        out,
        "figure_title = %s\nx_label = %s\ny_label = %s\npanel_columns = %d\nstand_in = %d\n%s\n",
        escape_gnuplot(title_with_stand_ins(of->untitled ? "" : of->title, drawn->stand_ins)),
        escape_gnuplot(drawn->x_label), escape_gnuplot(drawn->y_label), (int)of->panel_columns,
        drawn->stand_ins.count > 0, drawn->variables);
    /* Scripts lay it out for the usual type, and style.gp magnifies the whole. */
    const double zoom = of->font_size / USUAL_FONT_SIZE;
    fprintf(out, "zoom = %s\nfigure_width = %s\nfigure_height = %s\n", gnuplot_number(zoom),
            gnuplot_number(of->width / zoom), gnuplot_number(of->height / zoom));
    print_script(out, of->script, 0);
    return text_end(&builder);
}

static void warn_if_grown(const figure *of, const char *folder) {
    enum { PIXELS_AN_INCH = 96 };
    const char *svg =
        of->height > 0 ? file_read(text_format("%s/%s.svg", folder, of->name), NULL) : NULL;
    const char *box = svg ? strstr(svg, "viewBox=\"0 0 ") : NULL;
    const char *after_width = box ? strchr(box + strlen("viewBox=\"0 0 "), ' ') : NULL;
    const double height = after_width ? strtod(after_width, NULL) / PIXELS_AN_INCH : 0;
    if (height > of->height + 0.02)
        warn_at(NULL,
                "the figure %s had no room in a height of %g inches, which grew to %.2f; a smaller "
                "font, no title or more panel columns would save room",
                of->name, of->height, height);
}

static const char *render(const figure *of, const drawing *drawn, const char *folder, bool always) {
    const char *stem = path_join(folder, of->name), *script = whole_script(of, drawn), *complaint;
    const char *script_path = text_format("%s.gp", stem), *data_path = text_format("%s.dat", stem);
    const char *stamp_path = path_join(folder, text_format(".%s.drawn", of->name)),
               *stamp = digest_of_text(text_format("%s%s", script, drawn->data));
    const list images = words(text_format("%s.svg", stem), text_format("%s.pdf", stem),
                              text_format("%s.png", stem), NULL);
    file_update(script_path, script);
    file_update(data_path, drawn->data);
    /* The stamp is written last, so images that an interrupt cut short are not trusted. */
    bool current = !always && text_is(file_read(stamp_path, NULL), stamp);
    LIST_EACH (const char, image, images)
        current &= file_exists(image);
    if (current)
        return NULL;
    unlink(stamp_path);
    const process gnuplot = {
        .argv = words("gnuplot", "--default-settings", text_format("./%s.gp", of->name), NULL),
        .folder = folder,
        .seconds = GNUPLOT_SECONDS};
    if (process_succeeds(&complaint, &gnuplot)) {
        /* gnuplot does not report a full disk, but then this write fails. */
        file_write(stamp_path, stamp);
        return NULL;
    }
    LIST_EACH (const char, image, images)
        unlink(image);
    return text_format("gnuplot could not draw %s: %s", script_path, complaint);
}

const char *figure_render(const figure *of, const drawing *drawn, const char *folder, bool always) {
    const char *complaint = render(of, drawn, folder, always);
    if (!complaint)
        warn_if_grown(of, folder);
    return complaint;
}
