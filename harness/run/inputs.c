#include "harness/run/inputs.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

#include <string.h>

input_set inputs_new(void) {
    return (input_set){arena_keep(json_object()), arena_keep(json_object()),
                       arena_keep(json_object())};
}

const char *portable_text(const char *text) {
    if (!strpbrk(text, "/\x01"))
        return text;
    const char *project = path_absolute(project_folder());
    const text_replacement marks[] = {{"\x01", "\x01\x01"},
                                      {program_path(), "\x01G"},
                                      {project, "\x01P"},
                                      {path_real(project), "\x01P"},
                                      {0}};
    return text_replace(text, marks);
}

json_t *watch_of(const char *stamp, const char *digest, input_kind kind) {
    return json_pack("{ss ss sb}", "stamp", stamp, "digest", digest, "presumed",
                     kind == INPUT_PRESUMED);
}

void inputs_watch(const input_set *in, const char *path, input_kind kind) {
    const char *absolute = path_absolute(path);
    if (kind == INPUT_CERTAIN || !json_object_get(in->watched, absolute))
        json_object_set_new(in->watched, absolute,
                            watch_of(file_stamp(path), digest_of_file(path), kind));
}

void inputs_exclude(const input_set *from, const char *path) {
    if (file_exists(path) || folder_exists(path))
        json_object_set_nocheck(from->excluded, path_real(path), json_true());
}

static bool is_excluded(const input_set *from, const char *path) {
    if (!json_object_size(from->excluded))
        return false;
    for (const char *at = path_real(path); strlen(at) > 1; at = path_folder(at))
        if (json_object_get(from->excluded, at))
            return true;
    return false;
}

static void add_entry(const input_set *to, const char *name, const char *content) {
    json_object_set_new_nocheck(to->digests, portable_text(name), json_string(content));
}

void inputs_add_file(const input_set *to, const char *path, input_kind kind) {
    if (is_excluded(to, path))
        return;
    inputs_watch(to, path, kind);
    add_entry(to, path_real(path), digest_of_file(path));
}

/* `above` holds the real paths of the folders that lead here, since links may form a circle. */
static void add_tree(const input_set *to, const char *path, list above) {
    if (json_object_get(to->excluded, path_real(path)))
        return;
    if (!folder_exists(path)) {
        const bool readable = file_is_readable(path);
        if (readable)
            inputs_watch(to, path, INPUT_PRESUMED);
        add_entry(to, path, readable ? digest_of_file(path) : "unreadable");
        return;
    }
    add_entry(to, path, "folder");
    if (list_has_text(above, path_real(path)))
        return;
    list here = list_of(path_real(path));
    list_add_all(&here, above);
    LIST_EACH (const char, name, folder_entries_with_hidden(path))
        if (!text_is(name, "__pycache__") && !text_is(name, ".git"))
            add_tree(to, path_join(path, name), here);
}

void inputs_add_folder(const input_set *to, const char *path) {
    add_tree(to, path_real(path), (list){0});
}

const char *inputs_digest(const input_set *of) {
    const list names = json_keys(of->digests);
    list_sort_texts(names);
    text_builder builder;
    FILE *out = text_begin(&builder);
    LIST_EACH (const char, name, names)
        fprintf(out, "%zu:%s %s\n", strlen(name), name, json_text_at(of->digests, name));
    return digest_of_text(text_end(&builder));
}
