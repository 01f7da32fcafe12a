#include "harness/report/scorecard.h"

#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/judge.h"

typedef enum { UNTESTED, AGREED, DISAGREED } standing;

typedef struct {
    size_t total, tested, agreed;
} score;

static standing standing_of(verdict given) {
    return given == VERDICT_NOT_RUN ? UNTESTED : given <= VERDICT_CONSISTENT ? AGREED : DISAGREED;
}

/* A claim stands as its worst tested case does. What is only shown is left out. */
static score score_of(list outcomes, const paper *of, basis wanted) {
    json_t *standings = arena_keep(json_object());
    LIST_EACH (const outcome, o, outcomes) {
        if (o->paper != of || !o->check || o->basis != wanted || o->only_shown)
            continue;
        const char *id = o->check->table ? text_format("%s\n%s", o->item, o->cell) : o->item;
        const standing own = standing_of(o->verdict);
        if (own >= (standing)json_number_at(standings, id))
            json_object_set_new(standings, id, json_integer(own));
    }
    score counted = {.total = json_object_size(standings)};
    LIST_EACH (const char, id, json_keys(standings)) {
        counted.tested += json_number_at(standings, id) != UNTESTED;
        counted.agreed += json_number_at(standings, id) == AGREED;
    }
    return counted;
}

static size_t count_errata(list outcomes, const paper *of) {
    list declarations = {0};
    LIST_EACH (const outcome, o, outcomes)
        if (o->paper == of && o->verdict == VERDICT_REFUTED && !o->stand_in)
            list_add_once(&declarations, o->declared->node);
    return declarations.count;
}

static const char *share(size_t part, size_t whole) {
    return whole ? text_format("%zu of %zu", part, whole) : "-";
}

grid scorecard(list papers, list outcomes) {
    static const basis leading[] = {BASIS_PRINTED, BASIS_CLAIM},
                       apart[] = {BASIS_REBUILT, BASIS_PAPER_ONLY, BASIS_OURS};
    grid made = {
        .title = "Scorecard",
        .header = text_split(
            "paper|values tested|agree|claims tested|agree|errata|rebuilt|paper-only|ours", '|'),
        .key_columns = 1,
        .footnote = "Values and claims: the paper's, by a run on its own input. The last three "
                    "stand apart, and say how many agree of those tested: "
                    "on rebuilt graphs, on the paper's numbers alone, and our own extras."};
    LIST_EACH (const paper, each, papers) {
        list *cells = grid_add_row(&made);
        list_add(cells, each->name);
        for (size_t i = 0; i < GRX_COUNT(leading); i++) {
            const score s = score_of(outcomes, each, leading[i]);
            list_add(cells, share(s.tested, s.total));
            list_add(cells, s.tested ? text_format("%zu", s.agreed) : "-");
        }
        list_add(cells, text_format("%zu", count_errata(outcomes, each)));
        for (size_t i = 0; i < GRX_COUNT(apart); i++) {
            const score s = score_of(outcomes, each, apart[i]);
            list_add(cells, share(s.agreed, s.tested));
        }
    }
    return made;
}
