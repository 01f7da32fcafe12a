#ifndef GRX_HARNESS_BASE_EXIT_H
#define GRX_HARNESS_BASE_EXIT_H

#include "algorithms/core/error.h"

typedef enum { EXIT_FINE, EXIT_DIFFERENT, EXIT_BAD_INPUT, EXIT_LIMIT } exit_status;

/* Prints the message and ends the program. For the harness; tools return their errors. */
_Noreturn void die(exit_status status, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
_Noreturn void die_of(const grx_error *error);

exit_status exit_status_of(const grx_error *error);

#endif
