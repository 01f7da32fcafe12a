#include "harness/data/fetch.h"

#include "harness/base/exit.h"
#include "harness/base/files.h"
#include "harness/base/process.h"
#include "harness/base/text.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { ATTEMPTS = 4, FIRST_PAUSE_MICROSECONDS = 250000 };
enum {
    CURL_NO_PROXY = 5,
    CURL_NO_HOST = 6,
    CURL_HTTP_ERROR = 22,
    CURL_CANNOT_WRITE = 23,
    CURL_NO_RANGE = 33,
    CURL_CANNOT_RUN = 127
};
enum { HTTP_TIMEOUT = 408, HTTP_BAD_RANGE = 416, HTTP_TOO_MANY = 429, HTTP_SERVER_ERROR = 500 };

typedef struct {
    int code;
    long http_status;
    const char *complaint;
} transfer;

/* curl itself follows http_proxy and its kin. */
static transfer run_curl(const char *url, const char *path) {
    const bool terminal = isatty(STDERR_FILENO);
    process_result ran = process_run(&(process){
        .show_errors = terminal,
        .argv = words("curl", terminal ? "--progress-bar" : "--silent", "--show-error", "--fail",
                      "--globoff", "--location", "--max-redirs", "10", "--proto", "=http,https",
                      "--connect-timeout", "30", "--speed-limit", "1", "--speed-time", "60",
                      "--continue-at", "-", "--write-out", "%{http_code}", "--output",
                      path_absolute(path), "--url", url, NULL)});
    const transfer ended = {
        ran.ending == PROCESS_EXITED ? ran.code : -1, strtol(ran.output, NULL, 10),
        *ran.errors ? ran.errors : text_format("curl ended with status %d", ran.code)};
    process_result_clear(&ran);
    if (ran.ending == PROCESS_INTERRUPTED)
        exit_early(128 + SIGINT);
    return ended;
}

static bool is_final(transfer t) {
    if (t.code == CURL_HTTP_ERROR)
        return t.http_status < HTTP_SERVER_ERROR && t.http_status != HTTP_TIMEOUT &&
               t.http_status != HTTP_TOO_MANY && t.http_status != HTTP_BAD_RANGE;
    return t.code == CURL_NO_PROXY || t.code == CURL_NO_HOST || t.code == CURL_CANNOT_WRITE ||
           t.code == CURL_CANNOT_RUN;
}

bool fetch(const char *url, const char *path, grx_error *error) {
    for (unsigned attempt = 1;; attempt++) {
        const transfer t = run_curl(url, path);
        if (t.code == 0)
            return true;
        if (is_final(t) || attempt == ATTEMPTS)
            return grx_fail(error, GRX_IO, "%s: %s", url, t.complaint);
        if (t.code == CURL_NO_RANGE || t.http_status == HTTP_BAD_RANGE)
            unlink(path);
        else
            usleep((useconds_t)FIRST_PAUSE_MICROSECONDS << attempt);
    }
}
