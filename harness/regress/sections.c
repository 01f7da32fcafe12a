/* Sorts the results of an experiment into the sections of its baseline. */
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/check/rows.h"
#include "harness/regress/baseline.h"
#include "harness/regress/digest.h"
#include "harness/report/figures/figures.h"

#include <string.h>

#define WITH_DATASETS " with "
#define ON_STAND_IN "runs on the stand-in for "

/* Returns the identity that the line got. */
static const char *add_line(json_t *sections, const char *section, const char *identity,
                            json_t *values) {
    json_t *lines = json_ensure_object(sections, section);
    char *line = text_format("%s", *identity ? identity : "(the only one)");
    for (char *at = line; (at = strpbrk(at, "\t\n"));)
        *at = ' ';
    while (json_object_get(lines, line))
        line = text_format("%s'", line);
    json_object_set(lines, line, values);
    return line;
}

static const char *catalogue_name(const json_t *params) {
    const catalogue_entry *entry =
        catalogue_entry_of(json_as_text(json_object_get(params, "dataset")));
    return entry ? entry->name : NULL;
}

static const char *run_section(const json_t *params, bool stand_in) {
    const char *dataset = catalogue_name(params);
    return !dataset ? "runs"
                    : text_format(stand_in ? ON_STAND_IN "%s" : "runs" WITH_DATASETS "%s", dataset);
}

static void add_generated_graphs(json_t *sections, const experiment *of, list jobs) {
    list seen = {0};
    LIST_EACH (const job, j, jobs) {
        if (j->experiment != of || j->skipped || !j->graph || !j->graph->source.recipe ||
            list_has(seen, j->graph))
            continue;
        list_add(&seen, j->graph);
        grx_dataset dataset;
        grx_error error;
        if (!graph_source_load(&dataset, &j->graph->source,
                               (grx_read_options){.directed = j->graph->options.directed,
                                                  .edges_only = true,
                                                  .digest = true},
                               &error))
            die_of(&error);
        add_line(sections, run_section(j->params, j->stand_in),
                 text_format("graph %s%s", j->graph->source.recipe,
                             dataset.graph.directed ? " directed" : ""),
                 arena_keep(json_pack("{ss}", "edge_digest",
                                      text_format("#%.12s", dataset.report.edge_digest))));
        grx_dataset_clear(&dataset);
    }
}

static bool shows_any(const query *of, const figure_layer *layer, list names) {
    const expression *const formulas[] = {of->x, of->value, of->filter, layer->low, layer->high};
    for (size_t i = 0; i < GRX_COUNT(formulas); i++)
        if (expression_mentions(formulas[i], names))
            return true;
    return false;
}

/* Whether it shows what differs between machines. Adds the real datasets that it draws on. */
static bool survey_query(list *datasets, const query *of, const figure_layer *layer) {
    bool varies = false;
    LIST_EACH (const binding, each, of->bindings)
        varies |= survey_query(datasets, &each->query, layer);
    const experiment *source = of->experiment;
    if (!source)
        return varies;
    /* Which runs reach a limit depends on the machine. */
    varies |= source->expected_endings.count || shows_any(of, layer, source->timing_fields) ||
              shows_any(of, layer, with_derived_names(source, json_keys(source->tolerances)));
    LIST_EACH (const stored_run, run, select_results(of, ROWS_FOR_THE_PAPER)) {
        varies |= shows_any(of, layer, with_derived_names(source, library_fields(run)));
        if (run->status != RUN_SKIPPED && catalogue_name(run->params))
            list_intern_text(datasets, catalogue_name(run->params));
    }
    return varies;
}

/* A line for each block of the data file, named by the comment above it. */
static void add_figure(json_t *sections, const figure *of) {
    list datasets = {0};
    bool varies = false;
    LIST_EACH (const figure_layer, layer, of->layers)
        varies |= survey_query(&datasets, &layer->query, layer);
    const char *section = text_format(
        "figure %s%s%s", of->name, datasets.count ? WITH_DATASETS : "", text_join(datasets, ", "));
    json_object_set_new(sections, section, varies ? json_null() : json_object());
    const list lines = varies ? (list){0} : text_split(figure_data(of), '\n');
    for (size_t start = 0, end; start < lines.count; start = end) {
        list points = {0};
        for (end = start + 1; end < lines.count && !text_after(lines.items[end], "# "); end++)
            list_add(&points, lines.items[end]);
        if (points.count)
            add_line(sections, section,
                     of->kind == FIGURE_DIAGRAM
                         ? "diagram"
                         : text_format("series %s", text_after(lines.items[start], "# ")),
                     arena_keep(json_pack("{ss ss}", "points", text_format("%zu", points.count),
                                          "data", short_digest(text_join(points, "\n")))));
    }
}

static json_t *baseline_values(const stored_run *run) {
    json_t *values = values_with_limit_mark(run, run->experiment->tolerances);
    LIST_EACH (const char, name, library_fields(run))
        json_object_set_new(values, name, json_null());
    return values;
}

json_t *baseline_of_results(const experiment *of, list jobs, json_t *positions) {
    json_t *sections = arena_keep(json_object());
    add_generated_graphs(sections, of, jobs);
    for (size_t i = 0; i < of->results.count; i++) {
        const stored_run *run = of->results.items[i];
        if (run->status == RUN_SKIPPED)
            continue;
        const char *section = run_section(run->params, run->stand_in);
        const char *line =
            add_line(sections, section, json_describe(run->params), baseline_values(run));
        if (positions)
            json_object_set_new(positions, text_format("%s\t%s", section, line),
                                json_integer((json_int_t)i));
    }
    bool loaded = true;
    LIST_EACH (const experiment, needed, of->file->needs)
        loaded &= needed->stored_profile != NULL;
    LIST_EACH (const figure, each, loaded ? of->file->figures : (list){0})
        add_figure(sections, each);
    return sections;
}

bool section_needs_datasets(const char *name) {
    return strstr(name, WITH_DATASETS) != NULL;
}

bool section_lacks_datasets(const char *name) {
    const char *names = strstr(name, WITH_DATASETS);
    LIST_EACH (const char, dataset, text_split(names ? names + strlen(WITH_DATASETS) : NULL, ',')) {
        const catalogue_entry *entry = catalogue_find(dataset + (*dataset == ' '));
        if (entry && !catalogue_locate(entry))
            return true;
    }
    return false;
}

bool section_is_superseded(const char *name, const json_t *current) {
    if (text_after(name, ON_STAND_IN))
        return json_object_get(current, text_format("runs" WITH_DATASETS "%s",
                                                    text_after(name, ON_STAND_IN))) != NULL;
    const char *with = strstr(name, WITH_DATASETS);
    const char *prefix =
        text_format("%.*s" WITH_DATASETS, (int)(with ? (size_t)(with - name) : strlen(name)), name);
    LIST_EACH (const char, other, text_after(name, "figure ") ? json_keys(current) : (list){0})
        if (text_after(other, prefix))
            return true;
    return false;
}
