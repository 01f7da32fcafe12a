#include "harness/check/fingerprint.h"

#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/rows.h"

/* Raise it with a change to that rule: what was recorded under another no longer holds. */
enum { ONE_DRAW_RULE = 2 };

static void put_text(FILE *out, const char *text) {
    fprintf(out, "%s\n", text ? text : "");
}

static void put_formula(FILE *out, const expression *formula) {
    put_text(out, formula ? formula->source : NULL);
}

static void put_json(FILE *out, const json_t *json) {
    json_dumpf(json, out, JSON_SORT_KEYS | JSON_ENCODE_ANY);
    fputc('\n', out);
}

static void put_bindings(FILE *out, list bindings);

static void put_query(FILE *out, const query *of) {
    if (of->experiment) {
        put_text(out, of->experiment->id);
        put_text(out, text_join(of->experiment->derived_names, " "));
        LIST_EACH (const expression, formula, of->experiment->derived_formulas)
            put_formula(out, formula);
    }
    if (of->printed) {
        LIST_EACH (const row, each, select_rows(of, ROWS_FOR_THE_PAPER))
            put_json(out, each->record);
        LIST_EACH (const printed_column, column, of->printed->columns)
            fprintf(out, "%d", column->rounded);
    }
    put_json(out, of->where);
    put_formula(out, of->filter);
    put_formula(out, of->value);
    put_formula(out, of->x);
    put_text(out, of->unfold);
    fprintf(out, "%zu %d %d\n", of->positions, of->pick, of->take);
    put_bindings(out, of->bindings);
}

static void put_bindings(FILE *out, list bindings) {
    LIST_EACH (const binding, each, bindings) {
        put_text(out, each->name);
        if (each->formula)
            put_formula(out, each->formula);
        else
            put_query(out, &each->query);
    }
}

const char *check_fingerprint(const check *of) {
    text_builder builder;
    FILE *out = text_begin(&builder);
    put_text(out, of->file->paper->name);
    put_text(out, of->item);
    put_text(out, of->cell);
    put_text(out, of->expected);
    put_json(out, of->keys);
    put_bindings(out, of->bindings);
    put_formula(out, of->measured);
    put_formula(out, of->holds);
    put_text(out, text_join(of->over, " "));
    const int draw_rule = of->table && of->table->one_draw ? ONE_DRAW_RULE : 0;
    fprintf(out, "%d %d %d %d\n", of->kind, of->exhaustive, of->timing, draw_rule);
    /* Only where it is given, so that older records still match. */
    for (size_t i = 0; i < 2 && (of->possible[0] || of->possible[1]); i++)
        put_formula(out, of->possible[i]);
    LIST_EACH (const declaration, each, of->declarations) {
        fprintf(out, "%d\n", each->verdict);
        put_text(out, each->reason);
        put_text(out, each->profile);
    }
    return text_format("%.16s", digest_of_text(text_end(&builder)));
}
