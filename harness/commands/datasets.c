#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/commands/commands.h"
#include "harness/data/download.h"

#include <inttypes.h>
#include <sys/stat.h>

list datasets_needed(const plan *selection, const char *profile_name) {
    list entries = {0};
    LIST_EACH (const experiment, each, selection->experiments)
        LIST_EACH (const json_t, point, experiment_profile(each, profile_name)->points) {
            const catalogue_entry *entry = catalogue_entry_of(json_text_at(point, "dataset"));
            if (entry)
                list_add_once(&entries, entry);
        }
    return entries;
}

static list chosen_entries(const tool_call *call) {
    project_choose(call_text(call, "project"));
    list entries = {0};
    LIST_EACH (const char, name, text_split(call_text(call, "names"), ',')) {
        if (!catalogue_find(name))
            die(EXIT_BAD_INPUT, "%s", text_unknown("dataset", name, catalogue_names()));
        list_add_once(&entries, catalogue_find(name));
    }
    if (entries.count)
        return entries;
    if (!call_has(call, "download") && !call_has(call, "only") && !call_has(call, "profile"))
        return catalogue_entries();
    const plan selection = selected_plan(call);
    return datasets_needed(&selection, call_text(call, "profile"));
}

static double bytes_on_disk(const catalogue_entry *entry, const char *path) {
    double bytes = 0;
    struct stat status;
    for (size_t i = 0; i < entry->files.count; i++)
        if (stat(i ? path_join(path_folder(path),
                               ((const catalogue_file *)entry->files.items[i])->name)
                   : path,
                 &status) == 0)
            bytes += (double)status.st_size;
    return bytes;
}

static const char *count_text(uint64_t count) {
    return count ? text_format("%" PRIu64, count) : "?";
}

#define LISTING "%-18s %-9s %9s %10s %9s  %s\n"

/* Returns whether the copy here, if there is one, is sound. */
static bool print_entry(const catalogue_entry *entry) {
    const char *path = catalogue_locate(entry);
    grx_dataset dataset = {0};
    grx_error error;
    const bool sound = path && catalogue_read(&dataset, entry, path,
                                              (grx_read_options){.edges_only = true}, &error);
    printf(LISTING, entry->name,
           !path                        ? "absent"
           : !sound                     ? "WRONG"
           : catalogue_is_pinned(entry) ? "verified"
                                        : "unpinned",
           count_text(sound ? dataset.graph.vertex_count : entry->vertices),
           count_text(sound ? dataset.report.records : entry->records),
           path ? text_of_bytes(bytes_on_disk(entry, path)) : "-",
           path              ? path
           : entry->stand_in ? "(has a stand-in)"
                             : "");
    if (entry->paper_counts)
        printf("%18s the paper: %s\n", "", entry->paper_counts);
    if (path && !sound)
        printf("%18s %s\n", "", error.message);
    grx_dataset_clear(&dataset);
    return sound || !path;
}

static bool run(tool_call *call) {
    const list entries = chosen_entries(call);
    bool fine = !call_has(call, "download") || download_missing(entries).count == 0;
    printf(LISTING, "dataset", "state", "vertices", "records", "size", "file");
    LIST_EACH (const catalogue_entry, entry, entries)
        fine &= print_entry(entry);
    call->status = fine ? EXIT_FINE : EXIT_BAD_INPUT;
    return true;
}

const tool datasets_command = {
    "datasets", "List and verify the catalogue's graphs, or download them",
    (const tool_param[]){
        {"names", PARAM_TEXT, "only these, separated by commas", .positional = true},
        {"download", PARAM_FLAG, .help = "fetch those that the profile needs and that are absent"},
        PARAM_PROJECT,
        PARAM_ONLY,
        PARAM_PROFILE,
        {0}},
    .run = run};
