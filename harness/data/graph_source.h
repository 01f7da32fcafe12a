/* What a graph argument stands for: a file, a catalogue entry, its stand-in, or a recipe. */
#ifndef GRX_HARNESS_DATA_GRAPH_SOURCE_H
#define GRX_HARNESS_DATA_GRAPH_SOURCE_H

#include "datasets/generate.h"
#include "harness/data/catalogue.h"

/* Names a snapshot that a tool may map instead of reading its dataset. */
#define SNAPSHOT_VARIABLE "GRAPHREPRO_SNAPSHOT"

#define STAND_IN_PREFIX "stand-in:"
#define CATALOGUE_PREFIX "dataset:"
#define RECIPE_PREFIX "generate:"

typedef struct {
    const char *spec;
    const char *path;             /* NULL if generated or absent */
    const catalogue_entry *entry; /* NULL unless it is the catalogue's real dataset */
    const char *recipe;           /* NULL unless generated */
    const char *no_edge;          /* as in grx_read_extras; set after resolving */
} graph_source;

/* The entry that an experiment's `dataset` names, with or without "dataset:"; else NULL. */
const catalogue_entry *catalogue_entry_of(const char *spec);

/* A file of that name comes before a catalogue entry, unless "dataset:" is in front. */
bool graph_source_resolve(graph_source *source, const char *spec, grx_error *error);
bool graph_source_load(grx_dataset *dataset, const graph_source *source, grx_read_options options,
                       grx_error *error);

/* Of the content: of the files' bytes, or of the recipe. */
const char *graph_source_digest(const graph_source *source);

const char *snapshot_label(const char *spec, const grx_read_options *options, const char *no_edge);

/* "FAMILY,n=100,m=300,seed=2". */
bool recipe_parse(grx_recipe *recipe, const char *text, grx_error *error);

#endif
