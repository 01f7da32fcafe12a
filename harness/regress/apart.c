#include "harness/regress/apart.h"

#include "algorithms/core/memory.h"
#include "harness/base/exit.h"
#include "harness/base/files.h"
#include "harness/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t fork_or_die(void) {
    fflush(NULL);
    const pid_t child = fork();
    if (child < 0)
        die(EXIT_LIMIT, "cannot start a process: %s", strerror(errno));
    return child;
}

/* Passes the signals on, and ends as the child did. */
static _Noreturn void tidy_up_after(pid_t child, const char *folder, const sigset_t *awaited) {
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        const int caught = sigwaitinfo(awaited, NULL);
        if (caught > 0 && caught != SIGCHLD)
            kill(child, caught);
    }
    folder_remove(folder);
    _exit(WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status));
}

const char *private_folder(void) {
    static const int signals[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    static const char *folder;
    if (folder)
        return folder;
    sigset_t awaited, before;
    sigemptyset(&awaited);
    for (size_t i = 0; i < GRX_COUNT(signals); i++)
        sigaddset(&awaited, signals[i]);
    sigprocmask(SIG_BLOCK, &awaited, &before);
    const char *chosen = getenv("TMPDIR"), *above = chosen && *chosen ? chosen : "/tmp";
    folder = mkdtemp(text_format("%s/graphrepro-XXXXXX", path_absolute(above)));
    if (!folder)
        die(EXIT_BAD_INPUT, "cannot create a folder in %s: %s", above, strerror(errno));
    const pid_t child = fork_or_die();
    if (child)
        tidy_up_after(child, folder, &awaited);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return folder;
}

const char *complaint_of(void (*attempt)(const void *context), const void *context) {
    const char *path = path_join(private_folder(), "complaint");
    const int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
    if (file < 0)
        die(EXIT_BAD_INPUT, "cannot write %s: %s", path, strerror(errno));
    const pid_t child = fork_or_die();
    if (!child) {
        dup2(file, STDERR_FILENO);
        attempt(context);
        _exit(EXIT_FINE);
    }
    close(file);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_FINE)
        return NULL;
    LIST_EACH (const char, line, text_split(file_read(path, NULL), '\n'))
        if (line[0] != ' ' && !strstr(line, "warning: "))
            return line;
    return "it gave no reason";
}
