#include "harness/run/provenance.h"

#include "algorithms/core/api.h"
#include "algorithms/core/cgroup.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"

#include <archive.h>
#include <expat.h>
#include <gmp.h>
#include <gsl/gsl_version.h>
#include <libfyaml.h>
#include <string.h>
#include <sys/utsname.h>

#ifndef GRX_BUILD_FLAGS
#define GRX_BUILD_FLAGS "unknown"
#endif

/* These two cannot be asked at run time, so the build says what it was given. */
#ifndef GRX_SNAPPY_VERSION
#define GRX_SNAPPY_VERSION "unknown"
#define GRX_NAUTY_VERSION "unknown"
#endif

#ifdef __clang__
#define COMPILER __VERSION__
#else
#define COMPILER "gcc " __VERSION__
#endif

/* Asked at run time: compiled in, every commit would change the program and so every run's key. */
static const char *commit_of(const char *folder) {
    const char *stamped = file_read(path_join(folder, "COMMIT"), NULL), *described;
    if (stamped)
        return text_printable(stamped, strcspn(stamped, "\n"));
    const process git = {
        .argv = words("git", "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*", NULL),
        .folder = folder,
        .seconds = 20};
    return process_succeeds(&described, &git) ? described : "unknown";
}

json_t *provenance(void) {
    static json_t *known;
    if (known)
        return known;
    const char *libraries = text_format(
        "GSL %s, GMP %s, %s, %s, jansson %s, libfyaml %s, snappy %s, nauty %s", gsl_version,
        gmp_version, archive_version_string(), XML_ExpatVersion(), jansson_version_str(),
        fy_library_version(), GRX_SNAPPY_VERSION, GRX_NAUTY_VERSION);
    const bool own_project = !text_is(project_folder(), home_folder());
    known = json_pack("{ss ss ss* ss ss ss}", "version", GRX_VERSION, "commit",
                      commit_of(home_folder()), "project_commit",
                      own_project ? commit_of(project_folder()) : NULL, "compiler", COMPILER,
                      "flags", GRX_BUILD_FLAGS, "libraries", libraries);
    return known;
}

json_t *machine_description(void) {
    struct utsname system = {0};
    uname(&system);
    const char *info = file_read("/proc/cpuinfo", NULL),
               *line = info ? strstr(info, "model name") : NULL;
    const char *model = line && strstr(line, ": ") ? strstr(line, ": ") + 2 : system.machine;
    return json_pack("{ss si ss ss}", "cpu", text_printable(model, strcspn(model, "\n")), "cores",
                     grx_granted_cores(), "memory", text_of_bytes((double)grx_granted_bytes()),
                     "system",
                     text_format("%s %s %s", system.sysname, system.release, system.machine));
}
