/* Work that is kept apart from the user's files, and from this process. */
#ifndef GRX_HARNESS_REGRESS_APART_H
#define GRX_HARNESS_REGRESS_APART_H

/* A new folder under $TMPDIR, the same for every call. From the first call on, the program goes on
 * in a child process, and its parent removes the folder however that child ends. */
const char *private_folder(void);

/* Tries something that may end the program, in a child process. Returns NULL if it went through,
 * and else the first line of its complaint. */
const char *complaint_of(void (*attempt)(const void *context), const void *context);

#endif
