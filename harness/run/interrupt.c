#include "algorithms/core/memory.h"
#include "harness/run/backend.h"

#include <signal.h>
#include <stdlib.h>

static volatile sig_atomic_t caught;

static void remember(int number) {
    caught = number;
}

static void handle_with(void (*handler)(int)) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < GRX_COUNT(signals); i++) {
        struct sigaction current;
        if (sigaction(signals[i], NULL, &current) == 0 &&
            current.sa_handler != SIG_IGN) /* as under nohup */
            sigaction(signals[i], &(struct sigaction){.sa_handler = handler}, NULL);
    }
}

void catch_interrupts(void) {
    handle_with(remember);
}

void release_interrupts(void) {
    handle_with(SIG_DFL);
}

int interrupt_caught(void) {
    return caught;
}

void die_of_interrupt(void) {
    fputs("graphrepro: interrupted; the finished runs are kept, and the same command resumes\n",
          stderr);
    exit(128 + (caught ? caught : SIGINT));
}
