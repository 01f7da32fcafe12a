#ifndef GRX_HARNESS_REPORT_FIGURES_FIGURES_H
#define GRX_HARNESS_REPORT_FIGURES_FIGURES_H

#include "harness/report/figures/drawing.h"

drawing figure_drawing(const figure *of);

/* All of its data, drawn or not, as baselines hold it: without the notes. */
const char *figure_data(const figure *of);

/* Writes FOLDER/NAME.gp and .dat, and has gnuplot make the .svg, .pdf and .png unless they are up
 * to date and `always` is false. Returns NULL, or what went wrong. */
const char *figure_render(const figure *of, const drawing *drawn, const char *folder, bool always);

#endif
