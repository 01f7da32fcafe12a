/* /proc/self/cgroup names our group in each hierarchy, and /proc/self/mountinfo says where each
 * hierarchy, or a part of it, can be seen. A file that cannot be read sets no limit. */
#include "algorithms/core/cgroup.h"

#include <limits.h>
#include <math.h>
#include <omp.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Our group's path in each hierarchy that matters, or "". */
typedef struct {
    char unified[PATH_MAX], memory[PATH_MAX], cpu[PATH_MAX];
} membership;

static FILE *open_in(const char *folder, const char *name) {
    char path[PATH_MAX];
    const int length = snprintf(path, sizeof path, "%s/%s", folder, name);
    return length > 0 && length < PATH_MAX ? fopen(path, "re") : NULL;
}

/* The first or second word of a file. NAN, which fmin passes over, for "max", -1 or no file. */
static double number_in(const char *folder, const char *name, bool second) {
    char line[64];
    FILE *file = open_in(folder, name);
    if (!file)
        return NAN;
    const char *word = fgets(line, sizeof line, file);
    fclose(file);
    if (word && second)
        word = strchr(word, ' ');
    const long long number = word ? strtoll(word, NULL, 10) : 0;
    return number > 0 ? (double)number : NAN;
}

/* A folder has the files of one version only. */
static void tighten(grx_cgroup_limits *limits, const char *folder) {
    limits->bytes = fmin(limits->bytes, number_in(folder, "memory.max", false));
    limits->bytes = fmin(limits->bytes, number_in(folder, "memory.limit_in_bytes", false));
    const double quota = number_in(folder, "cpu.max", false);
    if (quota > 0)
        limits->cores = fmin(limits->cores, quota / number_in(folder, "cpu.max", true));
    const double old_quota = number_in(folder, "cpu.cfs_quota_us", false);
    if (old_quota > 0)
        limits->cores =
            fmin(limits->cores, old_quota / number_in(folder, "cpu.cfs_period_us", false));
}

static bool lists(const char *names, const char *name) {
    const size_t length = strlen(name);
    for (const char *at = names; (at = strstr(at, name)); at++)
        if ((at == names || at[-1] == ',') && (!at[length] || at[length] == ','))
            return true;
    return false;
}

/* A line is "ID:CONTROLLERS:PATH". */
static void read_membership(membership *groups, const char *root) {
    FILE *file = open_in(root, "proc/self/cgroup");
    if (!file)
        return;
    char *line = NULL;
    for (size_t capacity = 0; getline(&line, &capacity, file) > 0;) {
        char *rest = line;
        strsep(&rest, ":");
        const char *controllers = strsep(&rest, ":"), *path = strsep(&rest, "\n");
        if (!controllers || !path)
            continue;
        if (!*controllers)
            snprintf(groups->unified, PATH_MAX, "%s", path);
        if (lists(controllers, "memory"))
            snprintf(groups->memory, PATH_MAX, "%s", path);
        if (lists(controllers, "cpu"))
            snprintf(groups->cpu, PATH_MAX, "%s", path);
    }
    free(line);
    fclose(file);
}

/* mountinfo writes a blank as \040, and a backslash as \134. */
static const char *unescaped(char *path) {
    char *to = path;
    for (const char *from = path; *from; from++) {
        if (*from == '\\' && strspn(from + 1, "01234567") >= 3) {
            *to++ = (char)((from[1] - '0') * 64 + (from[2] - '0') * 8 + (from[3] - '0'));
            from += 3;
        } else {
            *to++ = *from;
        }
    }
    *to = '\0';
    return path;
}

/* The folder `point` shows the group `top`. It has no say unless ours is that, or below it. */
static void climb(grx_cgroup_limits *limits, const char *root, const char *point, const char *top,
                  const char *group) {
    const size_t shared = strcmp(top, "/") == 0 ? 0 : strlen(top);
    if (!*group || strncmp(group, top, shared) != 0 || (group[shared] && group[shared] != '/') ||
        strncmp(group + shared, "/../", strlen("/../")) == 0)
        return;
    const char *below = strcmp(group, "/") == 0 ? "" : group + shared;
    char folder[PATH_MAX];
    const int length = snprintf(folder, sizeof folder, "%s%s%s", root, point, below);
    if (length < 0 || length >= PATH_MAX)
        return;
    char *relative = folder + strlen(root) + strlen(point);
    tighten(limits, folder);
    for (char *slash; (slash = strrchr(relative, '/'));) {
        *slash = '\0';
        tighten(limits, folder);
    }
}

/* A line is "ID PARENT DEVICE TOP POINT ... - TYPE SOURCE OPTIONS". */
static void read_mount(grx_cgroup_limits *limits, char *line, const membership *groups,
                       const char *root) {
    char *tail = strstr(line, " - cgroup");
    if (!tail)
        return;
    *tail = '\0';
    tail += strlen(" - ");
    const char *type = strsep(&tail, " ");
    strsep(&tail, " ");
    const char *options = strsep(&tail, " \n");
    for (int skipped = 0; skipped < 3; skipped++)
        strsep(&line, " ");
    char *escaped_top = strsep(&line, " "), *escaped_point = strsep(&line, " ");
    if (!options || !escaped_top || !escaped_point)
        return;
    const char *top = unescaped(escaped_top), *point = unescaped(escaped_point);
    if (strcmp(type, "cgroup2") == 0)
        climb(limits, root, point, top, groups->unified);
    if (lists(options, "memory"))
        climb(limits, root, point, top, groups->memory);
    if (lists(options, "cpu"))
        climb(limits, root, point, top, groups->cpu);
}

grx_cgroup_limits grx_cgroup_read(const char *root) {
    grx_cgroup_limits limits = {INFINITY, INFINITY};
    membership groups = {0};
    read_membership(&groups, root);
    FILE *mounts = open_in(root, "proc/self/mountinfo");
    if (!mounts)
        return limits;
    char *line = NULL;
    for (size_t capacity = 0; getline(&line, &capacity, mounts) > 0;)
        read_mount(&limits, line, &groups, root);
    free(line);
    fclose(mounts);
    return limits;
}

static grx_cgroup_limits own;

static void read_own(void) {
    own = grx_cgroup_read("");
}

static grx_cgroup_limits own_limits(void) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, read_own);
    return own;
}

size_t grx_granted_bytes(void) {
    const long pages = sysconf(_SC_PHYS_PAGES), page_size = sysconf(_SC_PAGESIZE);
    const size_t physical =
        pages > 0 && page_size > 0 ? (size_t)pages * (size_t)page_size : SIZE_MAX;
    const double limit = own_limits().bytes;
    return limit < (double)physical ? (size_t)limit : physical;
}

int grx_granted_cores(void) {
    return (int)fmin(omp_get_num_procs(), ceil(own_limits().cores));
}
