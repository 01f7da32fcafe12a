/* Operations on values: exact where the operands are and the result can be, else by intervals. */
#ifndef GRX_HARNESS_EXPRESSION_ARITHMETIC_H
#define GRX_HARNESS_EXPRESSION_ARITHMETIC_H

#include "harness/expression/value.h"

#include <stddef.h>

enum { MAX_OPERANDS = 3 };

typedef struct {
    const char *name;
    size_t operands;
    bool gives_truth;
    value (*apply)(const char *name, const value *operands);
} operation;

/* Operators and functions; ends with a NULL name. */
extern const operation operations[];

const operation *operation_named(const char *name);

/* For an operation with two operands. */
value value_apply(const char *name, value left, value right);

#endif
