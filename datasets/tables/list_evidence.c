/* Evidence that a table is adjacency lists: a line for each vertex, and each edge in the lines of
 * both its ends. */
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "datasets/tables/lists.h"
#include "datasets/tables/shape.h"

#include <stdlib.h>
#include <string.h>

/* Lines of one width are followed past the sample while they stay symmetric: in a large graph the
 * first few seldom name each other. */
enum { MAX_NEIGHBOURS = 1 << 15, MAX_LINE_NUMBER = 1 << 24 };

#define PLAIN_ADVICE                                                                               \
    "for adjacency lists, with a vertex and its neighbours on each line and no weights, say "      \
    "--format adjacency-list"

typedef enum { PLAIN, FROM_LINE_1, FROM_LINE_0, WITH_WEIGHTS, WITH_DEGREES } form;

typedef struct {
    uint64_t owed; /* a sum over the earlier lines that list it */
    size_t last_line, times_listed;
    bool has_line;
} vertex;

typedef struct {
    form form;
    const grx_list_style *style;
    grx_reader *reader;
    grx_name_table names;
    vertex *vertices;
    size_t capacity;

    bool refuted, asymmetric, whole;
    bool repeats; /* a line names some vertex twice */
    bool has_numbers, has_words, has_spaced_head;
    size_t lines, arcs, fewest, most; /* neighbours on a line */
    size_t mutual, mutual_beyond_first;
    size_t unlisted;  /* names without a line */
    uint64_t degrees; /* a bit for each degree met */
} survey;

static bool is_numbered(const survey *y) {
    return y->form == FROM_LINE_1 || y->form == FROM_LINE_0;
}

static bool look_up(grx_vertex *v, survey *y, grx_span name) {
    uint64_t number;
    uint32_t id;
    grx_name_buffer digits;
    if (grx_span_contains(name, ".") && grx_field_to_id(&id, name))
        name = grx_span_of(grx_name(&(grx_names){0}, id, &digits));
    if (grx_span_to_integer(&number, name)) {
        y->has_numbers = true;
        y->refuted |=
            is_numbered(y) && (number >= MAX_LINE_NUMBER || (!number && y->form == FROM_LINE_1));
    } else {
        y->has_words = true;
        y->refuted |=
            is_numbered(y) || !name.length || name.start[0] == '{' || grx_span_is_number(name);
    }
    const uint32_t known = y->names.names.count;
    if (!grx_name_table_add(v, &y->names, name, y->reader->error) ||
        !GRX_RESERVE(y->vertices, y->capacity, (size_t)*v + 1, y->reader->error))
        return false;
    if (*v == known)
        y->vertices[*v] = (vertex){0};
    return true;
}

/* Returns its part of what the earlier lines owe `u`. */
static uint64_t see_arc(survey *y, grx_vertex u, grx_vertex v, size_t place) {
    vertex *to = &y->vertices[v];
    y->repeats |= to->last_line == y->lines;
    y->refuted |= u == v && is_numbered(y);
    to->last_line = y->lines;
    to->times_listed++;
    y->asymmetric |=
        y->fewest == y->most && y->lines > GRX_SAMPLE_ROWS && to->times_listed > y->most;
    y->arcs++;
    if (u == v)
        return 0;
    if (!to->has_line) {
        to->owed += grx_mix(u + 1U);
        return 0;
    }
    y->mutual++;
    y->mutual_beyond_first += place > 0;
    return grx_mix(v + 1U);
}

/* Weights come as "7 2.5", "7,2.5", "7:2.5", "(7, 2.5)" and more, so any punctuation parts them. */
static bool next_cell(grx_cells *cells, const survey *y) {
    if (y->form != WITH_WEIGHTS)
        return grx_list_next(cells);
    static const char marks[] = " \t,;:|=/()[]{}>'\"";
    grx_span *rest = &cells->rest;
    while (rest->length && (strchr(marks, rest->start[0]) || grx_span_starts(*rest, "->")))
        *rest = grx_span_after(*rest, 1);
    cells->text = (grx_span){rest->start, 0};
    while (cells->text.length < rest->length && !strchr(marks, rest->start[cells->text.length]))
        cells->text.length++;
    *rest = grx_span_after(*rest, cells->text.length);
    return cells->text.length > 0;
}

static bool see_line(survey *y, grx_span line) {
    grx_cells head, cells = {.rest = line, .delimiter = y->style->delimiter};
    grx_name_buffer digits;
    if (is_numbered(y)) {
        head.text = grx_span_of(
            grx_name(&(grx_names){.first = y->form == FROM_LINE_1}, (grx_vertex)y->lines, &digits));
    } else if (y->form == WITH_WEIGHTS) {
        next_cell(&cells, y);
        head = cells;
    } else {
        cells = grx_list_split(&head, line, y->style);
    }
    grx_vertex u, v;
    if (!look_up(&u, y, head.text))
        return false;
    y->has_spaced_head |= grx_span_contains(head.text, " ");
    y->refuted |= y->vertices[u].has_line;
    y->vertices[u].has_line = true;
    y->vertices[u].last_line = ++y->lines;
    uint64_t stated = 0, paid = 0;
    if (y->form == WITH_DEGREES)
        y->refuted |= !next_cell(&cells, y) || !grx_span_to_integer(&stated, cells.text);
    size_t degree = 0;
    for (; !y->refuted && next_cell(&cells, y); degree++) {
        if (!look_up(&v, y, cells.text))
            return false;
        paid += see_arc(y, u, v, degree);
        if (y->form == WITH_WEIGHTS)
            y->refuted |= !next_cell(&cells, y) || !grx_is_numeric(cells.text);
    }
    y->refuted |= (y->form == WITH_DEGREES && stated != degree) || (y->has_numbers && y->has_words);
    y->asymmetric |= paid != y->vertices[u].owed;
    y->fewest = degree < y->fewest ? degree : y->fewest;
    y->most = degree > y->most ? degree : y->most;
    y->degrees |= UINT64_C(1) << (degree < 63 ? degree : 63);
    return true;
}

static bool is_worth_more(const survey *y) {
    if (y->refuted || y->arcs >= MAX_NEIGHBOURS)
        return false;
    if (y->lines < GRX_SAMPLE_ROWS)
        return true;
    return !y->asymmetric && y->most > 1 && y->lines < GRX_MAX_EVIDENCE_ROWS && y->mutual < 16;
}

/* With `even`, the lines are known to have one width, and only symmetry can speak for the form. */
static bool take_survey(survey *y, const grx_sample *s, bool even) {
    y->fewest = SIZE_MAX;
    const size_t most_lines =
        even && is_numbered(y) ? GRX_MAX_EVIDENCE_ROWS / 8 : GRX_MAX_EVIDENCE_ROWS;
    grx_span rest = s->text;
    bool ok = true;
    for (uint64_t number = 1; ok && rest.length && is_worth_more(y) && y->lines < most_lines;
         number++) {
        grx_span line = grx_span_line(&rest);
        line = s->is_punctuated ? grx_without_punctuation(line) : line;
        if (number <= y->style->last_title ||
            grx_starts_comment(grx_span_trim(line), y->reader->options))
            continue;
        if (is_numbered(y) || !grx_is_only_separators(line))
            ok = see_line(y, line);
        y->refuted |= y->asymmetric && (y->form > FROM_LINE_1 || (even && is_numbered(y)));
    }
    y->whole = s->text_is_whole && !rest.length;
    for (grx_vertex v = 0; ok && v < y->names.names.count; v++)
        y->unlisted += !y->vertices[v].has_line;
    grx_name_table_clear(&y->names);
    free(y->vertices);
    return ok;
}

static bool is_symmetric(const survey *y) {
    return !y->refuted && !y->asymmetric && y->mutual && (!y->whole || !y->unlisted);
}

bool grx_find_first_line_number(uint32_t *first, grx_sample *s, const grx_list_style *style,
                                grx_reader *reader) {
    survey from_zero = {.form = FROM_LINE_0, .style = style, .reader = reader};
    survey from_one = {.form = FROM_LINE_1, .style = style, .reader = reader};
    if (!take_survey(&from_zero, s, false) || !take_survey(&from_one, s, false))
        return false;
    *first = !is_symmetric(&from_zero) || is_symmetric(&from_one);
    return true;
}

static grx_fit fit_of_plain(const survey *y, const grx_evidence *evidence) {
    /* In "Star Trek: Voyager,Ann" or "1 2 cost: 5", the colon marks no list. */
    const bool marked = y->style->mark == ':' && !y->has_spaced_head;
    const bool even = y->fewest == y->most;
    if (evidence->sample->is_counted && !y->style->may_start_with_size && !is_symmetric(y))
        return GRX_FIT_NONE;
    if (y->refuted || y->lines < 2 || !y->arcs)
        return marked ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
    const bool closed = y->whole && !y->unlisted;
    if (marked)
        return closed || is_symmetric(y) ? GRX_FIT_EXACT
               : y->has_numbers          ? GRX_FIT_LIKELY
                                         : GRX_FIT_POSSIBLE;
    if (y->most < 2) /* edges, unless a line has one field: then their own error advises */
        return GRX_FIT_NONE;
    const bool no_edges = !y->fewest || y->style->mark;
    if (is_symmetric(y) && y->mutual_beyond_first + y->whole > 0 && (!y->repeats || y->mutual > 3))
        return no_edges || (!even && y->mutual > 3) ? GRX_FIT_EXACT : GRX_FIT_POSSIBLE;
    if (!y->asymmetric && y->mutual_beyond_first > 1)
        return GRX_FIT_POSSIBLE; /* below a header, or cut short */
    if (closed && !y->repeats && no_edges)
        return GRX_FIT_LIKELY;
    const bool under_titles = evidence->layout->widest >= evidence->widest;
    const bool ragged = y->style->mark ? !even && y->unlisted < y->arcs
                                       : __builtin_popcountll(y->degrees) > 2 && !under_titles;
    return ragged ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
}

static grx_fit fit_of_numbered(const survey *y) {
    if (!is_symmetric(y) || y->repeats)
        return GRX_FIT_NONE;
    const bool even = y->fewest == y->most, no_edges = y->degrees & 2; /* a line has one field */
    if (!even)
        return no_edges || y->mutual > 3 ? GRX_FIT_EXACT : GRX_FIT_POSSIBLE;
    /* A triangle is the same graph either way. */
    return y->mutual > 3 || (!y->whole && y->mutual > 1) || (y->whole && y->lines > 3)
               ? GRX_FIT_POSSIBLE
               : GRX_FIT_NONE;
}

static bool look_for_form(grx_evidence *evidence, const grx_list_style *style, form kind) {
    survey y = {.form = kind, .style = style, .reader = evidence->reader};
    if (!take_survey(&y, evidence->sample, evidence->narrowest == evidence->widest))
        return false;
    if (kind == PLAIN && style->may_start_with_size) {
        grx_propose(evidence, fit_of_plain(&y, evidence) ? GRX_FIT_POSSIBLE : GRX_FIT_NONE, NULL,
                    PLAIN_ADVICE " --header yes");
    } else if (kind == PLAIN) {
        grx_propose(evidence, fit_of_plain(&y, evidence), &grx_adjacency_list_format, PLAIN_ADVICE);
    } else if (is_numbered(&y)) {
        grx_propose(
            evidence, fit_of_numbered(&y), &grx_tdzdd_format,
            "for adjacency lists with the neighbours of vertex i on line i, say --format tdzdd");
    } else if (is_symmetric(&y) && y.most > 1 && y.mutual > 1) {
        grx_propose(evidence, GRX_FIT_EXACT, NULL,
                    kind == WITH_WEIGHTS ? "for adjacency lists with a weight after each "
                                           "neighbour, save the graph as an edge list"
                                         : "for adjacency lists with a degree after each vertex, "
                                           "save the graph as an edge list");
    }
    return true;
}

bool grx_look_for_lists(grx_evidence *evidence) {
    grx_sample *s = evidence->sample;
    grx_list_style style = grx_find_list_style(s, evidence->reader->options);
    const bool may_start_with_size = style.may_start_with_size;
    style.may_start_with_size = false;
    const bool pairs = evidence->widest == 2 && evidence->narrowest == 2 && !style.mark;
    for (form kind = PLAIN; kind <= WITH_DEGREES; kind++) {
        const bool numbered = kind == FROM_LINE_1 || kind == FROM_LINE_0;
        if (numbered ? style.mark != '\0' : pairs)
            continue;
        if (!look_for_form(evidence, &style, kind))
            return false;
    }
    if (!may_start_with_size || pairs)
        return true;
    size_t first = 0;
    while (s->numbers[first] <= style.last_title)
        first++;
    style.last_title = s->numbers[first];
    style.may_start_with_size = true;
    return look_for_form(evidence, &style, PLAIN);
}
