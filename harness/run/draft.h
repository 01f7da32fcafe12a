/* A job's command as it is drafted, together with its identity, in which files stand as their
 * digests and places of this machine as their placeholders. Internal to run/. */
#ifndef GRX_HARNESS_RUN_DRAFT_H
#define GRX_HARNESS_RUN_DRAFT_H

#include "harness/run/job.h"

typedef struct {
    const run_settings *settings;
    job *job;
    list identity, inputs;
    const char *unread; /* a file that the run writes, and so no input; or NULL */
} draft;

/* In the results folder's cache. */
const char *cache_path(const run_settings *settings, const shared_graph *graph, bool snapshot);

/* `identity` is what stands for the word in the key. */
void draft_add_word(draft *d, const char *word, const char *identity);

/* Its digest. A change during the run will be noticed. */
const char *draft_watch_file(const draft *d, const char *path);

/* A file, or a folder with all that it holds but the results. */
void draft_add_input(draft *d, const char *path);

/* The files and programs that a word names, also in --in=FILE or in a line for a shell; but not
 * the files that it writes. */
void draft_add_named_files(draft *d, const char *folder, const char *previous, const char *word);
void draft_add_named_programs(draft *d, const char *search_path, const char *word);

/* Notes that the next word is just this parameter's value, so that replays can loop over it. */
void draft_note_place(const draft *d, const char *name);

void draft_tool_command(draft *d);
void draft_outside_command(draft *d);

/* Once the command is whole. */
void draft_keys(draft *d);

/* The scratch folder is named after the key, so it can be filled in only then. */
void place_scratch(job *of, const run_settings *settings);

#endif
