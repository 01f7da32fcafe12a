/* A worker carries out orders one by one and stores their records. It is a fresh, small process,
 * because a child's peak memory starts from its parent's; and it outlives a killed harness for
 * just long enough to end what it was running. */
#ifndef GRX_HARNESS_RUN_WORKER_H
#define GRX_HARNESS_RUN_WORKER_H

#include <stdbool.h>

/* Reads an order a line from standard input. Unless they are a `batch`, it answers each with one
 * byte, and stops the run in hand when the input is closed. Returns whether it did them all. */
bool worker_serve(bool batch);

#endif
