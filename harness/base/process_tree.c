#include "harness/base/process_tree.h"

#include "algorithms/core/memory.h"
#include "harness/base/exit.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    pid_t id, parent;
} lineage;

typedef struct {
    lineage *members;
    size_t count, capacity;
} family;

static char *read_process_file(char *buffer, size_t size, pid_t id, const char *name) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/%s", id, name);
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    const ssize_t got = descriptor < 0 ? 0 : read(descriptor, buffer, size - 1);
    buffer[got < 0 ? 0 : got] = '\0';
    if (descriptor >= 0)
        close(descriptor);
    return buffer;
}

uint64_t own_peak_bytes(void) {
    char text[2048];
    const char *line = strstr(read_process_file(text, sizeof text, getpid(), "status"), "VmHWM:");
    return line ? strtoull(line + strlen("VmHWM:"), NULL, 10) * 1024 : UINT64_MAX;
}

uint64_t resident_bytes(pid_t id) {
    char text[128];
    const char *second = strchr(read_process_file(text, sizeof text, id, "statm"), ' ');
    return second ? strtoull(second, NULL, 10) * (uint64_t)sysconf(_SC_PAGESIZE) : 0;
}

static family all_processes(void) {
    family all = {0};
    DIR *processes = opendir("/proc");
    for (const struct dirent *entry; processes && (entry = readdir(processes));) {
        char text[256];
        grx_error error;
        const pid_t id = (pid_t)strtol(entry->d_name, NULL, 10);
        /* "id (name) S parent ...", where the name may hold anything. */
        const char *name_end =
            id > 0 ? strrchr(read_process_file(text, sizeof text, id, "stat"), ')') : NULL;
        if (!name_end || strlen(name_end) < 4)
            continue;
        if (!GRX_RESERVE(all.members, all.capacity, all.count + 1, &error))
            die_of(&error);
        all.members[all.count++] = (lineage){id, (pid_t)strtol(name_end + 3, NULL, 10)};
    }
    if (processes)
        closedir(processes);
    return all;
}

static family descendants(void) {
    family all = all_processes();
    size_t found = 0;
    for (size_t visited = 0; visited <= found; visited++) {
        const pid_t parent = visited ? all.members[visited - 1].id : getpid();
        for (size_t i = found; i < all.count; i++)
            if (all.members[i].parent == parent) {
                const lineage child = all.members[i];
                all.members[i] = all.members[found];
                all.members[found++] = child;
            }
    }
    all.count = found;
    return all;
}

uint64_t descendants_resident_bytes(void) {
    const family ours = descendants();
    uint64_t bytes = 0;
    for (size_t i = 0; i < ours.count; i++)
        bytes += resident_bytes(ours.members[i].id);
    free(ours.members);
    return bytes;
}

void descendants_kill(void) {
    for (size_t killed = 1; killed && waitpid(-1, NULL, WNOHANG) >= 0;) {
        const family ours = descendants();
        killed = 0;
        for (size_t i = 0; i < ours.count; i++)
            killed += kill(ours.members[i].id, SIGKILL) == 0;
        free(ours.members);
    }
}

int descendants_guard(int (*become)(void *), void *context) {
    sigset_t awaited;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGUSR1);
    sigprocmask(SIG_BLOCK, &awaited, NULL);
    setpgid(0, 0);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    prctl(PR_SET_PDEATHSIG, SIGUSR1);
    const pid_t child = fork();
    if (child == 0)
        _exit(become(context));
    int status = SIGKILL, caught;
    while (child > 0 && sigwait(&awaited, &caught) == 0 && caught == SIGCHLD &&
           waitpid(child, &status, WNOHANG) == 0)
        continue;
    descendants_kill();
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
