/* The file has a JSON object on each line: the origin, then the checks. */
#include "harness/check/recorded.h"

#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/check/fingerprint.h"
#include "harness/check/judge.h"

enum { RECORD_FORMAT = 1 };

static const char *record_path(void) {
    return path_join(project_folder(), RECORD_FOLDER "/verdicts.jsonl");
}

static void write_line(FILE *out, json_t *line) {
    json_dumpf(arena_keep(line), out, 0);
    fputc('\n', out);
}

static json_t *line_of(const outcome *o) {
    const char *weight = o->verdict == VERDICT_REFUTED
                             ? text_split(SEVERITY_NAMES, '|').items[o->declared->severity]
                             : NULL;
    const char *const facts[][2] = {{"paper", o->paper->name},
                                    {"item", o->item},
                                    {"cell", o->cell},
                                    {"expected", o->expected},
                                    {"measured", o->measured},
                                    {"band", o->band},
                                    {"verdict", verdict_name(o->verdict)},
                                    {"fit", o->fit ? fit_name(o->fit) : NULL},
                                    {"severity", weight},
                                    {"basis", basis_name(o->basis)},
                                    {"reason", o->reason},
                                    {"explanation", o->explanation},
                                    {"numbers", o->numbers},
                                    {"finding", o->finding},
                                    {"check", check_fingerprint(o->check)}};
    json_t *line = json_object();
    for (size_t i = 0; i < GRX_COUNT(facts); i++)
        if (facts[i][1])
            json_object_set_new(line, facts[i][0], json_string(facts[i][1]));
    return line;
}

void recorded_write(list outcomes, const json_t *origin) {
    grx_output output;
    FILE *out = file_begin(&output, record_path());
    json_t *head = json_pack("{si}", "format", RECORD_FORMAT);
    json_object_update(head, (json_t *)origin);
    write_line(out, head);
    LIST_EACH (const outcome, o, outcomes)
        if (o->check && !o->stand_in)
            write_line(out, line_of(o));
    file_end(&output);
}

/* NULL unless it is an object with a text under each of the names. */
static json_t *parse_line(const char *line, const char *names) {
    json_t *object = json_loads(line, 0, NULL);
    if (!object)
        return NULL;
    arena_keep(object);
    LIST_EACH (const char, name, text_split(names, ' '))
        if (!json_text_at(object, name))
            return NULL;
    return object;
}

/* The checks by fingerprint, or NULL. */
static const json_t *read_record(const char **origin) {
    const list lines = text_split(file_read(record_path(), NULL), '\n');
    if (!lines.count)
        return NULL;
    const json_t *head = parse_line(lines.items[0], "profile date commit machine");
    json_t *checks = arena_keep(json_object());
    bool ok = json_number_at(head, "format") == RECORD_FORMAT;
    for (size_t i = 1; ok && i < lines.count; i++) {
        json_t *line = parse_line(lines.items[i], "check verdict measured reason");
        ok = line && json_object_set(checks, json_text_at(line, "check"), line) == 0;
    }
    if (!ok) {
        warn_at(NULL, "%s is damaged or of a later format, so nothing recorded is shown",
                record_path());
        return NULL;
    }
    *origin = text_format("the %s profile on %s, at commit %s, on %s",
                          json_text_at(head, "profile"), json_text_at(head, "date"),
                          json_text_at(head, "commit"), json_text_at(head, "machine"));
    return checks;
}

/* NULL unless the line has a verdict for the check. */
static const outcome *outcome_of_line(const outcome *now, const json_t *line, const char *origin) {
    outcome *then = NEW(outcome);
    *then = *now;
    then->verdict = VERDICT_NOT_RUN;
    for (verdict v = 0; v < VERDICTS; v++)
        if (text_is(verdict_name(v), json_text_at(line, "verdict")))
            then->verdict = v;
    /* Older records have no fits, but what is reproduced is equal. */
    then->fit = then->verdict == VERDICT_REPRODUCED ? FIT_EQUAL : FIT_NONE;
    for (fit f = FIT_EQUAL; f <= FIT_LOOSE; f++)
        if (text_is(fit_name(f), json_text_at(line, "fit")))
            then->fit = f;
    /* The fingerprint covers the declarations, so they are the ones that it was judged by. */
    LIST_EACH (const declaration, each, now->check->declarations)
        if (each->verdict == then->verdict && !then->declared)
            then->declared = each;
    then->measured = json_text_at(line, "measured");
    then->reason = json_text_at(line, "reason");
    then->band = json_text_at(line, "band");
    then->explanation = json_text_at(line, "explanation");
    then->numbers = json_text_at(line, "numbers");
    then->note = NULL;
    then->finding = json_text_at(line, "finding");
    then->origin = origin;
    if (then->verdict == VERDICT_REFUTED && !then->finding)
        then->finding = then->reason;
    const bool usable = then->verdict != VERDICT_NOT_RUN && then->verdict != VERDICT_FAILED &&
                        (then->verdict != VERDICT_REFUTED || then->declared);
    return usable ? then : NULL;
}

void recorded_attach(list outcomes) {
    const char *origin = NULL;
    const json_t *checks = read_record(&origin);
    LIST_EACH (outcome, o, checks ? outcomes : (list){0})
        if (o->verdict == VERDICT_NOT_RUN && !o->stand_in)
            o->recorded =
                outcome_of_line(o, json_object_get(checks, check_fingerprint(o->check)), origin);
}
