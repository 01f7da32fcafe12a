#include "harness/report/account.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/report/escape.h"
#include "harness/report/scorecard.h"

#include <errno.h>
#include <string.h>

enum { MOST_ITEMS = 10, LONGEST_TEXT = 400, LONGEST_COMMAND = 1000 };

typedef struct {
    const char *text, *replay;
} item;

void account_add(list *items, const char *text, const char *replay) {
    item *added = NEW(item);
    *added = (item){text, replay};
    list_add(items, added);
}

static const char *shortened(const char *text) {
    size_t length = strnlen(text, LONGEST_TEXT);
    while (length && (text[length] & 0xc0) == 0x80) /* not within a character */
        length--;
    return text_format("%s%s", text_printable(text, length), text[length] ? "..." : "");
}

/* The fence is longer than any row of backquotes inside it. */
void account_print_command(FILE *out, const char *command) {
    static const text_replacement indented[] = {{"\n", "\n  "}, {0}};
    if (strlen(command) > LONGEST_COMMAND) {
        fputs("  (Its command is too long to show here.)\n", out);
        return;
    }
    const char *fence = "```", *text = text_printable(command, strlen(command));
    while (strstr(text, fence))
        fence = text_format("%s`", fence);
    fprintf(out, "  %ssh\n  %s\n  %s\n", fence, text_replace(text, indented), fence);
}

void account_print(FILE *out, const char *title, list items) {
    if (!items.count)
        return;
    fprintf(out, "**%s (%zu)**\n\n", title, items.count);
    for (size_t i = 0; i < items.count && i < MOST_ITEMS; i++) {
        const item *shown = items.items[i];
        fprintf(out, "- %s\n", escape_markdown(shortened(shown->text)));
        if (shown->replay && *shown->replay)
            account_print_command(out, shown->replay);
    }
    if (items.count > MOST_ITEMS)
        fprintf(out, "- and %zu more\n", items.count - MOST_ITEMS);
    fputc('\n', out);
}

void account_print_warnings(FILE *out) {
    list items = {0};
    LIST_EACH (const char, warning, warnings_given())
        account_add(&items, warning, NULL);
    account_print(out, "Warnings", items);
}

void account_append(const char *path, const char *markdown) {
    if (!path)
        return;
    folder_create(path_folder(path));
    fflush(stdout); /* it may be the same file */
    FILE *out = fopen(path, "ae");
    /* The line break ends whatever the file had last. */
    const bool written = out && (!*markdown || fprintf(out, "\n%s", markdown) >= 0);
    if (!out || fclose(out) != 0 || !written)
        die(EXIT_BAD_INPUT, "cannot write the summary %s: %s", path, strerror(errno));
}

const char *describe_failed_check(const outcome *of) {
    const char *values = of->check && *of->measured
                             ? text_format("expected %s, measured %s; ", of->expected, of->measured)
                             : "";
    return text_format("%s/%s: %s: %s%s", of->paper->name, of->item, of->cell, values, of->reason);
}

void account_of_report(const char *path, const report *of) {
    if (!path)
        return;
    list failures = {0};
    LIST_EACH (const outcome, each, of->outcomes)
        if (each->verdict == VERDICT_FAILED)
            account_add(&failures, describe_failed_check(each), each->command);
    text_builder builder;
    FILE *out = text_begin(&builder);
    if (failures.count)
        fprintf(out, "### Reproduction failed: %zu of %s\n\n", failures.count,
                text_count(of->outcomes.count, "check"));
    else
        fprintf(out, "### Reproduction passed: %s\n\n",
                of->outcomes.count ? "no check failed" : "the runs ended well, and have no checks");
    account_print(out, "Failed", failures);
    account_print_warnings(out);
    fputs(scorecard_markdown(of->scorecard), out);
    account_append(path, text_end(&builder));
}
