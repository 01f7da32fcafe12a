/* The bytes of a file or of standard input ("-"), through any compression or archive that
 * libarchive knows. Nothing is ever extracted to disk. Internal. */
#ifndef GRX_DATASETS_SOURCE_H
#define GRX_DATASETS_SOURCE_H

#include "algorithms/core/error.h"
#include "datasets/span.h"

/* Bytes read at a time. The fuzzers make it small, to cross many boundaries quickly. */
#ifndef GRX_BLOCK
#define GRX_BLOCK 131072
#endif

/* The length of the ".gz", ".zip" or the like that ends the name, or 0. */
size_t grx_packing_suffix(grx_span name);

typedef struct grx_source grx_source;

/* `member` picks a file of an archive by path or base name. If NULL, the archive must hold one
 * file besides read-me files and the like. */
grx_source *grx_source_open(const char *path, const char *member, grx_error *error);
void grx_source_close(grx_source *source);

/* Sets *count to the bytes read, 0 at the end. */
bool grx_source_read(size_t *count, grx_source *source, void *buffer, size_t size,
                     grx_error *error);

/* For messages: the path, or "standard input". */
const char *grx_source_name(const grx_source *source);

/* The archive member being read, or NULL. */
const char *grx_source_member(const grx_source *source);

/* "gzip", "xz", ... or "none". */
const char *grx_source_compression(const grx_source *source);

#endif
