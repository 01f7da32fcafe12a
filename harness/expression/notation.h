/* Numbers as papers print them: "1,234", "12.3 ± 0.4", "45%", "1.2×10^6", ">600", "12k", "6.1†". */
#ifndef GRX_HARNESS_EXPRESSION_NOTATION_H
#define GRX_HARNESS_EXPRESSION_NOTATION_H

#include <stdbool.h>

typedef struct {
    const char *plain;  /* as C reads it, to the same last digit; NULL if the text is no number */
    const char *margin; /* what follows a ±, likewise; or NULL */
    int side;           /* 1 after > or ≥, -1 after < or ≤, else 0 */
    bool or_equal;
} printed_number;

printed_number printed_number_of(const char *text);

/* A dash or "N/A". */
bool printed_as_none(const char *text);

/* It is made of digits and their punctuation, yet is no number to us: "1,5", "1.234,5", "12.3(4)".
 */
bool printed_ambiguously(const char *text);

#endif
