#include "harness/base/text.h"

#include "datasets/span.h"
#include "harness/base/arena.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

char *text_format(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length < 0)
        die_without_memory();
    char *text = arena_alloc((size_t)length + 1, 1);
    va_start(arguments, format);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    va_end(arguments);
    return text;
}

char *text_copy(const char *start, size_t length) {
    char *text = arena_alloc(length + 1, 1);
    return length ? memcpy(text, start, length) : text;
}

bool text_is(const char *text, const char *other) {
    return text && other && strcmp(text, other) == 0;
}

const char *text_after(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

const char *text_before(const char *text, const char *suffix) {
    const size_t length = strlen(text), cut = strlen(suffix);
    return length >= cut && text_is(text + length - cut, suffix) ? text_copy(text, length - cut)
                                                                 : NULL;
}

list text_split(const char *text, char separator) {
    list pieces = {0};
    while (text && *text) {
        const char *end = strchrnul(text, separator);
        if (end > text)
            list_add(&pieces, text_copy(text, (size_t)(end - text)));
        text = *end ? end + 1 : end;
    }
    return pieces;
}

const char *text_join(list texts, const char *separator) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (size_t i = 0; i < texts.count; i++)
        fprintf(out, "%s%s", i ? separator : "", (const char *)texts.items[i]);
    return text_end(&builder);
}

const char *text_replace(const char *text, const text_replacement *table) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    while (*text) {
        const text_replacement *match = table;
        while (match->from && !(match->from[0] == *text && text_after(text, match->from)))
            match++;
        if (match->from)
            fputs(match->to, out);
        else
            fputc(*text, out);
        text += match->from ? strlen(match->from) : 1;
    }
    return text_end(&builder);
}

const char *text_printable(const char *start, size_t length) {
    char *text = text_copy(start, length);
    for (size_t i = 0; (i += grx_utf8_prefix((grx_span){text + i, length - i})) < length;)
        text[i] = '?';
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)text[i] < ' ' && text[i] != '\n' && text[i] != '\t')
            text[i] = text[i] == '\r' ? ' ' : '?';
    return text;
}

static size_t edit_distance(const char *a, const char *b) {
    enum { LONGEST = 80 };
    const size_t a_length = strnlen(a, LONGEST), b_length = strnlen(b, LONGEST);
    size_t row[LONGEST + 1];
    for (size_t j = 0; j <= b_length; j++)
        row[j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= b_length; j++) {
            const size_t replace =
                diagonal + (tolower((unsigned char)a[i - 1]) != tolower((unsigned char)b[j - 1]));
            const size_t skip = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
            diagonal = row[j];
            row[j] = replace < skip ? replace : skip;
        }
    }
    return row[b_length];
}

const char *text_unknown(const char *what, const char *name, list known) {
    const char *nearest = NULL;
    size_t least = SIZE_MAX;
    LIST_EACH (const char, candidate, known) {
        size_t distance = edit_distance(name, candidate);
        if (distance > 2 && strlen(name) > 3 && strcasestr(candidate, name))
            distance = 2;
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    if (!nearest)
        return text_format("unknown %s '%s'; there are none", what, name);
    return text_format("unknown %s '%s'; did you mean '%s'?%s", what, name, nearest,
                       known.count > 1 && known.count <= 40
                           ? text_format(" (valid: %s)", text_join(known, ", "))
                           : "");
}

const char *text_shell_word(const char *word) {
    bool plain = *word != '\0';
    for (const char *at = word; *at; at++)
        plain &= isalnum((unsigned char)*at) || strchr("-_./:=,+@%", *at);
    if (plain)
        return word;
    text_builder builder;
    FILE *out = text_begin(&builder);
    fputc('\'', out);
    for (; *word; word++)
        if (*word == '\'')
            fputs("'\\''", out);
        else
            fputc(*word, out);
    fputc('\'', out);
    return text_end(&builder);
}

const char *text_shell_command(list words) {
    list quoted = {0};
    LIST_EACH (const char, word, words)
        list_add(&quoted, text_shell_word(word));
    return text_join(quoted, " ");
}

bool text_to_bytes(uint64_t *bytes, const char *text) {
    static const char units[] = "KMGT";
    const size_t digits = strspn(text, "0123456789.");
    double value;
    if (!grx_span_to_real(&value, (grx_span){text, digits}))
        return false;
    text += digits + (text[digits] == ' ');
    const char *unit = *text ? strchr(units, toupper((unsigned char)*text)) : NULL;
    if (unit) {
        value *= (double)((uint64_t)1 << 10 * (unit - units + 1));
        text += text[1] == 'i' ? 2 : 1;
    }
    if (value < 1 || value >= 0x1p63 || (*text && !text_is(text, "B")))
        return false;
    *bytes = (uint64_t)value;
    return true;
}

const char *text_of_bytes(double bytes) {
    static const char *const units[] = {"B", "KiB", "MiB", "GiB", "TiB"};
    size_t unit = 0;
    for (; bytes >= 1024 && unit < 4; unit++)
        bytes /= 1024;
    return text_format("%.*f %s", unit && bytes < 100, bytes, units[unit]);
}

const char *text_count(size_t count, const char *noun) {
    return text_format("%zu %s%s", count, noun, count == 1 ? "" : "s");
}

FILE *text_begin(text_builder *builder) {
    builder->stream = open_memstream(&builder->data, &builder->size);
    if (!builder->stream)
        die_without_memory();
    return builder->stream;
}

char *text_end(text_builder *builder) {
    if (ferror(builder->stream) || fclose(builder->stream) != 0)
        die_without_memory();
    char *text = text_copy(builder->data, builder->size);
    free(builder->data);
    return text;
}
