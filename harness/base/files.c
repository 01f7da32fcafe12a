#include "harness/base/files.h"

#include "harness/base/arena.h"
#include "harness/base/exit.h"
#include "harness/base/text.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <sha2.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

const char *path_join(const char *folder, const char *name) {
    if (name[0] == '/' || text_is(folder, "."))
        return name;
    return text_format("%s%s%s", folder, *folder && folder[strlen(folder) - 1] == '/' ? "" : "/",
                       name);
}

const char *path_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    return !slash ? "." : slash == path ? "/" : text_copy(path, (size_t)(slash - path));
}

const char *path_base(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_absolute(const char *path) {
    char here[4096];
    if (path[0] == '/')
        return path;
    if (!getcwd(here, sizeof here))
        die(EXIT_BAD_INPUT, "cannot name the current folder: %s", strerror(errno));
    return text_is(path, ".") ? text_format("%s", here) : path_join(here, path);
}

const char *path_real(const char *path) {
    char *real = realpath(path, NULL);
    const char *text = real ? text_format("%s", real) : path_absolute(path);
    free(real);
    return text;
}

bool file_is_readable(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, R_OK) == 0;
}

bool file_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool folder_exists(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

void folder_create(const char *path) {
    if (folder_exists(path))
        return;
    if (!text_is(path_folder(path), path))
        folder_create(path_folder(path));
    if (mkdir(path, 0777) != 0 && !(errno == EEXIST && folder_exists(path)))
        die(EXIT_BAD_INPUT, "cannot create the folder %s: %s", path, strerror(errno));
}

static int remove_inner(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type;
    if (walk->level > 0)
        remove(path);
    return 0;
}

void folder_empty(const char *path) {
    folder_create(path);
    nftw(path, remove_inner, 16, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

void folder_remove(const char *path) {
    if (folder_exists(path))
        folder_empty(path);
    rmdir(path);
}

static list entries_of(const char *path, bool with_hidden) {
    list names = {0};
    DIR *folder = opendir(path);
    if (!folder && errno != ENOENT && errno != ENOTDIR)
        die(EXIT_BAD_INPUT, "cannot list %s: %s", path, strerror(errno));
    if (!folder)
        return names;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.' ||
            (with_hidden && !text_is(entry->d_name, ".") && !text_is(entry->d_name, "..")))
            list_add(&names, text_format("%s", entry->d_name));
    closedir(folder);
    list_sort_texts(names);
    return names;
}

list folder_entries(const char *path) {
    return entries_of(path, false);
}

list folder_entries_with_hidden(const char *path) {
    return entries_of(path, true);
}

const char *program_find(const char *name, const char *folder) {
    return program_find_on(getenv("PATH"), name, folder);
}

const char *program_find_on(const char *search_path, const char *name, const char *folder) {
    LIST_EACH (const char, place,
               strchr(name, '/') ? list_of(folder) : text_split(search_path, ':')) {
        const char *path = path_join(strchr(name, '/') ? place : path_join(folder, place), name);
        if (file_exists(path) && access(path, X_OK) == 0)
            return path;
    }
    return NULL;
}

char *file_read(const char *path, size_t *size) {
    FILE *file = fopen(path, "re");
    if (!file)
        return NULL;
    text_builder builder;
    FILE *out = text_begin(&builder);
    char chunk[1 << 14];
    for (size_t got; (got = fread(chunk, 1, sizeof chunk, file));)
        fwrite(chunk, 1, got, out);
    const bool whole = !ferror(file);
    fclose(file);
    char *text = text_end(&builder);
    if (size)
        *size = builder.size;
    return whole ? text : NULL;
}

FILE *file_begin(grx_output *output, const char *path) {
    grx_error error;
    folder_create(path_folder(path));
    if (!grx_output_open(output, path, &error))
        die_of(&error);
    return output->stream;
}

void file_end(grx_output *output) {
    grx_error error;
    if (!grx_output_commit(output, &error))
        die_of(&error);
}

void file_write(const char *path, const char *text) {
    grx_output output;
    fputs(text, file_begin(&output, path));
    file_end(&output);
}

void file_write_json(const char *path, const json_t *json) {
    grx_output output;
    FILE *out = file_begin(&output, path);
    if (json_dumpf(json, out, JSON_COMPACT) != 0 && !ferror(out)) {
        grx_output_discard(&output);
        die(EXIT_BAD_INPUT, "cannot write %s: its data has no JSON form", path);
    }
    fputc('\n', out);
    file_end(&output);
}

bool file_update(const char *path, const char *text) {
    if (text_is(file_read(path, NULL), text))
        return false;
    file_write(path, text);
    return true;
}

static int open_lock(const char *path) {
    folder_create(path_folder(path));
    const int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock < 0)
        die(EXIT_BAD_INPUT, "cannot write %s: %s", path, strerror(errno));
    return lock;
}

bool file_try_lock(const char *path) {
    const int lock = open_lock(path);
    if (flock(lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
        return true;
    close(lock);
    return false;
}

int file_lock(const char *path, const char *what) {
    const int lock = open_lock(path);
    if (flock(lock, LOCK_EX | LOCK_NB) == 0)
        return lock;
    if (errno == EWOULDBLOCK)
        fprintf(stderr, "Waiting for the other graphrepro that is using %s\n", what);
    if (flock(lock, LOCK_EX) != 0)
        fprintf(stderr,
                "graphrepro: note: %s cannot be locked (%s); run one graphrepro on it at a time\n",
                what, strerror(errno));
    return lock;
}

const char *file_stamp_now(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 ? text_format("%ld %ld.%ld", status.st_size,
                                                  status.st_mtim.tv_sec, status.st_mtim.tv_nsec)
                                    : "";
}

const char *file_stamp(const char *path) {
    static json_t *known;
    if (!known)
        known = json_object();
    const char *absolute = path_absolute(path);
    if (!json_object_get(known, absolute))
        json_object_set_new_nocheck(known, absolute, json_string(file_stamp_now(path)));
    return json_string_value(json_object_get(known, absolute));
}

const char *digest_of_bytes(const char *start, size_t size) {
    return SHA256Data((const uint8_t *)start, size, arena_alloc(SHA256_DIGEST_STRING_LENGTH, 1));
}

const char *digest_of_text(const char *text) {
    return digest_of_bytes(text, strlen(text));
}

const char *digest_of_file_now(const char *path) {
    return SHA256File(path, arena_alloc(SHA256_DIGEST_STRING_LENGTH, 1));
}

const char *digest_of_file(const char *path) {
    static json_t *known;
    if (!known)
        known = json_object();
    const char *absolute = path_absolute(path);
    if (!json_object_get(known, absolute)) {
        file_stamp(path); /* first, so that a change while it is read shows */
        const char *digest = digest_of_file_now(path);
        if (!digest)
            die(EXIT_BAD_INPUT, "cannot read %s: %s", path, strerror(errno));
        json_object_set_new_nocheck(known, absolute, json_string(digest));
    }
    return json_string_value(json_object_get(known, absolute));
}
