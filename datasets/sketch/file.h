/* Sketch files. docs/papers/sketch.md gives the format; every later release reads this one's. */
#ifndef GRX_DATASETS_SKETCH_FILE_H
#define GRX_DATASETS_SKETCH_FILE_H

#include "algorithms/sketch/sketch.h"
#include "datasets/names.h"

GRX_BEGIN_PUBLIC

enum { GRX_SKETCH_FILE_VERSION = 2, GRX_SKETCH_DIGEST_BYTES = 32 };

typedef struct {
    grx_sketch *sketch;
    grx_names names;
    char *note;                                    /* the writer's text; may be empty */
    uint8_t graph_digest[GRX_SKETCH_DIGEST_BYTES]; /* of an SRS-i's graph, and otherwise zero */
} grx_sketch_file;

/* Writes atomically; "-" is standard output. `graph` is the sketch's own, and is needed for an
 * SRS-i only. `note` may be NULL. */
bool grx_sketch_write(const char *path, const grx_sketch *sketch, const grx_graph *graph,
                      const grx_names *names, const char *note, grx_error *error);

/* Reads a file, or standard input for "-", and checks all of it. On failure there is nothing to
 * clear. */
bool grx_sketch_file_read(grx_sketch_file *file, const char *path, grx_error *error);
void grx_sketch_file_clear(grx_sketch_file *file);

/* Whether an SRS-i was built from this graph, with these names and weights. False for a graph
 * without adjacency arrays. O(n + m). */
bool grx_sketch_file_matches(const grx_sketch_file *file, const grx_graph *graph,
                             const grx_names *names);

GRX_END_PUBLIC

#endif
