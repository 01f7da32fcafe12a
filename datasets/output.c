#include "datasets/output.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_TRACKED = 64 };

static _Atomic(const char *) unfinished[MOST_TRACKED];

static void replace_tracked(const char *old, const char *new) {
    for (size_t i = 0; i < MOST_TRACKED; i++) {
        const char *expected = old;
        if (atomic_compare_exchange_strong(&unfinished[i], &expected, new))
            return;
    }
}

void grx_output_remove_unfinished(void) {
    for (size_t i = 0; i < MOST_TRACKED; i++) {
        const char *temporary = atomic_load(&unfinished[i]);
        if (temporary)
            unlink(temporary);
    }
}

static void release(grx_output *output) {
    if (output->temporary)
        replace_tracked(output->temporary, NULL);
    free(output->temporary);
    free(output->path);
    *output = (grx_output){0};
}

static bool cannot_write(grx_output *output, const char *path, grx_error *error) {
    grx_error_set(error, errno == ENOMEM ? GRX_NO_MEMORY : GRX_IO, "cannot write %s: %s",
                  path ? path : "standard output", strerror(errno ? errno : EIO));
    grx_output_discard(output);
    return false;
}

bool grx_output_open(grx_output *output, const char *path, grx_error *error) {
    *output = (grx_output){0};
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
        output->stream = stdout;
        return true;
    }
    struct stat existing;
    const bool exists = stat(path, &existing) == 0;
    /* A link is written through, and a device or pipe directly: renaming would replace them. */
    const bool direct = exists && !S_ISREG(existing.st_mode);
    output->path = exists && !direct ? realpath(path, NULL) : strdup(path);
    if (!output->path)
        return cannot_write(output, path, error);
    if (!direct && asprintf(&output->temporary, "%s.%ld.part", output->path, (long)getpid()) < 0) {
        output->temporary = NULL;
        return cannot_write(output, path, error);
    }
    if (!direct)
        replace_tracked(NULL, output->temporary);
    output->stream = fopen(direct ? output->path : output->temporary, "we");
    if (!output->stream ||
        (exists && !direct && fchmod(fileno(output->stream), existing.st_mode & 0777) != 0))
        return cannot_write(output, path, error);
    return true;
}

bool grx_output_commit(grx_output *output, grx_error *error) {
    if (fflush(output->stream) != 0 || ferror(output->stream))
        return cannot_write(output, output->path, error);
    FILE *stream = output->stream;
    output->stream = NULL;
    if ((stream != stdout && fclose(stream) != 0) ||
        (output->temporary && rename(output->temporary, output->path) != 0))
        return cannot_write(output, output->path, error);
    release(output);
    return true;
}

void grx_output_discard(grx_output *output) {
    if (output->stream && output->stream != stdout)
        fclose(output->stream);
    if (output->temporary)
        unlink(output->temporary);
    release(output);
}
