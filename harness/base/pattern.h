/* Regular expressions (PCRE2), where ^ and $ match at each line. */
#ifndef GRX_HARNESS_BASE_PATTERN_H
#define GRX_HARNESS_BASE_PATTERN_H

#include "datasets/span.h"

/* What is wrong with it, or NULL. */
const char *pattern_complaint(const char *source);

/* Sets `found` to the first group that took part in the last match, or to the whole match if the
 * pattern has no groups; its start is NULL if there is no such thing. Returns NULL, or why the
 * search failed. */
const char *pattern_last_match(grx_span *found, const char *source, grx_span text);

/* The same for the first group of the first match. */
const char *pattern_first_match(grx_span *found, const char *source, grx_span text);

#endif
