/* Where each printed value and each claim stands. Each is counted once. */
#ifndef GRX_HARNESS_REPORT_SCORE_H
#define GRX_HARNESS_REPORT_SCORE_H

#include "harness/check/judge.h"

/* In the order of the scorecard's columns. */
typedef enum {
    STANDS_EQUAL,
    STANDS_CLOSE,
    STANDS_LOOSE,
    STANDS_HOLDS,
    STANDS_HOLDS_WHERE_RUN,
    STANDS_WRONG,
    STANDS_DIFFERS,
    STANDS_FAILED,
    STANDS_SHOWN,
    STANDS_RESTATED,
    STANDS_NOT_RUN,
    STANDINGS
} standing;

/* What a verdict rests on, in the order of a paper's rows. */
typedef enum { ON_OWN_INPUT, ON_REBUILT, ON_ITSELF, ON_TIME, ON_OUR_CHECK, FOOTINGS } footing;

typedef struct {
    size_t values[FOOTINGS][STANDINGS], claims[FOOTINGS][STANDINGS];
} score;

/* Runs on stand-ins are in no score. */
score score_of(const paper *of, const plan *selection, list outcomes);

/* " Tested in 3 of its 5 cases.", or "" unless the outcome is of a claim that was run in part. */
const char *claim_coverage(const outcome *of, list outcomes);

#endif
