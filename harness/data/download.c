#include "harness/data/download.h"

#include "datasets/source.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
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
    const process_result ran = process_run(&(process){
        .show_errors = terminal,
        .argv = words("curl", terminal ? "--progress-bar" : "--silent", "--show-error", "--fail",
                      "--globoff", "--location", "--max-redirs", "10", "--proto", "=http,https",
                      "--connect-timeout", "30", "--speed-limit", "1", "--speed-time", "60",
                      "--continue-at", "-", "--write-out", "%{http_code}", "--output",
                      path_absolute(path), "--url", url, NULL)});
    const transfer ended = {
        ran.ending == PROCESS_EXITED ? ran.code : -1, strtol(ran.output, NULL, 10),
        *ran.errors ? ran.errors : text_format("curl ended with status %d", ran.code)};
    free(ran.output);
    if (ran.ending == PROCESS_INTERRUPTED)
        exit(128 + SIGINT);
    return ended;
}

static bool is_final(transfer t) {
    if (t.code == CURL_HTTP_ERROR)
        return t.http_status < HTTP_SERVER_ERROR && t.http_status != HTTP_TIMEOUT &&
               t.http_status != HTTP_TOO_MANY && t.http_status != HTTP_BAD_RANGE;
    return t.code == CURL_NO_PROXY || t.code == CURL_NO_HOST || t.code == CURL_CANNOT_WRITE ||
           t.code == CURL_CANNOT_RUN;
}

static bool fetch(const char *url, const char *path, grx_error *error) {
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

/* The catalogue names the file that is written, never the archive. */
static bool extract(const char *archive, const char *member, const char *path, grx_error *error) {
    grx_source *source = grx_source_open(archive, member, error);
    grx_output output = {0};
    bool ok = source && grx_output_open(&output, path, error);
    char chunk[1 << 14];
    for (size_t got; ok && (ok = grx_source_read(&got, source, chunk, sizeof chunk, error)) &&
                     got && !ferror(output.stream);)
        fwrite(chunk, 1, got, output.stream);
    ok = ok && grx_output_commit(&output, error);
    grx_output_discard(&output);
    grx_source_close(source);
    return ok;
}

static const char *download_path(const catalogue_file *file, const char *staging) {
    /* Several datasets may come out of one archive. */
    return file->member
               ? text_format("%s/%.16s.archive", path_folder(staging), digest_of_text(file->url))
               : path_join(staging, file->name);
}

static bool fetch_files(bool *resumed, const catalogue_entry *entry, const char *staging,
                        grx_error *error) {
    LIST_EACH (const catalogue_file, file, entry->files) {
        const char *path = download_path(file, staging), *done = text_format("%s.done", path);
        if (!file->url)
            return grx_fail(error, GRX_INVALID, "the catalogue has no address for %s", file->name);
        *resumed |= file_exists(path);
        if (!(file_exists(done) && file_exists(path)) && !fetch(file->url, path, error))
            return false;
        file_write(done, "");
    }
    return true;
}

static bool verify_files(const catalogue_entry *entry, const char *staging, grx_error *error) {
    LIST_EACH (const catalogue_file, file, entry->files)
        if (file->member && !extract(download_path(file, staging), file->member,
                                     path_join(staging, file->name), error))
            return false;
    const catalogue_file *first = entry->files.items[0];
    grx_dataset dataset;
    const bool ok = catalogue_read(&dataset, entry, path_join(staging, first->name),
                                   (grx_read_options){.edges_only = true}, error);
    grx_dataset_clear(&dataset);
    return ok;
}

static void clear_staging(const catalogue_entry *entry, const char *staging, bool archives_too) {
    LIST_EACH (const catalogue_file, file, entry->files) {
        unlink(path_join(staging, file->name));
        if (archives_too || !file->member) {
            unlink(download_path(file, staging));
            unlink(text_format("%s.done", download_path(file, staging)));
        }
    }
    rmdir(staging);
}

bool download_dataset(const catalogue_entry *entry, grx_error *error) {
    const char *staging =
        text_format("%s/.partial/%.16s", cache_folder(), digest_of_text(entry->name));
    for (bool resumed = false;; resumed = false) {
        folder_create(staging);
        if (!fetch_files(&resumed, entry, staging, error))
            return false;
        if (verify_files(entry, staging, error))
            break;
        clear_staging(entry, staging, true);
        /* What was resumed may have begun as another version of the file. */
        if (!resumed)
            return grx_fail(error, GRX_INVALID, "the download was discarded: %s",
                            text_after(error->message, staging)
                                ? text_after(error->message, staging) + 1
                                : error->message);
    }
    LIST_EACH (const catalogue_file, file, entry->files)
        if (rename(path_join(staging, file->name), path_join(cache_folder(), file->name)) != 0)
            return grx_fail(error, GRX_IO, "cannot move %s into %s: %s", file->name, cache_folder(),
                            strerror(errno));
    clear_staging(entry, staging, false);
    return true;
}
