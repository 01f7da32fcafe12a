#ifndef GRX_HARNESS_BASE_EXIT_H
#define GRX_HARNESS_BASE_EXIT_H

#include "algorithms/core/error.h"

typedef enum { EXIT_FINE, EXIT_DIFFERENT, EXIT_BAD_INPUT, EXIT_LIMIT } exit_status;

/* From then on, no ending but SIGKILL leaves a half-written output behind, and a library that gives
 * up cannot pass for EXIT_DIFFERENT. */
void exit_install_guards(void);

/* The program's own ways out: at the end of its work, and from the middle of it. */
_Noreturn void exit_when_done(exit_status status);
_Noreturn void exit_early(int status);

/* Prints the message and ends the program. For the harness; tools return their errors. */
_Noreturn void die(exit_status status, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
_Noreturn void die_of(const grx_error *error);

exit_status exit_status_of(const grx_error *error);

#endif
