#include "harness/base/home.h"

#include "harness/base/exit.h"
#include "harness/base/files.h"
#include "harness/base/lasting.h"
#include "harness/base/text.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *invocation = "graphrepro", *project, *found_above;

void home_init(const char *invoked_as) {
    invocation = invoked_as;
}

const char *program_name(void) {
    return invocation;
}

const char *program_path(void) {
    static char path[4096];
    if (!path[0] && readlink("/proc/self/exe", path, sizeof path - 1) < 0)
        die(EXIT_BAD_INPUT, "cannot find the program's own file: %s", strerror(errno));
    return path;
}

/* A build outside the source tree has that tree's path in a file beside the program. */
static const char *sources_or(const char *folder) {
    const char *line = file_read(path_join(folder, "graphrepro-sources"), NULL);
    return line ? text_copy(line, strcspn(line, "\n")) : folder;
}

const char *home_folder(void) {
    static const char *home;
    for (const char *above = program_path(); !home;) {
        if (text_is(above, "/"))
            die(EXIT_BAD_INPUT,
                "cannot find datasets/catalogue.yaml above %s; run the program in its "
                "source tree, or install it with 'make install'",
                program_path());
        above = path_folder(above);
        const char *installed = path_join(above, "share/graphrepro");
        const char *sources = sources_or(above);
        if (file_exists(path_join(sources, "plots/style.gp")) &&
            file_exists(path_join(sources, "datasets/catalogue.yaml")))
            home = text_is(sources, path_absolute(".")) ? "." : lasting_text(sources);
        else if (file_exists(path_join(installed, "datasets/catalogue.yaml")))
            home = lasting_text(installed);
    }
    return home;
}

static list readable_entries(const char *folder) {
    return access(folder, R_OK) == 0 ? folder_entries(folder) : (list){0};
}

static bool has_experiments(const char *folder) {
    const char *experiments = path_join(folder, "experiments");
    LIST_EACH (const char, paper, readable_entries(experiments))
        LIST_EACH (const char, name, readable_entries(path_join(experiments, paper)))
            if (strstr(name, ".yaml") || strstr(name, ".yml"))
                return true;
    return false;
}

static const char *setting(const char *variable) {
    const char *text = getenv(variable);
    return text && *text ? text : NULL;
}

/* NULL if there is none. */
static const char *project_above(void) {
    for (const char *folder = path_absolute("."); !text_is(folder, "/");) {
        folder = path_folder(folder);
        if (has_experiments(folder))
            return lasting_text(folder);
    }
    return NULL;
}

const char *project_folder(void) {
    if (!project)
        project = setting("GRAPHREPRO_PROJECT");
    if (!project)
        project = has_experiments(".") ? "." : (found_above = project_above());
    if (!project)
        project = home_folder();
    return project;
}

const char *usual_results_folder(void) {
    return project_folder() == found_above ? path_join(found_above, "results") : "results";
}

void project_choose(const char *folder) {
    if (folder && !has_experiments(folder))
        die(EXIT_BAD_INPUT, "%s is no project: it has no experiments/PAPER/NAME.yaml", folder);
    project = folder;
}

void project_switch(const char *folder) {
    project = folder;
}

const char *project_file(const char *relative_path) {
    const char *own = path_join(project_folder(), relative_path),
               *ours = path_join(home_folder(), relative_path);
    return file_exists(own) ? own : file_exists(ours) ? ours : NULL;
}

const char *cache_folder(void) {
    if (setting("GRAPHREPRO_CACHE"))
        return setting("GRAPHREPRO_CACHE");
    if (setting("XDG_CACHE_HOME"))
        return path_join(setting("XDG_CACHE_HOME"), "graphrepro");
    return path_join(setting("HOME") ? setting("HOME") : ".", ".cache/graphrepro");
}
