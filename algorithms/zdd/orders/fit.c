/* Fitting an order to the family in hand. The order that suits most families holds the title, and
 * the input's own order, the sweeps and the proposals challenge it. Estimates choose which are
 * built. The smallest diagram wins and is sifted; if none can be afforded, the estimates decide. */
#include "algorithms/core/memory.h"
#include "algorithms/zdd/orders/best.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* For the whole graph: edges placed, states made and nodes rewritten. */
#define SWEEP_WORK 1e6
#define TRIAL_WORK 2e7
#define SIFT_WORK 2e7

/* As multiples of the holder's estimate: a gain that is beyond doubt, and a loss that is. */
#define CLEARLY_SMALLER 0.9
#define HOPELESS 32

/* The share of the progress at which the trials end. */
#define SIFTING_BEGINS 0.7

enum { TRIALS_AT_LEAST = 3, WIDEST_TRIAL = 64, TRIAL_BYTES = 128 << 20, SHORTLIST = 16 };

typedef struct {
    grx_contest contest;
    grx_candidate holder;
    grx_candidate shortlist[SHORTLIST + 1]; /* the lowest estimate first */
    size_t count;
    grx_edge *scratch;
} fitter;

static grx_edge *copy_of(const fitter *f, const grx_edge *edges, grx_error *error) {
    const size_t m = f->contest.graph->edge_count;
    grx_edge *copy = grx_alloc(m, sizeof *copy, error);
    return copy ? memcpy(copy, edges, m * sizeof *copy) : NULL;
}

/* Offers the shortlist a copy of the order, whichever way round looks better. */
static bool enter(fitter *f, const grx_edge *edges, grx_error *error) {
    const size_t m = f->contest.graph->edge_count;
    grx_candidate entrant = {.edges = copy_of(f, edges, error)};
    bool ok = entrant.edges && grx_estimate_order(&entrant, &f->contest, error);
    const grx_candidate forwards = entrant;
    if (ok) {
        grx_reverse_edges(entrant.edges, m);
        ok = grx_estimate_order(&entrant, &f->contest, error);
    }
    if (!ok) {
        free(entrant.edges);
        return false;
    }
    if (forwards.estimate <= entrant.estimate) {
        grx_reverse_edges(entrant.edges, m);
        entrant = forwards;
    }
    f->count = grx_rank_candidate(f->shortlist, f->count, entrant);
    if (f->count > SHORTLIST) {
        free(f->shortlist[SHORTLIST].edges);
        f->count = SHORTLIST;
    }
    grx_stage_report(f->contest.stage, 0);
    return true;
}

static bool enter_sweep(fitter *f, grx_vertex *order, grx_vertex from, grx_vertex to,
                        grx_error *error) {
    const grx_graph *graph = f->contest.graph;
    uint32_t separation;
    if (!grx_sweep(order, graph, from, to, error))
        return false;
    if (!grx_place_edges(f->scratch, &separation, graph, order, error) ||
        !enter(f, f->scratch, error))
        return false;
    return grx_place_edges_at_entry(f->scratch, &separation, graph, order, error) &&
           enter(f, f->scratch, error);
}

/* Between all pairs of the first few landmarks: as many as the work allows, and at least two. */
static bool enter_sweeps(fitter *f, double work, grx_error *error) {
    const grx_graph *graph = f->contest.graph;
    size_t used = GRX_LANDMARKS;
    while (used > 2 && (double)(2 * used * used * graph->edge_count) > work)
        used--;
    grx_vertex landmarks[GRX_LANDMARKS];
    grx_vertex *order = grx_alloc(graph->vertex_count, sizeof *order, error);
    bool ok = order && grx_find_landmarks(landmarks, graph, error);
    for (size_t pair = 0; ok && pair < used * used; pair++)
        ok = enter_sweep(f, order, landmarks[pair / used], landmarks[pair % used], error);
    free(order);
    return ok;
}

static bool try_if_promising(fitter *f, const grx_candidate *entrant, grx_error *error) {
    const bool promising =
        entrant->frontier_max <= WIDEST_TRIAL && entrant->estimate <= HOPELESS * f->holder.estimate;
    return !promising || !f->contest.limit.states ||
           grx_try_order(&f->contest, entrant->edges, error);
}

/* Tries those of the shortlist whose estimate is below `bar`, both ways round. */
static bool try_shortlist(fitter *f, double bar, grx_error *error) {
    const grx_contest *c = &f->contest;
    for (size_t turn = 0; turn < 2 * f->count && c->work_left >= c->limit.states; turn++) {
        const grx_candidate *next = &f->shortlist[turn / 2];
        if (next->estimate >= bar || (turn && !c->zdd.levels))
            break; /* the others will be no smaller */
        if (!try_if_promising(f, next, error))
            return false;
        grx_reverse_edges(next->edges, c->graph->edge_count);
    }
    return true;
}

static bool hold_trials(fitter *f, const grx_candidate *given, grx_error *error) {
    grx_contest *c = &f->contest;
    if (!try_if_promising(f, &f->holder, error))
        return false;
    /* A holder that is too large to build can only be compared by estimates. */
    const bool measured = c->zdd.levels != NULL;
    const double bar = measured ? INFINITY : CLEARLY_SMALLER * f->holder.estimate;
    const bool input_will_do =
        given->estimate < bar && CLEARLY_SMALLER * given->estimate <= f->shortlist[0].estimate;
    const grx_candidate *favourite = input_will_do ? given : &f->shortlist[0];
    if (!measured && favourite->estimate < bar)
        memcpy(c->edges, favourite->edges, c->graph->edge_count * sizeof *c->edges);
    return try_shortlist(f, bar, error) && try_if_promising(f, given, error);
}

/* Sifting sees only the nodes, so its result must pass a trial, which limits the states too. */
static bool sift_winner(fitter *f, double work, grx_stage stage, grx_error *error) {
    grx_contest *c = &f->contest;
    if (!c->zdd.node_count)
        return true;
    memcpy(f->scratch, c->edges, c->graph->edge_count * sizeof *c->edges);
    const grx_sift_options options = {(uint64_t)work, .nodes_only = true, .stage = stage};
    c->stage = grx_stage_part(stage, 1, 1);
    return grx_sift(f->scratch, c->graph->vertex_count, &c->zdd, options, error) &&
           grx_try_order(c, f->scratch, error);
}

bool grx_fit_order(grx_edge *edges, const grx_graph *graph, const grx_fit_options *options,
                   grx_error *error) {
    const uint64_t trial_work = (uint64_t)(options->share * TRIAL_WORK);
    fitter f = {.contest = {graph, options->family, edges, .work_left = trial_work,
                            .limit = {.states = trial_work / TRIALS_AT_LEAST, .bytes = TRIAL_BYTES},
                            .slack_eighths = 8,
                            .stage = grx_stage_part(options->stage, 0, SIFTING_BEGINS)},
                .holder.edges = edges,
                .scratch = grx_alloc(graph->edge_count, sizeof *f.scratch, error)};
    grx_candidate given = {.edges = options->given};
    bool ok = f.scratch && grx_estimate_order(&f.holder, &f.contest, error) &&
              grx_estimate_order(&given, &f.contest, error) && enter(&f, given.edges, error) &&
              enter_sweeps(&f, options->share * SWEEP_WORK, error);
    for (size_t i = 0; ok && i < options->proposal_count; i++)
        ok = enter(&f, options->proposals[i].edges, error);
    const grx_stage sifting = grx_stage_part(options->stage, SIFTING_BEGINS, 1);
    ok = ok && hold_trials(&f, &given, error) &&
         sift_winner(&f, options->share * SIFT_WORK, sifting, error);
    for (size_t i = 0; i < f.count; i++)
        free(f.shortlist[i].edges);
    free(f.scratch);
    grx_zdd_clear(&f.contest.zdd);
    return ok;
}
