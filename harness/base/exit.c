#include "harness/base/exit.h"

#include "algorithms/core/memory.h"
#include "datasets/output.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool status_is_ours, cut_short;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* What an abandoned call held is no leak, and whether it looks like one is chance. */
int __lsan_is_turned_off(void) {
    return cut_short;
}
#endif

void exit_when_done(exit_status status) {
    status_is_ours = true;
    exit((int)status);
}

void exit_early(int status) {
    status_is_ours = true;
    cut_short = true;
    exit(status);
}

/* OpenMP ends the program with status 1 when it cannot start a thread or get memory. */
static void leave_tidily(int status, void *unused) {
    (void)unused;
    grx_output_remove_unfinished();
    if (status != EXIT_FAILURE || status_is_ours)
        return;
    fputs("graphrepro: the system refused a thread or memory; try fewer with --threads, or raise "
          "the limit (ulimit -u, -v)\n",
          stderr);
    _exit(EXIT_LIMIT);
}

static void die_tidily(int number) {
    grx_output_remove_unfinished();
    raise(number);
}

void exit_install_guards(void) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU, SIGABRT};
    const struct sigaction once = {.sa_handler = die_tidily, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < GRX_COUNT(signals); i++) {
        struct sigaction current;
        if (sigaction(signals[i], NULL, &current) == 0 && current.sa_handler == SIG_DFL)
            sigaction(signals[i], &once, NULL);
    }
    if (on_exit(leave_tidily, NULL) != 0)
        die(EXIT_LIMIT, "out of memory");
}

void die(exit_status status, const char *format, ...) {
    fflush(stdout);
    va_list arguments;
    va_start(arguments, format);
    fputs("graphrepro: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit_early((int)status);
}

void die_of(const grx_error *error) {
    die(exit_status_of(error), "%s", error->message);
}

exit_status exit_status_of(const grx_error *error) {
    return error->status == GRX_NO_MEMORY || error->status == GRX_LIMIT ? EXIT_LIMIT
                                                                        : EXIT_BAD_INPUT;
}
