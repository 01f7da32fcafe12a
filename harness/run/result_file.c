#include "harness/run/result_file.h"

#include "harness/base/exit.h"
#include "harness/base/files.h"
#include "harness/base/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { CLOCK_TICK_MICROSECONDS = 20000 };

static result_of_run read_result(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0 && (size_t)status.st_size > PROCESS_MAX_OUTPUT)
        return (result_of_run){grx_span_of(""), text_format("%s has more than %s", path,
                                                            text_of_bytes(PROCESS_MAX_OUTPUT))};
    size_t size;
    const char *text = file_read(path, &size);
    if (text)
        return (result_of_run){{text, size}, NULL};
    return (result_of_run){grx_span_of(""), text_format("its result file %s cannot be read", path)};
}

/* Within one tick of the file system's clock, a second write would look like none. */
static void wait_until_a_write_shows(const char *path) {
    struct stat status;
    if (stat(path, &status) == 0 && status.st_mtime + 1 >= time(NULL))
        usleep(CLOCK_TICK_MICROSECONDS);
}

static process_result run_once(result_of_run *result, const process *what, const char *path) {
    wait_until_a_write_shows(path);
    const char *stamp = file_stamp_now(path);
    const process_result ran = process_run(what);
    *result = text_is(file_stamp_now(path), stamp)
                  ? (result_of_run){grx_span_of(""), text_format("it did not write %s", path)}
                  : read_result(path);
    return ran;
}

static void move(const char *from, const char *to) {
    if (rename(from, to) != 0)
        die(EXIT_BAD_INPUT, "cannot move %s to %s: %s", from, to, strerror(errno));
}

process_result run_for_result(result_of_run *result, const process *what, const char *path) {
    const grx_span before = file_is_readable(path) ? read_result(path).text : grx_span_of("");
    process_result ran = run_once(result, what, path);
    const bool grew = before.length && result->text.length > before.length &&
                      memcmp(result->text.start, before.start, before.length) == 0;
    if (!grew || ran.ending == PROCESS_INTERRUPTED)
        return ran;
    /* It may have appended to other runs' records. Only a run without the file can tell. */
    process_result_clear(&ran);
    const char *aside = text_format("%s.%d.aside", path, getpid());
    move(path, aside);
    ran = run_once(result, what, path);
    move(aside, path);
    return ran;
}
