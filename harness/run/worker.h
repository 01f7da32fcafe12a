/* A worker carries out orders one by one and stores their records. It is a fresh, small process,
 * because a child's peak memory starts from its parent's; and it outlives a killed harness for
 * just long enough to end what it was running. */
#ifndef GRX_HARNESS_RUN_WORKER_H
#define GRX_HARNESS_RUN_WORKER_H

#include <stdbool.h>

/* A batch ends by printing this and a number, so that the harness knows which records to await. */
#define WORKER_FAREWELL "graphrepro worker: runs stored: "

/* Reads an order a line from standard input. Unless they are a `batch`, it answers each with one
 * byte, and stops the run in hand when the input is closed. After `start_within` seconds (0 for no
 * limit) it starts no further run. Returns false if it was interrupted. */
bool worker_serve(bool batch, double start_within);

#endif
