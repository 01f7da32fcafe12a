/* The values of expressions. A number is an interval: one point if measured, the rounding
 * interval if printed, and open-ended if a budget stopped the run. Truth is the number 0 or 1. */
#ifndef GRX_HARNESS_EXPRESSION_VALUE_H
#define GRX_HARNESS_EXPRESSION_VALUE_H

#include <gmp.h>
#include <jansson.h>
#include <stdbool.h>

typedef enum { VALUE_MISSING, VALUE_NUMBER, VALUE_TEXT, VALUE_LIST } value_kind;

typedef struct {
    value_kind kind;
    double low, high;
    bool truth;
    bool censored;    /* the interval is wide because a run was stopped */
    bool exact;       /* `text` is an integer or a fraction, to be used in place of the doubles */
    const char *text; /* a text; a number as it was written; or why the value is missing */
    const json_t *list;
} value;

value value_number(double number);
value value_truth(bool possible, bool certain, bool censored);
value value_missing(const char *why);
value value_at_least(double bound);

/* Strings that spell numbers, such as big integers, "p/q" and "inf", are numbers. */
value value_of_json(const json_t *json);
value value_of_text(const char *text);

/* A decimal stands for its rounding interval, and so does an integer if `rounded`. ">N" and "<N"
 * are open, and "A ± B" is the paper's own interval. */
value value_of_printed(const char *text, bool rounded);

/* The place value of a plain number's last digit. */
double printed_unit(const char *plain);

/* Sets `exact` to an integer or fraction that is known exactly; false for any other value. */
bool value_to_rational(mpq_t exact, value from);
value value_of_rational(const mpq_t exact);

double value_middle(value of);

/* With that many decimals, or for -1 with six significant digits and integers in full. */
const char *value_format(value of, int decimals);
const char *number_format(double number, int decimals);

#endif
