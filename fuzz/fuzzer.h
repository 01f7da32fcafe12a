/* What the fuzzers share. The linker routes two functions here. */
#ifndef GRX_FUZZ_FUZZER_H
#define GRX_FUZZ_FUZZER_H

#include "harness/base/yaml.h"

#include <setjmp.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A small machine, so that a header's promise of a huge graph is refused as it would be there. */
size_t small_memory(void) __asm__("__wrap_grx_memory_available");
size_t small_memory(void) {
    return (size_t)4 << 20;
}

/* A refusal returns here, instead of ending the program. */
static jmp_buf refused;
_Noreturn void refuse(const yaml *at, const char *format, ...) __asm__("__wrap_yaml_fail");
void refuse(const yaml *at, const char *format, ...) {
    (void)at, (void)format;
    longjmp(refused, 1);
}

/* The path of a file in memory that holds the input. */
static inline const char *as_file(const uint8_t *data, size_t size) {
    static char path[32];
    static int descriptor = -1;
    if (descriptor < 0) {
        descriptor = memfd_create("input", 0);
        snprintf(path, sizeof path, "/proc/self/fd/%d", descriptor);
    }
    if (ftruncate(descriptor, (off_t)size) != 0 ||
        pwrite(descriptor, data, size, 0) != (ssize_t)size)
        abort();
    return path;
}

#endif
