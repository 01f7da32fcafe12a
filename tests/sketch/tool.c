#include "tests/support/sandbox.h"

#include <math.h>

static const char towns[] = "東京 横浜 0.1\n横浜 静岡 0.2\n東京 静岡 0.5\n静岡 名古屋 1.75\n";

static const char *ads_of(const char *arguments) {
    return json_as_text(
        json_object_get(sh_json("graphrepro sketch show %s --json", arguments), "ads"));
}

Test(sketch_tool, answers_in_the_users_names_and_with_exact_decimal_sums) {
    put("towns.txt", towns);
    sh_json("graphrepro sketch build towns.txt -o towns.srs --json && rm towns.txt");
    const json_t *last = json_array_get(
        json_object_get(sh_json("graphrepro sketch show towns.srs --vertex 東京 --json"), "ads"),
        2);
    cr_assert_str_eq(json_string_value(json_array_get(last, 0)), "静岡");
    cr_assert_eq(json_real_value(json_array_get(last, 1)), 0.3);
    assert_ends(sh("graphrepro sketch show towns.srs --vertex 大阪"), 2, "no vertex named '大阪'");
    assert_contains(sh("graphrepro sketch estimate towns.srs --within 0.3 -o -").out,
                    "\twithin\n東京\t3\t0.8166666667\t1.525\t13.82113821\t2\n");
}

Test(sketch_tool, follows_arcs_forwards_and_keeps_sparse_ids) {
    sh_json("printf '10 30\\n30 700\\n5 10\\n' | graphrepro sketch build - --directed -o s --json");
    cr_assert_str_eq(ads_of("s --vertex 10"), "[[10,0],[30,1],[700,2]]");
    const json_t *sink = sh_json("cat s | graphrepro sketch estimate - --vertex 700 --json");
    cr_assert_eq(json_number_at(sink, "reachable"), 0);
    cr_assert_eq(json_number_at(sh_json("graphrepro sketch estimate s --json"), "reachable"), 6);
}

Test(sketch_tool, every_method_and_thread_count_gives_the_same_answers) {
    const char *graph = "generate:preferential,n=1500,m=5000";
    const char *const methods[] = {"ads", "ads-c", "srs", "srs-d", "srs-i", "srs --builder paper"};
    const char *first = NULL;
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        const shell_result ran =
            sh("export OMP_WAIT_POLICY=passive; for t in 1 3; do "
               "graphrepro sketch build %s --k 5 --method %s --threads $t -o s$t >/dev/null && "
               "graphrepro sketch estimate s$t --graph %s --threads $t --distribution --json >e$t "
               "|| exit; done; cmp s1 s3 && cmp e1 e3 && cat e1",
               graph, methods[i], graph);
        assert_ends(ran, 0, "effective_diameter_error");
        first = first ? first : ran.out;
        cr_assert_str_eq(ran.out, first, "%s differs", methods[i]);
    }
}

Test(sketch_tool, an_srs_i_takes_its_own_graph_and_no_other) {
    put("g.csv", "w;a;b\n2;x;y\n3;y;z\n");
    put("heavier.csv", "w;a;b\n2;x;y\n4;y;z\n");
    put("renamed.csv", "w;a;b\n2;x;y\n3;y;q\n");
    put("rewired.csv", "w;a;b\n2;x;y\n3;x;z\n");
    sh_json("graphrepro sketch build g.csv --columns a,b,w --directed --method srs-i -o s --json");
    cr_assert_str_eq(ads_of("s --vertex x --graph g.csv"), "[[\"x\",0],[\"y\",2],[\"z\",5]]");
    assert_ends(sh("graphrepro sketch show s --vertex x"), 2, "give the graph with --graph");
    assert_ends(sh("graphrepro sketch estimate s --graph heavier.csv"), 2, "is not the graph");
    assert_ends(sh("graphrepro sketch estimate s --graph renamed.csv"), 2, "is not the graph");
    assert_ends(sh("graphrepro sketch estimate s --graph rewired.csv"), 2, "is not the graph");
}

Test(sketch_tool, refuses_what_it_cannot_do_and_keeps_the_old_file) {
    put("s", "precious");
    put("towns.txt", towns);
    assert_ends(sh("printf 'a b 1\\nb c 0\\n' | graphrepro sketch build - -o s"), 2,
                "the edge (b, c) has the weight 0");
    assert_ends(sh("printf 'a b -1.5\\n' | graphrepro sketch exact -"), 2,
                "the edge (a, b) has the weight -1.5");
    assert_ends(sh("graphrepro sketch build towns.txt --k 0 -o s"), 2, "k must be");
    assert_ends(sh("graphrepro sketch build towns.txt --method srs-d -o s"), 2, "unweighted");
    assert_ends(sh("graphrepro sketch build towns.txt --method ads --builder paper"), 2,
                "--builder is for srs");
    assert_ends(sh("ulimit -f 1; graphrepro sketch build generate:path,n=200 -o s"), 2,
                "cannot write");
    cr_assert_str_eq(contents("s"), "precious");
    cr_assert_str_eq(sh("ls").out, "s\ntowns.txt\n");
}

Test(sketch_tool, a_huge_k_and_a_lone_vertex_cost_nothing) {
    const json_t *built = sh_json("graphrepro sketch build generate:path,n=9 --k 2e9 --method ads "
                                  "--json");
    cr_assert_eq(json_number_at(built, "entries"), 81);
    sh_json("graphrepro sketch build generate:path,n=1 --k 1 -o s --json");
    cr_assert_str_eq(json_text_at(sh_json("graphrepro sketch estimate s --json"), "error_bound"),
                     "inf");
}

Test(sketch_tool, the_measuring_tools_agree_with_build) {
    const char *graph = "generate:gnm,n=200,m=600 --directed --k 3 --threads 1 --json";
    const json_t *sizes = sh_json("graphrepro sketch sizes %s", graph);
    const char *const methods[][2] = {{"ads", "ads_bytes"},
                                      {"ads-c", "ads_c_bytes"},
                                      {"srs", "srs_bytes"},
                                      {"srs-i", "srs_i_bytes"}};
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        const json_t *built =
            sh_json("graphrepro sketch build %s --method %s", graph, methods[i][0]);
        cr_assert_eq(json_number_at(built, "bytes"), json_number_at(sizes, methods[i][1]));
    }
    cr_assert_eq(json_number_at(sh_json("graphrepro sketch retrieval %s", graph), "entries"),
                 json_number_at(sizes, "ads_entries"));
    const char *accuracy = "graphrepro sketch accuracy generate:cycle,n=30 --seeds 3 --threads 1 "
                           "--json --k";
    cr_assert_eq(json_number_at(sh_json("%s 30 | sed -n 1p", accuracy), "rms_error"), 0);
    cr_assert_gt(json_number_at(sh_json("%s 2 | sed -n 1p", accuracy), "rms_error"), 0.05);
}

/* 1000001 and 1000002 units agree in their 17 leading bits, and 2000003 does not. */
Test(sketch_tool, close_distances_share_a_step_but_not_the_mean) {
    put("g.txt", "a b 1000001\nb c 1000002\n");
    const shell_result ran = sh("graphrepro sketch exact g.txt --distribution --json");
    assert_ends(ran, 0, "[[1000002.0, 4.0], [2000003.0, 2.0]]");
    assert_contains(ran.out, "\"mean_distance\": 1333335.33333");
}

/* Cohen's formula: the ith closest vertex is kept with probability min(1, k / i). */
Test(sketch_tool, enron_has_about_the_expected_size_and_distances) {
    const json_t *built = sh_json("graphrepro sketch build '%s' --method ads -o s --json",
                                  reference_file("email-Enron.txt.gz"));
    cr_assert_eq(json_number_at(built, "bytes"), 4 * json_number_at(built, "entries"));
    cr_assert_float_eq(json_number_at(built, "entries") / (33696 * 16 * (1 + log(33696 / 16.5))), 1,
                       0.12);
    /* The exact values come from an independent program. */
    const json_t *all = sh_json("graphrepro sketch estimate s --json");
    cr_assert_float_eq(json_number_at(all, "reachable"), 1135395466,
                       3 * json_number_at(all, "reachable_error"));
    cr_assert_float_eq(json_number_at(all, "mean_distance"), 4.0251,
                       3 * json_number_at(all, "mean_distance_error"));
    cr_assert_float_eq(json_number_at(all, "effective_diameter"), 4.7926,
                       3 * json_number_at(all, "effective_diameter_error"));
    cr_assert_lt(json_number_at(all, "mean_distance_error"), 0.25);
}

/* In a triangle with k = 3, every sketch holds all three vertices and every arc is a shortcut. A
 * retrieval pushes onto queues of 0, 0, 1, 1, 2, 2 and 3 entries, at two steps a level. */
Test(sketch_tool, counted_work_equals_a_count_by_hand) {
    const json_t *work = sh_json("graphrepro sketch work generate:complete,n=3 --k 3 --json");
    cr_assert_eq(json_number_at(work, "retrieval"), 3 * 2 * (1 + 1 + 2 + 2 + 2 + 2 + 3));
    cr_assert_eq(json_number_at(work, "from_ads_faster"),
                 9 * 4 + 6 * 2); /* the sort, and two sketches a shortcut */
    cr_assert_eq(json_number_at(work, "rounds"), 2);
    cr_assert_eq(json_number_at(work, "direct_words"),
                 3 + 6 + 6 + 4 + 4); /* n, m, |B|, the queue and T */
    cr_assert_eq(json_number_at(work, "direct_cached_words"), 23 + 6);
}

Test(sketch_tool, a_full_sketch_without_variance_states_the_bound) {
    const json_t *found =
        sh_json("graphrepro sketch build generate:star,n=17 --seed 26 -o s >&2 && "
                "graphrepro sketch estimate s --vertex 0 --json");
    cr_assert_eq(json_number_at(found, "reachable"), 15);
    cr_assert_float_eq(json_number_at(found, "reachable_error"), 15 / sqrt(30), 1e-9);
}
