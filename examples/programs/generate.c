/* Writes a formula in DIMACS form: "generate random VARIABLES SEED" or "generate pigeons HOLES". */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Knuth's generator, so that every machine gets the same formulas. */
static long draw(uint64_t *state, long bound) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (long)(*state >> 33) % bound;
}

/* 3-SAT at 4.26 clauses a variable, where it is hardest. */
static void print_random(long variables, uint64_t state) {
    const long clauses = variables * 426 / 100;
    printf("p cnf %ld %ld\n", variables, clauses);
    for (long clause = 0; clause < clauses; clause++) {
        for (int i = 0; i < 3; i++) {
            const long variable = 1 + draw(&state, variables);
            printf("%ld ", draw(&state, 2) ? variable : -variable);
        }
        puts("0");
    }
}

/* One pigeon more than there are holes, each in a hole of its own: never satisfiable. */
static void print_pigeons(long holes) {
    const long pigeons = holes + 1;
    printf("p cnf %ld %ld\n", pigeons * holes, pigeons + holes * pigeons * holes / 2);
    for (long pigeon = 0; pigeon < pigeons; pigeon++) {
        for (long hole = 1; hole <= holes; hole++)
            printf("%ld ", pigeon * holes + hole);
        puts("0");
        for (long other = 0; other < pigeon; other++)
            for (long hole = 1; hole <= holes; hole++)
                printf("%ld %ld 0\n", -(pigeon * holes + hole), -(other * holes + hole));
    }
}

int main(int argc, char **argv) {
    const long size = argc > 2 ? strtol(argv[2], NULL, 10) : 0;
    if (size > 0 && argc == 4 && strcmp(argv[1], "random") == 0) {
        print_random(size, strtoull(argv[3], NULL, 10));
    } else if (size > 0 && argc == 3 && strcmp(argv[1], "pigeons") == 0) {
        print_pigeons(size);
    } else {
        fputs("usage: generate random VARIABLES SEED | generate pigeons HOLES\n", stderr);
        return 2;
    }
    return fflush(stdout) != 0 || ferror(stdout);
}
