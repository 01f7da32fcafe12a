#include "harness/run/output.h"

#include "harness/base/arena.h"
#include "harness/base/exit.h"
#include "harness/base/files.h"
#include "harness/base/json.h"
#include "harness/base/process.h"
#include "harness/base/terminal.h"
#include "harness/base/text.h"
#include "harness/run/store.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>
#include <zlib.h>

#define KEPT_END ((size_t)8 << 10)

static const char *const stream_names[STREAMS] = {"stdout", "stderr", "result"};

static const char *two_ends(grx_span text) {
    if (text.length <= 2 * KEPT_END)
        return text_printable(text.start, text.length);
    return text_format("%s\n[%zu bytes left out]\n%s", text_printable(text.start, KEPT_END),
                       text.length - 2 * KEPT_END,
                       text_printable(text.start + text.length - KEPT_END, KEPT_END));
}

/* NULL if the record holds the whole stream itself. */
static const json_t *file_entry(const json_t *record, output_stream stream) {
    return json_object_get(json_object_get(record, "outputs"), stream_names[stream]);
}

static const char *file_path(const json_t *entry, const char *out) {
    return text_format("%s/runs/outputs/%s", out,
                       path_base(json_as_text(json_object_get(entry, "file"))));
}

static void write_compressed(const char *path, grx_span text) {
    grx_output output;
    gzFile file = gzdopen(dup(fileno(file_begin(&output, path))), "wb1");
    const bool written = file && gzfwrite(text.start, 1, text.length, file) == text.length;
    if (gzclose(file) != Z_OK || !written)
        die(EXIT_BAD_INPUT, "cannot write %s: %s", path, strerror(errno));
    file_end(&output);
}

/* The name has the content's digest, so that a record never points to another attempt's output. */
static void keep_in_file(json_t *record, output_stream stream, grx_span text, const char *out) {
    const char *name = text_format("%s.%s.%.12s.gz", json_text_at(record, "key"),
                                   stream_names[stream], digest_of_bytes(text.start, text.length));
    json_t *entry = json_pack("{ss sI}", "file", name, "bytes", (json_int_t)text.length);
    write_compressed(file_path(entry, out), text);
    json_object_set_new(json_ensure_object(record, "outputs"), stream_names[stream], entry);
}

void output_keep(json_t *record, const run_output *wrote, const char *out) {
    for (output_stream stream = 0; stream < STREAMS; stream++) {
        const grx_span text = wrote->streams[stream];
        if (!text.length)
            continue;
        const char *ends = two_ends(text);
        json_object_set_new(record, stream_names[stream], json_string(ends));
        if (!grx_span_equal(grx_span_of(ends), text))
            keep_in_file(record, stream, text, out);
    }
}

static bool read_compressed(grx_span *text, const json_t *entry, const char *out) {
    const double stated = json_number_at(entry, "bytes");
    if (stated < 0 || stated > 2 * (double)PROCESS_MAX_OUTPUT)
        return false;
    const size_t size = (size_t)stated;
    char *bytes = arena_alloc(size + 1, 1);
    gzFile file = gzopen(file_path(entry, out), "rbe");
    /* Asking for one byte more makes zlib reach the checksum. */
    const bool read = file && gzfread(bytes, 1, size + 1, file) == size;
    int flaw = Z_OK;
    gzerror(file, &flaw);
    if (gzclose(file) != Z_OK || !read || flaw != Z_OK)
        return false;
    *text = (grx_span){bytes, size};
    return true;
}

bool output_fetch(run_output *wrote, const json_t *record, const char *out) {
    bool whole = true;
    for (output_stream stream = 0; stream < STREAMS; stream++) {
        const json_t *entry = file_entry(record, stream);
        wrote->streams[stream] =
            grx_span_of(json_as_text(json_object_get(record, stream_names[stream])));
        whole &= !entry || read_compressed(&wrote->streams[stream], entry, out);
    }
    return whole;
}

void output_forget(json_t *record) {
    for (output_stream stream = 0; stream < STREAMS; stream++)
        json_object_del(record, stream_names[stream]);
    json_object_del(record, "outputs");
}

void output_remove(const json_t *record, const json_t *const kept[2], const char *out) {
    for (output_stream stream = 0; stream < STREAMS; stream++) {
        const json_t *entry = file_entry(record, stream);
        if (entry && !json_equal(entry, file_entry(kept[0], stream)) &&
            !json_equal(entry, file_entry(kept[1], stream)))
            unlink(file_path(entry, out));
    }
}

const char *output_log(const char *out, const char *key, bool whole) {
    json_t *record = key ? store_read_record(out, key) : NULL;
    if (!whole)
        json_object_del(record, "outputs");
    text_builder builder;
    FILE *log = text_begin(&builder);
    run_output wrote;
    if (!output_fetch(&wrote, record, out))
        fprintf(log, "--- part of this output is missing from %s/runs/outputs, or damaged\n", out);
    for (output_stream stream = 0; stream < STREAMS; stream++) {
        const grx_span text = as_a_terminal_shows(wrote.streams[stream]);
        const char *name = stream == STREAM_RESULT
                               ? path_base(json_as_text(json_object_get(record, "result_file")))
                               : stream_names[stream];
        if (text.length)
            fprintf(log, "--- %s\n%s%s", name, text_printable(text.start, text.length),
                    grx_span_ends(text, "\n") ? "" : "\n");
    }
    if (json_object_get(record, "stderr_dropped"))
        fprintf(log, "--- %s of stderr, from before its end, passed the limit and were dropped\n",
                text_of_bytes(json_number_at(record, "stderr_dropped")));
    json_decref(record);
    return text_end(&builder);
}
