/* Evidence that a table is adjacency lists: a line for each vertex, and each edge in the lines of
 * both its ends. */
#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"
#include "datasets/formats/lists.h"
#include "datasets/formats/readings.h"

#include <stdlib.h>

/* Lines of one width are followed past the sample while they stay symmetric: in a large graph the
 * first few seldom name each other. */
enum { MAX_NEIGHBOURS = 1 << 15, MAX_LINE_NUMBER = 1 << 24 };

typedef enum { PLAIN, FROM_LINE_1, FROM_LINE_0, WITH_WEIGHTS, WITH_DEGREES } form;

typedef struct {
    uint64_t owed; /* a sum over the earlier lines that list it */
    size_t last_line, times_listed, times_listed_first;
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
    bool repeats;      /* a line names some vertex twice */
    bool shares_first; /* some vertex comes first among the neighbours of two */
    bool has_numbers, has_words, has_spaced_head;
    size_t lines, arcs, fewest, most; /* neighbours on a line */
    size_t mutual, mutual_beyond_first;
    size_t unlisted;           /* names without a line */
    uint64_t degrees, largest; /* a bit for each degree met; the largest number */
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
        y->largest = number > y->largest ? number : y->largest;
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
    to->times_listed_first += !place;
    y->shares_first |= to->times_listed_first > 1;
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

static bool see_line(survey *y, grx_span line) {
    grx_cells head, cells = {.rest = line, .delimiter = y->style->delimiter};
    grx_name_buffer digits;
    if (is_numbered(y))
        head.text = grx_span_of(
            grx_name(&(grx_names){.first = y->form == FROM_LINE_1}, (grx_vertex)y->lines, &digits));
    else
        cells = grx_list_split(&head, line, y->style);
    grx_vertex u, v;
    if (!look_up(&u, y, head.text))
        return false;
    y->has_spaced_head |= grx_span_contains(head.text, " ");
    y->refuted |= y->vertices[u].has_line;
    y->vertices[u].has_line = true;
    y->vertices[u].last_line = ++y->lines;
    uint64_t stated = 0, paid = 0;
    if (y->form == WITH_DEGREES)
        y->refuted |= !grx_list_next(&cells) || !grx_span_to_integer(&stated, cells.text);
    size_t degree = 0;
    for (; !y->refuted && grx_list_next(&cells); degree++) {
        if (!look_up(&v, y, cells.text))
            return false;
        paid += see_arc(y, u, v, degree);
        if (y->form == WITH_WEIGHTS)
            y->refuted |= !grx_list_next(&cells) || !grx_is_numeric(cells.text);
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
    return !y->asymmetric && y->most > 1 && y->lines < GRX_MAX_WEIGHED_ROWS && y->mutual < 16;
}

/* With `even`, the lines are known to have one width, and only symmetry can speak for the form. */
static bool take_survey(survey *y, const grx_sample *s, bool even) {
    y->fewest = SIZE_MAX;
    const size_t most_lines =
        even && is_numbered(y) ? GRX_MAX_WEIGHED_ROWS / 8 : GRX_MAX_WEIGHED_ROWS;
    grx_span rest = s->text;
    bool ok = true;
    for (uint64_t number = 1; ok && rest.length && is_worth_more(y) && y->lines < most_lines;
         number++) {
        const grx_span line = grx_span_line(&rest);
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

static grx_fit fit_of_plain(const survey *y, const grx_scales *scales) {
    /* In "Star Trek: Voyager,Ann" or "1 2 cost: 5", the colon marks no list. */
    const bool marked = y->style->mark == ':' && !y->has_spaced_head;
    const bool even = y->fewest == y->most;
    if (y->refuted || y->lines < 2 || !y->arcs)
        return marked ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
    const bool closed = y->whole && !y->unlisted;
    if (marked)
        return closed || is_symmetric(y) ? GRX_FIT_EXACT
               : y->has_numbers          ? GRX_FIT_LIKELY
                                         : GRX_FIT_POSSIBLE;
    if (y->most < 2) /* edges, unless a line has one field: then their own error advises */
        return !y->fewest && closed && y->lines > 2 ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
    const bool no_edges = !y->fewest || y->style->mark;
    if (is_symmetric(y) && y->mutual_beyond_first + y->whole > 0 && (!y->repeats || y->mutual > 3))
        return no_edges || (!even && y->mutual > 3) ? GRX_FIT_EXACT : GRX_FIT_POSSIBLE;
    if (!y->asymmetric && y->mutual_beyond_first > 1)
        return GRX_FIT_POSSIBLE; /* below a header, or cut short */
    if (closed && !y->repeats && no_edges)
        return GRX_FIT_LIKELY;
    if (closed && !y->repeats && (!even || y->most > 2 || y->shares_first))
        return GRX_FIT_POSSIBLE;
    if (y->style->mark)
        return !even && y->unlisted < y->arcs ? GRX_FIT_POSSIBLE : GRX_FIT_NONE;
    const bool under_titles = scales->layout->widest >= scales->widest;
    if (even || under_titles || (y->repeats && __builtin_popcountll(y->degrees) < 3))
        return GRX_FIT_NONE;
    return GRX_FIT_POSSIBLE;
}

static grx_fit fit_of_numbered(const survey *y) {
    if (y->refuted || y->repeats || y->lines < 2)
        return GRX_FIT_NONE;
    const bool even = y->fewest == y->most, no_edges = y->degrees & 2; /* a line has one field */
    if (!is_symmetric(y)) {
        const bool in_range = !y->whole || y->largest <= y->lines + y->most;
        return y->form == FROM_LINE_1 && !even && in_range && y->most > 1 && no_edges
                   ? GRX_FIT_POSSIBLE
                   : GRX_FIT_NONE;
    }
    if (!even)
        return no_edges || y->mutual > 3 ? GRX_FIT_EXACT : GRX_FIT_POSSIBLE;
    /* A triangle is the same graph either way. */
    return y->mutual > 3 || (!y->whole && y->mutual > 1) || (y->whole && y->lines > 3)
               ? GRX_FIT_POSSIBLE
               : GRX_FIT_NONE;
}

static bool weigh_form(grx_scales *scales, const grx_list_style *style, form kind) {
    survey y = {.form = kind, .style = style, .reader = scales->reader};
    if (!take_survey(&y, scales->sample, scales->narrowest == scales->widest))
        return false;
    const char *header = style->may_start_with_size ? " --header yes" : "";
    if (kind == PLAIN) {
        const grx_fit fit = fit_of_plain(&y, scales);
        const bool must_ask = style->may_start_with_size && fit;
        grx_propose(scales, must_ask ? GRX_FIT_POSSIBLE : fit, "adjacency-list",
                    "for adjacency lists, with a vertex and its neighbours on each line, say "
                    "--format adjacency-list%s",
                    header);
    } else if (is_numbered(&y)) {
        grx_propose(
            scales, fit_of_numbered(&y), "tdzdd",
            "for adjacency lists with the neighbours of vertex i on line i, say --format tdzdd");
    } else if (is_symmetric(&y) && y.most > 1 && y.mutual > 1) {
        grx_propose(scales, GRX_FIT_EXACT, NULL,
                    "for adjacency lists with %s, save the graph as an edge list",
                    kind == WITH_WEIGHTS ? "a weight after each neighbour"
                                         : "a degree after each vertex");
    }
    return true;
}

bool grx_weigh_lists(grx_scales *scales) {
    grx_sample *s = scales->sample;
    grx_list_style style = grx_find_list_style(s, scales->reader->options);
    const bool may_start_with_size = style.may_start_with_size;
    style.may_start_with_size = false;
    const bool pairs = scales->widest == 2 && scales->narrowest == 2 && !style.mark;
    for (form kind = PLAIN; kind <= WITH_DEGREES; kind++) {
        const bool numbered = kind == FROM_LINE_1 || kind == FROM_LINE_0;
        if (numbered ? style.mark != '\0' : pairs)
            continue;
        if (!weigh_form(scales, &style, kind))
            return false;
    }
    if (!may_start_with_size || pairs)
        return true;
    size_t first = 0;
    while (s->numbers[first] <= style.last_title)
        first++;
    style.last_title = s->numbers[first];
    style.may_start_with_size = true;
    return weigh_form(scales, &style, PLAIN);
}
