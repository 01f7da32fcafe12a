#ifndef GRX_TESTS_SUPPORT_PLAIN_H
#define GRX_TESTS_SUPPORT_PLAIN_H

#include "tests/support/sandbox.h"

/* `graphrepro ARGUMENTS` prints the same record with --plain and without, but for its times. */
static inline void assert_plain_agrees(const char *arguments) {
    static const char without_times[] = "s/\"[a-z_]*seconds\": [^,}]*//g";
    const shell_result tuned =
        sh("graphrepro %s --json > record && sed '%s' record", arguments, without_times);
    const shell_result plain =
        sh("graphrepro %s --json --plain > record && sed '%s' record", arguments, without_times);
    cr_assert(tuned.status == 0 && plain.status == 0 && *tuned.out, "%s: %s%s", arguments,
              tuned.err, plain.err);
    cr_assert_str_eq(plain.out, tuned.out, "%s: %s is not %s", arguments, plain.out, tuned.out);
}

#endif
