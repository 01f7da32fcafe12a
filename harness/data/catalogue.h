/* The known datasets: our datasets/catalogue.yaml, and the project's own if it has one. */
#ifndef GRX_HARNESS_DATA_CATALOGUE_H
#define GRX_HARNESS_DATA_CATALOGUE_H

#include "datasets/dataset.h"
#include "harness/base/yaml.h"

typedef struct {
    const char *name;
    list urls;                /* tried in order */
    const char *member;       /* the address is an archive, and the file is this member of it */
    const char *sha256, *md5; /* of the file; both may be NULL */
} catalogue_file;

typedef struct {
    const char *name, *credit;
    list files; /* the first is the one to read */
    const char *format;
    const char *edge_digest;
    uint64_t vertices, records, edges; /* 0 where unknown */
    const char *paper_counts;          /* what a paper says, where it differs or is all we have */
    const char *stand_in;              /* a recipe, as after "generate:" */
    const char *rebuilt;               /* how it relates to the paper's unpublished graph */
} catalogue_entry;

list catalogue_entries(void);
list catalogue_names(void);
const catalogue_entry *catalogue_find(const char *name);

/* The first file, in the first of $GRAPHREPRO_DATA and the cache that has them all; or NULL. */
const char *catalogue_locate(const catalogue_entry *entry);

bool catalogue_is_pinned(const catalogue_entry *entry);

/* It has an address but no digest, so nobody can tell whether a copy is the one that was meant. */
bool catalogue_is_unverifiable(const catalogue_entry *entry);

/* Whether the file at `path` has the digests, if any, that the catalogue gives for it. */
bool catalogue_verify_file(const catalogue_entry *entry, const catalogue_file *file,
                           const char *path, grx_error *error);

/* Reads the dataset at `path`, and fails unless it is the one that the catalogue describes. */
bool catalogue_read(grx_dataset *dataset, const catalogue_entry *entry, const char *path,
                    grx_read_options options, grx_error *error);

/* How to get a dataset that is absent. */
const char *catalogue_advice(const catalogue_entry *entry);

#endif
