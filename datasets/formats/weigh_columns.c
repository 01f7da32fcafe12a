/* Evidence that the ends are other columns than the layout's, or that no two columns are ends.
 * The two ends of edges draw on the same names, and seldom have the same one in a row. */
#include "datasets/ascii.h"
#include "datasets/formats/readings.h"

#include <stdio.h>
#include <string.h>

enum { MAX_COLUMNS = 12, MOST_RATINGS = 20 };

typedef enum { EMPTY = 1, WHOLE = 2, FRACTION = 4, WORD = 8 } cell_kind;

typedef struct {
    unsigned kinds; /* of all its cells */
    size_t distinct;
    bool counts; /* 0, 1, 2, ... or 1, 2, 3, ... */
    uint64_t least, most;
    grx_span title;
    grx_vertex names[GRX_SAMPLE_ROWS];
} column;

typedef struct {
    size_t rows, width, name_count;
    column columns[MAX_COLUMNS];
    uint16_t holders[GRX_SAMPLE_ROWS * MAX_COLUMNS]; /* by name, a bit for each column */
} table;

typedef struct {
    size_t from, to;
    size_t shared, names, loops;
} pair;

static void see_cell(column *c, size_t row, grx_span text) {
    uint64_t number;
    uint32_t id;
    bool whole = grx_span_to_integer(&number, text);
    if (!whole && text.length && (grx_is_digit(text.start[0]) || text.start[0] & 0x80) &&
        grx_field_to_id(&id, text)) {
        whole = true;
        number = id;
    }
    c->counts = whole && (row ? c->counts && number == c->most + 1 : number <= 1);
    if (!whole) {
        c->kinds |= !text.length ? EMPTY : grx_is_numeric(text) ? FRACTION : WORD;
        return;
    }
    c->kinds |= WHOLE;
    c->least = !row || number < c->least ? number : c->least;
    c->most = number > c->most ? number : c->most;
}

static bool tabulate(table *t, grx_name_table *names, const grx_scales *scales) {
    grx_sample *s = scales->sample;
    const grx_row *titles = grx_sample_titles(s, scales->layout);
    t->rows = s->count - s->first_data;
    t->width = scales->narrowest < MAX_COLUMNS ? scales->narrowest : MAX_COLUMNS;
    const size_t row_names = titles->count && scales->layout->widest > titles->cells;
    for (size_t k = 0; k < t->width; k++)
        t->columns[k].title = grx_row_field(titles, k - row_names);
    for (size_t i = 0; i < t->rows; i++) {
        const grx_row *row = grx_sample_row(s, s->first_data + i);
        for (size_t k = 0; k < t->width; k++) {
            column *c = &t->columns[k];
            if (!grx_name_table_add(&c->names[i], names, row->fields[k], scales->reader->error))
                return false;
            see_cell(c, i, row->fields[k]);
            c->distinct += !(t->holders[c->names[i]] >> k & 1);
            t->holders[c->names[i]] |= (uint16_t)(1U << k);
        }
    }
    t->name_count = names->names.count;
    return true;
}

static pair compare(const table *t, size_t from, size_t to) {
    pair p = {.from = from, .to = to};
    for (size_t name = 0; name < t->name_count; name++)
        p.shared += (t->holders[name] & 1U << from) && (t->holders[name] & 1U << to);
    p.names = t->columns[from].distinct + t->columns[to].distinct - p.shared;
    for (size_t i = 0; i < t->rows; i++)
        p.loops += t->columns[from].names[i] == t->columns[to].names[i];
    return p;
}

static size_t count_repeats(const table *t, pair p) {
    const grx_vertex *u = t->columns[p.from].names, *v = t->columns[p.to].names;
    size_t repeats = 0;
    for (size_t i = 0; i < t->rows; i++) {
        size_t first = 0;
        while (u[first] != u[i] || v[first] != v[i])
            first++;
        repeats += first < i;
    }
    return repeats;
}

static bool has_paired_titles(const table *t, pair p) {
    return grx_titles_are_paired(t->columns[p.from].title, t->columns[p.to].title);
}

static bool could_be_ends(const table *t, pair p) {
    const unsigned kinds = t->columns[p.from].kinds;
    return (kinds == WHOLE || kinds == WORD) && t->columns[p.to].kinds == kinds &&
           10 * p.loops <= t->rows;
}

static bool is_titled_as_attribute(const column *c) {
    if (!c->title.length)
        return false;
    return grx_classify_title(c->title) == GRX_TITLE_WEIGHT ||
           grx_is_among(c->title,
                        "year date time timestamp day month type relation interaction score count");
}

/* Whether `c` is less like an end than those of `rival` are, where all hold whole numbers. */
static bool is_odd_number(const table *t, const column *c, pair usual, pair rival) {
    const column *from = &t->columns[rival.from], *to = &t->columns[rival.to];
    const uint64_t most = from->most > to->most ? from->most : to->most,
                   least = from->least < to->least ? from->least : to->least;
    const bool numbers_rows = c == t->columns && c->counts;
    const bool years_or_times = (c->least >= 1800 && c->most < 2100) || c->least >= 18000000;
    if (!(numbers_rows || years_or_times) || rival.loops || count_repeats(t, rival))
        return false;
    if (numbers_rows && usual.loops)
        return true;
    if (!rival.shared)
        return false;
    if (years_or_times && !usual.shared && c->least / 4 > most)
        return true;
    const bool gapless = least <= 1 && rival.names == most - least + 1;
    const bool shares_more = rival.shared * usual.names > usual.shared * rival.names;
    return numbers_rows && gapless && shares_more;
}

/* A column that never changes is a type or a year, unless it may be the centre of a star. */
static bool is_constant_attribute(const table *t, const column *c, pair rival) {
    const column *from = &t->columns[rival.from], *to = &t->columns[rival.to];
    if (c->distinct > 1 || t->rows < 2 || count_repeats(t, rival))
        return false;
    const bool between = from < c && c < to;
    if (c->kinds == from->kinds)
        return between && to->distinct == t->rows;
    return between || c->kinds != WORD;
}

/* Whether `c` is less like an end than those of `rival` are, where it or they hold words. */
static bool is_odd_kind(const table *t, const column *c, pair rival) {
    const column *from = &t->columns[rival.from], *to = &t->columns[rival.to];
    if (c->kinds & FRACTION || is_constant_attribute(t, c, rival))
        return true;
    const bool is_star = from->distinct == 1 || to->distinct == 1; /* whose ends share no name */
    if (c->kinds == WHOLE && c == t->columns)
        return rival.shared || (c->counts && is_star);
    if (from->kinds == WORD)
        return rival.shared && 2 * count_repeats(t, rival) <= t->rows;
    /* A column of ratings shares its few values with any small ids. */
    const bool names_rows = c->distinct == t->rows && rival.shared && to->distinct > MOST_RATINGS;
    return (names_rows || 3 * rival.shared >= rival.names) && !count_repeats(t, rival);
}

/* Whether `c`, one of the usual ends, gives way to the rival pair: by titles, else by contents. */
static bool gives_way(const table *t, const column *c, pair usual, pair rival) {
    const column *from = &t->columns[rival.from], *to = &t->columns[rival.to];
    if (c == from || c == to)
        return false;
    const bool titled = has_paired_titles(t, rival);
    if (is_titled_as_attribute(c))
        return titled || rival.shared;
    if (titled && (!usual.shared || c->counts))
        return true;
    if (is_titled_as_attribute(from) || is_titled_as_attribute(to))
        return false;
    if (c->kinds == WHOLE && from->kinds == WHOLE)
        return is_odd_number(t, c, usual, rival);
    return !usual.shared && is_odd_kind(t, c, rival);
}

/* By title if that is safe to type, else by number. */
static void add_column_name(char *text, size_t size, const table *t, size_t k) {
    const grx_span title = t->columns[k].title;
    bool plain = title.length && title.length < 40 && !grx_span_is_number(title);
    for (size_t i = 0; i < title.length; i++)
        plain &= grx_is_letter_or_digit(title.start[i]) || title.start[i] == '_';
    for (size_t other = 0; other < k; other++)
        plain &= !grx_span_equal(title, t->columns[other].title);
    const size_t used = strlen(text);
    if (plain && t->columns[0].title.length)
        snprintf(text + used, size - used, "%s%.*s", used ? "," : "", GRX_SHOWN(title));
    else
        snprintf(text + used, size - used, "%s%zu", used ? "," : "", k + 1);
}

static void propose_ends(grx_scales *scales, const table *t, pair ends) {
    char option[160] = "";
    add_column_name(option, sizeof option, t, ends.from);
    add_column_name(option, sizeof option, t, ends.to);
    for (size_t k = 0; k < t->width; k++) {
        const column *c = &t->columns[k];
        const bool untitled_weight =
            !c->title.length && !(c->kinds & WORD) && (c->kinds & FRACTION || k > ends.to);
        if (k != ends.from && k != ends.to &&
            (untitled_weight || grx_classify_title(c->title) == GRX_TITLE_WEIGHT)) {
            add_column_name(option, sizeof option, t, k);
            break;
        }
    }
    grx_propose(scales, GRX_FIT_POSSIBLE, NULL,
                "for edges from column %zu to column %zu, say --columns %s", ends.from + 1,
                ends.to + 1, option);
}

static bool keeps_an_end(pair rival, pair usual) {
    return rival.from == usual.from || rival.from == usual.to;
}

static bool is_better(const table *t, pair a, pair b, pair usual) {
    if (has_paired_titles(t, a) != has_paired_titles(t, b))
        return has_paired_titles(t, a);
    if (keeps_an_end(a, usual) != keeps_an_end(b, usual))
        return keeps_an_end(a, usual);
    return a.shared > 2 * b.shared; /* `b` is further left, and weights come last */
}

static bool weigh_other_ends(grx_scales *scales, const table *t, pair usual) {
    pair best = {0};
    for (size_t from = 0; from < t->width; from++)
        for (size_t to = from + 1; to < t->width; to++) {
            const pair rival = compare(t, from, to);
            if (!could_be_ends(t, rival) || (best.to && !is_better(t, rival, best, usual)))
                continue;
            if (gives_way(t, &t->columns[usual.from], usual, rival) ||
                gives_way(t, &t->columns[usual.to], usual, rival))
                best = rival;
        }
    if (best.to)
        propose_ends(scales, t, best);
    return best.to != 0;
}

/* "Port Ash Port Elm": the first words go together, and so do the second. */
static bool has_two_word_names(const grx_scales *scales, const table *t, pair usual) {
    if (scales->sample->delimiter != ' ' || t->width < 4 || usual.shared ||
        t->columns[0].title.length)
        return false;
    return t->columns[0].kinds == WORD && compare(t, 0, 2).shared && compare(t, 1, 3).shared;
}

static bool lists_vertices(const table *t, pair usual) {
    const column *id = &t->columns[0], *next = &t->columns[1];
    if (id->distinct != t->rows || t->rows < 2)
        return false;
    const bool measurements =
        !(id->kinds & FRACTION) && next->kinds & FRACTION && !(next->kinds & WORD) && !usual.shared;
    if (!id->title.length && !next->title.length) {
        const bool labels = id->counts && next->kinds == WORD && next->distinct == t->rows;
        return t->rows > 2 && (labels || measurements);
    }
    return measurements || grx_titles_describe_vertices(id->title, next->title) ||
           (grx_is_among(id->title, "id node vertex") && next->kinds != id->kinds && !usual.shared);
}

static void weigh(grx_scales *scales, const table *t) {
    const pair usual = compare(t, scales->layout->from, scales->layout->to);
    if (has_paired_titles(t, usual) && !scales->sample->ends_open)
        return;
    const size_t before = scales->count;
    if (has_two_word_names(scales, t, usual)) {
        grx_propose(scales, GRX_FIT_POSSIBLE, NULL, GRX_SPACED_NAMES);
    } else if (!weigh_other_ends(scales, t, usual) && lists_vertices(t, usual)) {
        const grx_span first = grx_span_trim(
            scales->sample->lines[scales->sample->first_data - (scales->sample->first_data > 0)]);
        grx_propose(scales, GRX_FIT_POSSIBLE, NULL,
                    "for a table of vertices ('%.*s'), give the table of its edges instead",
                    GRX_SHOWN(first));
    } else if (scales->count == before && t->rows > 2 && !usual.shared &&
               scales->sample->is_whole &&
               t->columns[usual.from].kinds & t->columns[usual.to].kinds & FRACTION) {
        grx_propose(scales, GRX_FIT_POSSIBLE, NULL,
                    "for coordinates or measurements, give a table of edges instead");
    }
    scales->ends_in_doubt = scales->count > before;
}

/* The commonest table of all has nothing to weigh. */
static bool is_pairs_of_ids(const grx_scales *scales) {
    const grx_row *last = grx_sample_row(scales->sample, scales->sample->count - 1);
    uint64_t id;
    return scales->widest == 2 && !scales->layout->widest &&
           grx_span_to_integer(&id, grx_row_field(last, 1));
}

bool grx_weigh_columns(grx_scales *scales) {
    const grx_layout *layout = scales->layout;
    const bool ends_in_reach =
        layout->from < layout->to && layout->to < scales->narrowest && layout->to < MAX_COLUMNS;
    if (!ends_in_reach || scales->sample->first_data == scales->sample->count ||
        is_pairs_of_ids(scales))
        return true;
    table t = {0};
    grx_name_table names = {0};
    const bool ok = tabulate(&t, &names, scales);
    if (ok)
        weigh(scales, &t);
    grx_name_table_clear(&names);
    return ok;
}
