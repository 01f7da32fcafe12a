#ifndef GRX_TESTS_SUPPORT_REFUSAL_H
#define GRX_TESTS_SUPPORT_REFUSAL_H

#include "algorithms/core/error.h"
#include "tests/support/sandbox.h"

/* The call fails as invalid, and says `part` in the local variable `error`. */
#define assert_refused(call, part)                                                                 \
    do {                                                                                           \
        error = (grx_error){0};                                                                    \
        cr_assert(!(call) && error.status == GRX_INVALID, "%s", part);                             \
        assert_contains(error.message, part);                                                      \
    } while (0)

#endif
