#include "datasets/parsing/xml.h"

#include "datasets/parsing/words.h"

#include <expat.h>
#include <string.h>

typedef struct {
    grx_xml *xml;
    XML_Parser parser;
    bool failed;
} parse;

bool grx_xml_opens(grx_span head) {
    const grx_span line = grx_first_statement(&head, "");
    return grx_span_starts(line, "<?xml") || grx_span_starts(line, "<!") ||
           grx_span_starts(line, "<graphml") || grx_span_starts(line, "<gexf");
}

const char *grx_xml_attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2)
        if (strcmp(*attributes, name) == 0)
            return attributes[1];
    return NULL;
}

bool grx_xml_attribute_is(const char **attributes, const char *name, const char *text) {
    return grx_xml_attribute(attributes, name) &&
           grx_span_is(grx_span_of(grx_xml_attribute(attributes, name)), text);
}

bool grx_xml_vertex(grx_vertex *vertex, grx_xml *xml, const char **attributes, const char *name) {
    const char *id = grx_xml_attribute(attributes, name);
    return id ? grx_reader_name(vertex, xml->reader, grx_span_of(id))
              : grx_reader_fail(xml->reader, "the attribute '%s' is missing", name);
}

static const char *local_name(const char *name) {
    const char *colon = strrchr(name, ':');
    return colon ? colon + 1 : name;
}

static bool proceed(parse *p) {
    p->xml->reader->input.line = XML_GetCurrentLineNumber(p->parser);
    return !p->failed;
}

static void stop_unless(parse *p, bool ok) {
    p->failed = !ok;
    if (!ok)
        XML_StopParser(p->parser, XML_FALSE);
}

static void on_start(void *context, const char *name, const char **attributes) {
    parse *p = context;
    if (!proceed(p))
        return;
    if (++p->xml->depth > GRX_MAX_NESTING)
        stop_unless(p, grx_reader_fail(p->xml->reader, "the nesting passes the limit of %d levels",
                                       GRX_MAX_NESTING));
    else if (!p->xml->skip_below)
        stop_unless(p, p->xml->start(p->xml, local_name(name), attributes));
}

static void on_end(void *context, const char *name) {
    parse *p = context;
    if (p->xml->skip_below == p->xml->depth--)
        p->xml->skip_below = 0;
    if (proceed(p) && !p->xml->skip_below)
        stop_unless(p, p->xml->end(p->xml, local_name(name)));
}

static void on_text(void *context, const char *text, int length) {
    grx_xml *xml = ((parse *)context)->xml;
    for (int i = 0; xml->skip_below && i < length && xml->text_length < sizeof xml->text; i++)
        if (xml->text_length || (unsigned char)text[i] > ' ')
            xml->text[xml->text_length++] = (char)(text[i] == '\n' ? ' ' : text[i]);
}

static void on_entity(void *context, const char *name, int is_parameter, const char *text,
                      int length, const char *base, const char *system_id, const char *public_id,
                      const char *notation) {
    (void)is_parameter, (void)text, (void)length, (void)base, (void)system_id, (void)public_id,
        (void)notation;
    parse *p = context;
    if (proceed(p))
        stop_unless(
            p, grx_reader_fail(p->xml->reader,
                               "the file declares the XML entity '%.40s'; entities are not read",
                               name));
}

static bool feed(parse *p) {
    grx_input *input = &p->xml->reader->input;
    /* Editors leave blank lines above the declaration, which XML forbids. */
    input->begin += strspn(grx_input_unread(input).start, " \t\r\n");
    for (bool last = false; !last;) {
        if (!grx_input_fill(input, 1, p->xml->reader->error))
            return false;
        const grx_span chunk = grx_input_unread(input);
        last = !chunk.length;
        input->begin = input->end;
        if (XML_Parse(p->parser, chunk.start, (int)chunk.length, last) == XML_STATUS_OK)
            continue;
        const enum XML_Error code = XML_GetErrorCode(p->parser);
        if (code == XML_ERROR_NO_MEMORY)
            return grx_fail(p->xml->reader->error, GRX_NO_MEMORY, "out of memory reading XML");
        return proceed(p) &&
               grx_reader_fail(p->xml->reader, "not well-formed XML: %s%s", XML_ErrorString(code),
                               last ? "; the file is cut short"
                               : grx_utf8_prefix(chunk) + 3 < chunk.length
                                   ? "; it is not UTF-8, so name its encoding with --encoding"
                                   : "");
    }
    return true;
}

bool grx_xml_parse(grx_xml *xml) {
    parse p = {.xml = xml, .parser = XML_ParserCreate("UTF-8")};
    if (!p.parser)
        return grx_fail(xml->reader->error, GRX_NO_MEMORY, "out of memory reading XML");
    xml->reader->ends = GRX_ENDS_ARE_NAMES;
    XML_SetUserData(p.parser, &p);
    XML_SetElementHandler(p.parser, on_start, on_end);
    XML_SetCharacterDataHandler(p.parser, on_text);
    XML_SetEntityDeclHandler(p.parser, on_entity);
    const bool ok = feed(&p);
    XML_ParserFree(p.parser);
    return ok;
}
