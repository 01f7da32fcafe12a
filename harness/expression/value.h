/* The values of expressions. A number is an interval: one point if measured, the rounding
 * interval if printed, and open-ended if a budget stopped the run. Truth is the number 0 or 1.
 *
 * Integers and fractions are exact, and so is what arithmetic makes of them alone. A whole double
 * below 2^53 is such an integer; every other exact number is kept beside its nearest double. */
#ifndef GRX_HARNESS_EXPRESSION_VALUE_H
#define GRX_HARNESS_EXPRESSION_VALUE_H

#include <gmp.h>
#include <jansson.h>
#include <stdbool.h>

/* From here on, fifteen digits do not show a number's whole part. */
#define LONG_NUMBER 1e15

typedef enum { END_LOW, END_HIGH } interval_end;

typedef enum { VALUE_MISSING, VALUE_NUMBER, VALUE_TEXT, VALUE_LIST } value_kind;

typedef struct {
    value_kind kind;
    double low, high;
    bool truth;
    bool censored;    /* the interval is wide because a run was stopped */
    bool unread;      /* a printed text with a digit: perhaps a number in a form we do not know */
    mpq_srcptr exact; /* the number itself, or NULL */
    mpq_srcptr exact_ends[2]; /* of a printed interval, or NULL */
    const char *text;         /* a text; a number as it is shown; or why the value is missing */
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

/* Why the two cannot be compared, if one is a number and the other is `unread`; otherwise NULL. */
const char *value_why_incomparable(value a, value b);

bool value_is_exact(value of);
bool value_is_whole(value of);

/* Sets `exact` to an integer or fraction that is known exactly; false for any other value. */
bool value_to_rational(mpq_t exact, value from);

/* A fraction is shown as "p/q" if `as_fraction`, and otherwise as a decimal. */
value value_of_rational(const mpq_t exact, bool as_fraction);

/* Whether a result of these reads best as "p/q": one is written so, and none as a decimal. */
bool values_read_as_fraction(const value *operands, size_t count);

/* Negative, zero or positive, as that end of `a` is below, at or above that end of `b`. */
int value_order_of_ends(value a, interval_end of_a, value b, interval_end of_b);

double value_middle(value of);

/* With that many decimals, or for -1 with six significant digits and integers in full. */
const char *value_format(value of, int decimals);
const char *number_format(double number, int decimals);

/* For keys and data files: fifteen significant digits, and integers in full. */
const char *value_in_full(value of);

#endif
