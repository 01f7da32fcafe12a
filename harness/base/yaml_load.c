/* From libfyaml's events to our tree, refusing repeated keys and runaway aliases on the way. */
#include "datasets/input.h"
#include "harness/base/arena.h"
#include "harness/base/exit.h"
#include "harness/base/text.h"
#include "harness/base/yaml.h"

#include <libfyaml.h>
#include <string.h>

typedef struct {
    struct fy_parser *parser;
    struct fy_diag *diagnostics;
    yaml place; /* of the latest event */
    list anchor_names, anchor_nodes;
} loader;

static const char *read_source(const char *path) {
    grx_input input;
    grx_error error;
    text_builder builder;
    FILE *out = text_begin(&builder);
    bool ok = grx_input_init(&input, path, NULL, NULL, &error) &&
              grx_input_fill(&input, YAML_MAX_BYTES + 1, &error) &&
              (grx_input_unread(&input).length <= YAML_MAX_BYTES ||
               grx_input_fail(&input, &error, "the file passes the limit of %d MiB",
                              YAML_MAX_BYTES >> 20));
    for (grx_span line; ok && (ok = grx_input_line(&line, &input, &error)) && line.start;) {
        const size_t valid = grx_utf8_prefix(line);
        if (valid < line.length || memchr(line.start, '\0', line.length))
            ok = grx_fail(&error, GRX_INVALID,
                          "%s:%lu:%zu: this is not UTF-8 text; save the file in the UTF-8 encoding",
                          path, input.line, valid + 1);
        /* An editor's stray tabs at the end of a line would count as indentation. */
        while (line.length && grx_is_blank(line.start[line.length - 1]))
            line.length--;
        fprintf(out, "%.*s\n", (int)line.length, line.start);
    }
    grx_input_clear(&input);
    const char *source = text_end(&builder);
    if (!ok)
        die_of(&error);
    return source;
}

static struct fy_event *next_event(loader *l) {
    struct fy_event *event = fy_parser_parse(l->parser);
    if (!event) {
        void *iterator = NULL;
        const struct fy_diag_error *error = fy_diag_errors_iterate(l->diagnostics, &iterator);
        if (error && error->line > 0) {
            l->place.line = error->line;
            l->place.column = error->column;
        }
        yaml_fail(&l->place, "not valid YAML: %s",
                  error && error->msg ? error->msg : "it cannot be parsed from here on");
    }
    const struct fy_mark *mark = fy_event_start_mark(event);
    if (mark) {
        l->place.line = mark->line + 1;
        l->place.column = mark->column + 1;
    }
    return event;
}

static const char *token_text(struct fy_token *token) {
    size_t length = 0;
    const char *text = token ? fy_token_get_text(token, &length) : "";
    return text_printable(text ? text : "", text ? length : 0);
}

static const yaml *find_anchor(const loader *l, const char *name) {
    for (size_t i = l->anchor_names.count; i-- > 0;)
        if (text_is(l->anchor_names.items[i], name))
            return l->anchor_nodes.items[i];
    yaml_fail(&l->place, "%s", text_unknown("anchor", name, l->anchor_names));
}

static const yaml *read_node(loader *l, int depth);

static void add_child(loader *l, yaml *parent, list *to, const yaml *child) {
    list_add(to, child);
    parent->expanded += child->expanded;
    if (parent->expanded > YAML_MAX_NODES)
        yaml_fail(&l->place, "with its aliases written out, the file passes the limit of %d values",
                  YAML_MAX_NODES);
}

static void read_mapping(loader *l, yaml *mapping, int depth) {
    const yaml *merged = NULL;
    json_t *lines = arena_keep(json_object());
    for (const yaml *key; (key = read_node(l, depth + 1));) {
        const json_t *earlier = json_object_get(lines, yaml_text(key));
        if (earlier)
            yaml_fail(key, "repeated key '%s'; it is also on line %lld", key->text,
                      json_integer_value(earlier));
        json_object_set_new(lines, key->text, json_integer(key->line));
        const yaml *item = read_node(l, depth + 1);
        if (text_is(key->text, "<<")) {
            merged = item;
            continue;
        }
        add_child(l, mapping, &mapping->keys, key);
        add_child(l, mapping, &mapping->items, item);
    }
    LIST_EACH (const yaml, other, yaml_items(merged))
        LIST_EACH (const yaml, key, yaml_keys(other))
            if (!yaml_get(mapping, key->text)) {
                add_child(l, mapping, &mapping->keys, key);
                add_child(l, mapping, &mapping->items, yaml_get(other, key->text));
            }
}

/* NULL at the end of the enclosing sequence, mapping or stream. */
static const yaml *read_node(loader *l, int depth) {
    struct fy_event *event = next_event(l);
    const enum fy_event_type type = event->type;
    yaml *node = NEW(yaml);
    *node = l->place;
    if (depth > YAML_MAX_DEPTH)
        yaml_fail(node, "the nesting passes the limit of %d levels", YAML_MAX_DEPTH);
    struct fy_token *anchor = type == FYET_SCALAR           ? event->scalar.anchor
                              : type == FYET_SEQUENCE_START ? event->sequence_start.anchor
                              : type == FYET_MAPPING_START  ? event->mapping_start.anchor
                              : type == FYET_ALIAS          ? event->alias.anchor
                                                            : NULL;
    const char *anchor_name = anchor ? token_text(anchor) : NULL;
    if (type == FYET_SCALAR) {
        node->text = token_text(event->scalar.value);
        node->plain =
            !event->scalar.value || fy_token_scalar_style(event->scalar.value) == FYSS_PLAIN;
    }
    fy_parser_event_free(l->parser, event);

    if (type == FYET_STREAM_START || type == FYET_DOCUMENT_START || type == FYET_DOCUMENT_END)
        return read_node(l, depth);
    if (type == FYET_ALIAS)
        return find_anchor(l, anchor_name);
    if (type == FYET_MAPPING_START) {
        node->kind = YAML_MAPPING;
        read_mapping(l, node, depth);
    } else if (type == FYET_SEQUENCE_START) {
        node->kind = YAML_SEQUENCE;
        for (const yaml *item; (item = read_node(l, depth + 1));)
            add_child(l, node, &node->items, item);
    } else if (type != FYET_SCALAR) {
        return NULL;
    }
    if (anchor_name) {
        list_add(&l->anchor_names, anchor_name);
        list_add(&l->anchor_nodes, node);
    }
    return node;
}

const yaml *yaml_load(const char *path) {
    loader l = {
        .place = {
            .path = path, .source = read_source(path), .line = 1, .column = 1, .expanded = 1}};
    struct fy_diag_cfg defaults;
    fy_diag_cfg_default(&defaults);
    if (!(l.diagnostics = fy_diag_create(&defaults)))
        die_without_memory();
    fy_diag_set_collect_errors(l.diagnostics, true);
    l.parser = fy_parser_create(&(struct fy_parse_cfg){
        .flags = FYPCF_QUIET | FYPCF_SLOPPY_FLOW_INDENTATION, .diag = l.diagnostics});
    if (!l.parser || fy_parser_set_string(l.parser, l.place.source, strlen(l.place.source)) != 0)
        die_without_memory();
    const yaml *root = read_node(&l, 0);
    if (!root)
        yaml_fail(&l.place, "the file is empty");
    const yaml *second = read_node(&l, 0);
    if (second && !yaml_is_null(second))
        yaml_fail(second, "a second YAML document starts here; a file holds one");
    fy_parser_destroy(l.parser);
    fy_diag_destroy(l.diagnostics);
    return root;
}
