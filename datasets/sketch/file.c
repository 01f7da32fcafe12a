#include "datasets/sketch/file.h"

#include "algorithms/core/memory.h"
#include "algorithms/sketch/lengths.h"
#include "algorithms/sketch/parts.h"
#include "datasets/output.h"

#include <errno.h>
#include <sha2.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const char magic[8] = {'\x89', 'G', 'R', 'X', 'S', 'K', '\r', '\n'};

enum { DIRECTED = 1, WEIGHTED = 2, WIDE = 4 };
enum { BY_DIGITS = 8, ROUNDED = 16 }; /* version 2 */
enum { NAMES_COUNTED, NAMES_NUMBERS, NAMES_TEXT };

typedef struct {
    char magic[8];
    uint32_t version, method, vertex_count, k;
    uint64_t seed;
    uint32_t flags;
    int32_t decimals;
    uint64_t entries, list_bytes;
    uint32_t name_form, first_name;
    uint64_t name_bytes;
    uint8_t graph_digest[GRX_SKETCH_DIGEST_BYTES];
    uint32_t note_bytes;
    uint32_t checksum; /* of the header alone, so that no size is trusted before it is checked */
} header;

_Static_assert(sizeof(header) == 112 && sizeof(grx_wide_entry) == 12 && sizeof(size_t) == 8 &&
                   __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__,
               "the file is these structures and arrays, little-endian and without padding");

static uint32_t checksum(uint32_t so_far, const void *data, size_t bytes) {
    return bytes ? (uint32_t)crc32_z(so_far, data, bytes) : so_far;
}

static void digest_graph(uint8_t *digest, const grx_graph *graph, const grx_names *names) {
    const size_t n = graph->vertex_count;
    const size_t arcs = graph->offsets[n];
    SHA2_CTX context;
    SHA256Init(&context);
    SHA256Update(&context, (const uint8_t *)graph->offsets, (n + 1) * sizeof(size_t));
    SHA256Update(&context, (const uint8_t *)graph->neighbours, arcs * sizeof(grx_vertex));
    if (graph->neighbour_weights)
        SHA256Update(&context, (const uint8_t *)graph->neighbour_weights, arcs * sizeof(double));
    for (grx_vertex v = 0; v < names->count; v++) {
        grx_name_buffer buffer;
        const char *name = grx_name(names, v, &buffer);
        SHA256Update(&context, (const uint8_t *)name, strlen(name) + 1);
    }
    SHA256Final(digest, &context);
}

bool grx_sketch_file_matches(const grx_sketch_file *file, const grx_graph *graph,
                             const grx_names *names) {
    if (!graph->offsets)
        return false;
    uint8_t digest[GRX_SKETCH_DIGEST_BYTES];
    digest_graph(digest, graph, names);
    return memcmp(digest, file->graph_digest, sizeof digest) == 0;
}

typedef struct {
    FILE *stream;
    const char *path;
    uint32_t checksum; /* of what has passed since the header */
    bool failed;       /* once it has, nothing more is taken */
    grx_error *error;
} channel;

static void put(channel *out, const void *data, size_t bytes) {
    out->checksum = checksum(out->checksum, data, bytes);
    if (bytes)
        fwrite(data, 1, bytes, out->stream);
}

static uint32_t flags_of(const grx_sketch *sketch) {
    uint32_t flags = 0;
    flags |= sketch->info.directed ? DIRECTED : 0U;
    flags |= sketch->info.weighted ? WEIGHTED : 0U;
    flags |= sketch->lists.entries.wide ? WIDE : 0U;
    flags |= sketch->unit.by_digits ? BY_DIGITS : 0U;
    flags |= sketch->unit.rounds ? ROUNDED : 0U;
    return flags;
}

/* A file has the oldest version that can hold it, so that earlier releases read most. */
static header header_of(const grx_sketch *sketch, const grx_names *names, size_t note_bytes) {
    const grx_sketch_info *info = &sketch->info;
    const size_t n = info->vertex_count;
    const uint32_t flags = flags_of(sketch);
    header head = {.version = flags & (BY_DIGITS | ROUNDED) ? 2 : 1,
                   .method = info->method,
                   .vertex_count = info->vertex_count,
                   .k = info->k,
                   .seed = info->seed,
                   .flags = flags,
                   .decimals = info->decimals,
                   .entries = info->entries,
                   .list_bytes = info->bytes,
                   .note_bytes = (uint32_t)note_bytes};
    memcpy(head.magic, magic, sizeof magic);
    if (names->text) {
        head.name_form = NAMES_TEXT;
        head.name_bytes = names->starts[n];
    } else if (names->numbers) {
        head.name_form = NAMES_NUMBERS;
        head.name_bytes = n * sizeof *names->numbers;
    } else {
        head.first_name = names->first;
    }
    return head;
}

bool grx_sketch_write(const char *path, const grx_sketch *sketch, const grx_graph *graph,
                      const grx_names *names, const char *note, grx_error *error) {
    const size_t n = sketch->info.vertex_count;
    if (names->count != n)
        return grx_fail(error, GRX_INVALID, "%u names for %zu vertices", names->count, n);
    header head = header_of(sketch, names, note ? strlen(note) : 0);
    if (head.method == GRX_SKETCH_SRS_I) {
        if (!grx_check_own_graph(sketch, graph, error))
            return false;
        digest_graph(head.graph_digest, graph, names);
    }
    head.checksum = checksum(0, &head, offsetof(header, checksum));
    grx_output output;
    if (!grx_output_open(&output, path, error))
        return false;
    channel out = {.stream = output.stream};
    fwrite(&head, sizeof head, 1, out.stream);
    put(&out, sketch->ranks, n * sizeof *sketch->ranks);
    put(&out, sketch->lists.offsets, (n + 1) * sizeof *sketch->lists.offsets);
    put(&out, sketch->place, n * sizeof *sketch->place);
    put(&out, sketch->lists.entries.data, head.list_bytes);
    put(&out, names->text ? (const void *)names->text : names->numbers, head.name_bytes);
    put(&out, note, head.note_bytes);
    fwrite(&out.checksum, sizeof out.checksum, 1, out.stream);
    return grx_output_commit(&output, error);
}

static bool damaged(const channel *in, const char *how) {
    return grx_fail(in->error, GRX_INVALID, "%s is damaged: %s; build the sketch again", in->path,
                    how);
}

static bool ended_early(const channel *in) {
    return ferror(in->stream)
               ? grx_fail(in->error, GRX_IO, "cannot read %s: %s", in->path, strerror(errno))
               : damaged(in, "it is cut short");
}

/* The array has a zero byte after it, which ends a text. Pieces are summed while in the cache. */
static void *take(channel *in, size_t bytes) {
    enum { PIECE = 1 << 18 };
    char *data = in->failed ? NULL : grx_alloc(bytes + 1, 1, in->error);
    in->failed = !data;
    for (size_t at = 0; data && at < bytes; at += PIECE) {
        const size_t piece = bytes - at < PIECE ? bytes - at : PIECE;
        if (fread(data + at, 1, piece, in->stream) != piece) {
            ended_early(in);
            in->failed = true;
            free(data);
            return NULL;
        }
        in->checksum = checksum(in->checksum, data + at, piece);
    }
    if (data)
        data[bytes] = '\0';
    return data;
}

static bool read_header(header *head, const channel *in) {
    const size_t got = fread(head, 1, sizeof *head, in->stream);
    if (!ferror(in->stream) &&
        (!got || memcmp(head->magic, magic, got < sizeof magic ? got : sizeof magic) != 0))
        return grx_fail(in->error, GRX_INVALID,
                        "%s is %s; 'graphrepro sketch build GRAPH -o FILE' makes one", in->path,
                        got ? "not a sketch file" : "empty, so not a sketch file");
    if (got < sizeof *head)
        return ended_early(in);
    if (head->version > GRX_SKETCH_FILE_VERSION)
        return grx_fail(in->error, GRX_INVALID,
                        "%s is damaged or from a later release: its format is version %u, and this "
                        "release reads up to %d",
                        in->path, head->version, GRX_SKETCH_FILE_VERSION);
    if (head->checksum != checksum(0, head, offsetof(header, checksum)))
        return damaged(in, "its header fails the checksum");
    const bool sensible = head->method <= GRX_SKETCH_SRS_I && head->k >= 1 &&
                          head->vertex_count <= GRX_MAX_VERTICES && head->name_form <= NAMES_TEXT &&
                          head->decimals <= GRX_MOST_DECIMALS &&
                          head->decimals >= -2 * GRX_MOST_DECIMALS &&
                          head->list_bytes < PTRDIFF_MAX && head->name_bytes < PTRDIFF_MAX;
    return sensible || damaged(in, "its header makes no sense");
}

static void read_names(grx_names *names, const header *head, channel *in) {
    void *data = take(in, head->name_bytes);
    *names = (grx_names){.count = head->vertex_count, .first = head->first_name};
    if (head->name_form == NAMES_TEXT)
        names->text = data;
    else if (head->name_form == NAMES_NUMBERS)
        names->numbers = data;
    else
        free(data);
}

static bool index_names(grx_names *names, size_t bytes, const channel *in) {
    if (!names->text)
        return bytes == (names->numbers ? names->count * sizeof *names->numbers : 0) ||
               damaged(in, "its names do not fit its vertices");
    names->starts = grx_alloc_zero((size_t)names->count + 1, sizeof(size_t), in->error);
    if (!names->starts)
        return false;
    for (grx_vertex v = 0; v < names->count && names->starts[v] < bytes; v++)
        names->starts[v + 1] = names->starts[v] + strlen(names->text + names->starts[v]) + 1;
    return names->starts[names->count] == bytes || damaged(in, "its names do not fit its vertices");
}

/* A checksum finds accidents, but not a faulty writer. The lists of an ADS are checked as they
 * are retrieved. */
static bool is_coherent(const grx_sketch *sketch) {
    const grx_lists *lists = &sketch->lists;
    const size_t unit =
        sketch->info.method == GRX_SKETCH_ADS_C ? 1 : grx_entry_size(lists->entries.wide);
    for (grx_vertex v = 0; v < lists->count; v++)
        if (sketch->place[v] >= lists->count || lists->offsets[v] > lists->offsets[v + 1] ||
            !(sketch->ranks[v] >= 0 && sketch->ranks[v] < 1))
            return false;
    if (grx_lists_total(lists) != sketch->info.bytes / unit)
        return false;
    for (size_t i = 0; grx_has_shortcuts(sketch) && i < grx_lists_total(lists); i++) {
        const grx_sketch_entry shortcut = grx_entry_at(lists->entries, i);
        if (shortcut.vertex >= lists->count || shortcut.distance - 1 >= GRX_LONGEST_PATH)
            return false;
    }
    return true;
}

static grx_sketch sketch_of(const header *head) {
    grx_unit unit = grx_unit_of(head->decimals);
    unit.by_digits = head->flags & BY_DIGITS;
    unit.rounds = head->flags & ROUNDED;
    return (grx_sketch){.info = {.method = (grx_sketch_method)head->method,
                                 .vertex_count = head->vertex_count,
                                 .k = head->k,
                                 .seed = head->seed,
                                 .directed = head->flags & DIRECTED,
                                 .weighted = head->flags & WEIGHTED,
                                 .decimals = head->decimals,
                                 .entries = head->entries,
                                 .bytes = head->list_bytes},
                        .unit = unit,
                        .lists = {head->vertex_count, .entries.wide = head->flags & WIDE}};
}

static bool read_file(grx_sketch_file *file, channel *in) {
    header head;
    if (!read_header(&head, in))
        return false;
    grx_sketch *sketch = grx_alloc(1, sizeof *sketch, in->error);
    if (!sketch)
        return false;
    *sketch = sketch_of(&head);
    file->sketch = sketch;
    memcpy(file->graph_digest, head.graph_digest, sizeof head.graph_digest);

    const size_t n = head.vertex_count;
    sketch->ranks = take(in, n * sizeof *sketch->ranks);
    sketch->lists.offsets = take(in, (n + 1) * sizeof *sketch->lists.offsets);
    sketch->place = take(in, n * sizeof *sketch->place);
    sketch->lists.entries.data = take(in, head.list_bytes);
    read_names(&file->names, &head, in);
    file->note = take(in, head.note_bytes);
    if (in->failed)
        return false;
    uint32_t stated;
    if (fread(&stated, sizeof stated, 1, in->stream) != 1)
        return ended_early(in);
    if (stated != in->checksum)
        return damaged(in, "it fails the checksum");
    if (fgetc(in->stream) != EOF)
        return damaged(in, "it goes on past its end");
    return (is_coherent(sketch) || damaged(in, "its lists make no sense")) &&
           index_names(&file->names, head.name_bytes, in);
}

bool grx_sketch_file_read(grx_sketch_file *file, const char *path, grx_error *error) {
    const bool piped = strcmp(path, "-") == 0;
    channel in = {piped ? stdin : fopen(path, "rbe"), piped ? "standard input" : path,
                  .error = error};
    *file = (grx_sketch_file){0};
    if (!in.stream)
        return grx_fail(error, GRX_IO, "cannot read %s: %s", path, strerror(errno));
    const bool ok = read_file(file, &in);
    if (!piped)
        fclose(in.stream);
    if (!ok)
        grx_sketch_file_clear(file);
    return ok;
}

void grx_sketch_file_clear(grx_sketch_file *file) {
    grx_sketch_free(file->sketch);
    grx_names_clear(&file->names);
    free(file->note);
    *file = (grx_sketch_file){0};
}
