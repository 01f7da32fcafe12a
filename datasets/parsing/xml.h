/* XML through expat. No DTD is ever loaded, and a file that declares entities is refused.
 * Internal. */
#ifndef GRX_DATASETS_PARSING_XML_H
#define GRX_DATASETS_PARSING_XML_H

#include "datasets/parsing/reader.h"

typedef struct grx_xml grx_xml;

/* A format puts this first in its own state. Names of elements come without their prefix. */
struct grx_xml {
    grx_reader *reader;
    bool (*start)(grx_xml *xml, const char *name, const char **attributes);
    bool (*end)(grx_xml *xml, const char *name);
    unsigned depth;      /* 1 for the root */
    unsigned skip_below; /* if not 0, deeper elements are passed over */
    char text[128];      /* the start of what the element at skip_below holds */
    size_t text_length;
};

bool grx_xml_parse(grx_xml *xml);

/* Whether the first bytes of a file look like XML. */
bool grx_xml_opens(grx_span head);

/* NULL if it is absent. */
const char *grx_xml_attribute(const char **attributes, const char *name);
bool grx_xml_attribute_is(const char **attributes, const char *name, const char *text);

/* The vertex that an attribute names. */
bool grx_xml_vertex(grx_vertex *vertex, grx_xml *xml, const char **attributes, const char *name);

#endif
