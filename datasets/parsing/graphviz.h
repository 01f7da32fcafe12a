/* Graphviz's parser, loaded when a file needs it, so that no other run pays for it. Internal. */
#ifndef GRX_DATASETS_PARSING_GRAPHVIZ_H
#define GRX_DATASETS_PARSING_GRAPHVIZ_H

#include "algorithms/core/error.h"

#include <stdio.h>

#include <graphviz/cgraph.h>

// clang-format off
#define GRX_EACH_GRAPHVIZ_FUNCTION(X) \
    X(agread) X(agmemread) X(agclose) X(agisdirected) X(agnedges) \
    X(agfstnode) X(agnxtnode) X(agfstout) X(agnxtout) X(agnameof) \
    X(agnxtattr) X(agxget) X(agerr) X(agseterr) X(aglasterr)
// clang-format on

#define GRX_GRAPHVIZ_POINTER(name) __typeof__(name) *name; // NOLINT(bugprone-macro-parentheses)

typedef struct {
    GRX_EACH_GRAPHVIZ_FUNCTION(GRX_GRAPHVIZ_POINTER)
} grx_graphviz;

/* The parser's state is global, so it has one user at a time. NULL after an error. */
const grx_graphviz *grx_graphviz_acquire(grx_error *error);
void grx_graphviz_release(void);

/* The stream's next graph, or NULL. `complaint` gets Graphviz's error or warning, or is empty. */
Agraph_t *grx_graphviz_read(char *complaint, size_t size, FILE *stream);

#endif
