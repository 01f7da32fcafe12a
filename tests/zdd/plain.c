#include "tests/support/plain.h"

#define GRAPH " generate:planar,n=20,m=40"

Test(zdd_plain, both_tools_give_what_the_tuned_code_gives) {
    assert_plain_agrees("order" GRAPH " --method beam --width 9 --relabel --digest");
    assert_plain_agrees("order" GRAPH " --method nds --start-by widest --digest");
    assert_plain_agrees("zdd" GRAPH " --family spanning-trees --digest --samples 3 --enumerate 3");
    put("isolated.g6", "B?\n");
    assert_plain_agrees("zdd isolated.g6 --digest");
}

Test(zdd_plain, keeps_to_its_budgets) {
    assert_ends(sh("graphrepro zdd" GRAPH " --order bfs --plain --max-nodes 50"), 3,
                "budget of 50 nodes");
    assert_ends(sh("graphrepro zdd" GRAPH " --order bfs --plain --max-memory 1K"), 3,
                "memory budget");
}

Test(zdd_plain, is_refused_where_there_is_no_plain_form) {
    assert_ends(sh("graphrepro zdd" GRAPH " --plain --count-only"), 2, "--plain is only for");
    assert_ends(sh("graphrepro order" GRAPH " --plain --method best"), 2, "--plain is only for");
}
