/* Runs a program without a shell, under limits, and leaves nothing of it running. */
#ifndef GRX_HARNESS_BASE_PROCESS_H
#define GRX_HARNESS_BASE_PROCESS_H

#include "harness/base/list.h"

#include <jansson.h>
#include <stdint.h>

#define PROCESS_MAX_OUTPUT ((size_t)256 << 20)
#define PROCESS_BORROWED_BYTES ((uint64_t)8 << 20)

typedef struct {
    list argv;
    const char *program;       /* the file to run; NULL to look for argv[0] on our PATH */
    const char *input;         /* a file for its standard input; NULL for none */
    const char *folder;        /* NULL for the current one */
    const json_t *environment; /* added to ours; a null takes a variable away */
    double seconds;            /* 0 for no limit */
    double grace;              /* seconds from SIGTERM at the limit to SIGKILL; 0 kills at once */
    uint64_t memory;           /* resident bytes of it and its descendants; 0 for no limit */
    bool borrow_memory;        /* start it faster; its peak memory may then read as up to
                                  PROCESS_BORROWED_BYTES */
    bool show_errors;          /* its standard error is ours, and is not captured */
    bool tied_to_input;        /* interrupt it when our standard input is closed */
    bool guarded; /* its descendants end even if we are killed; not with borrow_memory */
} process;

typedef enum {
    PROCESS_EXITED,
    PROCESS_SIGNALLED,
    PROCESS_TIMED_OUT,
    PROCESS_OVER_MEMORY,
    PROCESS_FLOODED,
    PROCESS_INTERRUPTED
} process_ending;

typedef struct {
    process_ending ending;
    int code;                    /* the exit status or the signal */
    char *output, *error_output; /* until process_result_clear */
    size_t output_size, error_size;
    bool cut_short;          /* a signal ended it, perhaps in the middle of a line */
    uint64_t errors_dropped; /* bytes before the end of error_output, past PROCESS_MAX_OUTPUT */
    const char *errors;      /* the end of its standard error, printable */
    double seconds, cpu_seconds;
    uint64_t peak_bytes;
} process_result;

/* The caller must have no other children meanwhile. */
process_result process_run(const process *what);
void process_result_clear(process_result *result);

/* For helper programs: whether it exited with 0. *text is its output, or else its complaint.
 * An interrupt ends our program too. */
bool process_succeeds(const char **text, const process *what);

/* The end of what a program said, as a terminal shows it. */
const char *last_words(const char *said, size_t size);

/* The texts up to a NULL. */
list words(const char *first, ...) __attribute__((sentinel));

double seconds_now(void);

#endif
