#include "harness/data/download.h"

#include "algorithms/core/memory.h"
#include "datasets/source.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/data/fetch.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_MESSAGE_LINES = 200 };

typedef struct {
    const catalogue_entry *entry;
    const char *folder; /* where its files wait until all are verified */
    json_t *dead;       /* why each address failed, so that none is waited for twice */
} staging;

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

/* Any lines of two words read as edges, and so does "Service unavailable". But a message is short
 * and unpacked, and its lines hardly share a word, as edges share their ends. */
static bool looks_like_a_message(const catalogue_file *file, const grx_dataset *read) {
    const grx_read_report *report = &read->report;
    if (!text_is(report->compression, "none") || report->records > LONGEST_MESSAGE_LINES)
        return false;
    const bool unrelated_words = read->names.text && text_is(report->format, "edgelist") &&
                                 2 * (uint64_t)read->graph.vertex_count > 3 * report->records;
    return unrelated_words || !read->graph.edge_count ||
           grx_packing_suffix(grx_span_of(file->name));
}

static bool verify_graph(const staging *in, const catalogue_file *file, grx_error *error) {
    const catalogue_entry *entry = in->entry;
    const char *path = path_join(in->folder, file->name);
    grx_dataset dataset;
    if (!catalogue_read(&dataset, entry, path, (grx_read_options){.edges_only = true}, error))
        return false;
    const bool vouched_for = catalogue_is_pinned(entry) || entry->records || entry->edges;
    const bool message = !vouched_for && looks_like_a_message(file, &dataset);
    grx_dataset_clear(&dataset);
    if (!message)
        return true;
    const char *text = file_read(path, NULL);
    return grx_fail(error, GRX_INVALID,
                    "it looks like a server's message, not a graph: '%.60s'; if it is the graph, "
                    "give its sha256 in the catalogue",
                    text ? text_printable(text, strcspn(text, "\r\n")) : "");
}

static bool verify(const staging *in, const catalogue_file *file, const char *fetched,
                   grx_error *error) {
    const char *path = path_join(in->folder, file->name);
    if (file->member && !extract(fetched, file->member, path, error))
        return false;
    if (file == in->entry->files.items[0])
        return verify_graph(in, file, error);
    return catalogue_verify_file(in->entry, file, path, error);
}

/* Each address has its own part, so that no download goes on from another server's bytes. Several
 * datasets may come out of one archive, which is therefore kept beside their folders. */
static const char *part_path(const staging *in, const catalogue_file *file, const char *url) {
    return text_format("%s/%.16s.%s", file->member ? path_folder(in->folder) : in->folder,
                       digest_of_text(url), file->member ? "archive" : "part");
}

/* A whole archive is marked as such, and any other whole file takes its name. */
static bool fetch_whole(const staging *in, const catalogue_file *file, const char *url,
                        grx_error *error) {
    const char *part = part_path(in, file, url), *done = text_format("%s.done", part);
    if (json_object_get(in->dead, url))
        return grx_fail(error, GRX_IO, "%s", json_text_at(in->dead, url));
    if (!(file_exists(done) && file_exists(part)) && !fetch(url, part, error)) {
        json_object_set_new(in->dead, url, json_string_nocheck(error->message));
        return false;
    }
    if (file->member)
        file_write(done, "");
    else if (!file_exists(part)) /* curl makes no file of an empty reply */
        return grx_fail(error, GRX_IO, "%s: the reply is empty", url);
    else if (rename(part, path_join(in->folder, file->name)) != 0)
        return grx_fail(error, GRX_IO, "cannot rename %s: %s", part, strerror(errno));
    return true;
}

static bool try_address(const staging *in, const catalogue_file *file, const char *url,
                        grx_error *error) {
    const char *part = part_path(in, file, url);
    const bool resumed = file_exists(part);
    if (!fetch_whole(in, file, url, error))
        return false;
    if (verify(in, file, part, error))
        return true;
    unlink(path_join(in->folder, file->name));
    unlink(part);
    unlink(text_format("%s.done", part));
    /* What was resumed may have begun as another version of the file. */
    if (resumed && !file_exists(part))
        return try_address(in, file, url, error);
    const char *relative = text_after(error->message, text_format("%s/", in->folder));
    return grx_fail(error, GRX_INVALID, "%s: the download was discarded: %s", url,
                    text_format("%s", relative ? relative : error->message));
}

static bool stage_file(const staging *in, const catalogue_file *file, grx_error *error) {
    const char *path = path_join(in->folder, file->name);
    const bool pinned = file->sha256 || file->md5, companion = file != in->entry->files.items[0];
    if (companion && pinned && catalogue_verify_file(in->entry, file, path, error))
        return true;
    if (!file->urls.count)
        return grx_fail(error, GRX_INVALID, "the catalogue has no address for %s", file->name);
    for (size_t i = 0; i < file->urls.count; i++) {
        if (i)
            fprintf(stderr, "graphrepro: %s: %s\n  Trying the next address.\n", in->entry->name,
                    error->message);
        if (try_address(in, file, file->urls.items[i], error))
            return true;
    }
    return false;
}

static bool download_dataset(const catalogue_entry *entry, json_t *dead, grx_error *error) {
    const staging in = {
        entry, text_format("%s/.partial/%.16s", cache_folder(), digest_of_text(entry->name)), dead};
    folder_create(in.folder);
    /* The first file comes last, since reading it may take the others. */
    for (size_t i = entry->files.count; i-- > 0;)
        if (!stage_file(&in, entry->files.items[i], error))
            return false;
    LIST_EACH (const catalogue_file, file, entry->files)
        if (rename(path_join(in.folder, file->name), path_join(cache_folder(), file->name)) != 0)
            return grx_fail(error, GRX_IO, "cannot move %s into %s: %s", file->name, cache_folder(),
                            strerror(errno));
    folder_remove(in.folder);
    return true;
}

list download_missing(list entries) {
    list missing = {0};
    json_t *dead = arena_keep(json_object());
    const int lock = file_lock(path_join(cache_folder(), ".partial/lock"), cache_folder());
    LIST_EACH (const catalogue_entry, entry, entries) {
        if (catalogue_locate(entry))
            continue;
        grx_error error;
        fprintf(stderr, "Downloading %s (%s)\n", entry->name, entry->credit);
        if (download_dataset(entry, dead, &error))
            continue;
        list_add(&missing, text_format("%s: %s", entry->name, error.message));
        fprintf(stderr, "graphrepro: %s: %s\n", entry->name, error.message);
        LIST_EACH (const catalogue_file, file, entry->files)
            fprintf(stderr,
                    "  Put a copy by hand at %s, or in a folder named by GRAPHREPRO_DATA.\n",
                    path_join(cache_folder(), file->name));
    }
    close(lock);
    return missing;
}
