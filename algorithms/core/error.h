/* A function that can fail returns false (or NULL) and says why in a grx_error. */
#ifndef GRX_CORE_ERROR_H
#define GRX_CORE_ERROR_H

#include "algorithms/core/api.h"

#include <stdbool.h>

GRX_BEGIN_PUBLIC

typedef enum {
    GRX_OK,
    GRX_INVALID,   /* bad argument or malformed input */
    GRX_IO,        /* a read or a write failed */
    GRX_NO_MEMORY, /* an allocation failed, or its size overflowed */
    GRX_LIMIT      /* a work budget ran out */
} grx_status;

typedef struct {
    grx_status status;
    char message[1024];
} grx_error;

void grx_error_set(grx_error *error, grx_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* For `return grx_fail(error, GRX_INVALID, "...")`. A macro, so that analysers see the false. */
#define grx_fail(...) (grx_error_set(__VA_ARGS__), false)

GRX_END_PUBLIC

#endif
