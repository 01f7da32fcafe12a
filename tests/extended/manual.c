#include "tests/support/sandbox.h"

/* The commands in a page's sh blocks, as one script that stops at the first failure. */
#define SCRIPT_OF(page) "sed -n '/^```sh$/,/^```$/{/^```/!p}' $SOURCE/" page

Test(manual, the_walk_through_works_as_written) {
    const shell_result ran =
        sh(SCRIPT_OF("docs/your-paper.md") " > script.sh && bash -e script.sh");
    assert_ends(ran, 0, "FAILED mine/table1: n=16 triangles");
    assert_contains(ran.out, "status 1");
    assert_contains(ran.out, "0 changed");
    assert_contains(contents("my-paper/results/checks.csv"),
                    "refuted,\"K16 has 560 triangles, not 650");
}

Test(manual, the_pull_request_fails_as_written) {
    const shell_result ran = sh(
        SCRIPT_OF("docs/regression.md") " > script.sh && GIT_CONFIG_GLOBAL=$PWD/config && export "
                                        "GIT_CONFIG_GLOBAL && "
                                        "git config --global user.name test && git config --global "
                                        "user.email test@example.invalid && bash -e script.sh");
    assert_ends(ran, 0, "cost: 120 -> 110 (better)");
    assert_contains(ran.out, "status 1");
    assert_contains(contents("my-solver/results/summary.md"), "failed: 1 worse");
    assert_contains(contents("my-solver/.github/workflows/graphrepro.yml"), "--against");
}

/* CI runs the make commands themselves; here they only have to exist. */
Test(manual, the_readme_works_as_written) {
    const shell_result ran =
        sh(SCRIPT_OF("README.md") " | sed 's|^make |make -C $SOURCE --dry-run >/dev/null |' > "
                                  "script.sh && bash -e script.sh");
    assert_ends(ran, 0, "max_stretch");
}
