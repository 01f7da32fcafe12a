/* Random walks: a connectivity test in O(1) words, and hitting and cover times. Edge weights are
 * ignored. Staying put counts as a step, and a vertex without (out-)neighbours keeps its walker.
 * A stored graph needs its adjacency arrays. Long jobs report to algorithms/core/progress.h. */
#ifndef GRX_WALK_WALK_H
#define GRX_WALK_WALK_H

#include "algorithms/core/graph.h"
#include "algorithms/core/rng.h"

#include <gmp.h>

GRX_BEGIN_PUBLIC

/* How a walker at u chooses among the neighbours v. Digraphs take the simple walk only. */
typedef enum {
    GRX_WALK_SIMPLE,      /* each with probability 1/deg u */
    GRX_WALK_METROPOLIS,  /* each with 1/max(deg u, deg v); otherwise it stays */
    GRX_WALK_SQRT_DEGREE, /* in proportion to 1/sqrt(deg v) */
    GRX_WALK_MIN_DEGREE   /* in proportion to 1/min(deg u, deg v) */
} grx_walk_rule;

/* ---- Walking on a graph that need not be stored ---- */

/* All that a walker sees. Unless `directed`, every vertex is a neighbour of its neighbours. */
typedef struct {
    uint64_t (*degree)(const void *context, uint64_t v);
    uint64_t (*neighbour)(const void *context, uint64_t v, uint64_t i); /* for i < degree */
    const void *context;
    bool directed;
} grx_walk_view;

/* Upper bounds of at least 1, on which the guarantee rests. Doubles, as they may reach 2^64. */
typedef struct {
    double vertices;
    double edges;      /* needed by the simple walk on an undirected graph */
    double max_degree; /* needed on a digraph: the out-degree */
    double distance;   /* on a digraph, from source to target; 0 stands for vertices - 1 */
} grx_walk_sizes;

/* The view borrows `graph`. O(1), and O(n) for the sizes. Without adjacency arrays the sizes are
 * zero, which grx_walk_plan_init refuses, as grx_walk_check_test does the view. */
grx_walk_view grx_walk_view_of(const grx_graph *graph);
grx_walk_sizes grx_walk_sizes_of(const grx_graph *graph);

/* Where a walker at `at` is one step later. The two proportional rules draw by rejection, in at
 * most sqrt(largest degree) and deg(at) expected tries. A walker that is not on a vertex of a
 * stored graph with adjacency arrays stays where it is. */
uint64_t grx_walk_step(const grx_walk_view *view, grx_walk_rule rule, uint64_t at, grx_rng *rng);

typedef struct {
    grx_walk_rule rule;
    uint64_t rounds, round_steps; /* each round starts at the source */
    double error;                 /* a reachable target is missed with at most this probability */
    double log10_needed;          /* of the steps that the error asked for needs */
    bool capped;                  /* those were too many, and `error` is what the cap allows */
} grx_walk_plan;

/* Plans a test that errs with probability at most `wanted_error`, in (0, 1), or the best one
 * within `max_steps`. O(1). */
bool grx_walk_plan_init(grx_walk_plan *plan, grx_walk_rule rule, bool directed,
                        grx_walk_sizes sizes, double wanted_error, uint64_t max_steps,
                        grx_error *error);

typedef struct {
    bool connected;
    uint64_t steps;
    double error; /* the plan's, or 0 where the answer is certain, as `connected` always is */
} grx_walk_answer;

/* Fails, and says why, on arguments that grx_walk_connected cannot use. Only a view of a stored
 * graph knows which vertices exist. O(1). */
bool grx_walk_check_test(const grx_walk_view *view, const grx_walk_plan *plan, uint64_t from,
                         uint64_t to, grx_error *error);

/* Whether a path leads from `from` to `to`. A vertex is connected to itself, in no steps. Where
 * the check above fails, the answer promises nothing: not connected, with an error of 1. */
grx_walk_answer grx_walk_connected(const grx_walk_view *view, const grx_walk_plan *plan,
                                   uint64_t from, uint64_t to, grx_rng *rng);

/* ---- Hitting and cover times of a stored graph ---- */

#define GRX_WALK_COVER GRX_NO_VERTEX

/* The time T is the first step, from 1 on, that ends at `to`; so from == to asks for the return
 * time. With to == GRX_WALK_COVER it is the step by which every vertex has been visited, and a
 * digraph in which `from` reaches them all must be strongly connected. */
typedef struct {
    const grx_graph *graph;
    grx_walk_rule rule;
    grx_vertex from, to;
} grx_walk_task;

/* Beyond these numbers of vertices, the functions below fail with GRX_LIMIT. A hitting time
 * counts only the vertices that the walk can visit first. */
enum {
    GRX_WALK_MAX_HITTING = 3000,
    GRX_WALK_MAX_HITTING_EXACT = 1000,
    GRX_WALK_MAX_COVER = 18,
    GRX_WALK_MAX_COVER_EXACT = 12
};

/* E[T] to about 12 digits, or INFINITY if the walk may never finish. O(n^3) for hitting, and
 * O(2^n n^3) for covering. */
bool grx_walk_time(double *steps, const grx_walk_task *task, grx_error *error);

/* E[T] as a fraction, left alone unless *finite. GRX_WALK_SQRT_DEGREE has none. */
bool grx_walk_time_exact(mpq_t steps, bool *finite, const grx_walk_task *task, grx_error *error);

/* The largest E[T], at the cost of a few single ones. Moves `from` to the worst start and, unless
 * covering, `to` to the worst other vertex; of several, the first. */
bool grx_walk_worst(double *steps, grx_walk_task *task, grx_error *error);

/* P(T >= steps[i]) for increasing steps. Each step costs O(m), or O(2^n m) for covering, until
 * the probability has reached its limit: 0, or the chance that the walk never finishes. */
bool grx_walk_tail(double *probabilities, const uint64_t *steps, size_t count,
                   const grx_walk_task *task, grx_error *error);

/* P(T >= steps) as a fraction, for hitting only. O(m steps^2) word operations. */
bool grx_walk_tail_exact(mpq_t probability, uint64_t steps, const grx_walk_task *task,
                         grx_error *error);

typedef struct {
    uint64_t samples; /* at least 2 */
    uint64_t seed;
    uint64_t max_steps; /* of one sample; 0 for no limit */
    double confidence;  /* in (0, 1) */
} grx_walk_sampling;

typedef struct {
    double mean, standard_error;
    double low, high; /* Student's interval, which is approximate for few samples */
    uint64_t stopped; /* samples cut at max_steps; with any, the mean is a lower estimate */
} grx_walk_estimate;

/* Estimates E[T] on OpenMP threads, whose number does not change the result. Where the walk may
 * never finish, nothing is simulated and the estimate is INFINITY. */
bool grx_walk_simulate(grx_walk_estimate *estimate, const grx_walk_task *task,
                       const grx_walk_sampling *sampling, grx_error *error);

/* Moves each of `count` walkers `steps` steps on, interleaved and on OpenMP threads. Walker i
 * draws from stream i of the seed. *mean_degree is over the vertices that the steps left. */
bool grx_walk_wander(grx_vertex *walkers, double *mean_degree, size_t count, uint64_t steps,
                     const grx_graph *graph, grx_walk_rule rule, uint64_t seed, grx_error *error);

GRX_END_PUBLIC

#endif
