/* A worker carries out orders one by one and stores their records. It is a fresh, small process,
 * because a child's peak memory starts from its parent's; and it outlives a killed harness for
 * just long enough to end what it was running. */
#ifndef GRX_HARNESS_RUN_WORKER_H
#define GRX_HARNESS_RUN_WORKER_H

#include <jansson.h>
#include <stdbool.h>

/* False if it was interrupted; then nothing is stored. */
bool worker_carry_out(json_t *order, bool tied_to_input);

/* Reads an order a line from standard input, and answers each with one byte. */
void worker_serve(void);

#endif
