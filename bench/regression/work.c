/* The program whose commits are judged. It takes time in proportion to PERCENT, and always prints
 * the same. With an argument it never ends, and so is the load on the machine. */
#include <stdint.h>
#include <stdio.h>

#ifndef PERCENT
#define PERCENT 100
#define EDITION 0
#endif

enum { STEPS_A_PERCENT = 100000, CELLS = 1 << 16 };

static volatile uint32_t cells[CELLS + EDITION]; /* so that no two commits give the same program */

int main(int argc, char **argv) {
    (void)argv;
    uint64_t state = 1;
    for (uint64_t step = 0; argc > 1 || step < (uint64_t)PERCENT * STEPS_A_PERCENT; step++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        state ^= state >> 29;
        cells[state % CELLS]++;
    }
    puts("answer=42");
    return 0;
}
