/* The formulas of experiment files and paper tables; docs/experiments.md has the grammar. */
#ifndef GRX_HARNESS_EXPRESSION_EXPRESSION_H
#define GRX_HARNESS_EXPRESSION_EXPRESSION_H

#include "harness/base/yaml.h"
#include "harness/expression/arithmetic.h"

typedef struct expression {
    const char *source;         /* of the whole formula; only at its root */
    const char *name;           /* a variable, or */
    const operation *operation; /* an operation, or with neither a constant */
    value constant;
    const struct expression *operands[MAX_OPERANDS];
} expression;

/* Ends the program on a mistake, or on a name that is not among `known` (NULL allows any). */
const expression *expression_parse(const yaml *node, const list *known);

/* Adds the variables that it mentions. */
void expression_add_names(list *names, const expression *of);

/* Adds each number that it spells out, as a `value *`. */
void expression_add_constants(list *constants, const expression *of);

/* Whether it mentions any of the names. False for NULL. */
bool expression_mentions(const expression *of, list names);

typedef value variable_lookup(const void *context, const char *name);

value expression_evaluate(const expression *formula, variable_lookup *lookup, const void *context);

#endif
