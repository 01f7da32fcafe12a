#include "harness/regress/instances.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/plan/plan.h"
#include "harness/regress/apart.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define CODE_EXTENSIONS                                                                            \
    ".sh .bash .py .pl .rb .js .mjs .ts .jl .R .r .lua .awk .php .gp .sage .m .java .class .jar "  \
    ".so .c .cc .cpp .go .rs .hs .ml .scala"

list files_within(const char *path) {
    if (!folder_exists(path))
        return file_exists(path) ? list_of(path) : (list){0};
    list files = {0};
    LIST_EACH (const char, name, folder_entries(path))
        list_add_all(&files, files_within(path_join(path, name)));
    return files;
}

/* Or is that folder. Of a path that does not exist, its nearest folder counts. */
static bool lies_in(const char *path, const char *folder) {
    char inner[PATH_MAX], outer[PATH_MAX];
    while (!folder_exists(path))
        path = path_folder(path);
    return realpath(path, inner) && realpath(folder, outer) &&
           text_after(path_join(inner, ""), path_join(outer, ""));
}

static bool is_program(const char *path) {
    const char *extension = strrchr(path_base(path), '.');
    char start[5] = "";
    FILE *file = fopen(path, "re");
    const bool has_start = file && fread(start, 1, sizeof start - 1, file) > 0;
    if (file)
        fclose(file);
    return (extension && list_has_text(text_split(CODE_EXTENSIONS, ' '), extension)) ||
           (has_start && (text_after(start, "#!") || text_is(start, "\177ELF")));
}

static const char *parameter_text(const void *params, const char *name, int digits) {
    (void)digits;
    const json_t *parameter = json_object_get(params, name);
    return parameter ? json_as_text(parameter) : text_is(name, "project") ? "." : "/";
}

static bool has_parameter(const char *template, const json_t *params) {
    LIST_EACH (const char, name, template_names(template))
        if (json_object_get(params, name))
            return true;
    return false;
}

/* Every text of a run that may be an instance's path. */
static list candidates(const experiment *of, const json_t *params) {
    static const text_replacement to_lines[] = {{" ", "\n"}, {"=", "\n"}, {"<", "\n"},  {";", "\n"},
                                                {"|", "\n"}, {"'", "\n"}, {"\"", "\n"}, {0}};
    const outside_program *program = &of->outside;
    list templates = {0}, texts = {0};
    LIST_EACH (const yaml, node, of->command)
        list_add(&templates, node->text);
    LIST_EACH (const yaml, node, program->environment ? program->environment->items : (list){0})
        list_add(&templates, node->text);
    LIST_EACH (const char, name, json_keys(params)) {
        const char *text = json_as_text(json_object_get(params, name));
        list_add(&texts, text);
        list_add_all(&templates, json_to_texts(json_object_get(
                                     json_object_get(program->configurations, name), text)));
    }
    LIST_EACH (const char, template, templates) {
        const char *word = template_fill(template, parameter_text, params);
        if (has_parameter(template, params))
            list_add(&texts, word);
        LIST_EACH (const char, piece, text_split(text_replace(template, to_lines), '\n'))
            if (has_parameter(piece, params))
                list_add(&texts, template_fill(piece, parameter_text, params));
    }
    if (program->input)
        list_add(&texts, template_fill(program->input->text, parameter_text, params));
    return texts;
}

static bool is_instance(const char *name) {
    const char *path = path_join(project_folder(), name);
    if (!*name || name[0] == '/' || (folder_exists(path) && lies_in(project_folder(), path)))
        return false;
    const list files = files_within(path);
    LIST_EACH (const char, file, files)
        if (is_program(file))
            return false;
    return files.count > 0;
}

list instances_of(const experiment *of, const char *profile_name) {
    json_t *seen = arena_keep(json_object());
    list found = {0};
    LIST_EACH (const json_t, params, experiment_profile(of, profile_name)->points) {
        const yaml *start = of->outside.folder;
        const char *folder = start ? template_fill(start->text, parameter_text, params) : ".";
        LIST_EACH (const char, text, candidates(of, params))
            LIST_EACH (const char, name, words(text, path_join(folder, text), NULL)) {
                if (!json_object_get(seen, name) && is_instance(name))
                    list_add(&found, name);
                json_object_set_new_nocheck(seen, name, json_true());
            }
    }
    return found;
}

static bool same_content(const char *path, const char *other) {
    FILE *first = fopen(path, "re"), *second = fopen(other, "re");
    bool same = first && second;
    char a[1 << 14], b[sizeof a];
    for (size_t got = sizeof a; same && got == sizeof a;) {
        got = fread(a, 1, sizeof a, first);
        same = fread(b, 1, sizeof b, second) == got && memcmp(a, b, got) == 0;
    }
    if (first)
        fclose(first);
    if (second)
        fclose(second);
    return same;
}

static bool same_files(const char *path, const char *other) {
    const list files = files_within(path);
    LIST_EACH (const char, file, files)
        if (!same_content(file, text_format("%s%s", other, text_after(file, path))))
            return false;
    return files.count == files_within(other).count;
}

list instances_copy(list instances, const char *project) {
    list replaced = {0};
    LIST_EACH (const char, name, instances) {
        const char *from = path_join(path_absolute(project_folder()), name),
                   *to = path_join(project, name);
        if (same_files(from, to))
            continue;
        /* A link in the revision, or a path with "..", may lead to the user's own files. */
        if (!lies_in(to, private_folder()))
            die(EXIT_BAD_INPUT,
                "cannot give %s to another revision: its path leads out of that revision's folder",
                name);
        if (files_within(to).count)
            list_add(&replaced, name);
        folder_remove(to);
        folder_create(path_folder(to));
        const char *complaint;
        const process copy = {.argv =
                                  words("cp", "-RL", "--remove-destination", "-T", from, to, NULL)};
        if (!process_succeeds(&complaint, &copy))
            die(EXIT_BAD_INPUT, "cannot copy %s for another revision: %s", name, complaint);
    }
    return replaced;
}
