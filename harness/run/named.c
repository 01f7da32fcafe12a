#include "harness/run/named.h"

#include "algorithms/core/memory.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"

#include <string.h>

/* A text that is no file is cut at each of these in turn, so that a name may hold the later ones.
 */
static const char *const separators[] = {"'\"", " \t\n|;&<>()`", "=,:@"};

typedef struct {
    const name_search *search;
    const char *previous;
} scan;

static bool announces_output(const char *piece) {
    static const char *const announcers[] = {">", "-o", "--out", "--output", "--log"};
    for (size_t i = 0; i < GRX_COUNT(announcers); i++)
        if (text_is(piece, announcers[i]))
            return true;
    return false;
}

/* NULL if there is none. Thousands of runs ask for the same few names. */
static const char *find_program(const char *search_path, const char *name) {
    static json_t *known;
    if (!known)
        known = json_object();
    const char *where = text_format("%s\n%s", project_folder(), search_path);
    json_t *found = json_ensure_object(known, where);
    if (!json_object_get(found, name)) {
        const char *path = program_find_on(search_path, name, project_folder());
        json_object_set_new_nocheck(
            found, name, path && file_is_readable(path) ? json_string_nocheck(path) : json_null());
    }
    return json_text_at(found, name);
}

static void take_program(const scan *s, const char *piece) {
    const bool option_or_number = piece[0] == '-' || !piece[strspn(piece, "0123456789.")];
    if (option_or_number || strchr(piece, '/') || announces_output(s->previous))
        return;
    const char *path = find_program(s->search->search_path, piece);
    if (path)
        inputs_add_file(s->search->inputs, path, INPUT_CERTAIN);
}

/* Whether the piece is a file. */
static bool take_file(const scan *s, const char *previous, const char *piece) {
    const char *path = path_join(s->search->folder, piece);
    if (text_after(path, "/proc/") || text_after(path, "/sys/") || !file_is_readable(path))
        return false;
    if (!announces_output(previous))
        inputs_add_file(s->search->inputs, path, INPUT_PRESUMED);
    return true;
}

/* As FILE, --option=FILE or -xFILE. */
static bool take_file_in(const scan *s, const char *piece) {
    if (take_file(s, s->previous, piece))
        return true;
    const char *equals = strchr(piece, '=');
    if (equals && !memchr(piece, ' ', (size_t)(equals - piece)))
        return take_file(s, text_copy(piece, (size_t)(equals - piece)), equals + 1);
    return piece[0] == '-' && piece[1] && piece[1] != '-' && piece[2] &&
           take_file(s, text_copy(piece, 2), piece + 2);
}

static void scan_piece(scan *s, const char *piece, size_t level) {
    while (level < GRX_COUNT(separators) && !strpbrk(piece, separators[level]))
        level++;
    const bool is_file = take_file_in(s, piece);
    if (level == GRX_COUNT(separators))
        take_program(s, piece);
    if (is_file || level == GRX_COUNT(separators)) {
        s->previous = piece;
        return;
    }
    for (const char *at = piece; *at;) {
        const size_t length = strcspn(at, separators[level]);
        if (length)
            scan_piece(s, text_copy(at, length), level + 1);
        else if (!strchr(" \t'\"=", *at))
            s->previous = text_copy(at, 1);
        at += length ? length : 1;
    }
}

void add_named_inputs(const name_search *search, const char *previous, const char *word) {
    scan_piece(&(scan){search, previous}, word, 0);
}
