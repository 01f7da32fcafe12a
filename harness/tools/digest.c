#include "harness/tools/digest.h"

#include <endian.h>

void digest_add_number(SHA2_CTX *digest, uint64_t number) {
    const uint64_t bytes = htole64(number);
    SHA256Update(digest, (const uint8_t *)&bytes, sizeof bytes);
}

json_t *json_of_digest(SHA2_CTX *digest) {
    char text[SHA256_DIGEST_STRING_LENGTH];
    return json_string(SHA256End(digest, text));
}

json_t *json_of_edge_digest(const grx_edge *edges, size_t count, const grx_names *names) {
    char text[SHA256_DIGEST_STRING_LENGTH];
    grx_edge_digest(text, edges, count, names);
    return json_string(text);
}
