/* Letters and numbers as files spell them, whatever locale the calling program has set. Internal.
 */
#ifndef GRX_DATASETS_ASCII_H
#define GRX_DATASETS_ASCII_H

#include "datasets/span.h"

#include <locale.h>

static inline char grx_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool grx_is_letter_or_digit(char c) {
    return grx_is_digit(c) || (grx_lower(c) >= 'a' && grx_lower(c) <= 'z');
}

static inline bool grx_same_but_for_case(const char *a, const char *b, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (grx_lower(a[i]) != grx_lower(b[i]))
            return false;
    return true;
}

/* The C library has this one built in, so there is nothing to fail or to free. */
static inline locale_t grx_c_locale(void) {
    return newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

#endif
