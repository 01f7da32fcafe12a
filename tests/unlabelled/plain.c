#include "tests/support/plain.h"

Test(unlabelled_plain, every_tool_gives_what_the_tuned_code_gives) {
    assert_plain_agrees("unlabelled uniformity --n 5 --each 20");
    static const int sizes[] = {0, 1, 2, 6, 63};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++)
        assert_plain_agrees(
            text_format("unlabelled sample --n %d --count 200 --digest -o g.g6", sizes[i]));
}

Test(unlabelled_plain, the_digest_is_that_of_the_output) {
    const json_t *record =
        sh_json("graphrepro unlabelled sample --n 6 --count 99 --digest --json -o g.g6");
    assert_contains(sh("sha256sum g.g6").out, json_text_at(record, "graph6_digest"));
}
