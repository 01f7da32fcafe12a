#include "harness/base/exit.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void die(exit_status status, const char *format, ...) {
    fflush(stdout);
    va_list arguments;
    va_start(arguments, format);
    fputs("graphrepro: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit((int)status);
}

void die_of(const grx_error *error) {
    die(exit_status_of(error), "%s", error->message);
}

exit_status exit_status_of(const grx_error *error) {
    return error->status == GRX_NO_MEMORY || error->status == GRX_LIMIT ? EXIT_LIMIT
                                                                        : EXIT_BAD_INPUT;
}
