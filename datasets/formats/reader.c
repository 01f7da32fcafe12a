#include "datasets/formats/reader.h"

#include "algorithms/core/memory.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool grx_reader_init(grx_reader *reader, const char *path, const grx_read_options *options,
                     grx_read_report *report, grx_error *error) {
    *report = (grx_read_report){0};
    *reader = (grx_reader){.path = path,
                           .options = options,
                           .report = report,
                           .error = error,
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

bool grx_reader_declare(grx_reader *reader, uint64_t count, uint32_t first,
                        uint64_t promised_records) {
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

bool grx_reader_name(grx_vertex *vertex, grx_reader *reader, grx_span name) {
    const uint32_t known = reader->table.names.count;
    return grx_name_table_add(vertex, &reader->table, name, reader->error) &&
           (*vertex < known || check_name(reader, name));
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

/* Only the plain spelling counts, so that the name can be written back as it came. */
static bool plain_id(grx_vertex *id, grx_span name) {
    uint64_t value;
    if (!grx_span_to_integer(&value, name) || value >= GRX_NO_VERTEX ||
        (name.start[0] == '0' && name.length > 1))
        return false;
    *id = (grx_vertex)value;
    return true;
}

bool grx_reader_add_named(grx_reader *reader, grx_span u, grx_span v, double weight) {
    grx_vertex from, to;
    if (reader->ends == GRX_ENDS_ARE_IDS && plain_id(&from, u) && plain_id(&to, v))
        return grx_reader_add(reader, from, to, weight);
    return grx_reader_switch_to_names(reader) && grx_reader_name(&from, reader, u) &&
           grx_reader_name(&to, reader, v) && grx_reader_add(reader, from, to, weight);
}
