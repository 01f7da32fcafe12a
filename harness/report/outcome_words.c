#include "harness/report/outcome_words.h"

#include "harness/base/text.h"
#include "harness/report/score.h"

list errata_among(list outcomes) {
    list errata = {0}, declarations = {0};
    LIST_EACH (const outcome, o, outcomes)
        if (o->verdict == VERDICT_REFUTED && !o->stand_in &&
            !list_has(declarations, o->declared->node)) {
            list_add(&declarations, o->declared->node);
            list_add(&errata, o);
        }
    return errata;
}

const char *severity_in_words(severity of) {
    static const char *const names[SEVERITIES] = {"false result", "false statement", "slip"};
    return names[of];
}

/* "a", "a and b", "a, b and c". */
static const char *enumerate(list parts) {
    list leading = {0};
    for (size_t i = 0; i + 1 < parts.count; i++)
        list_add(&leading, parts.items[i]);
    return text_format("%s%s%s", text_join(leading, ", "), leading.count ? " and " : "",
                       (const char *)parts.items[parts.count - 1]);
}

static list errors_in_words(const paper *of, list outcomes) {
    size_t counts[SEVERITIES] = {0};
    LIST_EACH (const outcome, o, errata_among(outcomes))
        counts[o->declared->severity] += o->paper == of;
    list parts = {0};
    for (severity weight = 0; weight < SEVERITIES; weight++)
        if (counts[weight])
            list_add(&parts, text_count(counts[weight], severity_in_words(weight)));
    return parts;
}

typedef struct {
    size_t tested, agreeing, loose, not_run;
} tested_share;

/* Of what the paper says, leaving out times and our own checks. */
static tested_share share_of(const size_t counts[FOOTINGS][STANDINGS]) {
    tested_share share = {0};
    for (footing on = ON_OWN_INPUT; on <= ON_ITSELF; on++) {
        for (standing s = STANDS_EQUAL; s <= STANDS_FAILED; s++) {
            share.tested += counts[on][s];
            share.agreeing += s < STANDS_WRONG ? counts[on][s] : 0;
        }
        share.loose += counts[on][STANDS_LOOSE];
        share.not_run += counts[on][STANDS_NOT_RUN];
    }
    return share;
}

static list agreement_in_words(const score *counted) {
    const tested_share values = share_of(counted->values), claims = share_of(counted->claims);
    list parts = {0};
    if (values.tested)
        list_add(&parts,
                 text_format("%zu of its %s%s", values.agreeing,
                             text_count(values.tested, "tested value"),
                             values.loose ? text_format(" (%zu only loosely)", values.loose) : ""));
    if (claims.tested)
        list_add(&parts, text_format("%zu of its %s", claims.agreeing,
                                     text_count(claims.tested, "tested claim")));
    return parts;
}

const char *outcome_in_words(const paper *of, const plan *selection, list outcomes) {
    const score counted = score_of(of, selection, outcomes);
    const list errors = errors_in_words(of, outcomes), agreements = agreement_in_words(&counted);
    size_t failures = 0;
    LIST_EACH (const outcome, o, outcomes)
        failures += o->paper == of && o->verdict == VERDICT_FAILED;
    list sentences = {0};
    if (failures)
        list_add(&sentences, text_format("%s failed, and nobody has explained why.",
                                         text_count(failures, "check")));
    if (errors.count)
        list_add(&sentences, text_format("The paper has %s.", enumerate(errors)));
    else if (agreements.count && !failures)
        list_add(&sentences, "We found no error in the paper.");
    list_add(&sentences, agreements.count ? text_format("We agree with %s.", enumerate(agreements))
                                          : "None of its values or claims was tested.");
    const size_t not_run = share_of(counted.values).not_run;
    if (not_run && agreements.count)
        list_add(&sentences, text_format("%s could not be run.", text_count(not_run, "value")));
    return text_join(sentences, " ");
}
