#include "datasets/parsing/attributes.h"
#include "datasets/parsing/no_edge.h"

#include "datasets/tables/row.h"

#include <stdio.h>

void grx_attributes_init(grx_attributes *attributes, grx_reader *reader) {
    *attributes = (grx_attributes){0};
    if (!reader->options->columns)
        return;
    grx_row given;
    grx_row_split(&given, grx_span_of(reader->options->columns), ',');
    const grx_span name = grx_row_field(&given, 2);
    if (given.count != 3 || grx_span_is_number(name))
        GRX_ADD_CLAUSE(reader->report->unused_options,
                       "--columns, unless as source,target,ATTRIBUTE");
    else if (!grx_span_is(name, "weight"))
        snprintf(attributes->chosen, sizeof attributes->chosen, "%.*s", GRX_SHOWN(name));
}

bool grx_attributes_want(const grx_attributes *attributes, grx_span name) {
    return grx_span_is(name, attributes->chosen[0] ? attributes->chosen : "weight");
}

void grx_attributes_pass(grx_attributes *attributes, grx_span name, bool numeric) {
    const grx_span known = grx_span_of(attributes->unread);
    if (grx_span_equal(known, name) || grx_span_ends(name, "id") || grx_span_is(name, "key"))
        return;
    const bool likelier = grx_classify_title(name) == GRX_TITLE_WEIGHT &&
                          grx_classify_title(known) != GRX_TITLE_WEIGHT;
    if (likelier || (numeric && !known.length))
        snprintf(attributes->unread, sizeof attributes->unread, "%.*s", GRX_SHOWN(name));
}

bool grx_attributes_weight(double *weight, grx_span text, grx_reader *reader) {
    text = grx_span_trim(text);
    return reader->options->unweighted || grx_no_edge_spelt(weight, text, reader) || !text.length ||
           grx_span_is(text, "NaN") || grx_span_to_real(weight, text) ||
           grx_reader_fail(reader,
                           "the weight '%.*s' is not a number; --unweighted ignores weights",
                           GRX_SHOWN(text));
}

bool grx_attributes_finish(const grx_attributes *attributes, grx_reader *reader) {
    if (reader->options->unweighted || reader->stated_weights || !reader->records.count)
        return true;
    reader->input.line = 0;
    if (attributes->chosen[0])
        return grx_reader_fail(reader, "--columns names '%s', and no edge has that attribute%s%s",
                               attributes->chosen, attributes->unread[0] ? "; they have " : "",
                               attributes->unread);
    if (attributes->unread[0])
        grx_reader_assume_of_weights(
            reader, "the attribute '%s' is unread (--columns source,target,%s makes it the weight)",
            attributes->unread, attributes->unread);
    return true;
}
