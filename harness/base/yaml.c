#include "harness/base/yaml.h"

#include "datasets/span.h"
#include "harness/base/arena.h"
#include "harness/base/exit.h"
#include "harness/base/text.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void yaml_fail(const yaml *at, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d:%d: ", at->path, at->line, at->column);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    grx_span rest = grx_span_of(at->source), line = {"", 0};
    for (int number = 0; number < at->line; number++)
        line = grx_span_line(&rest);
    if (line.length && line.length < 300)
        fprintf(stderr, "\n  %.*s\n  %*s", (int)line.length, line.start, at->column, "^");
    fputc('\n', stderr);
    exit_early(EXIT_BAD_INPUT);
}

static const char *describe(const yaml *node) {
    return node->kind == YAML_MAPPING    ? "a mapping"
           : node->kind == YAML_SEQUENCE ? "a list"
           : yaml_is_null(node)          ? "nothing"
                                         : text_format("'%s'", node->text);
}

list yaml_keys(const yaml *mapping) {
    if (mapping && mapping->kind != YAML_MAPPING)
        yaml_fail(mapping, "expected a mapping of keys to values, found %s", describe(mapping));
    return mapping ? mapping->keys : (list){0};
}

void yaml_allow(const yaml *mapping, const char *keys) {
    const list valid = text_split(keys, '|');
    LIST_EACH (const yaml, key, yaml_keys(mapping))
        yaml_one_of(key, "key", valid);
}

const yaml *yaml_get(const yaml *mapping, const char *key) {
    const list keys = yaml_keys(mapping);
    for (size_t i = 0; i < keys.count; i++)
        if (text_is(((const yaml *)keys.items[i])->text, key))
            return mapping->items.items[i];
    return NULL;
}

const yaml *yaml_need(const yaml *mapping, const char *key) {
    const yaml *node = yaml_get(mapping, key);
    if (!node)
        yaml_fail(mapping, "the key '%s' is missing", key);
    return node;
}

list yaml_items(const yaml *node) {
    return !node ? (list){0} : node->kind == YAML_SEQUENCE ? node->items : list_of(node);
}

list yaml_texts(const yaml *node) {
    list texts = {0};
    LIST_EACH (const yaml, item, yaml_items(node))
        list_add(&texts, yaml_text(item));
    return texts;
}

bool yaml_is_null(const yaml *node) {
    return node->kind == YAML_SCALAR && node->plain &&
           (!*node->text || text_is(node->text, "~") || text_is(node->text, "null"));
}

const char *yaml_text(const yaml *node) {
    if (node->kind != YAML_SCALAR || yaml_is_null(node))
        yaml_fail(node, "expected a single value, found %s%s", describe(node),
                  node->kind == YAML_MAPPING ? "; text that starts with '{' needs quotes" : "");
    return node->text;
}

const char *yaml_text_or(const yaml *node, const char *fallback) {
    return node ? yaml_text(node) : fallback;
}

const char *yaml_name(const yaml *node) {
    const char *name = yaml_text(node);
    bool safe = *name && *name != '.' && *name != '-' && strlen(name) <= 100;
    for (const char *at = name; *at; at++)
        safe &= isalnum((unsigned char)*at) || strchr("-_.", *at) || (unsigned char)*at >= 0x80;
    if (!safe)
        yaml_fail(node,
                  "'%s' becomes a file name: use letters, digits, '-', '_' and '.', and put free "
                  "text in 'title'",
                  name);
    return name;
}

bool yaml_flag(const yaml *node) {
    return node && yaml_choice(node, "truth value", "true|false|True|False|TRUE|FALSE") % 2 == 0;
}

double yaml_number(const yaml *node) {
    double number;
    if (!grx_span_to_real(&number, grx_span_of(yaml_text(node))))
        yaml_fail(node, "expected a number, found '%s'", node->text);
    return number;
}

int64_t yaml_integer(const yaml *node, int64_t least, int64_t most) {
    const double number = yaml_number(node);
    if (number != floor(number) || number < (double)least || number > (double)most)
        yaml_fail(node, "expected a whole number from %" PRId64 " to %" PRId64 ", found '%s'",
                  least, most, node->text);
    return (int64_t)number;
}

size_t yaml_one_of(const yaml *node, const char *what, list valid) {
    const size_t index = list_index_of_text(valid, yaml_text(node));
    if (index == valid.count)
        yaml_fail(node, "%s", text_unknown(what, node->text, valid));
    return index;
}

size_t yaml_choice(const yaml *node, const char *what, const char *valid) {
    return yaml_one_of(node, what, text_split(valid, '|'));
}

json_t *yaml_scalar_json(const yaml *node) {
    const char *text = yaml_text(node);
    const grx_span span = grx_span_of(text);
    double number;
    if (node->plain && (grx_span_is(span, "true") || grx_span_is(span, "false")))
        return json_boolean(grx_span_is(span, "true"));
    /* Leading zeros and digits past a double's reach would be lost in a number. */
    const bool fragile =
        (text[0] == '0' && isdigit((unsigned char)text[1])) || strspn(text, "-0123456789") > 15;
    if (!node->plain || fragile || !grx_span_to_real(&number, span))
        return arena_keep(json_string(text));
    const bool whole = number == floor(number) && fabs(number) < 0x1p53 && !strchr(text, '.');
    return arena_keep(whole ? json_integer((json_int_t)number) : json_real(number));
}
