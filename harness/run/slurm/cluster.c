#include "harness/run/slurm/cluster.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/run/backend.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { ANSWER_SECONDS = 180, CANCEL_SECONDS = 60, LAST_PAUSE_SECONDS = 128, MOST_CANCELS = 3 };

#define DIGITS "0123456789"

/* A user's defaults, such as SQUEUE_PARTITION, would hide our jobs from us. SBATCH_* stay. */
static process slurm_command(list argv) {
    static json_t *without_filters;
    if (!without_filters) {
        without_filters = arena_keep(json_object());
        for (char **entry = environ; *entry; entry++)
            if (text_after(*entry, "SQUEUE_") || text_after(*entry, "SCANCEL_") ||
                text_after(*entry, "SINFO_"))
                json_object_set_nocheck(without_filters, text_copy(*entry, strcspn(*entry, "=")),
                                        json_null());
    }
    return (process){.argv = argv, .environment = without_filters, .seconds = ANSWER_SECONDS};
}

static bool says_any(const char *complaint, const char *phrases) {
    LIST_EACH (const char, phrase, text_split(phrases, '|'))
        if (strcasestr(complaint, phrase))
            return true;
    return false;
}

static submit_ending classify_refusal(const char *complaint) {
    if (says_any(complaint, "MaxSubmit|GrpSubmit|queue full|temporarily unable to accept"))
        return REFUSED_AS_TOO_MANY;
    if (says_any(complaint,
                 "timed out|took too long|Unable to contact|Zero Bytes|standby "
                 "mode|temporarily|Connection refused|Connection reset|Communication|try again"))
        return REFUSED_FOR_NOW;
    /* One sentence covers all limits of an account, but a line before it names those per job. */
    if (says_any(complaint, "job submit limit") && !says_any(complaint, "PerJob|PerNode|QOSMin"))
        return REFUSED_AS_TOO_MANY;
    return REFUSED;
}

void cluster_pause(double seconds) {
    const double end = seconds_now() + seconds;
    while (!interrupt_caught() && seconds_now() < end)
        usleep(100000);
    if (interrupt_caught())
        die_of_interrupt();
}

/* False for a refusal that will not pass. */
static bool ask(const char **answer, list argv) {
    const process command = slurm_command(argv);
    for (int pause = 1; !process_succeeds(answer, &command); pause *= 2) {
        if (classify_refusal(*answer) != REFUSED_FOR_NOW || pause > LAST_PAUSE_SECONDS)
            return false;
        fprintf(stderr, "Slurm does not answer (%s); trying again in %d s\n", *answer, pause);
        cluster_pause(pause);
    }
    return true;
}

/* The word after "NAME=" or "NAME = ", or "" if there is none. */
static const char *setting(const char *text, const char *name) {
    for (const char *at = text; (at = strstr(at, name)); at++) {
        const char *equals = at + strlen(name) + strspn(at + strlen(name), " ");
        if (*equals == '=' && (at == text || strchr(" \n", at[-1]))) {
            const char *word = equals + 1 + strspn(equals + 1, " ");
            return text_copy(word, strcspn(word, " \n"));
        }
    }
    return "";
}

double slurm_minutes(const char *text) {
    const char *dash = strchr(text, '-');
    const list parts = text_split(dash ? dash + 1 : text, ':');
    if (parts.count != 3)
        return INFINITY;
    const double days = dash ? strtod(text, NULL) : 0;
    return (days * 24 + strtod(parts.items[0], NULL)) * 60 + strtod(parts.items[1], NULL);
}

/* The last word wins, as in sbatch. NULL for the default partition. */
static const char *partitions_asked_for(const run_settings *settings) {
    const char *asked = settings->partition ? settings->partition : getenv("SBATCH_PARTITION");
    const char *previous = "";
    LIST_EACH (const char, word, settings->sbatch_options) {
        if (text_is(previous, "-p") || text_is(previous, "--partition"))
            asked = word;
        else if (text_after(word, "--partition="))
            asked = text_after(word, "--partition=");
        previous = word;
    }
    return asked;
}

static double largest_node_megabytes(const char *partition) {
    const char *sizes;
    double largest = 0;
    if (ask(&sizes,
            words("sinfo", "--noheader", "--exact", "--format=%m", "--partition", partition, NULL)))
        LIST_EACH (const char, size, text_split(sizes, '\n'))
            largest = fmax(largest, strtod(size, NULL));
    /* A node whose memory nobody configured reports 1. */
    return largest > 1 ? largest : INFINITY;
}

/* Of several partitions the strictest counts, so that a job may start in any. */
static void read_partition_limits(cluster_limits *limits, const run_settings *settings) {
    const list asked = text_split(partitions_asked_for(settings), ',');
    const char *listing;
    if (!ask(&listing, words("scontrol", "--all", "--oneliner", "show", "partition", NULL)))
        return;
    LIST_EACH (const char, line, text_split(listing, '\n')) {
        const char *name = setting(line, "PartitionName");
        if (asked.count ? !list_has_text(asked, name) : !text_is(setting(line, "Default"), "YES"))
            continue;
        const double per_node = strtod(setting(line, "MaxMemPerNode"), NULL);
        limits->partition = name;
        limits->minutes = fmin(limits->minutes, slurm_minutes(setting(line, "MaxTime")));
        limits->megabytes = fmin(limits->megabytes, per_node > 0 ? per_node : INFINITY);
        limits->megabytes = fmin(limits->megabytes, largest_node_megabytes(name));
    }
}

cluster cluster_open(const char *job_name, const run_settings *settings) {
    const char *config;
    if (!ask(&config, words("scontrol", "show", "config", NULL)))
        die(EXIT_BAD_INPUT, "scontrol failed: %s", config);
    cluster opened = {.job_name = job_name,
                      .own_name = setting(config, "ClusterName"),
                      .limits = {.array_size = strtoul(setting(config, "MaxArraySize"), NULL, 10),
                                 .job_count = strtoul(setting(config, "MaxJobCount"), NULL, 10),
                                 .minutes = INFINITY,
                                 .megabytes = INFINITY}};
    if (!opened.limits.array_size)
        die(EXIT_BAD_INPUT,
            "this Slurm does not allow job arrays: its MaxArraySize is 0 or unknown");
    read_partition_limits(&opened.limits, settings);
    return opened;
}

submit_ending cluster_submit(const char **answer, cluster *to, list arguments) {
    list argv = words("sbatch", "--parsable", NULL);
    list_add_all(&argv, arguments);
    const process sbatch = slurm_command(argv);
    if (!process_succeeds(answer, &sbatch))
        return classify_refusal(*answer);
    /* "ID" or "ID;CLUSTER", perhaps among a site's greetings. */
    LIST_EACH (const char, line, text_split(*answer, '\n')) {
        const size_t digits = strspn(line, DIGITS);
        if (!digits || (line[digits] && line[digits] != ';'))
            continue;
        if (line[digits] && !text_is(line + digits + 1, to->own_name))
            list_intern_text(&to->others, line + digits + 1);
        *answer = text_copy(line, digits);
        return SUBMITTED;
    }
    die(EXIT_BAD_INPUT, "sbatch gave no job id, but: %s", *answer);
}

/* The command for our own cluster, and for each other that has jobs of ours. */
static list for_each_cluster(const cluster *of, list argv) {
    list commands = {0};
    for (size_t i = 0; i <= of->others.count; i++) {
        list own = {0};
        list_add_all(&own, argv);
        list_add_all(&own, words(text_format("--user=%u", getuid()), "--name", of->job_name, NULL));
        if (i < of->others.count)
            list_add(&own, text_format("--clusters=%s", (const char *)of->others.items[i]));
        process *command = NEW(process);
        *command = slurm_command(own);
        list_add(&commands, command);
    }
    return commands;
}

/* By "ARRAY INDEX". Tasks that were cancelled while pending may share a line: under "ARRAY". */
static void add_queue_line(json_t *queue, const char *line) {
    const list parts = text_split(line, ' ');
    if (parts.count < 3)
        return;
    const char *array = parts.items[0], *index = parts.items[1], *state = parts.items[2];
    const char *reason = strstr(line, state) + strlen(state);
    json_object_set_new(
        queue, index[strspn(index, DIGITS)] ? array : text_format("%s %s", array, index),
        json_pack("{ss ss}", "state", state, "reason", reason + strspn(reason, " ")));
}

json_t *cluster_queue(const char **complaint, const cluster *of) {
    /* Without --all, it leaves out hidden partitions. */
    const list squeue = words("squeue", "--all", "--noheader", "--array", "--states=all",
                              "--format=%F %K %T %r", NULL);
    json_t *queue = json_object();
    LIST_EACH (const process, command, for_each_cluster(of, squeue)) {
        const char *listing;
        if (!process_succeeds(&listing, command)) {
            *complaint = listing;
            json_decref(queue);
            return NULL;
        }
        LIST_EACH (const char, line, text_split(listing, '\n'))
            add_queue_line(queue, line);
    }
    return queue;
}

queue_entry queue_find(const json_t *queue, const char *array, size_t index) {
    const json_t *own = json_object_get(queue, text_format("%s %zu", array, index));
    const json_t *entry = own ? own : json_object_get(queue, array);
    return (queue_entry){json_text_at(entry, "state"), json_text_at(entry, "reason")};
}

/* It runs at exit too, so an interrupt must not end the program a second time. */
static bool try_to_cancel(const process *scancel) {
    process_result ran = process_run(scancel);
    process_result_clear(&ran);
    return ran.ending == PROCESS_INTERRUPTED || (ran.ending == PROCESS_EXITED && ran.code == 0);
}

void cluster_cancel(const cluster *of) {
    LIST_EACH (process, scancel, for_each_cluster(of, list_of("scancel"))) {
        scancel->seconds = CANCEL_SECONDS;
        bool cancelled = false;
        for (int attempt = 0; attempt < MOST_CANCELS && !cancelled; attempt++)
            cancelled = try_to_cancel(scancel);
        if (!cancelled)
            fprintf(stderr, "graphrepro: jobs may be left in the queue; this ends them: %s\n",
                    text_shell_command(scancel->argv));
    }
}
