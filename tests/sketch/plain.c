#include "tests/support/plain.h"

#define GRAPH " generate:gnm,n=60,m=150 --k 3"

Test(sketch_plain, every_tool_gives_what_the_tuned_code_gives) {
    assert_plain_agrees("sketch build" GRAPH " --method srs-d --digest -o s.sketch");
    assert_plain_agrees("sketch show s.sketch --vertex 7");
    assert_plain_agrees("sketch estimate s.sketch --distribution");
    assert_plain_agrees("sketch sizes" GRAPH);
    assert_plain_agrees("sketch work" GRAPH);
    assert_plain_agrees("sketch retrieval" GRAPH " --method srs-i");
    assert_plain_agrees("sketch accuracy generate:gnm,n=200,m=400 --k 1 --seeds 2");
    assert_ends(sh("graphrepro sketch build" GRAPH " --plain --builder paper"), 2,
                "leave out --builder");
}

Test(sketch_plain, the_saved_file_is_the_same) {
    assert_ends(sh("for m in ads ads-c srs srs-d srs-i; do graphrepro sketch build" GRAPH
                   " --method $m -o tuned && "
                   "graphrepro sketch build" GRAPH
                   " --method $m --plain -o plain && cmp plain tuned || exit 1; done"),
                0, "entries");
}

Test(sketch_plain, the_digest_follows_the_shortcuts_and_the_ranks) {
    assert_ends(
        sh("for how in ads ads-c srs srs-d srs-i 'ads --seed 2'; do graphrepro sketch build" GRAPH
           " --digest --method $how | grep digest; done | uniq -c | awk '{printf $1}'"),
        0, "2211");
}
