/* record: keeps a profile's verdicts, and what its runs cost, with the project. */
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/judge.h"
#include "harness/check/recorded.h"
#include "harness/commands/commands.h"
#include "harness/report/scorecard.h"
#include "harness/run/costs.h"
#include "harness/run/provenance.h"

#include <time.h>

/* The runs know it, and on a cluster it is not this one. */
static const char *machines_of(list experiments) {
    list machines = {0};
    LIST_EACH (const experiment, each, experiments)
        LIST_EACH (const stored_run, run, each->results) {
            const json_t *machine = json_object_get(run->record, "machine");
            if (machine)
                list_intern_text(&machines,
                                 text_format("%s (%.0f cores, %s)", json_text_at(machine, "cpu"),
                                             json_number_at(machine, "cores"),
                                             json_text_at(machine, "memory")));
        }
    return text_join(machines, " and ");
}

static const json_t *origin_of(const plan *selection, const char *profile_name) {
    const time_t now = time(NULL);
    char date[32];
    strftime(date, sizeof date, "%F", gmtime(&now));
    const char *own_commit = json_text_at(provenance(), "project_commit");
    return arena_keep(json_pack("{ss ss ss ss}", "profile", profile_name, "commit",
                                own_commit ? own_commit : json_text_at(provenance(), "commit"),
                                "date", date, "machine", machines_of(selection->experiments)));
}

static void add_costs(json_t *costs, const plan *selection, run_settings settings) {
    run_plan(selection, &settings);
    costs_collect(costs, selection->experiments);
}

static bool run_record(tool_call *call) {
    if (call_has(call, "only"))
        die(EXIT_BAD_INPUT, "a record is of the whole project; leave out --only");
    const plan selection = built_plan(call);
    const run_settings asked = settings_of(call);
    json_t *costs = arena_keep(json_object());

    /* Most people run the default, and many without datasets. The profile asked for comes last,
     * so that the results folder is left with it. */
    run_settings usual = asked;
    usual.profile = DEFAULT_PROFILE;
    usual.without_datasets = true;
    add_costs(costs, &selection, usual);
    usual.without_datasets = false;
    add_costs(costs, &selection, usual);
    add_costs(costs, &selection, asked);

    const list outcomes = judge_plan(&selection);
    if (count_failures(outcomes))
        die(EXIT_DIFFERENT, "the record is unchanged, because %s failed; 'reproduce' shows which",
            text_count(count_failures(outcomes), "check"));
    const char *folder = path_join(project_folder(), RECORD_FOLDER);
    recorded_write(outcomes, origin_of(&selection, asked.profile));
    costs_write(costs);
    file_write(path_join(folder, "scorecard.md"),
               scorecard_markdown(scorecard(&selection, outcomes, PAPERS_BY_NAME)));
    printf("Recorded the %s profile in %s\n", asked.profile, folder);
    return true;
}

const tool record_command = {
    "record", "Keep a profile's verdicts and costs, for reports and estimates that lack them",
    (const tool_param[]){PARAMS_RUNNING, {0}}, .run = run_record};
