#include "harness/regress/git.h"

#include "harness/base/arena.h"
#include "harness/base/exit.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/regress/apart.h"

#include <string.h>
#include <unistd.h>

/* A hook sets these for its own folder, and they would mislead git in any other. */
static json_t *plain_environment(void) {
    return arena_keep(json_pack("{sn sn sn}", "GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
}

static bool git_succeeds(const char **text, const char *folder, const json_t *environment,
                         list arguments) {
    list argv = words("git", "-c", "core.quotePath=false", NULL);
    list_add_all(&argv, arguments);
    return process_succeeds(text,
                            &(process){.argv = argv, .folder = folder, .environment = environment});
}

static bool git_answers(const char **text, list arguments) {
    return git_succeeds(text, project_folder(), plain_environment(), arguments);
}

static const char *git_answer(list arguments) {
    const char *text;
    if (!program_find("git", "."))
        die(EXIT_BAD_INPUT, "comparing revisions needs git, which is not on the PATH");
    if (!git_answers(&text, arguments))
        die(EXIT_BAD_INPUT, "cannot read a git repository in %s: %s",
            path_absolute(project_folder()), text);
    return text;
}

const char *git_root(void) {
    return git_answer(words("rev-parse", "--show-toplevel", NULL));
}

const char *git_project_prefix(void) {
    return git_answer(words("rev-parse", "--show-prefix", NULL));
}

static const char *advice_if_shallow(void) {
    return text_is(git_answer(words("rev-parse", "--is-shallow-repository", NULL)), "true")
               ? "; this is a shallow clone, so run 'git fetch --unshallow', or give "
                 "actions/checkout 'fetch-depth: 0'"
               : "";
}

const char *git_commit(const char *name) {
    const char *commit;
    /* git would answer ^REV with an exclusion, and take -X for an option. */
    if (strchr("-^", name[0]) ||
        !git_answers(&commit, words("rev-parse", "--verify", "--quiet",
                                    text_format("%s^{commit}", name), NULL)))
        die(EXIT_BAD_INPUT, "unknown revision '%s': the repository has no such commit%s", name,
            advice_if_shallow());
    return commit;
}

const char *git_subject(const char *commit) {
    return git_answer(words("log", "-1", "--no-show-signature", "--format=%s", commit, "--", NULL));
}

list git_range(const char *range) {
    const char *dots = strstr(range, ".."), *ignored;
    if (!dots || dots == range || dots[2] == '.')
        die(EXIT_BAD_INPUT, "expected a range such as v1.0..HEAD, found '%s'", range);
    const char *first_name = text_copy(range, (size_t)(dots - range)),
               *last_name = dots[2] ? dots + 2 : "HEAD";
    const char *first = git_commit(first_name), *last = git_commit(last_name);
    if (!git_answers(&ignored, words("merge-base", "--is-ancestor", first, last, NULL)))
        die(EXIT_BAD_INPUT, "%s is no ancestor of %s%s", first_name, last_name,
            advice_if_shallow());
    const char *later = git_answer(words("rev-list", "--first-parent", "--reverse",
                                         text_format("%s..%s", first, last), "--", NULL));
    list commits = list_of(first);
    list_add_all(&commits, text_split(later, '\n'));
    return commits;
}

/* Through an index of our own, since `git worktree` leaves traces in the repository and
 * `git archive` leaves files out. Returns NULL, or git's complaint. */
static const char *export_from(const char *repository, const char *commit, const char *folder) {
    const char *index = path_join(private_folder(), "index"), *text;
    json_t *environment = plain_environment();
    json_object_set_new(environment, "GIT_INDEX_FILE", json_string_nocheck(index));
    unlink(index);
    folder_create(folder);
    const list read = words("-c", "core.splitIndex=false", "-c", "core.sparseCheckout=false", "-c",
                            "core.hooksPath=/dev/null", "read-tree", commit, NULL);
    const list write =
        words("checkout-index", "--all", "--force", text_format("--prefix=%s/", folder), NULL);
    if (!git_succeeds(&text, repository, environment, read) ||
        !git_succeeds(&text, repository, environment, write) ||
        !git_succeeds(&text, repository, environment, words("ls-tree", "-r", "-d", commit, NULL)))
        return text;
    LIST_EACH (const char, line, text_split(text, '\n')) {
        const char *linked = text_after(line, "160000 commit "), *tab = strchr(line, '\t');
        if (!linked || !tab)
            continue;
        const char *module = path_join(repository, tab + 1);
        if (access(path_join(module, ".git"), F_OK) != 0 ||
            export_from(module, text_copy(linked, (size_t)(tab - linked)),
                        path_join(folder, tab + 1)))
            warn_at(NULL, "%.12s goes without its submodule %s, whose commit %.12s is not here",
                    commit, tab + 1, linked);
    }
    return NULL;
}

void git_export(const char *commit, const char *folder) {
    const char *complaint = export_from(git_root(), commit, folder);
    if (complaint)
        die(EXIT_BAD_INPUT, "cannot check out %.12s: %s", commit, complaint);
}
