/* Texts with {name} in them. Other braces and ${name} stay as they are; {{name}} gives {name}. */
#ifndef GRX_HARNESS_BASE_TEMPLATE_H
#define GRX_HARNESS_BASE_TEMPLATE_H

#include "harness/base/list.h"

/* `digits` is N for {name:N}, else -1. */
typedef const char *template_lookup(const void *context, const char *name, int digits);

const char *template_fill(const char *text, template_lookup *lookup, const void *context);
list template_names(const char *text);

#endif
