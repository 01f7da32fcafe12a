/* Collects the changes that a command finds, and says whether they fail it. */
#ifndef GRX_HARNESS_REGRESS_GATE_H
#define GRX_HARNESS_REGRESS_GATE_H

#include "harness/check/judge.h"
#include "harness/regress/changes.h"

typedef struct {
    bool only_worse; /* --fail-on worse */
    list changes;
    list cases; /* for JUnit */
    size_t compared;
    const char *command; /* that repeats the comparison */
    const char *speed;   /* a sentence on the overall ratio, or NULL */
} gate;

bool gate_stops(const gate *of, list changes);

/* Keeps some placed changes of one experiment, prints them run by run with the worse first, and
 * makes a test case of them. Returns how many runs changed. */
size_t gate_add(gate *to, const char *id, const char *section, list changes);

/* Says that the experiment could not run, and makes a skipped test case of it. */
void gate_skip(gate *to, const char *id, const char *why);
/* A change's kind; and its text after its experiment and run. */
const char *change_word(const change *of);
const char *change_in_full(const change *of);

list worse_first(list changes);

/* The changes of one run as the console shows them, up to a limit. */
list change_lines(list changes);

/* Warns of each changed field that is no timing but is named like one. */
void hint_at_timing_fields(list changes, list timing_fields);

/* A comparison of nothing would always pass. */
void warn_if_nothing_to_compare(const experiment *of, const json_t *tolerances);

/* Not a failed run, nor a claim about time. */
bool is_failed_check(const outcome *of);

/* A check that fails is worse under --fail-on worse, and otherwise gets a warning. */
void gate_add_failed_check(gate *to, const char *text, const char *replay);
void gate_add_checks(gate *to, const plan *selection);

/* "2 worse, 1 better". */
const char *gate_counts(const gate *of);

/* For --summary; `path` may be NULL. `title` is plain text. */
void gate_summarise(const gate *of, const char *path, const char *title, bool failed);

#endif
