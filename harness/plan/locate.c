#include "harness/plan/locate.h"

#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/data/graph_source.h"

const char *locate_file(const experiment *of, const char *name) {
    const char *beside = path_join(path_folder(of->file->root->path), name),
               *in_project = path_join(project_folder(), name);
    const char *path = file_exists(beside) ? beside : file_exists(in_project) ? in_project : NULL;
    return path && path[0] == '-' ? text_format("./%s", path) : path;
}

const char *locate_graph(const experiment *of, const char *name) {
    if (text_after(name, RECIPE_PREFIX) || text_after(name, STAND_IN_PREFIX) ||
        text_after(name, CATALOGUE_PREFIX))
        return name;
    if (catalogue_find(name))
        return file_exists(name) ? text_format(CATALOGUE_PREFIX "%s", name) : name;
    return locate_file(of, name);
}

param_type experiment_param_type(const experiment *of, const char *name) {
    if (list_has_text(of->tags, name))
        return PARAM_TEXT;
    if (!of->tool)
        return text_is(name, "dataset") ? PARAM_GRAPH : PARAM_TEXT;
    const tool_param *param = tool_param_named(of->tool, name);
    return param ? param->type : PARAM_TEXT;
}
