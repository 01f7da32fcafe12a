/* Weights and entries that mean no edge. */
#include "algorithms/core/memory.h"
#include "tests/datasets/advice.h"

#define PAIRS(no) "1 2 3\n1 3 " no "\n1 4 " no "\n2 3 4\n2 4 " no "\n3 4 " no "\n"
#define MATRIX(no) "0 3 " no " " no "\n3 0 4 " no "\n" no " 4 0 " no "\n" no " " no " " no " 0\n"

static const json_t *info(const char *options) {
    return sh_json("graphrepro info g --json %s", options);
}

Test(no_edge, it_is_asked_for_and_the_answer_gives_the_graph) {
    static const char *const cases[][3] = {
        {PAIRS("0"), "", "--no-edge 0"},
        {PAIRS("0"), "--unweighted", "--no-edge 0"},
        {PAIRS("0"), "--directed", "--no-edge 0"},
        {PAIRS("-99"), "", "--no-edge -99"},
        {"a b tie\n" PAIRS("0"), "", "--no-edge 0"},
        {"from,to,year,tie\n1,2,9,TRUE\n1,3,9,FALSE\n1,4,9,FALSE\n2,3,9,TRUE\n2,4,9,FALSE\n3,4,9,"
         "FALSE\n",
         "", "--no-edge 0"},
        {MATRIX("-1"), "", "--no-edge -1"},
        {MATRIX("-1"), "--unweighted", "--no-edge -1"},
        {MATRIX("9999"), "--format adjacency-matrix", "--no-edge 9999"},
        {"*Vertices 4\n*Matrix\n" MATRIX("-1"), "", "--no-edge -1"},
    };
    for (size_t i = 0; i < GRX_COUNT(cases); i++) {
        put("g", cases[i][0]);
        const shell_result asked = sh("graphrepro info g %s", cases[i][1]);
        cr_assert(asked.status == 2 && offers(asked.err, cases[i][2]), "%s%s", cases[i][0],
                  asked.err);
        const json_t *read = info(text_format("%s %s", cases[i][1], cases[i][2]));
        cr_assert(json_number_at(read, "vertices") == 4 && json_number_at(read, "edges") == 2 &&
                      json_number_at(read, "loops") == 0,
                  "%s", cases[i][0]);
        cr_assert_eq(json_number_at(info(text_format("%s --no-edge none", cases[i][1])), "edges"),
                     6);
    }
}

Test(no_edge, it_is_not_asked_for_where_pairs_are_missing) {
    put("g", "1 2 0\n2 3 0\n3 4 -1\n4 5 2\n");
    cr_assert_eq(json_number_at(info(""), "edges"), 4);
    put("g", "0 -1 1 0 0\n-1 0 0 1 0\n1 0 0 0 -1\n0 1 0 0 0\n0 0 -1 0 0\n");
    cr_assert_eq(json_number_at(info(""), "edges"), 4);
}

Test(no_edge, it_may_be_a_word_and_serves_streams_and_other_formats) {
    put("g", PAIRS("inf"));
    cr_assert_str_eq(sh("graphrepro convert g --no-edge inf").out, "1 2 3\n2 3 4\n");
    assert_ends(sh("graphrepro spanner g --stream --vertices 5 --no-edge inf --json"), 0,
                "\"edges\": 2");
    put("g", "graph { a -- b [weight=0]; b -- c [weight=2] }");
    cr_assert_str_eq(sh("graphrepro convert g --no-edge 0").out, "b c 2\n");
    assert_ends(sh("graphrepro info g --no-edge 7"), 0, "no record has the value 7");
    put("g", "1 2\n");
    assert_ends(sh("graphrepro info g --no-edge 0"), 0, "no weights for --no-edge");
}

Test(no_edge, each_run_of_an_experiment_gets_its_own_graph) {
    put("g.txt", PAIRS("0"));
    put("experiments/p/e.yaml",
        "tool: info\nwith: {dataset: g.txt}\nmatrix: {no_edge: [0, none]}\n"
        "tables: [{name: t, rows: [no_edge], columns: [{value: edges}]}]\n");
    assert_ends(sh("graphrepro reproduce --project . --out out"), 0, "");
    const char *table = sh("cat $(find out -name t.csv)").out;
    assert_contains(table, "0,2");
    assert_contains(table, "none,6");
}
