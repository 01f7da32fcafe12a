#include "datasets/tables/size_row.h"

static uint32_t larger_end(grx_edge edge) {
    return edge.u > edge.v ? edge.u : edge.v;
}

void grx_size_row_see(grx_size_row *watch, const grx_edge *edges, size_t count) {
    if (!count)
        return;
    if (!watch->rows)
        watch->first = edges[0];
    const uint32_t bound = larger_end(watch->first);
    for (size_t i = !watch->rows; i < count && watch->largest <= bound; i++)
        if (larger_end(edges[i]) > watch->largest)
            watch->largest = larger_end(edges[i]);
    watch->rows += count;
}

grx_size_fit grx_size_row_fit(const grx_size_row *watch, bool narrow) {
    const uint64_t n = watch->first.u, m = watch->first.v, below = watch->rows - 1;
    if (watch->rows < 2 || watch->largest > larger_end(watch->first))
        return GRX_SIZE_NO;
    if (n >= 3 && n <= 4 * watch->rows && watch->largest <= n && (m == below || (narrow && m)))
        return GRX_SIZE_EXACT;
    /* Rows, columns and entries, as in Matrix Market without its banner. */
    if (watch->first_weight == (double)below && (n == m || below >= 8))
        return GRX_SIZE_EXACT;
    /* With a count of edges that is wrong, or that comes first, the vertices' must be right. */
    const uint64_t smaller = n < m ? n : m;
    const bool spans = watch->largest == smaller || watch->largest + 1 == smaller;
    if (!spans || smaller < 3 || 2 * below < smaller)
        return GRX_SIZE_NO;
    if (n < m ? 2 * m == below : n == below && n > m)
        return below >= 8 ? GRX_SIZE_EXACT : GRX_SIZE_PERHAPS;
    return m > n + 1 ? GRX_SIZE_PERHAPS : GRX_SIZE_NO;
}

bool grx_size_row_check(const grx_size_row *watch, const grx_layout *layout, grx_reader *reader) {
    if (layout->header_settled || layout->to != 1 || layout->width > 3)
        return true;
    const grx_size_fit fit = grx_size_row_fit(watch, layout->narrow_first_row);
    if (fit == GRX_SIZE_PERHAPS)
        grx_reader_assume(reader, GRX_FIRST_ROW_DOUBT);
    if (fit != GRX_SIZE_EXACT)
        return true;
    reader->input.line = 0;
    return grx_reader_fail(reader,
                           "the first row, '%u %u', could be an edge or the numbers of vertices "
                           "and edges; say --header yes or --header no",
                           watch->first.u, watch->first.v);
}
