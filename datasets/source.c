#include "datasets/source.h"

#include "algorithms/core/memory.h"
#include "datasets/span.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

struct grx_source {
    struct archive *archive;
    int descriptor;
    bool ended, member_given;
    char name[4096], member[1024];
    gzFile gzip; /* zlib comes first, because libarchive does not check gzip's checksum */
    char block[GRX_BLOCK];
};

size_t grx_packing_suffix(grx_span name) {
    static const char *const suffixes[] = {".gz",   ".bz2", ".xz",  ".zst", ".lz4",
                                           ".lzma", ".zip", ".tar", ".tgz", ".7z"};
    for (size_t i = 0; i < GRX_COUNT(suffixes); i++)
        if (grx_span_ends(name, suffixes[i]))
            return strlen(suffixes[i]);
    return 0;
}

static bool archive_failure(const grx_source *source, grx_error *error) {
    const char *cause = archive_error_string(source->archive);
    if (archive_errno(source->archive) == ENOMEM)
        return grx_fail(error, GRX_NO_MEMORY, "%s: out of memory while decompressing",
                        source->name);
    return grx_fail(error, GRX_INVALID,
                    "%s: damaged or truncated archive (%s); if it was downloaded, fetch it again",
                    source->name, cause ? cause : "it ends too early");
}

static const char *base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static bool is_companion(const char *path) {
    static const char *const prefixes[] = {".",     "readme", "license", "licence",
                                           "meta.", "ent.",   "rel."};
    for (size_t i = 0; i < GRX_COUNT(prefixes); i++)
        if (grx_span_starts(grx_span_of(base_name(path)), prefixes[i]))
            return true;
    return false;
}

static const char *entry_path(struct archive_entry *entry) {
    const char *path = archive_entry_pathname_utf8(entry);
    if (!path)
        path = archive_entry_pathname(entry);
    return path ? path : "(unnamed)";
}

static bool is_plain_stream(const grx_source *source) {
    return archive_format(source->archive) == ARCHIVE_FORMAT_RAW;
}

/* Moves to the next member that could be the one wanted; *path is NULL if there is none. */
static bool next_member(const char **path, grx_source *source, const char *wanted,
                        grx_error *error) {
    for (;;) {
        struct archive_entry *entry;
        const int status = archive_read_next_header(source->archive, &entry);
        *path = NULL;
        if (status == ARCHIVE_EOF)
            return true;
        if (status < ARCHIVE_WARN)
            return archive_failure(source, error);
        *path = entry_path(entry);
        if (is_plain_stream(source))
            return true;
        if (archive_entry_filetype(entry) == AE_IFREG &&
            (wanted ? strcmp(*path, wanted) == 0 || strcmp(base_name(*path), wanted) == 0
                    : !is_companion(*path)))
            return true;
    }
}

static bool open_descriptor(grx_source *source, const char *path, grx_error *error) {
    const bool piped = strcmp(path, "-") == 0;
    snprintf(source->name, sizeof source->name, "%s", piped ? "standard input" : path);
    source->descriptor = piped ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0)
        return grx_fail(error, GRX_IO, "%s: %s", source->name, strerror(errno));
    return !S_ISDIR(status.st_mode) ||
           grx_fail(error, GRX_INVALID, "%s is a folder, not a file", path);
}

static la_ssize_t read_through_zlib(struct archive *archive, void *context, const void **block) {
    grx_source *source = context;
    const int got = gzread(source->gzip, source->block, GRX_BLOCK);
    int status;
    const char *message = gzerror(source->gzip, &status);
    *block = source->block;
    if (status == Z_OK)
        return got;
    archive_set_error(archive, status == Z_MEM_ERROR ? ENOMEM : EIO, "%s",
                      strchr(message, ' ') ? strchr(message, ' ') + 1 : message);
    return -1;
}

/* zlib passes other data through, but zip and 7z files want a descriptor that can seek. */
static bool connect_archive(grx_source *source) {
    unsigned char magic[2];
    if (pread(source->descriptor, magic, 2, 0) == 2 && (magic[0] != 0x1f || magic[1] != 0x8b))
        return archive_read_open_fd(source->archive, source->descriptor, GRX_BLOCK) == ARCHIVE_OK;
    if (!(source->gzip = gzdopen(source->descriptor, "rb"))) {
        archive_set_error(source->archive, ENOMEM, "out of memory");
        return false;
    }
    source->descriptor = -1;
    gzbuffer(source->gzip, GRX_BLOCK / 2);
    return archive_read_open(source->archive, source, NULL, read_through_zlib, NULL) == ARCHIVE_OK;
}

static bool open_archive(grx_source *source, const char *member, grx_error *error) {
    if (!(source->archive = archive_read_new()))
        return grx_fail(error, GRX_NO_MEMORY, "out of memory opening %s", source->name);
    archive_read_support_filter_all(source->archive);
    archive_read_support_format_tar(source->archive);
    archive_read_support_format_zip(source->archive);
    archive_read_support_format_7zip(source->archive);
    archive_read_support_format_empty(source->archive);
    archive_read_support_format_raw(source->archive);
    if (!connect_archive(source))
        return archive_failure(source, error);
    const char *path;
    if (!next_member(&path, source, member, error))
        return false;
    if (member && (!path || is_plain_stream(source)))
        return grx_fail(error, GRX_INVALID, "%s has no member named '%s'", source->name, member);
    source->ended = !path;
    source->member_given = member != NULL;
    if (!path || is_plain_stream(source))
        return true;
    snprintf(source->member, sizeof source->member, "%s", path);
    if (strcmp(path, "[Content_Types].xml") == 0 || strcmp(path, "mimetype") == 0 ||
        strncmp(path, "docProps/", 9) == 0 || strncmp(path, "xl/", 3) == 0)
        return grx_fail(error, GRX_INVALID, "%s is a spreadsheet workbook; save the sheet as CSV",
                        source->name);
    return true;
}

grx_source *grx_source_open(const char *path, const char *member, grx_error *error) {
    grx_source *source = grx_alloc_zero(1, sizeof *source, error);
    if (source && !(open_descriptor(source, path, error) && open_archive(source, member, error))) {
        grx_source_close(source);
        return NULL;
    }
    return source;
}

void grx_source_close(grx_source *source) {
    if (!source)
        return;
    if (source->archive)
        archive_read_free(source->archive);
    if (source->gzip)
        gzclose(source->gzip);
    if (source->descriptor >= 0)
        close(source->descriptor);
    free(source);
}

bool grx_source_read(size_t *count, grx_source *source, void *buffer, size_t size,
                     grx_error *error) {
    *count = 0;
    if (source->ended)
        return true;
    const la_ssize_t got = archive_read_data(source->archive, buffer, size);
    if (got < 0)
        return archive_failure(source, error);
    *count = (size_t)got;
    source->ended = got == 0;
    if (!source->ended || !source->member[0] || source->member_given)
        return true;
    const char *other;
    return next_member(&other, source, NULL, error) &&
           (!other || grx_fail(error, GRX_INVALID,
                               "%s holds several files ('%s', '%s', ...); choose one with --member",
                               source->name, source->member, other));
}

const char *grx_source_name(const grx_source *source) {
    return source->name;
}

const char *grx_source_member(const grx_source *source) {
    return source->member[0] ? source->member : NULL;
}

const char *grx_source_compression(const grx_source *source) {
    return source->gzip && !gzdirect(source->gzip) ? "gzip"
                                                   : archive_filter_name(source->archive, 0);
}
