/* From `with`, `matrix` and a profile's settings to the parameters of each run. */
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/data/graph_source.h"
#include "harness/plan/locate.h"
#include "harness/plan/readers.h"

#include <string.h>

#define PROFILE_KEYS "matrix|with|limits|skip"
#define COMMAND_PLACEHOLDERS "graphrepro|edge_list|scratch|project"

enum { SHORTEST_HASH = 7 }; /* as git shortens them */

typedef struct {
    const yaml *key, *node;
    size_t count;
    int64_t first, step; /* of a range */
    bool geometric;
    bool verbatim; /* its values are names of files, and no templates */
} axis;

static void read_range(axis *of) {
    const int64_t far = INT64_C(1) << 53;
    yaml_allow(of->node, "from|to|step|times|files|named");
    const yaml *step = yaml_get(of->node, "step"), *times = yaml_get(of->node, "times");
    if (step && times)
        yaml_fail(times, "a range has 'step' or 'times', not both");
    of->geometric = times != NULL;
    of->first = yaml_integer(yaml_need(of->node, "from"), times ? 1 : -far, far);
    of->step = times ? yaml_integer(times, 2, 1000) : step ? yaml_integer(step, 1, far) : 1;
    const int64_t last = yaml_integer(yaml_need(of->node, "to"), of->first, far);
    of->count = times ? 0 : (size_t)((last - of->first) / of->step) + 1;
    for (int64_t next = of->first; times && next <= last; next *= of->step)
        of->count++;
}

/* From the first digit that is not zero to the last, without the exponent. */
static size_t significant_digits(const char *number) {
    size_t count = 0;
    for (const char *at = number + strspn(number, "+-0."); *at && *at != 'e' && *at != 'E'; at++)
        count += grx_is_digit(*at);
    return count;
}

/* YAML makes a number of 3.10, and released files rely on that. It matters where it becomes text.
 */
static void warn_of_lost_digits(const experiment *of, const char *name, const yaml *node) {
    const param_type type = experiment_param_type(of, name);
    if (type == PARAM_INTEGER || type == PARAM_REAL || yaml_is_null(node))
        return;
    const json_t *number = yaml_scalar_json(node);
    if (!json_is_number(number) || (json_is_integer(number) && !strpbrk(node->text, "eE")))
        return;
    const char *passed = json_as_text(number);
    const bool zero_cut = text_is(passed, "0") && !text_is(node->text, "0");
    const bool may_be_a_hash =
        strlen(node->text) >= SHORTEST_HASH && !node->text[strspn(node->text, "0123456789eE")];
    if (zero_cut || may_be_a_hash || significant_digits(passed) < significant_digits(node->text))
        warn_at(node, "%s: %s is passed on as %s; quote it, as \"%s\", to keep it as typed", name,
                node->text, passed, node->text);
}

/* In [10,000] YAML sees two values. */
static void warn_of_split_thousands(const char *name, list items) {
    for (size_t i = 1; i < items.count; i++) {
        const yaml *before = items.items[i - 1], *item = items.items[i];
        if (before->plain && item->plain && text_is(item->text, "000") &&
            item->column == before->column + (int)strlen(before->text) + 1)
            warn_at(before, "%s: %s,000 is read as two values; write it without the comma", name,
                    before->text);
    }
}

static void set_axis(list *axes, experiment *of, const yaml *key, const yaml *given) {
    const yaml *node = listed_axis(of, key, given);
    LIST_EACH (const yaml, item, node->kind == YAML_MAPPING ? (list){0} : yaml_items(node))
        warn_of_lost_digits(of, key->text, item);
    warn_of_split_thousands(key->text, node->kind == YAML_SEQUENCE ? node->items : (list){0});
    axis *fresh = NEW(axis);
    *fresh = (axis){.key = key,
                    .node = node,
                    .verbatim = node != given,
                    .count = node->kind == YAML_SEQUENCE ? node->items.count : 1};
    if (node->kind == YAML_MAPPING)
        read_range(fresh);
    if (!fresh->count)
        yaml_fail(node, "'%s' has no values", key->text);
    for (size_t i = 0; i < axes->count; i++)
        if (text_is(((const axis *)axes->items[i])->key->text, key->text)) {
            axes->items[i] = fresh;
            return;
        }
    list_add(axes, fresh);
}

static const yaml *node_at(const axis *of, size_t index) {
    return of->node->kind == YAML_SEQUENCE ? of->node->items.items[index] : of->node;
}

static json_t *value_at(const axis *of, size_t index) {
    if (of->node->kind != YAML_MAPPING)
        return json_incref(yaml_scalar_json(node_at(of, index)));
    int64_t number = of->first + (of->geometric ? 0 : of->step * (int64_t)index);
    for (size_t i = 0; of->geometric && i < index; i++)
        number *= of->step;
    return json_integer(number);
}

static list configuration_templates(const experiment *of, list axes) {
    list nodes = {0};
    LIST_EACH (const axis, each, axes) {
        const json_t *named = json_object_get(of->outside.configurations, each->key->text);
        LIST_EACH (const char, name, json_keys(named))
            LIST_EACH (const char, word, json_to_texts(json_object_get(named, name))) {
                yaml *node = NEW(yaml);
                *node = *each->key;
                node->text = word;
                node->plain = false;
                list_add(&nodes, node);
            }
    }
    return nodes;
}

/* A name is valid if the tool takes it, a template uses it, or `tags` declares it. */
static void check_names(const experiment *of, list axes) {
    list names = {0}, valid = of->tool ? tool_param_names(of->tool) : (list){0}, templates = {0};
    list_add_all(&valid, of->tags);
    LIST_EACH (const axis, each, axes) {
        list_add(&names, each->key->text);
        if (each->node->kind != YAML_MAPPING && !each->verbatim)
            list_add_all(&templates, yaml_items(each->node));
        if (json_object_get(json_object_get(of->outside.reading, "parse"), each->key->text))
            yaml_fail(each->key, "'%s' is both a parameter and a field of 'parse'; rename one",
                      each->key->text);
    }
    LIST_EACH (const yaml, node, templates)
        list_add_all(&valid, template_names(read_template(node, names)));
    list_add_all(&names, text_split(COMMAND_PLACEHOLDERS, '|'));
    templates = outside_templates(of);
    list_add_all(&templates, configuration_templates(of, axes));
    LIST_EACH (const yaml, node, templates)
        LIST_EACH (const char, name, template_names(read_template(node, names))) {
            if (text_is(name, "edge_list") && !list_has_text(names, "dataset"))
                yaml_fail(node, "{edge_list} needs a parameter named 'dataset'");
            list_intern_text(&valid, text_is(name, "edge_list") ? "dataset" : name);
        }
    LIST_EACH (const axis, each, axes)
        if (!list_has_text(valid, each->key->text))
            yaml_fail(each->key, "%s%s", text_unknown("parameter", each->key->text, valid),
                      of->tool ? "" : "; use it in 'command', or list it under 'tags'");
    for (const tool_param *param = of->tool ? of->tool->params : NULL; param && param->name;
         param++)
        if (param->required && !list_has_text(names, param->name))
            yaml_fail(yaml_get(of->file->root, "tool"), "%s needs '%s', under 'with' or 'matrix'",
                      of->tool->name, param->name);
}

static void check_value(experiment *of, const yaml *node, const char *name, const char *text) {
    const tool_param *param =
        of->tool && !list_has_text(of->tags, name) ? tool_param_named(of->tool, name) : NULL;
    const char *complaint = param ? param_complaint(param, text) : NULL;
    const param_type type = experiment_param_type(of, name);
    if (complaint)
        yaml_fail(node, "%s", complaint);
    if (type == PARAM_FILE && !locate_file(of, text))
        yaml_fail(node, "there is no file '%s' beside this one or in the project's folder", text);
    const json_t *named = json_object_get(of->outside.configurations, name);
    if (named && !json_object_get(named, text))
        yaml_fail(node, "%s", text_unknown(name, text, json_keys(named)));
    if (type != PARAM_GRAPH)
        return;
    const char *spec = locate_graph(of, text);
    if (!spec && excused_until_built(of))
        return;
    graph_source source;
    grx_error error;
    if (!spec)
        yaml_fail(node, "no such file, and %s", text_unknown("dataset", text, catalogue_names()));
    if (!graph_source_resolve(&source, spec, &error))
        yaml_fail(node, "%s", error.message);
}

static const char *parameter_text(const void *point, const char *name, int digits) {
    (void)digits;
    return json_as_text(json_object_get(point, name));
}

typedef struct {
    experiment *of;
    list points;
    json_t *checked, *seen;
    size_t bytes;
} expansion;

static void add_point(expansion *e, list axes, const size_t *indices) {
    json_t *point = arena_keep(json_object());
    for (size_t i = 0; i < axes.count; i++)
        json_object_set_new(point, ((const axis *)axes.items[i])->key->text,
                            value_at(axes.items[i], indices[i]));
    for (size_t i = 0; i < axes.count; i++) {
        const axis *each = axes.items[i];
        const char *name = each->key->text, *text = json_text_at(point, name);
        if (text && strchr(text, '{') && !each->verbatim)
            json_object_set_new(point, name,
                                json_string(template_fill(text, parameter_text, point)));
        text = json_as_text(json_object_get(point, name));
        char setting[512];
        const int length = snprintf(setting, sizeof setting, "%s=%s", name, text);
        if (length >= (int)sizeof setting || !json_object_get(e->checked, setting))
            check_value(e->of, node_at(each, indices[i]), name, text);
        json_object_set_nocheck(e->checked, setting, json_true());
    }
    const void *mark = arena_mark();
    const char *identity = json_as_text(point);
    if ((e->bytes += strlen(identity)) > MAX_PLANNED_BYTES)
        yaml_fail(e->of->file->root, "the parameters of the runs together pass the limit of %s",
                  text_of_bytes(MAX_PLANNED_BYTES));
    if (json_object_get(e->seen, identity))
        yaml_fail(axes.count ? ((const axis *)axes.items[axes.count - 1])->node : e->of->file->root,
                  "the matrix holds this run twice: %s", json_describe(point));
    json_object_set(e->seen, identity, json_true());
    arena_release(mark);
    list_add(&e->points, point);
}

static void expand_block(expansion *e, list axes) {
    size_t *indices = arena_alloc(axes.count, sizeof *indices), turning;
    do {
        add_point(e, axes, indices);
        for (turning = axes.count;
             turning > 0 &&
             ++indices[turning - 1] == ((const axis *)axes.items[turning - 1])->count;
             turning--)
            indices[turning - 1] = 0;
    } while (turning > 0);
}

static void set_fixed(list *axes, experiment *of, const yaml *with) {
    LIST_EACH (const yaml, key, yaml_keys(with)) {
        yaml_text(yaml_get(with, key->text));
        set_axis(axes, of, key, yaml_get(with, key->text));
    }
}

static list block_axes(experiment *of, const yaml *block, const yaml *overrides) {
    const yaml *with = yaml_get(of->file->root, "with");
    list axes = {0};
    set_fixed(&axes, of, with);
    LIST_EACH (const yaml, key, yaml_keys(block)) {
        if (yaml_get(with, key->text))
            yaml_fail(key, "'%s' is set under 'with' too", key->text);
        set_axis(&axes, of, key, yaml_get(block, key->text));
    }
    set_fixed(&axes, of, yaml_get(overrides, "with"));
    LIST_EACH (const yaml, key, yaml_keys(overrides))
        if (!list_has_text(text_split(PROFILE_KEYS, '|'), key->text))
            set_axis(&axes, of, key, yaml_get(overrides, key->text));
    check_names(of, axes);
    return axes;
}

list expand_matrix(experiment *of, const yaml *overrides) {
    const yaml *matrix =
        yaml_get(yaml_get(overrides, "matrix") ? overrides : of->file->root, "matrix");
    const list blocks = yaml_items(matrix);
    list *axes = arena_alloc(blocks.count + 1, sizeof *axes);
    const size_t block_count = blocks.count ? blocks.count : 1;
    double total = 0;
    for (size_t b = 0; b < block_count; b++) {
        axes[b] = block_axes(of, blocks.count ? blocks.items[b] : NULL, overrides);
        double product = 1;
        LIST_EACH (const axis, each, axes[b])
            product *= (double)each->count;
        total += product;
    }
    if (total > MAX_RUNS)
        yaml_fail(overrides ? overrides : matrix, "the matrix has %.15g runs, past the limit of %d",
                  total, MAX_RUNS);
    expansion e = {
        .of = of, .checked = arena_keep(json_object()), .seen = arena_keep(json_object())};
    for (size_t b = 0; b < block_count && !yaml_flag(yaml_get(overrides, "skip")); b++)
        expand_block(&e, axes[b]);
    json_object_clear(e.seen);
    json_object_clear(e.checked);
    return e.points;
}
