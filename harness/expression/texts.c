#include "harness/expression/texts.h"

#include "harness/base/pattern.h"
#include "harness/base/text.h"

#include <string.h>

static bool is_unknown(value of) {
    return of.kind == VALUE_MISSING || of.censored;
}

/* Digits after a dot, as in "density-0.5", are part of the name. */
static const char *without_extension(const char *name) {
    const char *dot = strrchr(name, '.');
    return dot && dot > name && dot[1 + strspn(dot + 1, "0123456789")]
               ? text_copy(name, (size_t)(dot - name))
               : name;
}

value apply_stem(const char *name, const value *operands) {
    (void)name;
    if (is_unknown(operands[0]))
        return operands[0];
    const list parts = text_split(value_in_full(operands[0]), '/');
    const char *file = parts.count ? parts.items[parts.count - 1] : "";
    const char *ending = strrchr(file, '.');
    if (ending && list_has_text(text_split(".gz .bz2 .xz .zst .lzma .lz4 .zip .Z", ' '), ending))
        file = without_extension(file);
    return value_of_text(without_extension(file));
}

value apply_match(const char *name, const value *operands) {
    (void)name;
    if (is_unknown(operands[0]) || is_unknown(operands[1]))
        return operands[is_unknown(operands[0]) ? 0 : 1];
    const char *text = value_in_full(operands[0]), *pattern = value_in_full(operands[1]);
    grx_span found;
    const char *complaint = pattern_first_match(&found, pattern, grx_span_of(text));
    if (found.start)
        return value_of_text(text_copy(found.start, found.length));
    return value_missing(complaint ? complaint
                                   : text_format("'%s' does not match '%s'", text, pattern));
}
