#ifndef GRX_HARNESS_REPORT_JUNIT_H
#define GRX_HARNESS_REPORT_JUNIT_H

#include "harness/base/list.h"

typedef enum { CASE_PASSED, CASE_SKIPPED, CASE_FAILED } case_state;

typedef struct {
    const char *suite, *name;
    case_state state;
    const char *message, *details;
} test_case;

void junit_add(list *cases, test_case added);
void junit_write(const char *path, list cases);

#endif
