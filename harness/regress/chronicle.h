/* The guarded values over a row of commits, and its forms on disk. */
#ifndef GRX_HARNESS_REGRESS_CHRONICLE_H
#define GRX_HARNESS_REGRESS_CHRONICLE_H

#include "harness/regress/changes.h"

typedef struct {
    const char *id, *subject;
    const char *unbuilt; /* why it does not build, or NULL */
    list changes;
} chronicle_commit;

/* One field of one run. */
typedef struct {
    const char *experiment, *run, *field;
    const char **values;    /* by commit; NULL where there is none */
    const change **changes; /* likewise */
} series;

typedef struct {
    list commits, series;
    json_t *positions; /* of the series */
} chronicle;

chronicle chronicle_begin(list commit_ids);
series *chronicle_series(chronicle *in, const char *id, const char *label, const char *field);
void chronicle_add_changes(chronicle *to, size_t commit, list changes);

/* "0123456789ab Its subject". */
const char *commit_title(const chronicle_commit *of);

void chronicle_write_csv(const chronicle *of, const char *path);
void chronicle_write_page(const chronicle *of, const char *path);

#endif
