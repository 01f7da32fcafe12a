/* What a gnuplot script gets for a figure: variables, and a data file. plots/README.md lists them.
 */
#ifndef GRX_HARNESS_REPORT_FIGURES_DRAWING_H
#define GRX_HARNESS_REPORT_FIGURES_DRAWING_H

#include "harness/plan/model.h"

typedef struct {
    const char *variables, *data;
    const char *x_label, *y_label;
    list stand_ins; /* the datasets whose stand-ins it shows */
    bool empty;
    bool uneven; /* some runs gave no value, or were left out */
} drawing;

/* With `whole`, as baselines hold it: with panels of the paper's points alone, and without marks.
 */
drawing chart_drawing(const figure *of, bool whole);
drawing diagram_drawing(const figure *of);
drawing cactus_drawing(const figure *of);
drawing profile_drawing(const figure *of);
drawing boxes_drawing(const figure *of);
drawing scatter_drawing(const figure *of);

typedef struct {
    const char *title;
    double low[2], high[2]; /* of x and y */
} panel;

panel *panel_titled(list *panels, const char *title);
void panel_include(panel *in, size_t axis, double coordinate);
void print_panels(FILE *out, list panels);

/* A data file may travel alone, so notes say what its numbers stand for. Baselines lack them. */
#define NOTE_MARK "## "
void print_note(FILE *out, const char *text);
void print_stand_in_note(FILE *out, list datasets);

/* gnuplot has no empty arrays, so NAME_count tells the length. */
void print_text_array(FILE *out, const char *name, list texts);

/* As gnuplot reads it in a script: always a real, and NaN for what is not finite. */
const char *gnuplot_number(double number);

#endif
