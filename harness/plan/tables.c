/* The tables and numbers of an experiment file. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

#include <string.h>

#define STYLE_KEYS "decimals|digits|thousands"
#define VALUE_KEYS QUERY_KEYS "|label|value|let|take|against|over|" STYLE_KEYS

/* The nearer of `decimals` and `digits` counts. */
static number_style read_style(const scope *in) {
    number_style style = {.decimals = -1, .thousands = yaml_flag(scope_get(in, "thousands"))};
    for (; in && style.decimals < 0 && !style.digits; in = in->outer) {
        const yaml *decimals = yaml_get(in->node, "decimals"),
                   *digits = yaml_get(in->node, "digits");
        if (decimals && digits)
            yaml_fail(digits, "give 'decimals' or 'digits', not both");
        style.decimals = decimals ? (int)yaml_integer(decimals, 0, 15) : -1;
        style.digits = digits ? (int)yaml_integer(digits, 1, 15) : 0;
    }
    return style;
}

static list read_summaries(const yaml *node, const table *in) {
    LIST_EACH (const yaml, each, yaml_items(node)) {
        yaml_choice(each, "summary", SUMMARY_NAMES);
        if (!in->keys.count)
            yaml_fail(each, "a summary needs 'rows' to summarise");
    }
    return yaml_texts(node);
}

static const char *read_across(const yaml *node, const query *source, const table *in) {
    if (!node)
        return NULL;
    if (list_has_text(in->keys, yaml_text(node)))
        yaml_fail(node, "'%s' already tells the rows apart", node->text);
    read_names(node, source);
    return node->text;
}

static const table_column *read_column(const yaml *node, const scope *outer, const table *in,
                                       const query_context *context) {
    const yaml *details = node->kind == YAML_MAPPING ? node : NULL;
    const scope own = {node, outer}, *inner = details ? &own : outer;
    table_column *column = NEW(table_column);
    query *source = &column->query;
    *source = read_query(inner, context);
    read_statistic(source, inner, TAKE_MEAN);
    read_names(yaml_get(outer->node, "rows"), source);
    list keys = {0};
    list_add_all(&keys, in->keys);
    column->across = read_across(yaml_get(details, "across"), source, in);
    if (column->across)
        list_add(&keys, column->across);
    column->over = yaml_texts(scope_get(inner, "over"));
    column->common = yaml_flag(scope_get(inner, "common"));
    if (column->common && !read_names(scope_get(inner, "over"), source).count)
        yaml_fail(scope_get(inner, "common"), "'common' needs 'over': what names an instance");
    const yaml *let = yaml_get(details, "let"),
               *formula = details ? yaml_get(details, "value") : node;
    if (let)
        read_let(source, inner, context, keys, column->over);
    else if (!scope_get(inner, "take") || source->pick)
        require_explained(node, source, keys, read_names(scope_get(inner, "over"), source));
    if (!formula && let)
        formula = let->keys.items[let->keys.count - 1];
    if (!formula && source->take != TAKE_COUNT && source->take != TAKE_SOLVED)
        yaml_need(details, "value");
    source->value = read_formula(formula, source);
    column->label = yaml_text_or(yaml_get(details, "label"),
                                 yaml_text(formula ? formula : scope_get(inner, "take")));
    column->style = read_style(inner);
    column->summaries = read_summaries(scope_get(inner, "summary"), in);
    return column;
}

const yaml *read_shown_names(const yaml *node) {
    LIST_EACH (const yaml, key, yaml_keys(node))
        yaml_text(yaml_get(node, key->text));
    return node;
}

/* Those of the columns as they are written, and those that `across` will give them. */
static list column_labels(const table *in) {
    list labels = {0};
    LIST_EACH (const table_column, column, in->columns) {
        list_add(&labels, column->label);
        LIST_EACH (const json_t, point, column->across ? source_points(&column->query) : (list){0})
            if (json_object_get(point, column->across)) {
                const char *label = json_as_text(json_object_get(point, column->across));
                list_intern_text(&labels, label);
                list_intern_text(&labels, yaml_text_or(yaml_get(in->names, label), label));
            }
    }
    return labels;
}

static const contest *read_contest(const yaml *node, const table *in) {
    yaml_allow(node, "least|most");
    if (node->keys.count != 1)
        yaml_fail(node, "give either 'least' or 'most', with the labels of the columns");
    contest *made = NEW(contest);
    made->most = yaml_get(node, "most") != NULL;
    LIST_EACH (const yaml, label, yaml_items(node->items.items[0])) {
        yaml_one_of(label, "column", column_labels(in));
        list_add(&made->labels, label->text);
    }
    return made;
}

static const expression *read_sort(const yaml *node, const table *in) {
    list names = source_names(&in->rows);
    list_add_all(&names, column_labels(in));
    const bool any_name = in->rows.experiment && in->rows.experiment->any_name;
    return node ? expression_parse(node, any_name ? NULL : &names) : NULL;
}

void read_tables(plan_file *file, const experiment *own) {
    const query_context context = {.file = file, .own = own};
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "tables"))) {
        yaml_allow(node, QUERY_KEYS
                   "|name|title|rows|columns|over|bold|common|names|sort|summary|" STYLE_KEYS);
        const scope outer = {node, NULL};
        table *added = NEW(table);
        added->name = read_unique_name(yaml_need(node, "name"), file->paper, "table");
        added->title = yaml_text_or(yaml_get(node, "title"), own->title);
        added->rows = read_query(&outer, &context);
        added->keys = read_names(yaml_get(node, "rows"), &added->rows);
        added->names = read_shown_names(yaml_get(node, "names"));
        LIST_EACH (const yaml, column, yaml_items(yaml_need(node, "columns"))) {
            yaml_allow(column->kind == YAML_MAPPING ? column : NULL,
                       VALUE_KEYS "|across|common|summary");
            list_add(&added->columns, read_column(column, &outer, added, &context));
        }
        LIST_EACH (const yaml, each, yaml_items(yaml_get(node, "bold")))
            list_add(&added->contests, read_contest(each, added));
        added->sort = read_sort(yaml_get(node, "sort"), added);
        list_add(&file->tables, added);
    }
}

static const char *read_macro_name(const yaml *node, const paper *in) {
    const char *name = yaml_text(node);
    if (!*name || name[strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")])
        yaml_fail(node, "a number becomes a LaTeX macro, so its name has only letters, unlike '%s'",
                  name);
    LIST_EACH (const plan_file, file, in->files)
        LIST_EACH (const yaml, each, yaml_items(yaml_get(file->root, "tables")))
            if (text_is(yaml_text_or(yaml_get(each, "name"), NULL), "numbers") &&
                yaml_get(each, "columns") && !yaml_get(each, "keys"))
                yaml_fail(each,
                          "the paper's 'numbers' go to numbers.tex; give this table another name");
    return read_unique_name(node, in, "number");
}

void read_numbers(plan_file *file, const experiment *own) {
    const query_context context = {.file = file, .own = own};
    const scope nothing = {0};
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "numbers"))) {
        yaml_allow(node, VALUE_KEYS "|name");
        table *added = NEW(table);
        added->name = read_macro_name(yaml_need(node, "name"), file->paper);
        list_add(&added->columns, read_column(node, &nothing, added, &context));
        list_add(&file->numbers, added);
    }
}
