/* Criterion's own main passes a run of no tests, as after a mistyped filter or --gc-sections. */
#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/options.h>
#include <stdio.h>

static size_t executed;

ReportHook(POST_ALL)(struct criterion_global_stats *stats) {
    executed = stats->tests_passed + stats->tests_failed;
}

int main(int argc, char **argv) {
    struct criterion_test_set *tests = criterion_initialize();
    bool passed = true;
    if (criterion_handle_args(argc, argv, true)) {
        passed = criterion_run_all_tests(tests) && executed > 0;
        if (executed == 0)
            fputs("No test was executed, which is a failure.\n", stderr);
    }
    criterion_finalize(tests);
    return !passed;
}
