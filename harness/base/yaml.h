/* YAML files as a tree that remembers where each node stands. Every accessor ends the program on
 * a mistake, with file:line:column. Lists of valid names are written "a|b|c". */
#ifndef GRX_HARNESS_BASE_YAML_H
#define GRX_HARNESS_BASE_YAML_H

#include "harness/base/list.h"

#include <jansson.h>
#include <stdint.h>

enum { YAML_MAX_BYTES = 4 << 20, YAML_MAX_DEPTH = 32, YAML_MAX_NODES = 200000 };

typedef enum { YAML_SCALAR, YAML_SEQUENCE, YAML_MAPPING } yaml_kind;

typedef struct {
    yaml_kind kind;
    const char *text; /* of a scalar */
    bool plain;       /* not quoted */
    list keys, items; /* a mapping has both */
    size_t expanded;  /* nodes at and below this one, with aliases written out */
    const char *path, *source;
    int line, column;
} yaml;

const yaml *yaml_load(const char *path);

_Noreturn void yaml_fail(const yaml *at, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Requires a mapping with no other keys. */
void yaml_allow(const yaml *mapping, const char *keys);

/* The key nodes of a mapping; none for NULL. */
list yaml_keys(const yaml *mapping);

/* NULL if the mapping is NULL or lacks the key. */
const yaml *yaml_get(const yaml *mapping, const char *key);
const yaml *yaml_need(const yaml *mapping, const char *key);

/* The items of a sequence. A lone node counts as a sequence of one, and NULL as an empty one. */
list yaml_items(const yaml *node);
list yaml_texts(const yaml *node);

bool yaml_is_null(const yaml *node);
const char *yaml_text(const yaml *node);
const char *yaml_text_or(const yaml *node, const char *fallback);

/* A text that is safe as a file name. */
const char *yaml_name(const yaml *node);

/* False for NULL. */
bool yaml_flag(const yaml *node);
double yaml_number(const yaml *node);
int64_t yaml_integer(const yaml *node, int64_t least, int64_t most);

/* The index of the node's text among the valid ones. */
size_t yaml_one_of(const yaml *node, const char *what, list valid);
size_t yaml_choice(const yaml *node, const char *what, const char *valid);

/* A scalar as a JSON number, truth value or string, in the arena. */
json_t *yaml_scalar_json(const yaml *node);

#endif
