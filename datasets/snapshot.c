#include "datasets/snapshot.h"

#include "datasets/output.h"

#include <errno.h>
#include <fcntl.h>
#include <sha2.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { SECTIONS = 8, ALIGNMENT = 64 };

typedef struct {
    char label_digest[SHA256_DIGEST_STRING_LENGTH];
    grx_dataset dataset; /* its pointers only tell which arrays exist */
    size_t offsets[SECTIONS], total;
} header;

typedef struct {
    void *pointer_address;
    size_t bytes;
} section;

static void list_sections(section sections[SECTIONS], grx_dataset *dataset, bool with_sizes) {
    grx_graph *graph = &dataset->graph;
    grx_names *names = &dataset->names;
    const size_t n = graph->vertex_count, m = graph->edge_count, arcs = graph->directed ? m : 2 * m;
    const section all[SECTIONS] = {
        {&graph->edges, m * sizeof(grx_edge)},
        {&graph->weights, m * sizeof(double)},
        {&graph->offsets, (n + 1) * sizeof(size_t)},
        {&graph->neighbours, arcs * sizeof(grx_vertex)},
        {&graph->neighbour_weights, arcs * sizeof(double)},
        {&names->numbers, n * sizeof(uint32_t)},
        {&names->starts, (n + 1) * sizeof(size_t)},
        {&names->text, with_sizes && names->text ? names->starts[n] : 0},
    };
    memcpy(sections, all, sizeof all);
}

static const void *array_of(section part) {
    const void *array;
    memcpy(&array, part.pointer_address, sizeof array);
    return array;
}

static size_t padding_after(size_t bytes) {
    return (ALIGNMENT - bytes % ALIGNMENT) % ALIGNMENT;
}

static void write_padded(FILE *stream, const void *data, size_t bytes) {
    static const char zeros[ALIGNMENT];
    fwrite(data, 1, bytes, stream);
    fwrite(zeros, 1, padding_after(bytes), stream);
}

bool grx_snapshot_write(const char *path, const char *label, const grx_dataset *dataset,
                        grx_error *error) {
    header head;
    memset(&head, 0, sizeof head);
    SHA256Data((const uint8_t *)label, strlen(label), head.label_digest);
    head.dataset = *dataset;
    head.total = sizeof head + padding_after(sizeof head);
    section sections[SECTIONS];
    list_sections(sections, &head.dataset, true);
    for (size_t i = 0; i < SECTIONS; i++)
        if (array_of(sections[i])) {
            head.offsets[i] = head.total;
            head.total += sections[i].bytes + padding_after(sections[i].bytes);
        }
    grx_output output;
    if (!grx_output_open(&output, path, error))
        return false;
    write_padded(output.stream, &head, sizeof head);
    for (size_t i = 0; i < SECTIONS; i++)
        if (head.offsets[i])
            write_padded(output.stream, array_of(sections[i]), sections[i].bytes);
    return grx_output_commit(&output, error);
}

bool grx_snapshot_map(grx_dataset *dataset, const char *path, const char *label) {
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    char digest[SHA256_DIGEST_STRING_LENGTH];
    SHA256Data((const uint8_t *)label, strlen(label), digest);
    header head;
    struct stat status;
    const bool usable = fstat(descriptor, &status) == 0 &&
                        read(descriptor, &head, sizeof head) == (ssize_t)sizeof head &&
                        memcmp(head.label_digest, digest, sizeof digest) == 0 &&
                        head.total == (size_t)status.st_size;
    char *mapping =
        usable ? mmap(NULL, head.total, PROT_READ, MAP_PRIVATE, descriptor, 0) : MAP_FAILED;
    close(descriptor);
    if (mapping == MAP_FAILED)
        return false;
    *dataset = head.dataset;
    dataset->mapping = mapping;
    dataset->mapping_size = head.total;
    section sections[SECTIONS];
    list_sections(sections, dataset, false);
    for (size_t i = 0; i < SECTIONS; i++) {
        const char *array = head.offsets[i] ? mapping + head.offsets[i] : NULL;
        memcpy(sections[i].pointer_address, &array, sizeof array);
    }
    return true;
}
