#include "harness/report/misreading.h"

#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/check/rows.h"

static const char *run_name(const stored_run *run) {
    return json_object_size(run->params)
               ? text_format("the run with %s", json_describe(run->params))
               : "its run";
}

/* The first run of each kind, for one field. */
typedef struct {
    const stored_run *number, *text, *absent, *hidden, *units[2];
    const char *text_seen, *units_seen[2];
    const json_t *hidden_value;
} field_survey;

static void survey_value(field_survey *s, const stored_run *run, const char *name,
                         const json_t *field) {
    const json_t *parameter = json_object_get(run->params, name);
    if (parameter && !s->hidden && !json_matches(parameter, field)) {
        s->hidden = run;
        s->hidden_value = field;
    }
    const void *mark = arena_mark();
    const value_kind kind = value_of_json(field).kind;
    arena_release(mark);
    if (kind == VALUE_NUMBER && !s->number)
        s->number = run;
    if (kind == VALUE_TEXT && !s->text) {
        s->text = run;
        s->text_seen = json_string_value(field);
    }
}

static void survey_units(field_survey *s, const stored_run *run, const char *name) {
    const json_t *units = json_object_get(json_object_get(run->record, "notes"), "units");
    LIST_EACH (const char, unit, json_keys(json_object_get(units, name))) {
        const size_t place = s->units[0] && !text_is(unit, s->units_seen[0]);
        if (!s->units[place]) {
            s->units[place] = run;
            s->units_seen[place] = unit;
        }
    }
}

static field_survey survey(const experiment *of, const char *name) {
    field_survey s = {0};
    LIST_EACH (const stored_run, run, of->results) {
        const json_t *records = json_object_get(run->record, "records");
        bool present = false;
        for (size_t i = 0; i < json_array_size(records); i++) {
            const json_t *field = json_object_get(json_array_get(records, i), name);
            if (field)
                survey_value(&s, run, name, field);
            present |= field != NULL;
        }
        survey_units(&s, run, name);
        if (!present && !s.absent && run->status == RUN_OK && !why_unsolved(run))
            s.absent = run;
    }
    return s;
}

static void warn_of_field(const experiment *of, const char *name) {
    const yaml *root = of->file->root;
    const field_survey s = survey(of, name);
    if (s.hidden)
        warn_at(root,
                "'%s' is both a parameter (%s) and a field that the program printed (%s), which is "
                "hidden; rename one",
                name, json_as_text(json_object_get(s.hidden->params, name)),
                json_as_text(s.hidden_value));
    if (s.units[1])
        warn_at(
            root,
            "'%s' is in %s in %s, but in %s in %s, and only its numbers are read; list it under "
            "'text_fields', and use seconds(%s) or bytes(%s)",
            name, s.units_seen[0], run_name(s.units[0]), s.units_seen[1], run_name(s.units[1]),
            name, name);
    if (!s.number || list_has_text(of->text_fields, name))
        return;
    if (s.text)
        warn_at(
            root,
            "'%s' is a number in %s, but the text '%.40s' in %s; list it under 'text_fields' to "
            "keep it as printed, or mend how it is read",
            name, run_name(s.number), s.text_seen, run_name(s.text));
    else if (s.absent && !list_has_text(yaml_texts(yaml_get(root, "fields")), name))
        warn_at(root,
                "'%s' is a number in %s, but absent in %s; see 'graphrepro log %s', or list it "
                "under 'fields' if that is meant",
                name, run_name(s.number), run_name(s.absent), of->id);
}

static void warn_of_lines_passed_over(const experiment *of) {
    LIST_EACH (const stored_run, run, of->results) {
        const char *line = json_text_at(json_object_get(run->record, "notes"), "passed_over");
        if (line) {
            warn_at(of->file->root, "reading %s passed over %s", run_name(run), line);
            return;
        }
    }
}

static void warn_of_unmet_settings(const experiment *of) {
    const json_t *seen = of->fields_given;
    const yaml *root = of->file->root, *patterns = yaml_get(root, "parse");
    LIST_EACH (const yaml, key, yaml_keys(patterns))
        if (!json_object_get(seen, key->text))
            warn_at(
                key,
                "the pattern for '%s' matched in no run; 'graphrepro log %s' shows what they wrote",
                key->text, of->id);
    LIST_EACH (const yaml, key, yaml_keys(yaml_get(root, "derive")))
        if (json_object_get(seen, key->text))
            warn_at(key, "the program prints a field '%s', which hides this formula; rename one",
                    key->text);
    LIST_EACH (const yaml, key, yaml_keys(yaml_get(root, "tolerance")))
        if (!json_object_get(seen, key->text) && !text_after(key->text, "run_"))
            warn_at(key, "no run gave a field '%s'", key->text);
    LIST_EACH (const yaml, name, yaml_items(yaml_get(root, "text_fields")))
        if (!json_object_get(seen, name->text) && !yaml_get(patterns, name->text))
            warn_at(name, "no run gave a field '%s'", name->text);
    const bool wants_none = of->timed_runs || yaml_get(root, "exit_codes") ||
                            text_is(json_text_at(of->outside.reading, "as"), "none");
    if (!json_object_size(seen) && !patterns && !wants_none)
        warn_at(yaml_get(root, "command"),
                "no run of %s gave a value, as JSON or key=value; for other output use 'read' or "
                "'parse'",
                of->id);
}

void warn_of_misreading(const experiment *of) {
    if (of->tool)
        return;
    LIST_EACH (const char, name, json_keys(of->fields_given))
        warn_of_field(of, name);
    warn_of_lines_passed_over(of);
    bool any_finished = false;
    LIST_EACH (const stored_run, run, of->results)
        any_finished |= run->status == RUN_OK;
    if (any_finished)
        warn_of_unmet_settings(of);
}
