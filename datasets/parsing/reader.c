#include "datasets/parsing/reader.h"

#include "algorithms/core/memory.h"
#include "algorithms/core/rng.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool grx_reader_init(grx_reader *reader, const char *path, const grx_read_options *options,
                     grx_read_report *report, grx_error *error) {
    *report = (grx_read_report){0};
    *reader = (grx_reader){.path = path,
                           .options = options,
                           .report = report,
                           .error = error,
                           .no_edge.value = NAN,
                           .ends = options->text_names ? GRX_ENDS_ARE_NAMES : GRX_ENDS_ARE_IDS};
    if (!grx_input_init(&reader->input, path, options->member, options->encoding, error))
        return false;
    snprintf(report->encoding, sizeof report->encoding, "%s", reader->input.encoding);
    snprintf(report->compression, sizeof report->compression, "%s",
             grx_source_compression(reader->input.source));
    if (grx_source_member(reader->input.source))
        grx_reader_note(reader, "read the archive member %s",
                        grx_source_member(reader->input.source));
    return true;
}

void grx_reader_clear(grx_reader *reader) {
    grx_input_clear(&reader->input);
    grx_edge_list_clear(&reader->records);
    grx_name_table_clear(&reader->table);
    grx_names_clear(&reader->names);
}

void grx_reader_note(grx_reader *reader, const char *format, ...) {
    char note[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(note, sizeof note, format, arguments);
    va_end(arguments);
    char *notes = reader->report->notes;
    const size_t used = strlen(notes);
    snprintf(notes + used, sizeof reader->report->notes - used, "%s\n", note);
}

void grx_add_clause(char *clauses, size_t size, const char *format, ...) {
    char clause[320];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(clause, sizeof clause, format, arguments);
    va_end(arguments);
    const size_t used = strlen(clauses);
    snprintf(clauses + used, size - used, "%s%s", used ? "; " : "", clause);
}

void grx_reader_quote_first_edge(grx_reader *reader, grx_edge edge, const grx_names *names) {
    grx_read_report *report = reader->report;
    if (!report->assumed[0])
        return;
    char clauses[sizeof report->assumed];
    memcpy(clauses, report->assumed, sizeof clauses);
    grx_name_buffer u, v;
    snprintf(report->assumed, sizeof report->assumed, "first edge: %.40s - %.40s; %.410s",
             grx_name(names, edge.u, &u), grx_name(names, edge.v, &v), clauses);
}

void grx_reader_mention_emptiness(grx_reader *reader) {
    const grx_read_report *report = reader->report;
    grx_reader_assume(reader, "no edge was found");
    if (reader->is_guessed_table && report->header_lines)
        grx_reader_assume(
            reader, "%" PRIu64 " of the lines are taken for a header (--header no keeps them)",
            report->header_lines);
    if (reader->is_guessed_table && report->comment_lines)
        grx_reader_assume(
            reader, "%" PRIu64 " of the lines are taken for comments (--comments none keeps them)",
            report->comment_lines);
}

bool grx_reader_take_all(grx_span *text, grx_reader *reader, size_t factor) {
    const size_t most = grx_memory_available() / factor;
    if (!grx_input_fill(&reader->input, most, reader->error))
        return false;
    *text = grx_input_unread(&reader->input);
    if (!text->length)
        return grx_reader_fail(reader, "the file is empty");
    return text->length < most ||
           grx_reader_fail(reader,
                           "this format is parsed in memory, which here allows %.1f MB of it; save "
                           "the graph as an edge list",
                           (double)most / 1e6);
}

bool grx_reader_check_size(grx_reader *reader, uint64_t count, uint64_t promised_records) {
    if (count > GRX_MAX_VERTICES)
        return grx_reader_fail(reader, "%" PRIu64 " vertices pass the limit of %u", count,
                               GRX_MAX_VERTICES);
    const double needed = 24.0 * (double)count + 24.0 * (double)promised_records;
    if (needed > (double)grx_memory_available())
        return grx_reader_fail(reader,
                               "the header promises %" PRIu64 " vertices and %" PRIu64
                               " edges, which need %.1f GB; the memory here holds %.1f GB",
                               count, promised_records, needed / 1e9,
                               (double)grx_memory_available() / 1e9);
    return true;
}

bool grx_reader_declare(grx_reader *reader, uint64_t count, uint32_t first,
                        uint64_t promised_records) {
    if (!grx_reader_check_size(reader, count, promised_records))
        return false;
    reader->ends = GRX_ENDS_ARE_VERTICES;
    reader->names = (grx_names){.count = (uint32_t)count, .first = first};
    return true;
}

static bool check_name(grx_reader *reader, grx_span name) {
    if (name.length > GRX_MAX_NAME)
        return grx_reader_fail(reader, "a vertex name passes the limit of %d bytes", GRX_MAX_NAME);
    if (grx_utf8_prefix(name) != name.length)
        return grx_reader_fail(reader, "a vertex name is not UTF-8; name the file's encoding with "
                                       "--encoding, such as Shift_JIS, EUC-JP or CP1252");
    for (size_t i = 0; i < name.length; i++)
        if ((unsigned char)name.start[i] < ' ' && name.start[i] != '\t')
            return grx_reader_fail(
                reader,
                "a vertex name holds the control character 0x%02x; is this a binary "
                "file, or does it need --encoding?",
                (unsigned)name.start[i]);
    return name.length || grx_reader_fail(reader, "a vertex name is empty");
}

bool grx_reader_name_in(grx_vertex *vertex, grx_name_table *table, grx_reader *reader,
                        grx_span name) {
    const uint32_t known = table->names.count;
    return grx_name_table_add(vertex, table, name, reader->error) &&
           (*vertex < known || check_name(reader, name));
}

bool grx_reader_name(grx_vertex *vertex, grx_reader *reader, grx_span name) {
    return grx_reader_name_in(vertex, &reader->table, reader, name);
}

bool grx_reader_name_side(grx_reader *reader, char prefix, uint64_t count) {
    for (uint64_t i = 1; i <= count; i++) {
        char name[24];
        grx_vertex vertex;
        snprintf(name, sizeof name, "%c%" PRIu64, prefix, i);
        if (!grx_reader_name(&vertex, reader, grx_span_of(name)))
            return false;
    }
    return true;
}

uint64_t grx_imbalance(grx_edge arc, double weight) {
    uint64_t bits;
    memcpy(&bits, &weight, sizeof bits);
    const uint64_t forward = grx_mix((uint64_t)arc.u << 32 | arc.v),
                   backward = grx_mix((uint64_t)arc.v << 32 | arc.u);
    return (forward - backward) * (grx_mix(bits) | 1);
}

void grx_reader_compare_triangles(grx_reader *reader) {
    const grx_edge_list *records = &reader->records;
    uint64_t balance = 0;
    bool above = false, below = false;
    for (size_t i = 0; i < records->count; i++) {
        const grx_edge arc = records->edges[i];
        above |= arc.u < arc.v;
        below |= arc.u > arc.v;
        balance += grx_imbalance(arc, records->weights ? records->weights[i] : 1);
    }
    reader->mirrored = balance == 0;
    reader->directed |= above && below && balance != 0;
}

void grx_reader_note_mirroring(grx_reader *reader) {
    const bool declared = reader->directed;
    grx_reader_compare_triangles(reader);
    reader->directed = declared;
}

bool grx_reader_add(grx_reader *reader, grx_vertex u, grx_vertex v, double weight) {
    grx_edge_list *records = &reader->records;
    const bool stated = !isnan(weight) && !reader->options->unweighted;
    if (!stated && !records->weights)
        return grx_edge_list_add(records, u, v, reader->error);
    if (!records->weights) {
        if (!grx_grow(&records->weights, &records->weight_capacity, records->count + 1,
                      sizeof(double), reader->error))
            return false;
        for (size_t i = 0; i < records->count; i++)
            records->weights[i] = 1;
    }
    reader->stated_weights += stated;
    return grx_edge_list_add_weighted(records, u, v, stated ? weight : 1, reader->error);
}

void grx_reader_drop_weights(grx_reader *reader) {
    free(reader->records.weights);
    reader->records.weights = NULL;
    reader->records.weight_capacity = 0;
}

bool grx_plain_id(grx_vertex *id, grx_span name) {
    uint64_t value;
    if (!grx_span_to_integer(&value, name) || value >= GRX_NO_VERTEX ||
        (name.start[0] == '0' && name.length > 1))
        return false;
    *id = (grx_vertex)value;
    return true;
}

bool grx_reader_add_named(grx_reader *reader, grx_span u, grx_span v, double weight) {
    grx_vertex from, to;
    if (reader->ends == GRX_ENDS_ARE_IDS && grx_plain_id(&from, u) && grx_plain_id(&to, v))
        return grx_reader_add(reader, from, to, weight);
    return grx_reader_switch_to_names(reader) && grx_reader_name(&from, reader, u) &&
           grx_reader_name(&to, reader, v) && grx_reader_add(reader, from, to, weight);
}
