/* All-distances sketches (ADS; Cohen 2015) and sketch retrieval shortcuts (SRS; Akiba and Yano).
 *
 * Each vertex draws a random rank. The ADS of u lists the vertices that u reaches, in order of
 * (distance, id), and keeps those whose rank is among the k lowest so far: about k ln n of them.
 * The SRS is a small subset from which a short search retrieves any vertex's ADS. */
#ifndef GRX_SKETCH_SKETCH_H
#define GRX_SKETCH_SKETCH_H

#include "algorithms/core/graph.h"

GRX_BEGIN_PUBLIC

typedef struct grx_sketch grx_sketch;

/* Sketch files hold these numbers. */
typedef enum {
    GRX_SKETCH_ADS = 0,
    GRX_SKETCH_ADS_C = 1, /* each list compressed by snappy */
    GRX_SKETCH_SRS = 2,
    GRX_SKETCH_SRS_D = 3, /* the same SRS, built without an ADS (Algorithm 3); no weights */
    GRX_SKETCH_SRS_I = 4  /* an SRS without the graph's edges, so reading it needs the graph */
} grx_sketch_method;

/* Three ways to one SRS, for GRX_SKETCH_SRS and GRX_SKETCH_SRS_I. */
typedef enum {
    GRX_SRS_FAST,   /* ours: a target at a time */
    GRX_SRS_PAPER,  /* Algorithm 2 in the faster form of §3.3 */
    GRX_SRS_LITERAL /* Algorithm 2 as printed, a retrieval for each entry: for small graphs */
} grx_srs_builder;

typedef struct {
    grx_sketch_method method;
    grx_srs_builder builder;
    uint32_t k;
    uint64_t seed;
} grx_sketch_options;

/* Needs the adjacency arrays. Fails on k < 1 and on a weight that is not positive and finite.
 * Uses OpenMP threads, with O(n) memory each and the same result for any number of them. The ADS
 * takes expected O(k m log n) steps. Returns NULL on failure. */
grx_sketch *grx_sketch_build(const grx_graph *graph, const grx_sketch_options *options,
                             grx_error *error);

/* Turn an ADS into an ADS-c, and an SRS of `graph` into an SRS-i. A failure changes nothing. */
bool grx_sketch_compress(grx_sketch *ads, grx_error *error);
bool grx_sketch_omit_edges(grx_sketch *srs, const grx_graph *graph, grx_error *error);

void grx_sketch_free(grx_sketch *sketch);

typedef struct {
    grx_sketch_method method;
    uint32_t vertex_count, k;
    uint64_t seed;
    bool directed, weighted;
    int32_t decimals;        /* distances count units of 10^-decimals */
    uint64_t entries, bytes; /* of the lists as stored, without their index and the ranks */
} grx_sketch_info;

grx_sketch_info grx_sketch_describe(const grx_sketch *sketch);

/* r(v), uniform on [0, 1). It depends on the seed and on v alone. NaN if there is no v. */
double grx_sketch_rank(const grx_sketch *sketch, grx_vertex v);

/* Distances are whole numbers of a decimal unit, so that a sum of shortcuts is exactly the sum of
 * the edges. The unit is the coarsest that holds every weight, or else the finest in which no
 * path can pass 2^62. Without weights it is 1. */
typedef struct {
    uint64_t distance;
    grx_vertex vertex;
} grx_sketch_entry;

/* A distance on the scale of the weights. */
double grx_sketch_length(const grx_sketch *sketch, uint64_t distance);

/* The ADS of one vertex, in order of (distance, id). It starts with the vertex itself. */
typedef struct {
    const grx_sketch_entry *entries;
    size_t count;
} grx_ads;

/* The working memory of retrieval; a thread needs its own. It borrows the sketch and `graph`,
 * which is the graph that an SRS-i was built from, and may be NULL for the other methods. */
typedef struct grx_sketch_reader grx_sketch_reader;

grx_sketch_reader *grx_sketch_reader_new(const grx_sketch *sketch, const grx_graph *graph,
                                         grx_error *error);
void grx_sketch_reader_free(grx_sketch_reader *reader);

/* The ADS of u, from a sketch of any method. It lasts until the reader's next call. */
bool grx_sketch_retrieve(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u, grx_error *error);

/* The same by Algorithm 1 as printed, which is several times slower on an SRS. */
bool grx_sketch_retrieve_literally(grx_ads *ads, grx_sketch_reader *reader, grx_vertex u,
                                   grx_error *error);

GRX_END_PUBLIC

#endif
