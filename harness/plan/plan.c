#include "harness/plan/plan.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

#include <stdlib.h>
#include <string.h>

static list read_files(paper *of, const char *kind) {
    const char *folder = path_join(path_join(project_folder(), kind), of->name);
    list files = {0}, names = {0};
    LIST_EACH (const char, entry, folder_entries(folder)) {
        const char *dot = strrchr(entry, '.');
        if (!text_is(dot, ".yaml") && !text_is(dot, ".yml"))
            continue;
        plan_file *file = NEW(plan_file);
        *file = (plan_file){.paper = of,
                            .name = text_copy(entry, (size_t)(dot - entry)),
                            .root = yaml_load(path_join(folder, entry))};
        if (list_intern_text(&names, file->name) < files.count)
            yaml_fail(file->root, "%s.yaml and %s.yml have the same name", file->name, file->name);
        list_add(&files, file);
    }
    return files;
}

static void read_description(paper *of, const yaml *root) {
    yaml_allow(root, "title|citation|summary|position|experiment|tables|claims");
    of->title = yaml_text_or(yaml_get(root, "title"), of->name);
    of->citation = yaml_text_or(yaml_get(root, "citation"), NULL);
    of->summary = yaml_text_or(yaml_get(root, "summary"), NULL);
    if (yaml_get(root, "position"))
        of->position = yaml_integer(yaml_get(root, "position"), 1, 1000);
}

static const paper *read_paper(const char *name) {
    paper *result = NEW(paper);
    *result = (paper){.name = name, .title = name, .position = INT64_MAX};
    result->files = read_files(result, "experiments");
    LIST_EACH (plan_file, file, result->files)
        list_add(&result->experiments, read_experiment(file));
    const list printed = read_files(result, "paper-tables");
    list_add_all(&result->files, printed);
    LIST_EACH (plan_file, file, printed) {
        if (text_is(file->name, "paper"))
            read_description(result, file->root);
        else
            yaml_allow(file->root, "title|experiment|tables|claims");
        read_printed_tables(file);
    }
    LIST_EACH (const experiment, each, result->experiments) {
        read_tables(each->file, each);
        read_numbers(each->file, each);
        read_figures(each->file, each);
    }
    LIST_EACH (plan_file, file, printed)
        read_checks(file);
    return result;
}

static int compare_papers(const void *left, const void *right) {
    const paper *a = *(const paper *const *)left, *b = *(const paper *const *)right;
    return a->position != b->position ? (a->position < b->position ? -1 : 1)
                                      : strcmp(a->name, b->name);
}

static list read_papers(void) {
    list names = {0}, papers = {0};
    LIST_EACH (const char, kind, text_split("experiments|paper-tables", '|')) {
        const char *folder = path_join(project_folder(), kind);
        LIST_EACH (const char, entry, folder_entries(folder))
            if (folder_exists(path_join(folder, entry)))
                list_intern_text(&names, entry);
            else if (grx_span_ends(grx_span_of(entry), ".yaml") ||
                     grx_span_ends(grx_span_of(entry), ".yml"))
                die(EXIT_BAD_INPUT, "%s belongs in a paper's folder: %s/PAPER/%s",
                    path_join(folder, entry), kind, entry);
    }
    LIST_EACH (const char, name, names)
        list_add(&papers, read_paper(name));
    if (papers.count)
        qsort(papers.items, papers.count, sizeof *papers.items, compare_papers);
    return papers;
}

static const char *file_id(const plan_file *file) {
    return text_format("%s/%s", file->paper->name, file->name);
}

static list read_selectors(const char *only, list papers) {
    list valid = {0}, selectors = {0};
    LIST_EACH (const paper, each, papers) {
        list_add(&valid, each->name);
        LIST_EACH (const plan_file, file, each->files)
            list_intern_text(&valid, file_id(file));
    }
    LIST_EACH (const char, part, text_split(only, ','))
        list_add_all(&selectors,
                     list_has_text(valid, part) ? list_of(part) : text_split(part, ' '));
    LIST_EACH (const char, selector, selectors)
        if (!list_has_text(valid, selector))
            die(EXIT_BAD_INPUT, "%s", text_unknown("paper or experiment", selector, valid));
    return selectors;
}

static bool all_among(list needs, list experiments) {
    LIST_EACH (const experiment, needed, needs)
        if (!list_has(experiments, needed))
            return false;
    return true;
}

/* The files named, the experiments that they need, and whatever else those experiments settle. */
static void select_from(plan *into, const paper *from, list selectors) {
    list named = {0}, needed = {0};
    LIST_EACH (const plan_file, file, from->files)
        if (!selectors.count || list_has_text(selectors, from->name) ||
            list_has_text(selectors, file_id(file))) {
            list_add(&named, file);
            list_add_all(&needed, file->needs);
        }
    LIST_EACH (const experiment, each, from->experiments)
        if (list_has(needed, each))
            list_add(&into->experiments, each);
    LIST_EACH (const plan_file, file, from->files) {
        const size_t before = into->checks.count;
        LIST_EACH (const check, each, file->checks)
            if (list_has(named, file) || (each->needs.count && all_among(each->needs, needed)))
                list_add(&into->checks, each);
        if (list_has(named, file) || into->checks.count > before ||
            (file->needs.count && all_among(file->needs, needed)))
            list_add(&into->files, file);
    }
}

plan plan_load(const char *only) {
    plan result = {.papers = read_papers(), .only = only};
    const list selectors = read_selectors(only, result.papers);
    LIST_EACH (const paper, each, result.papers)
        select_from(&result, each, selectors);
    return result;
}

void plan_keep_stored(plan *selection) {
    plan kept = {.papers = selection->papers, .only = selection->only};
    list papers = {0};
    LIST_EACH (const experiment, each, selection->experiments)
        if (each->stored_profile) {
            list_add(&kept.experiments, each);
            list_add_once(&papers, each->file->paper);
        }
    LIST_EACH (const check, each, selection->checks)
        if (list_has(papers, each->file->paper) && all_among(each->needs, kept.experiments))
            list_add(&kept.checks, each);
    LIST_EACH (const plan_file, file, selection->files)
        if (list_has(papers, file->paper) &&
            (file->checks.count || all_among(file->needs, kept.experiments)))
            list_add(&kept.files, file);
    *selection = kept;
}

void plan_check_profile(const plan *of, const char *name) {
    list names = text_split(DEFAULT_PROFILE "|full", '|');
    LIST_EACH (const paper, each, of->papers)
        LIST_EACH (const experiment, declared, each->experiments)
            LIST_EACH (const profile, variant, declared->profiles)
                list_intern_text(&names, variant->name);
    if (!list_has_text(names, name))
        die(EXIT_BAD_INPUT, "%s", text_unknown("profile", name, names));
}

const profile *experiment_profile(const experiment *of, const char *name) {
    LIST_EACH (const profile, each, of->profiles)
        if (text_is(each->name, name))
            return each;
    return of->profiles.items[0];
}
