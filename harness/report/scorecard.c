#include "harness/report/scorecard.h"

#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/report/score.h"

/* Which grids have a column. One that is for neither shows only where it counts something. */
enum { FOR_VALUES = 1, FOR_CLAIMS = 2, FOR_BOTH = 3 };

static const struct {
    const char *name;
    unsigned always;
    const char *meaning;
} columns[STANDINGS] = {
    [STANDS_EQUAL] = {"equal", FOR_VALUES, "Equal: the same, to the last printed digit."},
    [STANDS_CLOSE] = {"close", FOR_VALUES,
                      "Close: within the spread of our runs, and a value a quarter off is not."},
    [STANDS_LOOSE] = {"loose", FOR_VALUES, "Loose: within it, but so is a value a quarter off."},
    [STANDS_HOLDS] = {"hold", FOR_CLAIMS, NULL},
    [STANDS_HOLDS_WHERE_RUN] = {"hold where tested", FOR_CLAIMS, NULL},
    [STANDS_WRONG] = {"wrong in the paper", FOR_BOTH, NULL},
    [STANDS_DIFFERS] = {"differs", FOR_BOTH,
                        "Differs: ours is not the paper's, which need not be the paper's fault."},
    [STANDS_FAILED] = {"failed", 0, "Failed: a crash, or a mismatch that nobody has explained."},
    [STANDS_SHOWN] = {"only shown", FOR_BOTH,
                      "Only shown: not judged, as a time on another machine is not."},
    [STANDS_RESTATED] = {"restated", 0, "Restated: it follows from a value that is counted."},
    [STANDS_NOT_RUN] = {"not run", FOR_BOTH, NULL}};

typedef struct {
    const char *title, *noun;
    unsigned kind;
    footing first, last;
} section;

static const section sections[] = {
    {"Printed values", "printed value", FOR_VALUES, ON_OWN_INPUT, ON_OUR_CHECK},
    {"Claims", "claim", FOR_CLAIMS, ON_OWN_INPUT, ON_ITSELF},
    {"Counted apart", NULL, FOR_CLAIMS, ON_TIME, ON_OUR_CHECK}};

typedef struct {
    const char *name;
    const size_t *counts; /* by standing */
    size_t all;
} score_row;

static void add_rows(list *rows, const section *in, const char *name, const score *counted) {
    static const char *const qualifiers[FOOTINGS] = {"", ", on rebuilt graphs", ", against itself",
                                                     ", time and memory", ", our own checks"};
    for (footing on = in->first; on <= in->last; on++) {
        score_row *row = NEW(score_row);
        row->name = text_format("%s%s", name, qualifiers[on]);
        row->counts = in->kind == FOR_VALUES ? counted->values[on] : counted->claims[on];
        for (standing s = 0; s < STANDINGS; s++)
            row->all += row->counts[s];
        if (row->all)
            list_add(rows, row);
    }
}

static bool has_column(const section *in, list rows, standing column) {
    bool any = columns[column].always & in->kind;
    LIST_EACH (const score_row, row, rows)
        any |= row->counts[column] > 0;
    return any;
}

/* Each word is explained under the first grid that has it. */
static grid *lay_out(const section *in, list rows, list *explained) {
    grid *made = NEW(grid);
    *made = (grid){.title = in->title, .header = text_split("paper|all", '|'), .key_columns = 1};
    LIST_EACH (const score_row, row, rows) {
        list *cells = grid_add_row(made);
        list_add(cells, row->name);
        list_add(cells, text_format("%zu", row->all));
    }
    list meanings = {0};
    for (standing s = 0; s < STANDINGS; s++) {
        if (!has_column(in, rows, s))
            continue;
        list_add(&made->header, columns[s].name);
        for (size_t r = 0; r < rows.count; r++)
            list_add(made->rows.items[r],
                     text_format("%zu", ((const score_row *)rows.items[r])->counts[s]));
        if (columns[s].meaning && !list_has(*explained, columns[s].meaning))
            list_add(&meanings, columns[s].meaning);
    }
    list_add_all(explained, meanings);
    made->footnote = meanings.count ? text_join(meanings, "\n") : NULL;
    return made;
}

list scorecard(const plan *selection, list outcomes, paper_naming naming) {
    list rows[GRX_COUNT(sections)] = {0}, grids = {0}, explained = {0};
    LIST_EACH (const paper, each, selection->papers) {
        score *counted = NEW(score);
        *counted = score_of(each, selection, outcomes);
        for (size_t i = 0; i < GRX_COUNT(sections); i++)
            add_rows(&rows[i], &sections[i], naming == PAPERS_BY_TITLE ? each->title : each->name,
                     counted);
    }
    for (size_t i = 0; i < GRX_COUNT(sections); i++)
        if (rows[i].count)
            list_add(&grids, lay_out(&sections[i], rows[i], &explained));
    return grids;
}

static const score_line *line_of(const section *in, const score_row *row) {
    list counts = {0};
    for (standing s = 0; s < STANDINGS; s++)
        if (row->counts[s])
            list_add(&counts, text_format("%s: %zu", columns[s].name, row->counts[s]));
    score_line *line = NEW(score_line);
    line->subject = text_format("%s%s", text_count(row->all, in->noun), row->name);
    line->counts = text_join(counts, " · ");
    return line;
}

list scorecard_lines(const paper *of, const plan *selection, list outcomes) {
    const score counted = score_of(of, selection, outcomes);
    list lines = {0};
    for (const section *each = sections; each->noun; each++) {
        list rows = {0};
        add_rows(&rows, each, "", &counted);
        LIST_EACH (const score_row, row, rows)
            list_add(&lines, line_of(each, row));
    }
    return lines;
}

const char *scorecard_markdown(list grids) {
    list parts = {0};
    LIST_EACH (const grid, each, grids)
        list_add(&parts, grid_markdown(each));
    return text_join(parts, "\n");
}
