/* A small HTTP server on loopback that misbehaves according to the path:
 *   /ok        serves the body, honouring Range      /missing   404
 *   /moved     redirects to /ok                      /page      an HTML page with status 200
 *   /cut       cuts a request without Range          /busy      503, always
 *   /no-range  cuts the first, and ignores Range
 * It also answers a proxy's requests, whatever their host. */
#ifndef GRX_TESTS_DATASETS_SERVER_H
#define GRX_TESTS_DATASETS_SERVER_H

#include <stddef.h>

/* Returns its port. It serves until server_stop. */
int server_start(const char *body, size_t size);
void server_stop(void);

/* A line for each request so far: the path and the first byte asked for. */
const char *server_log(void);

#endif
