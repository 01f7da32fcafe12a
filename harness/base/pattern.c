#include "harness/base/pattern.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

static const char *error_text(int code) {
    PCRE2_UCHAR message[256] = {0};
    pcre2_get_error_message(code, message, sizeof message);
    return text_format("%s", (const char *)message);
}

/* On bytes, since a program's output need not be UTF-8. */
static pcre2_code *compile(const char **complaint, const char *source) {
    int code;
    PCRE2_SIZE offset;
    pcre2_code *compiled =
        pcre2_compile((PCRE2_SPTR)text_format("(*ANYCRLF)%s", source), PCRE2_ZERO_TERMINATED,
                      PCRE2_MULTILINE, &code, &offset, NULL);
    *complaint = compiled
                     ? NULL
                     : text_format("'%s' is no regular expression: %s", source, error_text(code));
    return compiled;
}

const char *pattern_complaint(const char *source) {
    const char *complaint;
    pcre2_code_free(compile(&complaint, source));
    return complaint;
}

static grx_span captured(grx_span text, const PCRE2_SIZE *offsets, size_t groups) {
    size_t group = groups > 1 ? 1 : 0;
    while (offsets[2 * group] == PCRE2_UNSET) /* the last one is always set */
        group++;
    return (grx_span){text.start + offsets[2 * group], offsets[2 * group + 1] - offsets[2 * group]};
}

const char *pattern_last_match(grx_span *found, const char *source, grx_span text) {
    const char *complaint;
    pcre2_code *compiled = compile(&complaint, source);
    *found = (grx_span){0};
    if (!compiled)
        return complaint;
    pcre2_match_data *match = pcre2_match_data_create_from_pattern(compiled, NULL);
    if (!match)
        die_without_memory();
    const PCRE2_SIZE *offsets = pcre2_get_ovector_pointer(match);
    int groups;
    for (size_t from = 0; (groups = pcre2_match(compiled, (PCRE2_SPTR)text.start, text.length, from,
                                                PCRE2_NOTEMPTY, match, NULL)) > 0;
         from = offsets[1])
        *found = captured(text, offsets, (size_t)groups);
    pcre2_match_data_free(match);
    pcre2_code_free(compiled);
    return groups == PCRE2_ERROR_NOMATCH
               ? NULL
               : text_format("the search for '%s' failed: %s", source, error_text(groups));
}

const char *pattern_first_match(grx_span *found, const char *source, grx_span text) {
    const char *complaint;
    pcre2_code *compiled = compile(&complaint, source);
    *found = (grx_span){0};
    if (!compiled)
        return complaint;
    pcre2_match_data *match = pcre2_match_data_create_from_pattern(compiled, NULL);
    if (!match)
        die_without_memory();
    const int groups =
        pcre2_match(compiled, (PCRE2_SPTR)text.start, text.length, 0, 0, match, NULL);
    const PCRE2_SIZE *ends =
        pcre2_get_ovector_pointer(match) + (pcre2_get_ovector_count(match) > 1 ? 2 : 0);
    if (groups > 0 && ends[0] != PCRE2_UNSET && ends[0] <= ends[1])
        *found = (grx_span){text.start + ends[0], ends[1] - ends[0]};
    pcre2_match_data_free(match);
    pcre2_code_free(compiled);
    return groups > 0 || groups == PCRE2_ERROR_NOMATCH
               ? NULL
               : text_format("the search for '%s' failed: %s", source, error_text(groups));
}
