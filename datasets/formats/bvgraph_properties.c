#include "algorithms/core/memory.h"
#include "datasets/formats/bvgraph.h"
#include "datasets/formats/parsers.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

bool grx_bvgraph_locate(grx_bvgraph_paths *paths, const char *path) {
    const char *dot = strrchr(path, '.');
    if (!dot || (strcmp(dot, ".graph") != 0 && strcmp(dot, ".properties") != 0) ||
        strlen(path) > sizeof paths->graph - 16)
        return false;
    snprintf(paths->graph, sizeof paths->graph, "%.*s.graph", (int)(dot - path), path);
    snprintf(paths->properties, sizeof paths->properties, "%.*s.properties", (int)(dot - path),
             path);
    return access(paths->properties, F_OK) == 0;
}

static bool read_property(grx_bvgraph_properties *into, grx_span line, const grx_input *input,
                          grx_error *error) {
    static const char *const keys[] = {"nodes", "arcs", "windowsize", "minintervallength", "zetak"};
    uint64_t *const targets[] = {&into->nodes, &into->arcs, &into->window, &into->shortest_interval,
                                 &into->zeta};
    const char *equals = memchr(line.start, '=', line.length);
    if (!equals)
        return true;
    const grx_span key = grx_span_trim((grx_span){line.start, (size_t)(equals - line.start)});
    const grx_span text = grx_span_trim(grx_span_after(line, (size_t)(equals - line.start) + 1));
    if ((grx_span_is(key, "compressionflags") && text.length) ||
        (grx_span_is(key, "graphclass") && !grx_span_ends(text, ".BVGraph")) ||
        (grx_span_is(key, "version") && !grx_span_is(text, "0")) ||
        (grx_span_is(key, "endianness") && !grx_span_is(text, "big")))
        return grx_input_fail(
            input, error, "only BVGraphs with the default compression are read, and this has %.*s",
            GRX_SHOWN(line));
    for (size_t i = 0; i < GRX_COUNT(keys); i++)
        if (grx_span_is(key, keys[i]) && !grx_span_to_integer(targets[i], text))
            return grx_input_fail(input, error, "expected a number in '%.*s'", GRX_SHOWN(line));
    return true;
}

bool grx_parse_bvgraph(grx_reader *reader) {
    reader->directed = true;
    grx_bvgraph_paths paths;
    if (!grx_bvgraph_locate(&paths, reader->path))
        return grx_reader_fail(
            reader,
            "a BVGraph is NAME.graph with NAME.properties beside it, and that file is missing");
    grx_bvgraph_properties properties = {
        .nodes = UINT64_MAX, .arcs = UINT64_MAX, .window = 7, .shortest_interval = 4, .zeta = 3};
    grx_input input;
    bool ok = grx_input_init(&input, paths.properties, NULL, NULL, reader->error);
    for (grx_span line; ok && (ok = grx_input_line(&line, &input, reader->error)) && line.start;)
        ok = read_property(&properties, line, &input, reader->error);
    if (ok && (properties.nodes == UINT64_MAX || properties.arcs == UINT64_MAX ||
               properties.zeta < 1 || properties.zeta > 7))
        ok = grx_input_fail(&input, reader->error, "it needs nodes, arcs, and a zetak from 1 to 7");
    grx_input_clear(&input);
    return ok && grx_bvgraph_decode(reader, &properties);
}
