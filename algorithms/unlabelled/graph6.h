/* The layout of graph6: after the header, each character is 63 plus six bits of the upper triangle,
 * column by column. Internal. */
#ifndef GRX_UNLABELLED_GRAPH6_H
#define GRX_UNLABELLED_GRAPH6_H

#include "algorithms/unlabelled/classes.h"

enum { GRX_GRAPH6_BIAS = 63, GRX_GRAPH6_LONGEST_SHORT_HEADER = 62 };

static inline size_t grx_graph6_header_length(uint32_t n) {
    return n <= GRX_GRAPH6_LONGEST_SHORT_HEADER ? 1 : 4;
}

/* Returns where the body starts. n is below 258,048. */
static inline char *grx_graph6_put_header(char *at, uint32_t n) {
    if (n > GRX_GRAPH6_LONGEST_SHORT_HEADER) {
        *at++ = '~';
        *at++ = (char)(GRX_GRAPH6_BIAS + (n >> 12));
        *at++ = (char)(GRX_GRAPH6_BIAS + (n >> 6 & 63));
    }
    *at++ = (char)(GRX_GRAPH6_BIAS + (n & 63));
    return at;
}

static inline size_t grx_graph6_body_length(uint64_t pairs) {
    return (pairs + 5) / 6;
}

/* `pair` is a grx_pair_index. */
static inline int grx_graph6_bit(const char *body, uint64_t pair) {
    return (body[pair / 6] - GRX_GRAPH6_BIAS) >> (5 - pair % 6) & 1;
}

static inline void grx_graph6_set_bit(char *body, uint64_t pair, int bit) {
    const int change = bit - grx_graph6_bit(body, pair);
    const int place_value = 32 >> pair % 6;
    body[pair / 6] = (char)(body[pair / 6] + change * place_value);
}

#endif
