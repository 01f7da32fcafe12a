/* A hash set of ordered pairs of vertices. A zeroed struct is the empty set. */
#ifndef GRX_CORE_PAIR_SET_H
#define GRX_CORE_PAIR_SET_H

#include "algorithms/core/graph.h"

GRX_BEGIN_PUBLIC

typedef struct {
    uint64_t *slots;
    size_t capacity, count;
} grx_pair_set;

bool grx_pair_set_has(const grx_pair_set *set, grx_vertex first, grx_vertex second);

/* Starts fetching the memory that a look-up of this pair will need. */
void grx_pair_set_prefetch(const grx_pair_set *set, grx_vertex first, grx_vertex second);

/* Sets *added to whether the pair was new. Expected O(1). */
bool grx_pair_set_add(bool *added, grx_pair_set *set, grx_vertex first, grx_vertex second,
                      grx_error *error);

/* Makes room for `count` pairs in all, which spares the rehashing on the way there. */
bool grx_pair_set_reserve(grx_pair_set *set, size_t count, grx_error *error);

void grx_pair_set_clear(grx_pair_set *set);

GRX_END_PUBLIC

#endif
