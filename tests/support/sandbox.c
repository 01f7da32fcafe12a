#include "tests/support/sandbox.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/process.h"

#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

enum { COMMAND_SECONDS = 600 };

static char folder[] = "/tmp/graphrepro-test-XXXXXX";
static list reference_folders;

static void remove_sandbox(void) {
    folder_remove(folder);
}

const char *sandbox(void) {
    static bool entered;
    if (entered)
        return folder;
    entered = true;
    /* A background job or nohup ignores these, which the program would inherit and respect. */
    signal(SIGINT, SIG_DFL);
    signal(SIGHUP, SIG_DFL);
    const char *program =
        getenv("GRAPHREPRO_PROGRAM") ? getenv("GRAPHREPRO_PROGRAM") : "build/graphrepro";
    LIST_EACH (const char, place, text_split(getenv("GRAPHREPRO_DATA"), ':'))
        list_add(&reference_folders, path_absolute(place));
    const char *build = path_folder(path_absolute(program));
    setenv("PATH", text_format("%s:%s/examples:%s", build, build, getenv("PATH")), 1);
    setenv("SOURCE", path_absolute("."), 1);
    cr_assert(mkdtemp(folder) && chdir(folder) == 0 && atexit(remove_sandbox) == 0);
    setenv("GRAPHREPRO_CACHE", path_join(folder, "downloads"), 1);
    LIST_EACH (const char, name,
               text_split("GRAPHREPRO_DATA GRAPHREPRO_PROJECT MAKEFLAGS MAKELEVEL BXFI_MAP "
                          "http_proxy https_proxy all_proxy no_proxy",
                          ' '))
        unsetenv(name);
    return folder;
}

static shell_result run_formatted(const char *format, va_list arguments) {
    sandbox();
    text_builder builder;
    vfprintf(text_begin(&builder), format, arguments);
    const char *script = text_format("{\n%s\n} 2>.stderr", text_end(&builder));
    process_result ran = process_run(&(process){
        .argv = words("bash", "-o", "pipefail", "-c", script, NULL), .seconds = COMMAND_SECONDS});
    const shell_result ended = {ran.ending == PROCESS_EXITED ? ran.code : -1,
                                text_copy(ran.output, ran.output_size),
                                file_exists(".stderr") ? contents(".stderr") : ran.errors};
    process_result_clear(&ran);
    cr_assert(!strstr(ended.err, "Sanitizer") && !strstr(ended.err, "runtime error"), "%s\n%s",
              script, ended.err);
    return ended;
}

shell_result sh(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const shell_result ran = run_formatted(format, arguments);
    va_end(arguments);
    return ran;
}

const json_t *sh_json(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const shell_result ran = run_formatted(format, arguments);
    va_end(arguments);
    json_t *parsed = json_loads(ran.out, 0, NULL);
    cr_assert(ran.status == 0 && parsed, "%s gave status %d:\n%s%s", format, ran.status, ran.out,
              ran.err);
    return arena_keep(parsed);
}

void put(const char *path, const char *text) {
    file_write(path_join(sandbox(), path), text);
}

const char *contents(const char *path) {
    const char *text = file_read(path_join(sandbox(), path), NULL);
    cr_assert(text, "there is no file %s", path);
    return text ? text : "";
}

const char *golden_file(const char *name) {
    sandbox();
    return text_format("%s/tests/golden/%s", getenv("SOURCE"), name);
}

const char *reference_file(const char *name) {
    sandbox();
    LIST_EACH (const char, place, reference_folders)
        if (file_exists(path_join(place, name)))
            return path_join(place, name);
    fprintf(stderr, "[SKIP] %s/%s: no %s in GRAPHREPRO_DATA\n", criterion_current_suite->name,
            criterion_current_test->name, name);
    cr_skip_test("no %s", name);
    return "";
}

void assert_contains_at(const char *file, int line, const char *text, const char *part) {
    cr_assert(text && strstr(text, part), "%s:%d: expected '%s' in:\n%.3000s", file, line, part,
              text ? text : "(nothing)");
}

void assert_ends_at(const char *file, int line, shell_result ran, int status, const char *part) {
    const char *said = text_format("%s%s", ran.out, ran.err);
    cr_assert_eq(ran.status, status, "%s:%d: status %d, not %d:\n%.3000s", file, line, ran.status,
                 status, said);
    assert_contains_at(file, line, said, part);
}
