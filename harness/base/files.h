/* Files for the harness. A write that fails ends the program and names the file. */
#ifndef GRX_HARNESS_BASE_FILES_H
#define GRX_HARNESS_BASE_FILES_H

#include "datasets/output.h"
#include "harness/base/list.h"

#include <jansson.h>

/* `name` alone if it is absolute or `folder` is ".". */
const char *path_join(const char *folder, const char *name);
const char *path_folder(const char *path);
const char *path_base(const char *path);
const char *path_absolute(const char *path);

/* Without links, "." and ".."; merely absolute if there is no such file. */
const char *path_real(const char *path);

/* An ordinary file, and no device or pipe. */
bool file_is_readable(const char *path);
bool file_exists(const char *path);
bool folder_exists(const char *path);
void folder_create(const char *path);

/* With all that it holds, as far as that can be removed. Links are not followed. */
void folder_remove(const char *path);

/* Creates it if need be; a program that stands in it stays there. */
void folder_empty(const char *path);

/* Sorted, without hidden ones; empty if there is no such folder. */
list folder_entries(const char *path);
list folder_entries_with_hidden(const char *path);

/* The program that a shell in `folder` would run for `name`, or NULL. */
const char *program_find(const char *name, const char *folder);
const char *program_find_on(const char *search_path, const char *name, const char *folder);

/* NULL if it cannot be read. `size` may be NULL. */
char *file_read(const char *path, size_t *size);

/* Creates the folders above. The file appears at file_end. */
FILE *file_begin(grx_output *output, const char *path);
void file_end(grx_output *output);
void file_write(const char *path, const char *text);
void file_write_json(const char *path, const json_t *json);

/* Returns whether it had to write. */
bool file_update(const char *path, const char *text);

/* Waits until no other graphrepro is using `what`, and holds the lock until exit, or until the
 * descriptor that it returns is closed. */
int file_lock(const char *path, const char *what);

/* Whether it got the lock at once. */
bool file_try_lock(const char *path);

/* A file's size and time of change, as they were when first asked for; and as they are now. */
const char *file_stamp(const char *path);
const char *file_stamp_now(const char *path);

/* SHA-256 in hexadecimal. A file is read once, however often it is asked for. */
const char *digest_of_bytes(const char *start, size_t size);
const char *digest_of_text(const char *text);
const char *digest_of_file(const char *path);

/* Read afresh; NULL if it cannot be. */
const char *digest_of_file_now(const char *path);

#endif
