/* Users' text stays text: each function makes it mean only itself in one language. */
#ifndef GRX_HARNESS_REPORT_ESCAPE_H
#define GRX_HARNESS_REPORT_ESCAPE_H

const char *escape_markup(const char *text); /* HTML and XML */
const char *escape_markdown(const char *text);
const char *escape_latex(const char *text);

/* A whole field, for a program to read back as it was. */
const char *quote_csv(const char *text);

/* A whole field. Text that a spreadsheet would run as a formula gets its ' in front. */
const char *escape_csv(const char *text);

/* A whole string expression. */
const char *escape_gnuplot(const char *text);

#endif
