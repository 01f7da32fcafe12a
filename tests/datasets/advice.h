/* What a user does with a refusal: picks one of the options that it offers. */
#ifndef GRX_TESTS_DATASETS_ADVICE_H
#define GRX_TESTS_DATASETS_ADVICE_H

#include "tests/support/sandbox.h"

/* Whether the message offers the option, and not merely one that starts like it. */
static inline bool offers(const char *message, const char *option) {
    for (const char *at = strstr(message, option); at; at = strstr(at + 1, option))
        if (strchr(" ;\n", at[strlen(option)]))
            return true;
    return false;
}

#endif
