#include "harness/tools/diagram.h"

const tool_field diagram_fields[] = {
    {"kind", .help = "node, edge or text"},
    {"panel", .help = "the title of its panel"},
    {"x", .help = "where it stands or starts"},
    {"y", .help = "the same, upwards"},
    {"x2", .help = "where an edge ends"},
    {"y2", .help = "the same, upwards"},
    {"style", .help = "nodes: 0 circle, 1 box, 2 dot; edges: 0 solid, 1 bold, 2 dashed, 3 arrow"},
    {"tone", .help = "0 plain, 1 faint, 2 blue, 3 orange, 4 green, 5 purple"},
    {"label", .help = "its text"},
    {0}};

static void draw(diagram *d, const char *kind, point from, point to, int style, diagram_tone tone,
                 const char *label) {
    d->failed =
        d->failed || !call_emit(d->call, json_pack("{ss ss sf sf sf sf si si ss}", "kind", kind,
                                                   "panel", d->panel ? d->panel : "", "x", from.x,
                                                   "y", from.y, "x2", to.x, "y2", to.y, "style",
                                                   style, "tone", (int)tone, "label", label));
}

void diagram_node(diagram *d, point at, const char *label, diagram_shape shape, diagram_tone tone) {
    draw(d, "node", at, at, (int)shape, tone, label);
}

void diagram_edge(diagram *d, point from, point to, diagram_line line, diagram_tone tone) {
    draw(d, "edge", from, to, (int)line, tone, "");
}

void diagram_text(diagram *d, point at, const char *text) {
    draw(d, "text", at, at, 0, TONE_PLAIN, text);
}
