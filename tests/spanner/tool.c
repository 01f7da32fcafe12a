#include "tests/support/sandbox.h"

Test(spanner_tool, streaming_equals_batch_without_repeats) {
    assert_ends(sh("graphrepro spanner generate:gnm,n=300,m=9000 --stretch 1 -o g.txt && "
                   "graphrepro spanner g.txt --seed 7 -o batch.txt && "
                   "cat g.txt | graphrepro spanner - --vertices 300 --seed 7 -o stream.txt && cmp "
                   "batch.txt stream.txt && "
                   "graphrepro spanner g.txt --vertices 999 -o batch.txt && "
                   "graphrepro spanner g.txt --vertices 999 --stream -o stream.txt && cmp "
                   "batch.txt stream.txt && "
                   "! cmp -s batch.txt g.txt"),
                0, "records");
}

Test(spanner_tool, a_stream_drops_loops_and_repeats_of_kept_edges) {
    const json_t *record = sh_json(
        "printf '0 1\\n1 0\\n2 2\\n0 1\\n1 2\\n' | graphrepro spanner - --vertices 3 --json");
    cr_assert_eq(json_number_at(record, "edges"), 2);
    cr_assert_eq(json_number_at(record, "records"), 5);
}

Test(spanner_tool, names_the_line_of_an_id_out_of_range_and_writes_nothing) {
    assert_ends(sh("printf '0 1\\n1 3\\n1 2\\n' | graphrepro spanner - --vertices 3 -o out.txt"), 2,
                "line 2: the id '3'");
    cr_assert_str_eq(sh("ls").out, "");
}

Test(spanner_tool, refuses_what_it_cannot_do) {
    assert_ends(sh("graphrepro spanner generate:path,n=4 --stretch 4"), 2, "odd stretch");
    assert_ends(sh("graphrepro spanner - --vertices 4 --evaluate"), 2,
                "--evaluate needs the whole graph");
    assert_ends(sh("graphrepro spanner - --vertices 4"), 2, "the file is empty");
    assert_ends(sh("graphrepro spanner x --strech 3"), 2, "did you mean '--stretch'");
    assert_ends(sh("graphrepro spanner generate:path,n=4 -o /dev/full"), 2, "No space left");
}

Test(stretch_tool, matches_vertices_by_name) {
    put("square.txt", "a b\nb c\nc d\nd a\n");
    put("path.txt", "d c\nc b\nb a\n");
    const json_t *record = sh_json("graphrepro stretch square.txt path.txt --json");
    cr_assert_str_eq(json_as_text(json_object_get(record, "histogram")), "[3,0,1]");
    cr_assert_eq(json_number_at(record, "mean_stretch"), 1.5);
    cr_assert_str_eq(
        json_text_at(sh_json("echo a b | graphrepro stretch square.txt - --json"), "max_stretch"),
        "inf");
    assert_ends(sh("echo a c | graphrepro stretch square.txt -"), 2,
                "its edge (a, c) is not in square.txt");
}

Test(spanner_tool, the_threads_do_not_change_the_result) {
    const char *command =
        "graphrepro spanner generate:preferential,n=3000,m=30000 --evaluate --json --threads";
    cr_assert(json_equal(sh_json("%s 1", command), sh_json("%s 3", command)));
}

Test(spanner_tool, greedy_matches_an_independent_count_on_slashdot) {
    const json_t *record = sh_json("graphrepro spanner '%s' --method greedy --json",
                                   reference_file("soc-Slashdot0902.txt.gz"));
    cr_assert_eq(json_number_at(record, "vertices"), 82168);
    cr_assert_eq(json_number_at(record, "input_edges"), 504230);
    cr_assert_eq(json_number_at(record, "edges"), 119733);
}

Test(stretch_tool, advice_on_the_subgraph_can_be_followed) {
    put("part", "3 2\n1 2\n2 3\n");
    put("whole", "1 2\n2 3\n1 3\n");
    assert_ends(sh("graphrepro stretch whole part"), 2, "--header no (to 'graphrepro convert'");
    assert_ends(sh("graphrepro convert part --header yes | graphrepro stretch whole - --json"), 0,
                "\"max_stretch\": 2");
}
