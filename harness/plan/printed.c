/* The values of a paper's tables, exactly as printed. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/expression/notation.h"
#include "harness/plan/readers.h"

#define JUDGING_KEYS                                                                               \
    "experiment|where|filter|unfold|check|over|exhaustive|take|against|timing|note|basis"

static void read_columns(printed_table *of) {
    list names = {0};
    list_add_all(&names, of->keys);
    LIST_EACH (const yaml, node, yaml_items(yaml_need(of->node, "columns"))) {
        const yaml *details = node->kind == YAML_MAPPING ? node : NULL;
        yaml_allow(details, JUDGING_KEYS "|name|label|rounded|value|let|measured|possible");
        printed_column *column = NEW(printed_column);
        column->name = yaml_text(details ? yaml_need(details, "name") : node);
        column->label = yaml_text_or(yaml_get(details, "label"), column->name);
        column->rounded = yaml_flag(yaml_get(details, "rounded"));
        if (list_has_text(names, column->name))
            yaml_fail(node, "the table already has a key or column named '%s'", column->name);
        list_add(&names, column->name);
        list_add(&of->columns, column);
    }
}

const char *read_printed_value(const yaml *node) {
    const char *text = yaml_text(node);
    if (printed_ambiguously(text))
        warn_at(node,
                "'%s' is compared as text, since it can be read in several ways; as a number, "
                "write it like 1234.5, 1,234.5, 12.3 ± 0.4 or 1.2e6",
                text);
    return text;
}

/* A hyphen may be a text of its own, but not in a column of numbers. */
static bool stands_for_none(const printed_table *of, const yaml *cell, size_t position) {
    if (!text_is(cell->text, "-"))
        return printed_as_none(yaml_text(cell));
    LIST_EACH (const yaml, row, yaml_items(yaml_get(of->node, "rows"))) {
        const yaml *other = position < row->items.count ? row->items.items[position] : NULL;
        if (other && other->kind == YAML_SCALAR && printed_number_of(other->text).plain)
            return true;
    }
    return false;
}

static json_t *read_row(const printed_table *of, const yaml *node) {
    if (node->kind != YAML_SEQUENCE || node->items.count != of->keys.count + of->columns.count)
        yaml_fail(node,
                  "a row is a list of %s and %s, and this has %s; write ~ where nothing is "
                  "printed, and quote a number with a comma",
                  text_count(of->keys.count, "key"), text_count(of->columns.count, "column"),
                  text_count(yaml_items(node).count, "value"));
    json_t *row = arena_keep(json_object());
    for (size_t i = 0; i < of->keys.count; i++)
        json_object_set(row, of->keys.items[i], yaml_scalar_json(node->items.items[i]));
    for (size_t i = 0; i < of->columns.count; i++) {
        const yaml *cell = node->items.items[of->keys.count + i];
        if (yaml_is_null(cell) || stands_for_none(of, cell, of->keys.count + i))
            continue;
        const char *text = read_printed_value(cell);
        if (cell->plain && grx_is_digit(text[0]) &&
            value_of_printed(text, false).kind != VALUE_NUMBER)
            yaml_fail(cell, "'%s' is not a number; leave out units, or quote it if it is text",
                      text);
        json_object_set_new(row, ((const printed_column *)of->columns.items[i])->name,
                            json_string(text));
    }
    return row;
}

void read_printed_tables(plan_file *file) {
    LIST_EACH (const yaml, node, yaml_items(yaml_get(file->root, "tables"))) {
        yaml_allow(node, JUDGING_KEYS
                   "|name|title|number|keys|labels|columns|rows|declare|one_draw|restated");
        printed_table *added = NEW(printed_table);
        added->node = node;
        added->one_draw = yaml_flag(yaml_get(node, "one_draw"));
        added->name =
            read_unique_name(yaml_need(node, "name"), file->paper, "printed table or claim");
        added->title = yaml_text_or(yaml_get(node, "title"),
                                    yaml_text_or(yaml_get(file->root, "title"), added->name));
        added->number = yaml_text_or(yaml_get(node, "number"), NULL);
        added->keys = yaml_texts(yaml_get(node, "keys"));
        read_columns(added);
        LIST_EACH (const yaml, row, yaml_items(yaml_need(node, "rows")))
            list_add(&added->rows, read_row(added, row));
        added->checks =
            arena_alloc(added->rows.count, added->columns.count * sizeof *added->checks);
        list_add(&file->printed, added);
    }
}
