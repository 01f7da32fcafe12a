#include "harness/run/draft.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/locate.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { KEY_DIGITS = 32 };

/* A snapshot is for one build, which its name starts with. */
const char *cache_path(const run_settings *settings, const shared_graph *graph, bool snapshot) {
    const char *name = digest_of_text(text_format("%s %s", graph->digest, graph->label));
    return text_format("%s/cache/%s%.*s.%s", path_absolute(settings->out),
                       snapshot ? snapshot_prefix() : "", KEY_DIGITS, name,
                       snapshot ? "snapshot" : "txt");
}

const char *snapshot_prefix(void) {
    return text_format("%.8s-", digest_of_file(program_path()));
}

void draft_add_word(draft *d, const char *word, const char *identity) {
    list_add(&d->job->command, word);
    list_add(&d->identity, identity);
}

const char *draft_watch_file(const draft *d, const char *path) {
    json_object_set_new_nocheck(d->job->watched, path_absolute(path),
                                json_string(file_stamp(path)));
    return digest_of_file(path);
}

static bool same_file(const char *path, const char *other) {
    struct stat a, b;
    return other && stat(other, &b) == 0 && stat(path, &a) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

void draft_add_input(draft *d, const char *path) {
    if (!folder_exists(path)) {
        if (!same_file(path, d->unread))
            list_add(&d->inputs, text_format("%s %s", path_base(path), draft_watch_file(d, path)));
        return;
    }
    LIST_EACH (const char, name,
               same_file(path, d->settings->out) ? (list){0} : folder_entries(path))
        if (!text_is(name, "__pycache__"))
            draft_add_input(d, path_join(path, name));
}

static bool announces_output(const char *piece) {
    return strchr(piece, '>') || text_is(piece, "-o") ||
           (piece[0] == '-' && (strstr(piece, "-out") || strstr(piece, "-log")));
}

static list pieces_of(const char *word, const char *separators) {
    char *spaced = text_format("%s", word);
    for (char *at = spaced; (at = strpbrk(at, separators));)
        *at = ' ';
    return text_split(spaced, ' ');
}

void draft_add_named_files(draft *d, const char *folder, const char *previous, const char *word) {
    LIST_EACH (const char, piece,
               file_exists(path_join(folder, word)) ? list_of(word)
                                                    : pieces_of(word, "=|;<,'\"\t\n")) {
        const char *path = path_join(folder, piece);
        struct stat status;
        if (!announces_output(previous) && !text_after(path, "/proc/") &&
            !text_after(path, "/dev/") && stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
            access(path, R_OK) == 0)
            draft_add_input(d, path);
        previous = piece;
    }
}

/* NULL if there is none. Thousands of runs ask for the same few names. */
static const char *find_named_program(const char *search_path, const char *name) {
    static json_t *known;
    if (!known)
        known = arena_keep(json_object());
    const char *question = text_format("%s\n%s", search_path, name);
    if (!json_object_get(known, question)) {
        const char *path = program_find_on(search_path, name, project_folder());
        const bool usable = path && access(path, R_OK) == 0;
        json_object_set_new_nocheck(known, question,
                                    usable ? json_string_nocheck(path) : json_null());
    }
    return json_text_at(known, question);
}

void draft_add_named_programs(draft *d, const char *search_path, const char *word) {
    LIST_EACH (const char, piece, pieces_of(word, "=|;&<>()`,'\"\t\n")) {
        const bool option_or_number = piece[0] == '-' || !piece[strspn(piece, "0123456789.")];
        const char *path = option_or_number ? NULL : find_named_program(search_path, piece);
        /* One that is there as a file has been counted. */
        if (path && !json_object_get(d->job->watched, path_absolute(path)) &&
            !same_file(path, d->unread)) {
            draft_watch_file(d, path);
            list_add(&d->job->named_programs, path);
        }
    }
}

void draft_note_place(const draft *d, const char *name) {
    if (!json_is_integer(json_object_get(d->job->params, name)))
        return;
    if (!json_object_get(d->job->places, name))
        json_object_set_new(d->job->places, name, json_array());
    json_array_append_new(json_object_get(d->job->places, name),
                          json_integer((json_int_t)d->job->command.count));
}

static void add_argument(draft *d, const tool_param *param) {
    const job *j = d->job;
    const json_t *given = json_object_get(j->params, param->name);
    if (!given || list_has_text(j->experiment->tags, param->name))
        return;
    const char *text = json_as_text(given), *digest = NULL;
    if (!param->positional && !(param->type == PARAM_FLAG && text_is(text, "false")))
        draft_add_word(d, param_option(param), param_option(param));
    if (param->type == PARAM_FLAG)
        return;
    if (param->type == PARAM_GRAPH && j->graph) {
        text = j->graph->source.spec;
        digest = j->graph->digest;
    } else if (param->type == PARAM_FILE) {
        text = locate_file(j->experiment, text);
        digest = draft_watch_file(d, text);
    }
    draft_note_place(d, param->name);
    draft_add_word(d, text, digest ? digest : text);
    if (digest)
        list_add(&d->inputs, digest);
}

void draft_tool_command(draft *d) {
    const tool *program = d->job->experiment->tool;
    list_add(&d->job->command, program_name());
    d->job->program_digest = draft_watch_file(d, program_path());
    LIST_EACH (const char, word, text_split(program->name, ' '))
        draft_add_word(d, word, word);
    for (const tool_param *param = program->params; param->name; param++)
        add_argument(d, param);
    draft_add_word(d, "--json", "--json");
}

static const char *key_of(const draft *d, const char *input_digest) {
    const experiment *of = d->job->experiment;
    const char *identity =
        text_format("%s %s %ld %ld %d %s", d->job->program_digest, input_digest, of->timed_runs,
                    of->warmup_runs, of->alone, text_shell_command(d->identity));
    return text_copy(digest_of_text(identity), KEY_DIGITS);
}

void draft_keys(draft *d) {
    job *j = d->job;
    LIST_EACH (const char, input, j->experiment->inputs)
        draft_add_input(d, input);
    /* Tags count too, so that repeats of one command are runs of their own. */
    LIST_EACH (const char, tag, j->experiment->tags)
        list_add(&d->identity, json_as_text(json_object_get(j->params, tag)));
    if (j->named_programs.count)
        j->earlier_key = key_of(d, digest_of_text(text_join(d->inputs, " ")));
    LIST_EACH (const char, path, j->named_programs)
        list_add(&d->inputs, digest_of_file(path));
    j->input_digest = digest_of_text(text_join(d->inputs, " "));
    j->key = key_of(d, j->input_digest);
}
