#include "harness/base/template.h"

#include "harness/base/exit.h"
#include "harness/base/text.h"

#include <ctype.h>
#include <string.h>

/* The length of the placeholder that starts here, or 0. */
static size_t placeholder_length(const char *at) {
    if (at[0] != '{' || !isalpha((unsigned char)at[1]))
        return 0;
    size_t length = 1;
    while (isalnum((unsigned char)at[length]) || at[length] == '_')
        length++;
    if (at[length] == ':' && isdigit((unsigned char)at[length + 1]))
        length += 2;
    return at[length] == '}' ? length + 1 : 0;
}

const char *template_fill(const char *text, template_lookup *lookup, const void *context) {
    if (!strchr(text, '{'))
        return text;
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (const char *at = text; *at;) {
        const size_t inner = placeholder_length(at + 1), length = placeholder_length(at);
        if (inner && *at == '{' && at[inner + 1] == '}') {
            fwrite(at + 1, 1, inner, out);
            at += inner + 2;
        } else if (length && (at == text || at[-1] != '$')) {
            const size_t name_length = strcspn(at + 1, ":}");
            const int digits = at[1 + name_length] == ':' ? at[2 + name_length] - '0' : -1;
            fputs(lookup(context, text_copy(at + 1, name_length), digits), out);
            at += length;
            if ((size_t)ftell(out) > (size_t)(at - text) + TEMPLATE_MAX_GROWTH)
                die(EXIT_BAD_INPUT,
                    "filling the braces of '%.60s' adds more than the limit of %s to it", text,
                    text_of_bytes(TEMPLATE_MAX_GROWTH));
        } else {
            fputc(*at++, out);
        }
    }
    return text_end(&builder);
}

static const char *collect_name(const void *context, const char *name, int digits) {
    (void)digits;
    list_intern_text(*(list *const *)context, name);
    return "";
}

list template_names(const char *text) {
    list names = {0}, *const destination = &names;
    template_fill(text, collect_name, &destination);
    return names;
}
