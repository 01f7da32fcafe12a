/* Counting unlabelled graphs, and drawing them at random so that each is equally likely.
 *
 * Graphs come as graph6, the text that nauty's tools read. Only the isomorphism class of a drawn
 * graph is uniform, not the numbering of its vertices. No floating point decides a sample.
 * Big integers are allocated by GMP, whose own handler deals with a lack of memory.
 * Long jobs report to algorithms/core/progress.h. */
#ifndef GRX_UNLABELLED_UNLABELLED_H
#define GRX_UNLABELLED_UNLABELLED_H

#include "algorithms/core/error.h"
#include "algorithms/core/rng.h"

#include <gmp.h>

GRX_BEGIN_PUBLIC

#define GRX_UNLABELLED_MOST_COUNTED 200U    /* which takes minutes and gigabytes */
#define GRX_UNLABELLED_MOST_SAMPLED 258047U /* one such graph is 5.5 GB of graph6 */

/* G_n, the number of graphs on n vertices up to isomorphism. `count` must be initialised. */
bool grx_unlabelled_count(mpz_t count, uint32_t n, grx_error *error);

typedef enum {
    GRX_UNLABELLED_EXACT,      /* uniform; O(n) memory, and no G_n */
    GRX_UNLABELLED_SIMPLE,     /* uniform; stores a weight for each partition of n */
    GRX_UNLABELLED_DIXON_WILF, /* uniform; computes G_n first */
    GRX_UNLABELLED_PRACTICAL   /* nearly uniform; keeps only the first partitions */
} grx_unlabelled_method;

/* Holds working memory, so each thread needs its own. */
typedef struct grx_unlabelled_sampler grx_unlabelled_sampler;

/* `classes` is the number of partitions that the practical method keeps; the others ignore it.
 * Fails at once, with GRX_NO_MEMORY, if the method's table would not fit. */
grx_unlabelled_sampler *grx_unlabelled_sampler_new(uint32_t n, grx_unlabelled_method method,
                                                   uint64_t classes, grx_error *error);
void grx_unlabelled_sampler_free(grx_unlabelled_sampler *sampler);

/* The characters of one graph on n vertices. */
size_t grx_unlabelled_length(uint32_t n);

/* Writes that many characters, with no newline or terminator. Expected O(n^2). */
void grx_unlabelled_draw(char *graph6, grx_unlabelled_sampler *sampler, grx_rng *rng);

/* Whether a drawn graph on n vertices has the edge {u, v}, which is false unless
 * u and v are two of its vertices. */
bool grx_unlabelled_has_edge(const char *graph6, uint32_t n, uint32_t u, uint32_t v);

typedef struct {
    double log10_mass; /* -INFINITY if nothing is omitted */
    bool exact;        /* or else it is a proven upper bound */
} grx_unlabelled_omission;

/* The probability that a uniform sampler picks a partition which the practical method omits. It
 * bounds the total variation distance between the two. Exact up to n = 60. Takes the n that
 * a sampler takes, and fails with GRX_LIMIT on billions of classes. */
bool grx_unlabelled_omitted(grx_unlabelled_omission *omission, uint32_t n, uint64_t classes,
                            grx_error *error);

GRX_END_PUBLIC

#endif
