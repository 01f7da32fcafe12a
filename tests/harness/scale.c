/* A small file cannot ask for hours or gigabytes, and nothing outlives the harness. */
#include "tests/support/project.h"

Test(scale, nested_braces_are_refused) {
    list lines = list_of("command: [echo, '{a20}']\nwith:\n  a0: xxxxxxxxxx");
    for (int i = 1; i <= 20; i++)
        list_add(&lines, text_format("  a%d: '{a%d}{a%d}{a%d}'", i, i - 1, i - 1, i - 1));
    put_project(text_join(lines, "\n"), NULL);
    assert_ends(sh("graphrepro reproduce"), 2, "more than the limit of 128");
}

Test(scale, a_chain_of_derived_names_is_refused) {
    list lines = list_of("command: [echo, got=1]\nderive:\n  d0: got");
    for (int i = 1; i <= 40; i++)
        list_add(&lines, text_format("  d%d: d%d + d%d", i, i - 1, i - 1));
    put_project(text_join(lines, "\n"), NULL);
    assert_ends(sh("graphrepro reproduce"), 2, "'d13' passes the limit of 10000 terms");
}

Test(scale, a_flood_of_records_is_refused) {
    put_project("command: [sh, -c, 'yes a=1 | head -n 1000001']\n", NULL);
    assert_ends(sh("graphrepro reproduce"), 1, "the limit of 1000000 records");
}

Test(scale, the_children_of_a_build_end_with_the_harness) {
    put_program("build", "setsid sh -c 'echo $$ > child; exec sleep 600' & wait");
    put_project("build: [./build]\ncommand: [echo, v=1]\n", NULL);
    cr_assert_eq(sh("graphrepro reproduce & until [ -s child ]; do sleep 0.02; done; kill -9 $!; "
                    "for i in $(seq 500); do kill -0 $(cat child) || exit 0; sleep 0.02; done; "
                    "kill $(cat child); exit 1")
                     .status,
                 0);
}
