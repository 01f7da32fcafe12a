#include "algorithms/core/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void grx_error_set(grx_error *error, grx_status status, const char *format, ...) {
    /* Through a copy, because an argument may be the old message. */
    char message[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    memcpy(error->message, message, strlen(message) + 1);
    error->status = status;
}
