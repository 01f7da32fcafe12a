/* The two files of a BVGraph: NAME.graph and NAME.properties. Internal. */
#ifndef GRX_DATASETS_FORMATS_BVGRAPH_H
#define GRX_DATASETS_FORMATS_BVGRAPH_H

#include "datasets/parsing/reader.h"

typedef struct {
    char graph[4096], properties[4096];
} grx_bvgraph_paths;

/* From the path of either file. False if it is neither, or the properties are not there. */
bool grx_bvgraph_locate(grx_bvgraph_paths *paths, const char *path);

typedef struct {
    uint64_t nodes, arcs, window, shortest_interval, zeta;
} grx_bvgraph_properties;

/* Decodes the reader's whole input. */
bool grx_bvgraph_decode(grx_reader *reader, const grx_bvgraph_properties *properties);

#endif
