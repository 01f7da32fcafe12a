/* The SHA-256 of a tool's result, by which two ways to that result are compared. */
#ifndef GRX_HARNESS_TOOLS_DIGEST_H
#define GRX_HARNESS_TOOLS_DIGEST_H

#include "datasets/dataset.h"

#include <jansson.h>
#include <sha2.h>

/* Adds to a digest begun by SHA256Init, alike on every machine. */
void digest_add_number(SHA2_CTX *digest, uint64_t number);

/* Ends it. */
json_t *json_of_digest(SHA2_CTX *digest);

/* What `info --digest` gives for a list of these edges. */
json_t *json_of_edge_digest(const grx_edge *edges, size_t count, const grx_names *names);

#endif
