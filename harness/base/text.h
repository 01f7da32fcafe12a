/* Texts in the arena. */
#ifndef GRX_HARNESS_BASE_TEXT_H
#define GRX_HARNESS_BASE_TEXT_H

#include "harness/base/list.h"

#include <stdint.h>
#include <stdio.h>

char *text_format(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));
char *text_copy(const char *start, size_t length) __attribute__((returns_nonnull));

/* False if either is NULL. */
bool text_is(const char *text, const char *other);

/* What follows `prefix`, or NULL if the text does not start with it. */
const char *text_after(const char *text, const char *prefix);

/* What precedes `suffix`, or NULL if the text does not end with it. */
const char *text_before(const char *text, const char *suffix);

/* Empty pieces are left out. */
list text_split(const char *text, char separator);
const char *text_join(list texts, const char *separator);

typedef struct {
    const char *from, *to;
} text_replacement;

/* At each place, the first entry that fits. The table ends with {0}. */
const char *text_replace(const char *text, const text_replacement *table);

/* A copy with '?' for each byte that is not UTF-8, and for control characters but tab and LF. */
const char *text_printable(const char *start, size_t length);

/* "unknown WHAT 'name'; did you mean 'nearest'? ..." */
const char *text_unknown(const char *what, const char *name, list known);

/* The words as a shell would need them typed. */
const char *text_shell_word(const char *word);
const char *text_shell_command(list words);

/* "512M", "2G" or a number of bytes. */
bool text_to_bytes(uint64_t *bytes, const char *text);
const char *text_of_bytes(double bytes);

/* "1 run", "2 runs". */
const char *text_count(size_t count, const char *noun);

/* Builds a text by printing to a stream. */
typedef struct {
    FILE *stream;
    char *data;
    size_t size;
} text_builder;

FILE *text_begin(text_builder *builder);
char *text_end(text_builder *builder);

#endif
