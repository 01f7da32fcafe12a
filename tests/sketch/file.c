#include "datasets/sketch/file.h"
#include "algorithms/sketch/parts.h"
#include "datasets/generate.h"
#include "tests/support/sandbox.h"

#include <stdio.h>

#define SAMPLES "\"$SOURCE\"/tests/sketch/version-1/"

/* These files must open for ever, so they are never rebuilt. In ring.txt, a is 1.5 from b and 2
 * from e, which is 0.25 from d, and d 3 from c. With k = 16 a sketch holds all five. */
Test(sketch_file, version_1_opens) {
    const char *const methods[] = {"ads", "ads-c", "srs", "srs-i"};
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++)
        assert_ends(sh("graphrepro sketch show " SAMPLES "ring.%s --graph " SAMPLES
                       "ring.txt --vertex a --json",
                       methods[i]),
                    0, "[[\"a\", 0.0], [\"b\", 1.5], [\"e\", 2.0], [\"d\", 2.25], [\"c\", 5.25]]");
}

/* Narrow entries and numeric names: the path 10, 20, ..., 120 with k = 2. */
Test(sketch_file, version_1_keeps_its_ranks) {
    assert_ends(sh("graphrepro sketch show " SAMPLES "path.srs-d --vertex 10 --json"), 0,
                "[[10, 0], [20, 1], [30, 2], [40, 3], [60, 5], [70, 6]]");
    const json_t *estimated =
        sh_json("graphrepro sketch estimate " SAMPLES "path.srs-d --vertex 10 --json");
    cr_assert_float_eq(json_number_at(estimated, "reachable"), 8.6413335386, 1e-9);
}

/* In digits.txt, c and d are both 1.2 from a. Version 1 scaled b-c in doubles, to a little more,
 * and its shortcuts go with those lengths. */
Test(sketch_file, each_version_keeps_its_own_lengths) {
    const char *show = "cd $SOURCE/tests/sketch/version-%d && graphrepro sketch show digits.srs-i "
                       "--graph digits.txt --vertex a --json";
    assert_ends(sh(show, 1), 0, "[\"d\", 1.2], [\"c\", 1.2]]");
    assert_ends(sh(show, 2), 0, "[\"c\", 1.2], [\"d\", 1.2]]");
}

Test(sketch_file, has_the_oldest_version_that_holds_it) {
    assert_ends(
        sh("graphrepro sketch build " SAMPLES "ring.txt -o s >&2 && cmp s " SAMPLES "ring.srs && "
           "graphrepro sketch build " SAMPLES "digits.txt -o s >&2 && od -An -tu4 -j8 -N4 s"),
        0, " 2\n");
}

static void store(const unsigned char *bytes, size_t count) {
    FILE *file = fopen("bad", "wb");
    if (!file || fwrite(bytes, 1, count, file) != count || fclose(file) != 0)
        cr_assert_fail("cannot write the damaged copy");
}

static void expect_refusal(const char *cause) {
    grx_sketch_file file;
    grx_error error;
    if (grx_sketch_file_read(&file, "bad", &error))
        cr_assert_fail("a damaged file was accepted");
    if (error.status != GRX_INVALID || !strstr(error.message, cause))
        cr_assert_fail("'%s' lacks '%s'", error.message, cause);
}

Test(sketch_file, every_cut_and_every_changed_byte_is_refused) {
    assert_ends(sh("cp " SAMPLES "ring.srs good"), 0, "");
    unsigned char bytes[1024] = {0};
    FILE *file = fopen("good", "rb");
    cr_assert_not_null(file);
    const size_t size = fread(bytes, 1, sizeof bytes - 1, file);
    fclose(file);
    cr_assert_gt(size, 200);
    for (size_t i = 0; i < size; i++) {
        store(bytes, i);
        expect_refusal(i ? "cut short" : "empty");
        bytes[i] ^= 0x40;
        store(bytes, size);
        expect_refusal(i < 8 ? "not a sketch file" : i < 12 ? "later release" : "checksum");
        bytes[i] ^= 0x40;
    }
    store(bytes, size + 1);
    expect_refusal("past its end");
    assert_ends(sh("graphrepro sketch estimate bad"), 2, "bad is damaged");
    assert_ends(sh("graphrepro sketch estimate absent"), 2, "No such file");
}

Test(sketch_file, a_wrong_vertex_under_a_right_checksum_is_refused) {
    grx_graph graph;
    grx_error error;
    sandbox();
    cr_assert(grx_generate(&graph, &(grx_recipe){"cycle", 6}, &error) &&
              grx_graph_build_adjacency(&graph, &error));
    for (int shortcuts = 0; shortcuts < 2; shortcuts++) {
        const grx_sketch_options options = {shortcuts ? GRX_SKETCH_SRS : GRX_SKETCH_ADS, .k = 2};
        grx_sketch *sketch = grx_sketch_build(&graph, &options, &error);
        cr_assert_not_null(sketch);
        grx_entry_put(sketch->lists.entries, 1, (grx_sketch_entry){1, 6});
        cr_assert(grx_sketch_write("bad", sketch, NULL, &(grx_names){.count = 6}, NULL, &error));
        assert_ends(sh("graphrepro sketch estimate bad"), 2, "damaged");
        grx_sketch_free(sketch);
    }
    grx_graph_clear(&graph);
}
