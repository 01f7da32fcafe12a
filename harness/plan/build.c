#include "harness/plan/build.h"

#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"

static list commands_run;

static const char *build_command(const experiment *of) {
    return text_shell_command(yaml_texts(of->outside.build));
}

bool build_is_due(const experiment *of) {
    return of->outside.build && !list_has_text(commands_run, build_command(of));
}

bool run_builds(list experiments) {
    const size_t before = commands_run.count;
    LIST_EACH (const experiment, each, experiments) {
        if (!build_is_due(each))
            continue;
        list_add(&commands_run, build_command(each));
        fprintf(stderr, "Building: %s\n", build_command(each));
        const char *complaint;
        const process build = {
            .argv = yaml_texts(each->outside.build), .folder = project_folder(), .guarded = true};
        if (!process_succeeds(&complaint, &build))
            yaml_fail(each->outside.build, "the build failed, so nothing was run%s%s",
                      *complaint ? ":\n" : "", complaint);
    }
    return commands_run.count > before;
}
