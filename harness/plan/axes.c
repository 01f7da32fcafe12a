/* Axes whose values are files, or names of several arguments. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

#include <glob.h>
#include <string.h>

static void add_value(yaml *sequence, const yaml *place, const char *text) {
    yaml *item = NEW(yaml);
    *item = (yaml){YAML_SCALAR,         text,
                   .path = place->path, .source = place->source,
                   .line = place->line, .column = place->column};
    list_add(&sequence->items, item);
}

/* Relative to the project, as the pattern is. */
static list matching_files(const yaml *pattern) {
    static const text_replacement literal[] = {
        {"\\", "\\\\"}, {"*", "\\*"}, {"?", "\\?"}, {"[", "\\["}, {0}};
    const char *prefix = pattern->text[0] == '/' ? "" : text_format("%s/", project_folder());
    glob_t found;
    const int status = glob(text_format("%s%s", text_replace(prefix, literal), pattern->text),
                            GLOB_NOSORT, NULL, &found);
    if (status == GLOB_NOSPACE)
        die_without_memory();
    list paths = {0};
    for (size_t i = 0; status == 0 && i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i] + strlen(prefix);
        if (!text_is(text_printable(path, strlen(path)), path))
            yaml_fail(pattern, "the name of %s is not printable UTF-8; rename it",
                      text_printable(path, strlen(path)));
        if (file_exists(found.gl_pathv[i]))
            list_add(&paths, text_format("%s%s", path[0] == '-' ? "./" : "", path));
    }
    globfree(&found);
    list_sort_texts(paths);
    return paths;
}

static void list_files(yaml *sequence, experiment *of, const yaml *patterns) {
    LIST_EACH (const yaml, pattern, yaml_items(patterns)) {
        yaml_text(pattern);
        list paths = matching_files(pattern);
        if (!paths.count && excused_until_built(of))
            paths = list_of(pattern->text);
        if (!paths.count)
            yaml_fail(pattern, "no file in the project's folder matches '%s'", pattern->text);
        LIST_EACH (const char, path, paths)
            add_value(sequence, pattern, path);
    }
}

static void list_configurations(yaml *sequence, experiment *of, const char *axis,
                                const yaml *named) {
    if (of->tool)
        yaml_fail(named, "'named' goes with 'command'; give a tool a list of matrices");
    json_t *by_name = json_ensure_object(of->outside.configurations, axis);
    LIST_EACH (const yaml, name, yaml_keys(named)) {
        json_t *arguments = arena_keep(json_of_texts(yaml_texts(yaml_get(named, name->text))));
        const json_t *earlier = json_object_get(by_name, name->text);
        if (earlier && !json_equal(earlier, arguments))
            yaml_fail(name, "'%s' already names other arguments", name->text);
        json_object_set(by_name, name->text, arguments);
        add_value(sequence, name, name->text);
    }
}

const yaml *listed_axis(experiment *of, const yaml *key, const yaml *node) {
    if (node->kind != YAML_MAPPING || (!yaml_get(node, "files") && !yaml_get(node, "named")))
        return node;
    yaml *sequence = NEW(yaml);
    *sequence = (yaml){YAML_SEQUENCE, .path = node->path, .source = node->source,
                       .line = node->line, .column = node->column};
    if (yaml_get(node, "files")) {
        yaml_allow(node, "files");
        list_intern_text(&of->outside.file_axes, key->text);
        list_files(sequence, of, yaml_get(node, "files"));
    } else {
        yaml_allow(node, "named");
        list_configurations(sequence, of, key->text, yaml_get(node, "named"));
    }
    return sequence;
}
