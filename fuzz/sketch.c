/* Reads the input as a sketch file, with its checksums mended so that the checks behind them run.
 */
#include "datasets/sketch/file.h"
#include "fuzz/fuzzer.h"

#include <string.h>
#include <zlib.h>

enum { CHECKSUM = 4, HEADER = 112 };

static void seal(uint8_t *start, size_t size) {
    const uint32_t checksum = (uint32_t)crc32_z(0, start, size - CHECKSUM);
    memcpy(start + size - CHECKSUM, &checksum, CHECKSUM);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    uint8_t sealed[4096];
    if (size < HEADER + CHECKSUM || size > sizeof sealed)
        return 0;
    memcpy(sealed, data, size);
    seal(sealed, HEADER);
    seal(sealed + HEADER, size - HEADER);
    grx_sketch_file file;
    grx_error error;
    if (grx_sketch_file_read(&file, as_file(sealed, size), &error))
        grx_sketch_file_clear(&file);
    return 0;
}
