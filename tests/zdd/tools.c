#include "tests/support/sandbox.h"

#include <stdio.h>

static const char *count_of(const char *arguments) {
    return json_text_at(sh_json("graphrepro zdd %s --json", arguments), "count");
}

Test(zdd_tool, equals_tdzdd_under_the_reference_orders) {
    FILE *table = fopen(golden_file("zdd/counts.tsv"), "r");
    cr_assert(table);
    size_t graphs = 0;
    for (char line[1024], name[32], k4[8], counts[2][64]; fgets(line, sizeof line, table);) {
        char nodes[2][16];
        if (sscanf(line, "%31s %*[0-9] %*[0-9] %7s %63s %63s %15s %15s", name, k4, counts[0],
                   counts[1], nodes[0], nodes[1]) != 6)
            continue;
        const char *order = text_format("'%s' --order as-is",
                                        reference_file(text_format("zdd/orders/%s.txt", name)));
        for (size_t i = 0; i < 2; i++) {
            const json_t *record = sh_json("graphrepro zdd %s --family %s --json", order,
                                           i ? "covering-forests" : "forests");
            cr_assert_str_eq(json_text_at(record, "count"), counts[i]);
            cr_assert_str_eq(json_as_text(json_object_get(record, "nodes")), nodes[i]);
        }
        cr_assert_str_eq(count_of(text_format("%s --family cliques", order)), k4);
        graphs++;
    }
    fclose(table);
    cr_assert_eq(graphs, 9);
}

Test(zdd_order_tool, writes_plain_pairs_of_the_users_names_that_read_back_as_measured) {
    put("g.txt", "Ome Hino 2\nFuchu Chofu 1\nHino Tama 4\nChofu Komae 3\nTama Fuchu 5\n");
    const json_t *found = sh_json("graphrepro order g.txt -o ordered.txt --json");
    cr_assert_str_eq(sh("sort ordered.txt").out, sh("cut -d' ' -f1,2 g.txt | sort").out);
    const json_t *again = sh_json("graphrepro order ordered.txt --method as-is --sizes --json");
    cr_assert_eq(json_number_at(found, "frontier_max"), 2);
    cr_assert_str_eq(json_as_text(json_object_get(again, "frontier_sizes")), "[2,2,2,2,2]");
}

Test(zdd_order_tool, exact_says_whether_it_proved_its_answer) {
    const char *command = "graphrepro order generate:grid,n=25 --method exact --json";
    const json_t *proved = sh_json("%s", command);
    cr_assert(json_is_true(json_object_get(proved, "optimal")));
    cr_assert_eq(json_number_at(proved, "separation"), 5);
    cr_assert(json_is_false(json_object_get(sh_json("%s --max-steps 30", command), "optimal")));
}

Test(zdd_order_tool, beam_begins_where_it_is_told) {
    const char *command = "graphrepro order generate:path,n=9 --method beam -o - 2>/dev/null";
    cr_assert_str_eq(sh("%s | head -1", command).out, "0 1\n");
    cr_assert_str_eq(sh("%s --start 8 | head -1", command).out, "7 8\n");
}

Test(zdd_tool, takes_disconnected_graphs_isolated_vertices_and_no_edges) {
    put("two.txt", "a b\nb c\nc a\nx y\n");
    put("isolated.txt", "a b\nc c\n");
    put("none.txt", "a a\n");
    const char *const cases[][2] = {{"two.txt --family forests", "14"},
                                    {"two.txt --family covering-forests", "3"},
                                    {"two.txt --family spanning-trees", "0"},
                                    {"two.txt --family paths --from a --to x", "0"},
                                    {"isolated.txt --family forests", "2"},
                                    {"isolated.txt --family covering-forests", "0"},
                                    {"none.txt --family spanning-trees", "1"},
                                    {"none.txt --family matchings --order exact", "1"},
                                    {"none.txt --family cliques --order beam", "0"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_assert_str_eq(count_of(cases[i][0]), cases[i][1], "%s", cases[i][0]);
}

Test(zdd_tool, a_budget_ends_with_status_3_and_says_where) {
    const char *command = "graphrepro zdd generate:complete,n=30 --order bfs -o out.dot --json";
    const shell_result stopped = sh("%s --max-nodes 1000", command);
    assert_ends(stopped, 3, "over the budget of 1000 nodes at level ");
    assert_contains(stopped.err, "where the frontier has ");
    assert_contains(stopped.out, "states_at_least");
    assert_ends(sh("%s --max-memory 1M", command), 3, "memory budget of 1 MiB at level ");
    cr_assert_str_eq(sh("ls").out, "");
}

Test(zdd_tool, count_only_fits_where_the_diagram_does_not) {
    const char *grid = "generate:grid,n=81 --order as-is --family paths --from 0 --to 80";
    assert_ends(sh("graphrepro zdd %s --max-memory 512K", grid), 3, "memory budget");
    const json_t *record = sh_json("graphrepro zdd %s --max-memory 512K --count-only --json", grid);
    cr_assert_str_eq(json_text_at(record, "count"), "3266598486981642"); /* OEIS A007764 */
    cr_assert_null(json_object_get(record, "nodes"));
    const char *hopeless = "graphrepro zdd generate:complete,n=30 --order bfs --count-only --json";
    assert_ends(sh("%s --max-nodes 1000", hopeless), 3, "states_at_least");
    assert_ends(sh("%s --max-memory 1M", hopeless), 3, "memory budget of 1 MiB at level ");
    assert_ends(sh("%s --max-seconds 0.01", hopeless), 3, "0.01 seconds at level ");
    assert_ends(sh("%s --samples 1", hopeless), 2, "--count-only does not keep");
}

Test(zdd_tool, a_probe_bounds_the_nodes_of_a_stopped_build) {
    /* The forests of a path take one state and one node for each edge. */
    const char *path = "graphrepro zdd generate:path,n=101 --order as-is --json --probe-nodes 37";
    assert_ends(sh("%s --max-nodes 10", path), 3, "\"nodes_at_least\": 37,");
    assert_ends(sh("%s --max-nodes 10", path), 3, "over the budget of 10 nodes at level ");
    const json_t *finished = sh_json("%s", path);
    cr_assert_eq(json_integer_value(json_object_get(finished, "nodes")), 100);
    cr_assert_null(json_object_get(finished, "nodes_at_least"));
    assert_ends(sh("%s --count-only", path), 2, "--count-only does not keep");
}

Test(zdd_tool, states_only_measures_the_work_of_a_build) {
    /* The partitions of the frontier that the forests of K(2, 3) reach, one hub's edges first. */
    sh("printf 'a x\\na y\\na z\\nb x\\nb y\\nb z\\n' > hubs.txt");
    const json_t *record = sh_json("graphrepro zdd hubs.txt --order as-is --states-only --json");
    cr_assert_eq(json_integer_value(json_object_get(record, "states")), 1 + 2 + 4 + 5 + 5 + 2);
    cr_assert(!json_object_get(record, "nodes") && !json_object_get(record, "count"));
    const char *hopeless = "graphrepro zdd generate:complete,n=30 --order bfs --states-only --json";
    assert_ends(sh("%s --max-nodes 1000", hopeless), 3, "states_at_least");
    assert_ends(sh("%s --max-memory 1M", hopeless), 3, "memory budget of 1 MiB at level ");
    assert_ends(sh("%s --max-seconds 0.01", hopeless), 3, "0.01 seconds at level ");
    assert_ends(sh("%s --samples 1", hopeless), 2, "--states-only does not keep");
    assert_ends(sh("%s --count-only", hopeless), 2, "--states-only omits");
}

Test(zdd_order_tool, gives_the_order_that_zdd_uses_for_a_family) {
    const char *paths = "--family paths --from 0 --to 24 --json";
    sh_json("graphrepro order generate:grid,n=25 %s -o fitted.txt", paths);
    sh_json("graphrepro order generate:grid,n=25 --json -o general.txt");
    const char *const inputs[] = {"generate:grid,n=25", "fitted.txt --order as-is",
                                  "general.txt --order as-is"};
    double nodes[3];
    for (size_t i = 0; i < 3; i++)
        nodes[i] = json_number_at(sh_json("graphrepro zdd %s %s", inputs[i], paths), "nodes");
    cr_assert(nodes[0] == nodes[1] && nodes[1] < nodes[2]);
    const char *order = "graphrepro order generate:path,n=4";
    assert_ends(sh("%s --family paths --from 1 --to 1", order), 2, "two different ends");
    assert_ends(sh("%s --from 1", order), 2, "--from is only for paths");
    assert_ends(sh("%s --family forests --method bfs", order), 2, "--family is only for best");
}

Test(zdd_tool, a_stopped_start_does_not_stop_the_others) {
    const shell_result ran =
        sh("graphrepro zdd generate:grid,n=36 --order bfs --every-start --max-nodes 6000 --json");
    assert_ends(ran, 3, " of 36 starts were stopped");
    assert_contains(ran.out, "\"start\": \"35\"");
    assert_contains(ran.out, "\"count\"");
}

Test(zdd_tool, lists_lazily_and_samples_by_seed) {
    const char *huge = "graphrepro zdd generate:path,n=500 --order as-is --json";
    cr_assert_str_eq(sh("%s --enumerate 3 | grep member | sort -u | wc -l", huge).out, "3\n");
    const char *first = sh("%s --samples 2 --seed 5 | grep sample", huge).out;
    cr_assert_str_eq(first, sh("%s --samples 2 --seed 5 | grep sample", huge).out);
    cr_assert_str_neq(first, sh("%s --samples 2 --seed 6 | grep sample", huge).out);
    assert_ends(sh("graphrepro zdd generate:path,n=3 --family cliques --samples 1"), 2,
                "the family is empty");
}

Test(zdd_tool, writes_dot) {
    put("g.txt", "a b\nb c\\d\n");
    assert_ends(sh("graphrepro zdd g.txt --order as-is --family matchings -o g.dot"), 0, "count");
    cr_assert_str_eq(contents("g.dot"), "digraph zdd {\n"
                                        "  0 [shape=box, label=\"⊥\"];\n"
                                        "  1 [shape=box, label=\"⊤\"];\n"
                                        "  { rank=same; node [label=\"b - c\\\\d\"]; 2; }\n"
                                        "  2 -> 1 [style=dashed];\n"
                                        "  2 -> 1;\n"
                                        "  { rank=same; node [label=\"a - b\"]; 3; }\n"
                                        "  3 -> 2 [style=dashed];\n"
                                        "  3 -> 1;\n"
                                        "}\n");
}

Test(zdd_tool, refuses_what_it_cannot_do) {
    const char *zdd = "graphrepro zdd generate:path,n=4";
    assert_ends(sh("%s --family paths --from 0", zdd), 2, "--to is needed");
    assert_ends(sh("%s --family paths --from 0 --to 9", zdd), 2, "no vertex named '9'");
    assert_ends(sh("%s --family paths --from 1 --to 1", zdd), 2, "two different ends");
    assert_ends(sh("%s --size 3", zdd), 2, "--size is only for cliques");
    assert_ends(sh("%s --order exact --start 1", zdd), 2, "--start is only for bfs");
    assert_ends(sh("%s -o /dev/full", zdd), 2, "No space left");
}

Test(zdd_tool, says_which_limit_stopped_a_build) {
    const char *const limits[][2] = {{"--max-nodes 1000", "\"nodes\"}"},
                                     {"--max-memory 1M", "\"memory\"}"},
                                     {"--max-seconds 0.01", "\"time\"}"}};
    for (size_t i = 0; i < sizeof limits / sizeof *limits; i++)
        assert_ends(sh("graphrepro zdd generate:complete,n=24 --order bfs --json %s", limits[i][0]),
                    3, text_format("\"stopped_by\": %s", limits[i][1]));
}

Test(zdd_order_tool, a_start_can_be_given_by_its_place) {
    put("g.txt", "x y\ny z\nz w\n");
    const char *order = "graphrepro order g.txt --method bfs --start-index";
    cr_assert_str_eq(json_text_at(sh_json("%s 2 --json", order), "start"), "z");
    assert_ends(sh("%s 4", order), 2, "is not below 4");
    assert_ends(sh("%s 2 --start x", order), 2, "in place of --start");
}

/* The largest frontier decides, then the mean, which is below 1000 here. */
static double width_of(const json_t *record) {
    return 1000 * json_number_value(json_object_get(record, "frontier_max")) +
           json_number_value(json_object_get(record, "frontier_mean"));
}

Test(zdd_order_tool, a_start_can_be_chosen_by_its_frontiers) {
    enum { VERTICES = 16 };
    const char *const methods[] = {"bfs", "nds", "greedy --relabel --seed 3", "beam --width 1"};
    for (size_t m = 0; m < sizeof methods / sizeof *methods; m++) {
        const char *order = text_format(
            "graphrepro order generate:gnm,n=%d,m=30 --json --method %s", VERTICES, methods[m]);
        const json_t *narrowest = sh_json("%s --start-index 0", order);
        const json_t *widest = narrowest;
        for (int start = 1; start < VERTICES; start++) {
            const json_t *tried = sh_json("%s --start-index %d", order, start);
            narrowest = width_of(tried) < width_of(narrowest) ? tried : narrowest;
            widest = width_of(tried) > width_of(widest) ? tried : widest;
        }
        cr_assert_lt(width_of(narrowest), width_of(widest));
        const char *const choices[] = {"narrowest", "widest"};
        const json_t *const expected[] = {narrowest, widest};
        for (size_t i = 0; i < 2; i++) {
            const json_t *chosen = sh_json("%s --start-by %s", order, choices[i]);
            cr_assert_str_eq(json_text_at(chosen, "start"), json_text_at(expected[i], "start"));
            cr_assert_eq(width_of(chosen), width_of(expected[i]));
        }
    }
}

Test(zdd_order_tool, a_start_is_chosen_in_one_way_only) {
    const char *order = "graphrepro order generate:path,n=4 --start-by widest --method";
    assert_ends(sh("%s bfs --start 1", order), 2, "--start-by is only for one order");
    assert_ends(sh("%s bfs --start-index 1", order), 2, "--start-by is only for one order");
    assert_ends(sh("%s bfs --every-start", order), 2, "--start-by is only for one order");
    assert_ends(sh("%s exact", order), 2, "--start-by is only for one order");
}
