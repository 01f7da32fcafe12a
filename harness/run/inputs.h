/* The files whose content belongs to a key, and which must not change while their runs last. */
#ifndef GRX_HARNESS_RUN_INPUTS_H
#define GRX_HARNESS_RUN_INPUTS_H

#include <jansson.h>
#include <stdbool.h>

/* A file that is only named in a word, or lies in a folder, may turn out to be an output. */
typedef enum { INPUT_CERTAIN, INPUT_PRESUMED } input_kind;

typedef struct {
    json_t *digests;  /* by portable path */
    json_t *watched;  /* by absolute path: a watch_of */
    json_t *excluded; /* the real paths of what is written, and so no input */
} input_set;

/* Empty, in the arena. */
input_set inputs_new(void);

void inputs_exclude(const input_set *from, const char *path);
void inputs_add_file(const input_set *to, const char *path, input_kind kind);

/* With its hidden files and its layout. */
void inputs_add_folder(const input_set *to, const char *path);

/* Notices a change, but leaves the key alone. */
void inputs_watch(const input_set *in, const char *path, input_kind kind);

const char *inputs_digest(const input_set *of);

/* With marks for the project's folder and for this program, so that a project can move. Different
 * texts stay different. */
const char *portable_text(const char *text);

/* A new object with `stamp`, `digest` and `presumed`. */
json_t *watch_of(const char *stamp, const char *digest, input_kind kind);

#endif
