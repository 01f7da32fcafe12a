#include "harness/report/page/markup.h"

#include "harness/base/text.h"
#include "harness/report/escape.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

static const struct {
    const char *mark, *meaning;
} legend[VERDICTS] = {
    {"✓", "equal to the printed value, or equal when rounded as it was printed"},
    {"≈", "inside the band of our runs, or a claim that holds"},
    {"✗", "the paper is wrong, and the run computed the evidence"},
    {"≠", "not what we measured, for a stated reason that need not be the paper's fault"},
    {"i", "shown beside ours and not judged, as a time on the authors' machine is"},
    {"–", "the dataset is absent, or the cell is beyond this profile's budget"},
    {"!", "a crash or a mismatch that nobody has explained"}};

const char *page_badge(verdict of) {
    return text_format("<span class=\"badge %s\"><b aria-hidden=\"true\">%s</b> %s</span>",
                       verdict_name(of), legend[of].mark, verdict_name(of));
}

const char *verdict_meaning(verdict of) {
    return legend[of].meaning;
}

/* Other bytes than letters, digits and `kept` are written as `mark` and two hexadecimal digits. */
static const char *encoded(const char *text, const char *kept, char mark) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        if ((*at < 0x80 && isalnum(*at)) || strchr(kept, *at))
            fputc(*at == ' ' ? '+' : *at, out);
        else
            fprintf(out, "%c%02X", mark, *at);
    return text_end(&builder);
}

const char *page_id(const char *name, ...) {
    list parts = {0};
    va_list rest;
    va_start(rest, name);
    for (const char *part = name; part; part = va_arg(rest, const char *))
        list_add(&parts, encoded(part, " -_.=", '~'));
    va_end(rest);
    return text_join(parts, "/");
}

const char *page_anchor(const outcome *of) {
    return page_id(of->paper->name, of->item, of->cell, NULL);
}

const char *page_paper_link(const paper *of) {
    return text_format("<a href=\"#paper-%s\">%s</a>", page_id(of->name, NULL),
                       escape_markup(of->title));
}

const char *page_file_links(const char *folder, const paper *of, const char *name,
                            const char *kinds) {
    const char *stem =
        text_format("%s/%s/%s", folder, encoded(of->name, "-_.", '%'), encoded(name, "-_.", '%'));
    list links = {0};
    LIST_EACH (const char, kind, text_split(kinds, ',')) {
        const list parts = text_split(kind, ' ');
        list_add(&links, text_format("<a href=\"%s.%s\">%s</a>", stem, (const char *)parts.items[0],
                                     (const char *)parts.items[1]));
    }
    return text_format("<span class=\"files\">%s</span>", text_join(links, " · "));
}

const char *page_value(const char *text) {
    const size_t length = strlen(text);
    if (length > 40 && strspn(text, "0123456789/") == length)
        text = text_format("%.12s…%s", text, text + length - 12);
    return escape_markup(text);
}

const char *page_sentence(const char *text) {
    /* A first word with a digit or a sign in it is a name, such as a dataset's. */
    const size_t letters = strspn(text, "abcdefghijklmnopqrstuvwxyz'");
    const bool is_word = letters && text[letters] == ' ';
    return escape_markup(text_format("%s%s%s", is_word ? text_format("%c", toupper(*text)) : "",
                                     text + is_word, text_before(text, ".") ? "" : "."));
}
