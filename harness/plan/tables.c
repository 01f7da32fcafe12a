/* The tables of an experiment file. */
#include "harness/base/arena.h"
#include "harness/base/text.h"
#include "harness/plan/readers.h"

#define STYLE_KEYS "decimals|digits|thousands|summary"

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

static const table_column *read_column(const yaml *node, const scope *outer, const table *in,
                                       const query_context *context) {
    const yaml *details = node->kind == YAML_MAPPING ? node : NULL;
    const scope own = {node, outer}, *inner = details ? &own : outer;
    yaml_allow(details, QUERY_KEYS "|label|value|let|take|against|over|" STYLE_KEYS);
    table_column *column = NEW(table_column);
    query *source = &column->query;
    *source = read_query(inner, context);
    read_statistic(source, inner, TAKE_MEAN);
    read_names(yaml_get(outer->node, "rows"), source);
    const yaml *let = yaml_get(details, "let"),
               *formula = details ? yaml_get(details, "value") : node;
    if (let)
        read_let(source, inner, context, in->keys, yaml_texts(scope_get(inner, "over")));
    else if (!scope_get(inner, "take") || source->pick)
        require_explained(node, source, in->keys, read_names(scope_get(inner, "over"), source));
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

static const contest *read_contest(const yaml *node, const table *in) {
    yaml_allow(node, "least|most");
    if (node->keys.count != 1)
        yaml_fail(node, "give either 'least' or 'most', with the labels of the columns");
    contest *made = NEW(contest);
    made->most = yaml_get(node, "most") != NULL;
    list labels = {0};
    LIST_EACH (const table_column, column, in->columns)
        list_add(&labels, column->label);
    LIST_EACH (const yaml, label, yaml_items(node->items.items[0])) {
        const size_t index = yaml_one_of(label, "column", labels);
        if (index < in->columns.count)
            list_add(&made->columns, in->columns.items[index]);
    }
    return made;
}

void read_tables(plan_file *file, const experiment *own) {
    const query_context context = {.file = file, .own = own};
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "tables"))) {
        yaml_allow(node, QUERY_KEYS "|name|title|rows|columns|over|bold|" STYLE_KEYS);
        const scope outer = {node, NULL};
        table *added = NEW(table);
        added->name = read_unique_name(yaml_need(node, "name"), file->paper, "table");
        added->title = yaml_text_or(yaml_get(node, "title"), own->title);
        added->rows = read_query(&outer, &context);
        added->keys = read_names(yaml_get(node, "rows"), &added->rows);
        LIST_EACH (const yaml, column, yaml_items(yaml_need(node, "columns")))
            list_add(&added->columns, read_column(column, &outer, added, &context));
        LIST_EACH (const yaml, each, yaml_items(yaml_get(node, "bold")))
            list_add(&added->contests, read_contest(each, added));
        list_add(&file->tables, added);
    }
}
