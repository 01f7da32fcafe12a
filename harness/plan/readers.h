/* The readers of each part of a plan. Internal to plan/. */
#ifndef GRX_HARNESS_PLAN_READERS_H
#define GRX_HARNESS_PLAN_READERS_H

#include "harness/plan/model.h"

experiment *read_experiment(plan_file *file);
void read_tolerances(experiment *of, const yaml *node);

#define OUTSIDE_KEYS                                                                               \
    "fields|timing_fields|env|stdin|exit_codes|parse|read|folder|build|outputs|text_fields"

/* `command`, and the OUTSIDE_KEYS that go with it. */
void read_outside_program(experiment *of, const yaml *root);

/* Every node of it that may hold a parameter in braces. */
list outside_templates(const experiment *of);

/* Whether a missing file may be one that the experiment's `build` has yet to make. Notes it if so.
 */
bool excused_until_built(experiment *of);

/* The values of `{files: ...}` and `{named: ...}`, as a list; any other node as it is. */
const yaml *listed_axis(experiment *of, const yaml *key, const yaml *node);

/* The runs of a profile, whose settings are `overrides` (NULL for the default). */
list expand_matrix(experiment *of, const yaml *overrides);

void read_tables(plan_file *file, const experiment *own);
void read_numbers(plan_file *file, const experiment *own);

/* A mapping from values to the words that are shown for them; NULL for none. */
const yaml *read_shown_names(const yaml *node);
void read_figures(plan_file *file, const experiment *own);

/* Printed values come before the checks and figures that may refer to them. */
void read_printed_tables(plan_file *file);
void read_checks(plan_file *file);

/* With a warning if it is neither plainly a number nor plainly text. */
const char *read_printed_value(const yaml *node);

/* `columns` holds each check's column name, and is empty for a claim. */
void read_declarations(const yaml *declarations, list checks, list columns);
void read_restated(const yaml *selections, list checks, list columns);
void declare(check *of, const yaml *node);

/* What a check's formulas may mention; and its sentences. */
list visible_names(const check *in);
list template_names_of(const check *in);

#define QUERY_KEYS "experiment|printed|where|filter|unfold"

/* Settings are looked up from the innermost mapping outwards. */
typedef struct scope {
    const yaml *node;
    const struct scope *outer;
} scope;

const yaml *scope_get(const scope *in, const char *key);

typedef struct {
    plan_file *file;
    const experiment *own; /* the source when none is named */
    const json_t *keys;    /* narrow the rows wherever the source knows them */
} query_context;

/* Reads the source, `where`, `filter` and `unfold`. The `where` of all scopes with the same
 * source add up. */
query read_query(const scope *in, const query_context *context);

/* The same without `filter` and the context's keys. */
query read_selection(const scope *in, const query_context *context);

/* The parameters of its experiment's runs in all profiles, or its printed rows. */
list source_points(const query *of);

/* The keys of each check that a claim's `each` asks for, as JSON objects. */
list claim_cases(const scope *claim, plan_file *file);

/* Reads a table's or a figure's `let` into `to`, whose rows are then told apart by `matched`. Each
 * value may pool runs that differ in `pooled`. */
void read_let(query *to, const scope *in, const query_context *context, list matched, list pooled);

list source_names(const query *of);
const expression *read_formula(const yaml *node, const query *on);
list read_names(const yaml *node, const query *on);

/* Sets `take` and, for the statistics that need it, `x`. */
void read_statistic(query *of, const scope *in, statistic fallback);

/* Refuses to pool runs that differ in a parameter outside `keys` and `over`. */
void require_explained(const yaml *at, const query *of, list keys, list over);

/* Requires the placeholders of a template to be among `known`. */
const char *read_template(const yaml *node, list known);

/* A name that must not repeat among the paper's things of that kind. */
const char *read_unique_name(const yaml *node, const paper *in, const char *kind);

#endif
