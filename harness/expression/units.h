/* Durations and sizes, as programs print them. */
#ifndef GRX_HARNESS_EXPRESSION_UNITS_H
#define GRX_HARNESS_EXPRESSION_UNITS_H

#include "datasets/span.h"
#include "harness/expression/value.h"

/* Of time or of size. */
bool is_unit(grx_span word);

/* seconds("1m3.2s") and bytes("3 MiB"). A number stays as it is. */
value apply_units(const char *name, const value *operands);

#endif
