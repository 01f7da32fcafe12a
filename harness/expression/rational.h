/* Integers and fractions of any size. */
#ifndef GRX_HARNESS_EXPRESSION_RATIONAL_H
#define GRX_HARNESS_EXPRESSION_RATIONAL_H

#include <gmp.h>
#include <stdbool.h>

/* A copy in the arena, which needs no clearing. */
mpq_srcptr rational_keep(mpq_srcptr number);

bool rational_is_whole(mpq_srcptr number);

/* Rounded as strtod rounds, so that 1/10 gives the same double as "0.1". */
double rational_to_double(mpq_srcptr number);

/* Reads a well-formed decimal such as "-1.25e3". NULL if its exponent is too large. */
mpq_srcptr rational_of_decimal(const char *decimal);

/* As "p" or "p/q"; with that many decimals; and as "1.23e+45" with that many digits. */
const char *rational_as_fraction(mpq_srcptr number);
const char *rational_as_decimal(mpq_srcptr number, int decimals);
const char *rational_as_scientific(mpq_srcptr number, int digits);

/* These return false, and leave `result` undefined, if it is no rational or is too large to keep.
 * The first takes one of + - * / ^, and the second the name of a function of formulas. */
bool rational_combine(mpq_ptr result, char symbol, mpq_srcptr left, mpq_srcptr right);
bool rational_function(mpq_ptr result, const char *name, mpq_srcptr of);

#endif
