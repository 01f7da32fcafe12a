#include "tests/support/plain.h"

#define GRAPH " generate:lollipop,n=12"

Test(walk_plain, every_tool_gives_what_the_tuned_code_gives) {
    assert_plain_agrees("walk run" GRAPH " --steps 50 --walkers 130 --ends --digest");
    assert_plain_agrees("walk hitting" GRAPH " --samples 50 --walk sqrt-degree");
    assert_plain_agrees("walk hitting" GRAPH " --samples 50 --from 3 --to 3");
    assert_plain_agrees("walk cover" GRAPH " --samples 50 --walk metropolis");
    assert_plain_agrees("walk cover generate:path,n=1 --samples 2");
}

Test(walk_plain, a_budget_stops_the_same_walks) {
    const shell_result tuned = sh("graphrepro walk cover" GRAPH " --samples 50 --max-steps 200");
    const shell_result plain =
        sh("graphrepro walk cover" GRAPH " --samples 50 --max-steps 200 --plain");
    assert_ends(plain, 3, "had not finished");
    cr_assert_str_eq(plain.out, tuned.out);
    cr_assert_str_eq(plain.err, tuned.err);
}
