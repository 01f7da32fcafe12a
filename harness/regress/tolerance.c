#include "harness/regress/tolerance.h"

#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/expression/value.h"
#include "harness/regress/digest.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SEPARATORS ";,[]"

static double relative_part(const json_t *rule) {
    return json_is_number(rule) ? json_number_value(rule) : json_number_at(rule, "relative");
}

static movement direction(bool rose, const json_t *rule) {
    return text_is(json_text_at(rule, "better"), rose ? "higher" : "lower") ? MOVED_BETTER
                                                                            : MOVED_WORSE;
}

movement number_movement(double before, double after, const json_t *rule) {
    const double allowed = fmax(json_number_at(rule, "absolute"),
                                relative_part(rule) * fmax(fabs(before), fabs(after)));
    if (before == after || (isfinite(after - before) && fabs(after - before) <= allowed))
        return MOVED_NOT;
    return direction(after > before, rule);
}

/* Two long integers may be the same double. */
static movement exact_movement(value before, value after, const json_t *rule) {
    mpq_t was, is, gap, allowed;
    mpq_inits(was, is, gap, allowed, NULL);
    value_to_rational(was, before);
    value_to_rational(is, after);
    mpq_sub(gap, is, was);
    const bool rose = mpq_sgn(gap) > 0;
    mpq_abs(gap, gap);
    mpq_abs(was, was);
    mpq_abs(is, is);
    mpq_set_d(allowed, json_number_at(rule, "absolute"));
    bool within = mpq_cmp(gap, allowed) <= 0;
    if (!within) {
        mpq_div(gap, gap, mpq_cmp(was, is) > 0 ? was : is);
        within = relative_part(rule) > 0 && mpq_get_d(gap) <= relative_part(rule);
    }
    mpq_clears(was, is, gap, allowed, NULL);
    return within ? MOVED_NOT : direction(rose, rule);
}

/* Whether two texts are alike but for numbers within the tolerance, as "1.01 s" and "1.02 s". */
static bool are_alike(const char *was, const char *is, const json_t *rule) {
    while (*was && *is) {
        char *was_end, *is_end;
        const double before = strtod(was, &was_end), after = strtod(is, &is_end);
        if (was_end > was && is_end > is && isfinite(before) && isfinite(after)) {
            if (number_movement(before, after, rule) != MOVED_NOT)
                return false;
            was = was_end;
            is = is_end;
        } else if (*was++ != *is++) {
            return false;
        }
    }
    return *was == *is;
}

static movement piece_movement(const char *was, const char *is, const json_t *rule) {
    if (text_is(was, is))
        return MOVED_NOT;
    const value before = value_of_text(was), after = value_of_text(is);
    if (before.kind != VALUE_NUMBER || after.kind != VALUE_NUMBER) {
        const bool allows_noise = relative_part(rule) > 0 || json_number_at(rule, "absolute") > 0;
        return allows_noise && are_alike(was, is, rule) ? MOVED_NOT : MOVED_WORSE;
    }
    return value_is_exact(before) && value_is_exact(after)
               ? exact_movement(before, after, rule)
               : number_movement(before.low, after.low, rule);
}

movement text_movement(const char *before, const char *after, const json_t *rule) {
    if (text_is(before, after))
        return MOVED_NOT;
    if (!rule)
        return MOVED_WORSE;
    if (text_is(before, short_digest(after))) /* a baseline from before the tolerance */
        return MOVED_NOT;
    for (movement all = MOVED_NOT;; before++, after++) {
        const size_t was = strcspn(before, SEPARATORS), is = strcspn(after, SEPARATORS);
        const movement piece = piece_movement(text_copy(before, was), text_copy(after, is), rule);
        all = piece > all ? piece : all;
        before += was;
        after += is;
        if (*before != *after)
            return MOVED_WORSE;
        if (!*before)
            return all;
    }
}
