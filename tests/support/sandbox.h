/* Runs the program as a user would, in a temporary folder that goes when the test ends. */
#ifndef GRX_TESTS_SUPPORT_SANDBOX_H
#define GRX_TESTS_SUPPORT_SANDBOX_H

#include "harness/base/json.h"
#include "harness/base/text.h"

#include <criterion/criterion.h>
#include <string.h>

typedef struct {
    int status;
    const char *out, *err;
} shell_result;

/* Enters the test's own folder, on first use. `graphrepro` and the examples are on the PATH there,
 * and $SOURCE is the source tree. */
const char *sandbox(void);

/* Runs a shell command in the sandbox. */
shell_result sh(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Runs a command that must succeed, and parses the one JSON object that it prints. */
const json_t *sh_json(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Paths are relative to the sandbox. */
void put(const char *path, const char *text);
const char *contents(const char *path);

/* A file that the project does not ship, from the folders of $GRAPHREPRO_DATA. Without it the
 * test is skipped. */
const char *reference_file(const char *name);

/* The path of a table in tests/golden, whose first line says how its values were computed. */
const char *golden_file(const char *name);

void assert_contains_at(const char *file, int line, const char *text, const char *part);
#define assert_contains(text, part) assert_contains_at(__FILE__, __LINE__, text, part)

/* The command ended with that status, and said `part` on either stream. */
void assert_ends_at(const char *file, int line, shell_result ran, int status, const char *part);
#define assert_ends(ran, status, part) assert_ends_at(__FILE__, __LINE__, ran, status, part)

#endif
