#include "algorithms/core/memory.h"
#include "harness/base/exit.h"
#include "harness/run/backend.h"

#include <signal.h>
#include <stdlib.h>

static const int signals[] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction before[GRX_COUNT(signals)];
static volatile sig_atomic_t caught;

static void remember(int number) {
    caught = number;
}

void catch_interrupts(void) {
    for (size_t i = 0; i < GRX_COUNT(signals); i++) {
        sigaction(signals[i], NULL, &before[i]);
        if (before[i].sa_handler != SIG_IGN) /* as under nohup */
            sigaction(signals[i], &(struct sigaction){.sa_handler = remember}, NULL);
    }
}

void release_interrupts(void) {
    for (size_t i = 0; i < GRX_COUNT(signals); i++)
        sigaction(signals[i], &before[i], NULL);
}

int interrupt_caught(void) {
    return caught;
}

void die_of_interrupt(void) {
    fputs("graphrepro: interrupted; the finished runs are kept, and the same command resumes\n",
          stderr);
    exit_early(128 + (caught ? caught : SIGINT));
}
