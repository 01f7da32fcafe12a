/* Texts and JSON that outlive arena_release. Equal ones are kept once, so that a million runs can
 * share them. */
#ifndef GRX_HARNESS_BASE_LASTING_H
#define GRX_HARNESS_BASE_LASTING_H

#include <jansson.h>

/* Both give NULL for NULL. The JSON must not be changed afterwards. */
const char *lasting_text(const char *text);
json_t *lasting_json(json_t *json);

#endif
