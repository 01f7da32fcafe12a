/* Texts with {name} in them. Other braces and ${name} stay as they are; {{name}} gives {name}. */
#ifndef GRX_HARNESS_BASE_TEMPLATE_H
#define GRX_HARNESS_BASE_TEMPLATE_H

#include "harness/base/list.h"

/* Linux takes no longer argument. */
enum { TEMPLATE_MAX_GROWTH = 128 << 10 };

/* `digits` is N for {name:N}, else -1. */
typedef const char *template_lookup(const void *context, const char *name, int digits);

const char *template_fill(const char *text, template_lookup *lookup, const void *context);
list template_names(const char *text);

#endif
