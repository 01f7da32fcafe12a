#include "harness/data/graph_source.h"

#include "algorithms/core/memory.h"
#include "datasets/formats/bvgraph.h"
#include "harness/base/files.h"
#include "harness/base/text.h"

#include <string.h>
#include <unistd.h>

bool recipe_parse(grx_recipe *recipe, const char *text, grx_error *error) {
    const list parts = text_split(text, ','), families = text_split(GRX_FAMILIES, '|');
    const list keys = text_split("n|m|width|clique|seed", '|');
    *recipe = (grx_recipe){.family = parts.count ? parts.items[0] : "", .seed = 1};
    uint64_t *const targets[] = {&recipe->n, &recipe->m, &recipe->width, &recipe->clique,
                                 &recipe->seed};
    if (!list_has_text(families, recipe->family))
        return grx_fail(error, GRX_INVALID, "%s",
                        text_unknown("graph family", recipe->family, families));
    for (size_t i = 1; i < parts.count; i++) {
        const char *part = parts.items[i], *equals = strchrnul(part, '='),
                   *key = text_copy(part, (size_t)(equals - part));
        const size_t index = list_index_of_text(keys, key);
        if (index >= GRX_COUNT(targets))
            return grx_fail(error, GRX_INVALID, "%s", text_unknown("size", key, keys));
        if (!*equals || !grx_span_to_integer(targets[index], grx_span_of(equals + 1)))
            return grx_fail(error, GRX_INVALID, "expected %s=NUMBER, found '%s'", key, part);
    }
    return true;
}

const catalogue_entry *catalogue_entry_of(const char *spec) {
    const char *listed = spec ? text_after(spec, CATALOGUE_PREFIX) : NULL;
    return catalogue_find(listed ? listed : spec);
}

bool graph_source_resolve(graph_source *source, const char *spec, grx_error *error) {
    *source = (graph_source){.spec = spec, .recipe = text_after(spec, RECIPE_PREFIX)};
    grx_recipe recipe;
    if (source->recipe)
        return recipe_parse(&recipe, source->recipe, error);
    const char *stand_in = text_after(spec, STAND_IN_PREFIX),
               *listed = text_after(spec, CATALOGUE_PREFIX);
    const char *name = stand_in ? stand_in : listed ? listed : spec;
    if (name == spec && (text_is(spec, "-") || strchr(spec, '/') || file_exists(spec))) {
        source->path = spec;
        return true;
    }
    const catalogue_entry *entry = catalogue_find(name);
    if (!entry && name == spec && (strchr(spec, '.') || folder_exists(spec))) {
        source->path = spec;
        return true;
    }
    if (!entry)
        return grx_fail(error, GRX_INVALID, "%s%s", name == spec ? "no such file, and " : "",
                        text_unknown("dataset", name, catalogue_names()));
    if (stand_in) {
        source->recipe = entry->stand_in;
        return source->recipe || grx_fail(error, GRX_INVALID, "%s has no stand-in", name);
    }
    source->entry = entry;
    source->path = catalogue_locate(entry);
    return true;
}

static bool generate(grx_dataset *dataset, const char *text, const grx_read_options *options,
                     grx_error *error) {
    grx_recipe recipe;
    if (!recipe_parse(&recipe, text, error))
        return false;
    recipe.directed = options->directed;
    if (!grx_generate(&dataset->graph, &recipe, error) ||
        (!options->edges_only && !grx_graph_build_adjacency(&dataset->graph, error)))
        return false;
    dataset->names.count = dataset->graph.vertex_count;
    dataset->report = (grx_read_report){.format = "generated",
                                        .compression = "none",
                                        .encoding = "none",
                                        .records = dataset->graph.edge_count};
    if (options->digest)
        grx_edge_digest(dataset->report.edge_digest, dataset->graph.edges,
                        dataset->graph.edge_count, &dataset->names);
    return !options->count_isolated ||
           grx_count_isolated(&dataset->report.isolated, dataset->graph.vertex_count,
                              dataset->graph.edges, dataset->graph.edge_count, error);
}

bool graph_source_load(grx_dataset *dataset, const graph_source *source, grx_read_options options,
                       grx_error *error) {
    *dataset = (grx_dataset){0};
    if (source->no_edge && (source->recipe || source->entry))
        return grx_fail(error, GRX_INVALID, "--no-edge is for files, and %s is %s", source->spec,
                        source->recipe ? "generated" : "in the catalogue");
    if (source->recipe)
        return generate(dataset, source->recipe, &options, error);
    if (!source->entry) {
        const grx_read_extras extras = {sizeof extras, source->no_edge};
        return grx_dataset_read_with(dataset, source->path, &options, &extras, error);
    }
    if (!source->path)
        return grx_fail(error, GRX_INVALID, "%s%s", catalogue_advice(source->entry),
                        source->entry->stand_in
                            ? text_format("; " STAND_IN_PREFIX "%s is a generated substitute",
                                          source->entry->name)
                            : "");
    return catalogue_read(dataset, source->entry, source->path, options, error);
}

const char *graph_source_digest(const graph_source *source) {
    if (source->recipe)
        return digest_of_text(source->recipe);
    const char *digest = digest_of_file(source->path);
    grx_bvgraph_paths pair;
    if (!grx_bvgraph_locate(&pair, source->path))
        return digest;
    return digest_of_text(
        text_format("%s %s", digest_of_file(pair.graph), digest_of_file(pair.properties)));
}

const char *snapshot_label(const char *spec, const grx_read_options *options, const char *no_edge) {
    const char *const texts[] = {options->format,    options->encoding, options->member,
                                 options->delimiter, options->columns,  options->header,
                                 options->comments,  options->decimal};
    list parts = list_of(text_format("%s %lu %d%d%d", spec, options->nth, options->directed,
                                     options->unweighted, options->text_names));
    for (size_t i = 0; i < GRX_COUNT(texts); i++)
        list_add(&parts, texts[i] ? texts[i] : "");
    if (no_edge)
        list_add(&parts, no_edge);
    return text_join(parts, "\n");
}
