/* The functions of formulas that take a text apart. */
#ifndef GRX_HARNESS_EXPRESSION_TEXTS_H
#define GRX_HARNESS_EXPRESSION_TEXTS_H

#include "harness/expression/value.h"

/* stem(path): a file's name without its folder, its compression and its extension. */
value apply_stem(const char *name, const value *operands);

/* match(text, pattern): the first group of the first match. */
value apply_match(const char *name, const value *operands);

#endif
