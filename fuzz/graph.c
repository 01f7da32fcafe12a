/* Reads the input in the format $FUZZ_FORMAT, or in whichever it resembles. */
#include "datasets/formats/bvgraph.h"
#include "fuzz/fuzzer.h"

#include <sanitizer/lsan_interface.h>
#include <string.h>

/* After some syntax errors Graphviz keeps the unfinished graph, and gives us no way to free it. */
const char *__lsan_default_suppressions(void) {
    return "leak:libcgraph\nleak:libcdt\n";
}

/* The first bytes stand in for the properties file. */
static void decode_bvgraph(const uint8_t *data, size_t size) {
    if (size < 5)
        return;
    const grx_bvgraph_properties properties = {data[0], UINT64_C(8) * data[1], data[2] % 8U,
                                               data[3] % 5U, 1 + data[4] % 7U};
    const grx_read_options options = {.encoding = GRX_BINARY};
    grx_read_report report;
    grx_reader reader;
    grx_error error;
    if (grx_reader_init(&reader, as_file(data + 5, size - 5), &options, &report, &error))
        grx_bvgraph_decode(&reader, &properties);
    grx_reader_clear(&reader);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *format = getenv("FUZZ_FORMAT");
    if (format && strcmp(format, "bvgraph") == 0) {
        decode_bvgraph(data, size);
        return 0;
    }
    grx_dataset dataset;
    grx_error error = {0};
    static const char *const no_edges[] = {NULL, NULL, NULL, NULL, "0", "-1", "x"};
    const grx_read_options options = {.format = format, .directed = size % 2, .digest = true};
    const grx_read_extras extras = {sizeof extras, no_edges[size % 7]};
    if (!grx_dataset_read_with(&dataset, as_file(data, size), &options, &extras, &error)) {
        if (!error.message[0])
            abort();
        return 0;
    }
    if (dataset.names.count != dataset.graph.vertex_count ||
        dataset.report.repeats > dataset.report.records ||
        dataset.report.parallel_edges > dataset.report.repeats)
        abort();
    grx_dataset_clear(&dataset);
    return 0;
}
