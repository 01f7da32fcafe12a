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

/* The first group that took part, of groups 1 to `last`; with no groups, the whole match. */
static grx_span captured(grx_span text, pcre2_match_data *match, size_t last) {
    const PCRE2_SIZE *offsets = pcre2_get_ovector_pointer(match);
    const size_t groups = pcre2_get_ovector_count(match) - 1;
    for (size_t group = groups ? 1 : 0; group <= groups && group <= last; group++) {
        const PCRE2_SIZE start = offsets[2 * group], end = offsets[2 * group + 1];
        if (start != PCRE2_UNSET && start <= end)
            return (grx_span){text.start + start, end - start};
    }
    return (grx_span){0};
}

static const char *search(grx_span *found, const char *source, grx_span text, bool for_last) {
    const char *complaint;
    pcre2_code *compiled = compile(&complaint, source);
    *found = (grx_span){0};
    if (!compiled)
        return complaint;
    pcre2_match_data *match = pcre2_match_data_create_from_pattern(compiled, NULL);
    if (!match)
        die_without_memory();
    int outcome;
    size_t from = 0;
    while ((outcome = pcre2_match(compiled, (PCRE2_SPTR)text.start, text.length, from,
                                  for_last ? PCRE2_NOTEMPTY : 0, match, NULL)) > 0) {
        *found = captured(text, match, for_last ? SIZE_MAX : 1);
        from = pcre2_get_ovector_pointer(match)[1];
        if (!for_last)
            break;
    }
    pcre2_match_data_free(match);
    pcre2_code_free(compiled);
    return outcome > 0 || outcome == PCRE2_ERROR_NOMATCH
               ? NULL
               : text_format("the search for '%s' failed: %s", source, error_text(outcome));
}

const char *pattern_last_match(grx_span *found, const char *source, grx_span text) {
    return search(found, source, text, true);
}

const char *pattern_first_match(grx_span *found, const char *source, grx_span text) {
    return search(found, source, text, false);
}
