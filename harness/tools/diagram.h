/* Records for plots/diagram.gp. Coordinates are in units where a usual node is 0.6 across and
 * neighbours stand about 1 apart; y points up. A failure is kept until diagram_finish. */
#ifndef GRX_HARNESS_TOOLS_DIAGRAM_H
#define GRX_HARNESS_TOOLS_DIAGRAM_H

#include "harness/tools/tool.h"

typedef enum {
    TONE_PLAIN,
    TONE_FAINT,
    TONE_BLUE,
    TONE_ORANGE,
    TONE_GREEN,
    TONE_PURPLE
} diagram_tone;
typedef enum { SHAPE_CIRCLE, SHAPE_BOX, SHAPE_DOT } diagram_shape;
typedef enum { LINE_SOLID, LINE_BOLD, LINE_DASHED, LINE_ARROW } diagram_line;

typedef struct {
    double x, y;
} point;

typedef struct {
    tool_call *call;
    const char *panel; /* the title of the panel being drawn; each new title starts one */
    bool failed;
} diagram;

extern const tool_field diagram_fields[];

void diagram_node(diagram *d, point at, const char *label, diagram_shape shape, diagram_tone tone);
void diagram_edge(diagram *d, point from, point to, diagram_line line, diagram_tone tone);

/* Centred on `at`. */
void diagram_text(diagram *d, point at, const char *text);

static inline bool diagram_finish(const diagram *d) {
    return !d->failed;
}

#endif
