#include "tests/support/sandbox.h"

#include <math.h>

static const char *field(const char *name, const char *arguments) {
    return json_as_text(json_object_get(sh_json("graphrepro walk %s --json", arguments), name));
}

Test(walk_tool, gives_fractions_and_names_vertices_as_the_input_did) {
    put("kite.txt", "a b\nb c\nc a\nc d\n");
    cr_assert_str_eq(field("steps", "hitting kite.txt --from d --to a --exact"), "13/3");
    cr_assert_str_eq(field("target", "hitting kite.txt"), "d");
    cr_assert_str_eq(field("steps", "cover generate:complete,n=5 --exact"), "25/3");
    cr_assert_str_eq(
        field("steps", "hitting generate:star,n=34 --walk metropolis --from 1 --to 2 --exact"),
        "1122");
    cr_assert_str_eq(field("end_vertices", "run kite.txt --from d --steps 1 --walkers 2 --ends"),
                     "[\"c\",\"c\"]");
}

Test(walk_tool, a_walk_that_may_never_finish_takes_for_ever_by_every_method) {
    put("apart.txt", "a b\nc d\n");
    put("trap.txt", "s t\ns sink\n");
    const char *const methods[] = {"", "--exact", "--samples 10"};
    const char *const tasks[] = {"hitting apart.txt --from a --to c", "hitting apart.txt",
                                 "cover apart.txt", "hitting trap.txt --directed --from s --to t",
                                 "hitting trap.txt --directed --from t --to s"};
    for (size_t i = 0; i < 3; i++)
        for (size_t j = 0; j < 5; j++)
            cr_assert_str_eq(field("steps", text_format("%s %s", tasks[j], methods[i])), "inf");
}

Test(walk_tool, isolated_vertices_and_equal_ends) {
    put("lone.txt", "a b\nc c\n");
    cr_assert_str_eq(field("steps", "hitting lone.txt --from a --to a --exact"), "2");
    cr_assert_str_eq(field("steps", "hitting lone.txt --from c --to c --exact"), "1");
    cr_assert_str_eq(field("steps", "hitting lone.txt --from c --to a"), "inf");
    cr_assert_str_eq(field("steps", "cover generate:path,n=1 --exact"), "0");
    cr_assert_str_eq(field("answer", "connected lone.txt --from c --to c"), "connected");
    cr_assert_str_eq(field("steps", "connected lone.txt --from a --to a"), "0");
    cr_assert_str_eq(field("answer", "connected lone.txt --from a --to c"),
                     "not reached, error at most 0");
}

Test(walk_tool, the_error_bound_holds_beside_a_sink) {
    put("trap.txt", "s t\ns sink\n");
    const json_t *record = sh_json("graphrepro walk trials trap.txt --directed --from s --to t "
                                   "--distance 1 --error 0.1 --trials 20000 --json");
    /* Five tosses of a coin. */
    cr_assert_eq(json_number_at(record, "error_bound"), 1.0 / 32);
    cr_assert(json_number_at(record, "low") < 1.0 / 32 &&
              1.0 / 32 < json_number_at(record, "high"));
    cr_assert_str_eq(field("connected", "connected trap.txt --directed --from s --to t"), "true");
}

Test(walk_tool, a_step_cap_gives_the_guarantee_really_achieved) {
    put("apart.txt", "a b\nc d\n");
    const char *test = "graphrepro walk connected apart.txt --from a --to c";
    assert_ends(sh("%s", test), 0, "not reached, error at most 1e-6");
    /* Two stretches of ceil(6e * 4^2) = 261 steps. */
    const json_t *record = sh_json("%s --max-steps 522 --json", test);
    cr_assert_eq(json_number_at(record, "steps"), 522);
    cr_assert_float_eq(json_number_at(record, "error_bound"), exp(-2), 1e-9);
    cr_assert(json_is_false(json_object_get(record, "guarantee_met")));
    assert_ends(sh("%s --max-steps 10", test), 0, "step cap, error at most 1\n");
}

Test(walk_tool, warns_of_an_astronomical_bound_and_does_not_hang) {
    const char *test = "graphrepro walk connected generate:complete,n=40 --directed";
    const shell_result found = sh("%s --from 0 --to 5", test);
    cr_assert_eq(found.status, 0);
    assert_contains(found.err, "10^64.8 steps, an astronomically large number");
    assert_ends(sh("%s --from 38 --to 0", test), 3, "gave up");
    assert_ends(sh("%s --from 38 --to 0 --distance 2", test), 0,
                "error at most 1e-6 if a path has at most 2 arcs");
}

Test(walk_tool, simulates_what_is_too_large_to_solve_on_any_number_of_threads) {
    const char *command = "graphrepro walk cover generate:grid,n=100 --json --threads";
    const json_t *record = sh_json("%s 1", command);
    cr_assert_str_eq(json_text_at(record, "method"), "simulated");
    cr_assert(json_equal(record, sh_json("%s 3", command)));
    assert_ends(sh("%s 1 --max-steps 50", command), 3, "\"steps_at_least\": 50");
}

Test(walk_tool, refuses_what_it_cannot_do) {
    const struct {
        const char *arguments, *says;
        int status;
    } cases[] = {
        {"hitting generate:path,n=4 --from 0 --to 9", "no vertex named '9'", 2},
        {"hitting generate:path,n=4 --from 0", "both --from and --to", 2},
        {"hitting generate:path,n=4 --walk sqrt-degree --exact", "irrational", 2},
        {"hitting generate:path,n=4 --exact --samples 9", "leave out --samples", 2},
        {"hitting generate:path,n=4 --samples 9 --confidence 1", "between 0 and 1", 2},
        {"hitting generate:cycle,n=4 --directed --walk metropolis", "only the simple walk", 2},
        {"hitting generate:path,n=4000", "up to 3000 vertices", 3},
        {"cover generate:path,n=13 --exact", "up to 12 vertices", 3},
        {"cover generate:path,n=3 --directed --from 0", "strongly connected", 2},
        {"tail generate:path,n=3 --from 0 --steps 5 --exact", "not covering", 2},
        {"connected generate:path,n=4 --from 0 --to 1 --error 0", "between 0 and 1", 2},
        {"connected generate:path,n=4 --from 0 --to 1 --distance 2", "is for digraphs", 2},
        {"theorems generate:path,n=4 --directed", "strongly connected graphs", 2},
        {"survey --n 7 --directed", "1 to 6 vertices", 2}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_ends(sh("graphrepro walk %s", cases[i].arguments), cases[i].status, cases[i].says);
}

Test(walk_example, finds_only_the_target_within_its_distance) {
    const shell_result ran = sh("implicit_walk");
    assert_ends(ran, 0, "steps: connected\n");
    /* ceil(2^16 ln 1e6) rounds of 16 steps. */
    assert_contains(ran.out, "14486624 steps: no path of up to 16 arcs");
}
