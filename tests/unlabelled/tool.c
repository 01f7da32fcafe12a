#include "tests/support/sandbox.h"

#define SAMPLE "graphrepro unlabelled sample "

static const char *const methods[] = {"exact", "simple", "dixon-wilf", "practical"};

static void need_nauty_programs(void) {
    if (sh("command -v nauty-labelg").status != 0)
        cr_skip_test("nauty's programs are not installed");
}

Test(unlabelled_tool, the_smallest_n_have_their_one_or_two_graphs) {
    static const char *const graphs[] = {"?\n", "@\n", "A?\nA_\n"};
    for (int n = 0; n <= 2; n++) {
        for (size_t m = 0; m < 4; m++)
            cr_assert_str_eq(
                sh(SAMPLE "--n %d --count 50 --method %s | LC_ALL=C sort -u", n, methods[m]).out,
                graphs[n]);
        cr_assert_str_eq(
            json_text_at(sh_json("graphrepro unlabelled count --n %d --json", n), "count"),
            n == 2 ? "2" : "1");
    }
}

Test(unlabelled_tool, nauty_finds_exactly_the_graphs_that_it_generates) {
    need_nauty_programs();
    for (size_t m = 0; m < 4; m++)
        assert_ends(sh("nauty-geng -q 6 | nauty-labelg -q | sort > all && " SAMPLE
                       "--n 6 --count 4000 --method %s | nauty-labelg -q | sort -u | cmp - all && "
                       "wc -l < all",
                       methods[m]),
                    0, "156");
}

Test(unlabelled_tool, nauty_reads_the_same_edges_as_we_list) {
    need_nauty_programs();
    static const int sizes[] = {9, 62, 63, 300};
    for (size_t i = 0; i < 4; i++)
        assert_ends(sh(SAMPLE "--n %d --count 3 -o g.g6 && nauty-copyg -qs g.g6 | nauty-copyg -qg "
                              "| cmp - g.g6 && nauty-listg -qe -l0 g.g6 | awk 'NF > 2 "
                              "{for (i = 1; i < NF; i += 2) print $i, $(i + 1)}' | sort > theirs "
                              "&& " SAMPLE "--n %d --count 3 --format edges | grep -v '#' | sort | "
                              "cmp - theirs && test -s theirs",
                       sizes[i], sizes[i]),
                    0, "");
}

Test(unlabelled_tool, ten_thousand_vertices_fill_one_line) {
    for (size_t m = 0; m < 4; m += 3)
        assert_ends(sh(SAMPLE "--n 10000 --method %s | wc -lc | xargs", methods[m]), 0,
                    "1 8332505");
}

Test(unlabelled_tool, a_seed_gives_one_stream_however_it_is_cut) {
    const char *start = sh(SAMPLE "--n 9 --count 20").out;
    cr_assert_str_eq(sh(SAMPLE "--n 9 --count 1e5 | sed 20q").out, start);
    cr_assert_str_eq(sh(SAMPLE "--n 9 --count 20 --afresh").out, start);
    cr_assert_str_neq(sh(SAMPLE "--n 9 --count 20 --seed 2").out, start);
    cr_assert_str_eq(sh(SAMPLE "--n 9 --count 0").out, "");
}

Test(unlabelled_tool, a_closed_pipe_ends_it_quietly) {
    for (int edges = 0; edges <= 1; edges++) {
        const shell_result ran =
            sh("(" SAMPLE "--n 50 --count 1e15 --format %s; echo $? >&2) | head -1",
               edges ? "edges" : "graph6");
        cr_assert_str_eq(ran.err, "0\n");
    }
}

Test(unlabelled_tool, more_classes_than_there_are_is_the_simple_method) {
    const shell_result ran = sh(SAMPLE "--n 7 --count 500 --method practical --classes 1e18");
    cr_assert_str_eq(ran.out, sh(SAMPLE "--n 7 --count 500 --method simple").out);
    assert_contains(ran.err, "-inf");
}

Test(unlabelled_tool, practical_says_what_it_omits) {
    const char *command = SAMPLE "--method practical -o g.g6 --json --n";
    const json_t *small = sh_json("%s 20", command), *large = sh_json("%s 61", command);
    cr_assert_float_eq(json_number_at(small, "log10_omitted"), -15.511166, 1e-6);
    cr_assert_str_eq(json_text_at(small, "omitted_is"), "exact");
    cr_assert_str_eq(json_text_at(large, "omitted_is"), "a bound");
}

Test(unlabelled_tool, refuses_what_it_cannot_do_and_writes_nothing) {
    assert_ends(sh(SAMPLE "--n 150 --method simple -o g.g6"), 3, "partitions of 150 would take");
    assert_ends(sh(SAMPLE "--n 10000 --method simple"), 3, "the exact method needs no such table");
    assert_ends(sh(SAMPLE "--n 500 --method practical --classes 1e15"), 3, "would take");
    assert_ends(sh(SAMPLE "--n 500 --method dixon-wilf"), 2, "needs G_n");
    assert_ends(sh(SAMPLE "--n 5 --method practical --classes 0"), 2, "at least 1");
    assert_ends(sh(SAMPLE "--n 5 --classes 3"), 2, "--classes needs --method practical");
    assert_ends(sh(SAMPLE "--n 5 --count 1e15 -o /dev/full"), 2, "No space left");
    assert_ends(sh(SAMPLE "--n 5 > /dev/full"), 2, "No space left");
    assert_ends(sh("graphrepro unlabelled count --n 201"), 2, "from 0 to 200");
    assert_ends(sh("graphrepro unlabelled uniformity --n 9 --each 1e5"), 2, "lower --each");
    assert_ends(sh("graphrepro unlabelled uniformity --n 9 --method practical --classes 1 --law"),
                3, "keep more classes");
    cr_assert_str_eq(sh("ls").out, "");
}

/* The expected values come from the automorphisms of all 1044 graphs, found by brute force. */
Test(unlabelled_tool, the_law_of_practical_is_the_known_one) {
    const char *command =
        "graphrepro unlabelled uniformity --n 7 --method practical --law --json --classes";
    const json_t *five = sh_json("%s 5", command), *ten = sh_json("%s 10", command);
    cr_assert_str_eq(json_text_at(five, "total_variation"), "29051555/295627392");
    cr_assert_str_eq(json_text_at(ten, "total_variation"), "8559/785552");
    cr_assert_float_eq(json_number_at(five, "expected_chi_square"), 6803.7, 0.05);
    cr_assert_float_eq(
        json_number_value(json_array_get(json_object_get(five, "expected_histogram"), 6)), 0.38574,
        1e-5);
    cr_assert_lt(json_number_at(five, "p_value"), 1e-100);
}

Test(unlabelled_tool, the_effort_at_six_is_the_known_one) {
    const json_t *record = sh_json("graphrepro unlabelled effort --n 6 --json");
    cr_assert_float_eq(json_number_at(record, "mean_partitions"), 3.2011396, 1e-7);
    cr_assert_float_eq(json_number_at(record, "least_mean_partitions"), 3.1868946, 1e-7);
    cr_assert_float_eq(json_number_at(record, "mean_rounds"), 3.1726496, 1e-7);
}

/* By hand: 1+1+1+1 takes 1 operation, 2+1+1 takes 5, 3+1 takes 6, 2+2 takes 10, and 4 takes 7. */
Test(unlabelled_tool, operations_are_those_of_the_partitions_weighed) {
#define COUNTED SAMPLE "--n 4 --count-operations -o /dev/null --json --method "
    const json_t *once = sh_json(COUNTED "simple --count 3");
    cr_assert_eq(json_number_at(once, "operations"), 29);
    const json_t *afresh = sh_json(COUNTED "practical --classes 3 --count 3 --afresh");
    cr_assert_eq(json_number_at(afresh, "operations"), 36);
    cr_assert_eq(json_number_at(afresh, "most_operations"), 12);

    /* The five weigh 64, 96, 32, 48 and 24 of 264. */
    const double mean = (64 * 1 + 96 * 6 + 32 * 12 + 48 * 22 + 24 * 29) / 264.0;
    const json_t *drawn = sh_json(COUNTED "dixon-wilf --count 10000");
    cr_assert_float_eq(json_number_at(drawn, "operations") / 10000, mean, 0.4);
    cr_assert_eq(json_number_at(drawn, "most_operations"), 29);
    assert_ends(sh(COUNTED "exact"), 2, "weighs no partitions");
}
