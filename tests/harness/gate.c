/* Tolerances, --fail-on worse and --summary, with a baseline or two folders. */
#include "harness/base/arena.h"
#include "harness/regress/ratio.h"
#include "harness/regress/tolerance.h"
#include "tests/support/project.h"

#include <math.h>

static movement moved(const char *before, const char *after, const char *rule) {
    return text_movement(before, after, arena_keep(json_loads(rule, JSON_DECODE_ANY, NULL)));
}

Test(tolerance, has_a_size_and_a_direction) {
    const char *lower = "{\"better\": \"lower\"}",
               *both = "{\"relative\": 0.1, \"absolute\": 1e-9}";
    cr_assert_eq(moved("0", "1e-10", both), MOVED_NOT);
    cr_assert_eq(moved("0", "1e-8", both), MOVED_WORSE);
    cr_assert_eq(moved("100", "90", both), MOVED_NOT);
    cr_assert_eq(moved("100", "89", both), MOVED_WORSE, "it has no known direction");
    cr_assert_eq(moved("100", "91", "0.1"), MOVED_NOT, "as released folders have it");
    cr_assert_eq(moved("5", "inf", both), MOVED_WORSE);
    cr_assert_eq(moved("inf", "5", lower), MOVED_BETTER);
    cr_assert_eq(moved("-1", "-2", lower), MOVED_BETTER);
    cr_assert_eq(moved("7/2", "7/3", lower), MOVED_BETTER);
    cr_assert_eq(moved("5;5", "4;5", lower), MOVED_BETTER);
    cr_assert_eq(moved("5;5", "1;6", lower), MOVED_WORSE);
    cr_assert_eq(moved("[5,5]", "[5]", lower), MOVED_WORSE);
    cr_assert_eq(moved("5", "null", lower), MOVED_WORSE);
    cr_assert_eq(moved("100000000000000000001", "100000000000000000002", lower), MOVED_WORSE);
}

Test(tolerance, mistakes_are_named) {
    const char *const cases[][2] = {{"{better: up}", "unknown direction 'up'"},
                                    {"{absolute: -1}", "from 0 up"},
                                    {"{relativ: 0.1}", "did you mean 'relative'"},
                                    {"{relative: 1.5}", "from 0 to below 1"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        put_project(text_format("command: [echo, x=1]\ntolerance: {x: %s}\n", cases[i][0]), NULL);
        assert_ends(sh("graphrepro baseline"), 2, cases[i][1]);
    }
}

/* By hand: the logs are -9, 1, 2, 3 and 9. Winsorized, they are 1, 1, 2, 3, 3, whose squares about
 * the mean add up to 4. Student's 97.5% point for two degrees of freedom is 4.3027. */
Test(ratio, the_interval_is_that_of_a_trimmed_mean) {
    const double before[] = {1, 1, 1, 1, 1}, after[] = {exp(9), exp(2), exp(-9), exp(3), exp(1)};
    const ratio_interval found = ratio_bounds(ratio_of_pairs(before, after, 5), 1);
    cr_assert_leq(fabs(log(found.middle) - 2), 1e-9);
    cr_assert_leq(fabs(log(found.high) - 2 - 4.3027 * sqrt(4.0 / 6)), 1e-3);
    cr_assert_leq(fabs(log(found.low) - 2 + 4.3027 * sqrt(4.0 / 6)), 1e-3);
}

Test(gate, only_what_is_worse_fails) {
    put_program("s", "cat out");
    put("out", "cut=5 valid=yes\n");
    put_project("command: [./s, '{n}']\nmatrix: {n: [1, 2]}\ntolerance: {cut: {better: lower}}\n"
                "figures: [{name: f, x: n, y: n}]\n",
                NULL);
    cr_assert_eq(sh("graphrepro baseline --out a").status, 0);
    const char *both = "printf '%s\\n' > out; graphrepro regress --fail-on worse --out b; r=$?; "
                       "graphrepro compare a b --fail-on worse; echo statuses $r $?";
    assert_ends(sh(both, "cut=4 valid=yes"), 0, "statuses 0 0");
    assert_ends(sh("graphrepro regress"), 1, "cut: 5 -> 4 (better)");
    assert_ends(sh(both, "cut=5 valid=yes more=1"), 0, "statuses 0 0");
    assert_ends(sh(both, "cut=5 valid=yes\\ncut=9 valid=no"), 0, "statuses 0 0");
    assert_ends(sh(both, "cut=6 valid=yes\\ncut=1 valid=yes"), 0, "statuses 1 1");
    assert_ends(sh(both, "cut=4 valid=no"), 0, "statuses 1 1");
    assert_ends(sh(both, "cut=4"), 0, "statuses 1 1");
    sh("sed -i 's/1, 2/1, 2, 3/' experiments/p/e.yaml; echo 'command: [echo, x=1]' > "
       "experiments/p/f.yaml");
    assert_ends(sh(both, "cut=5 valid=yes"), 0, "statuses 0 0");
    sh("sed -i 's/1, 2/2/' experiments/p/e.yaml");
    assert_ends(sh(both, "cut=5 valid=yes"), 0, "statuses 1 1");
}

Test(gate, a_programs_own_time_is_shown_and_can_be_guarded) {
    put_program("prog.sh", "echo \"cut=5 solve_seconds=$(cat t)\"");
    put_project("command: [./prog.sh]\ninputs: [t]\n", NULL);
    const char *compare = "echo 0.1 > t; graphrepro reproduce --out a; echo 9.0 > t; "
                          "graphrepro reproduce --out b; graphrepro compare a b";
    assert_ends(sh("%s", compare), 1, "list it under 'timing_fields'");
    sh("echo 'timing_fields: [solve_seconds]' >> experiments/p/e.yaml; graphrepro baseline");
    assert_ends(sh("%s", compare), 0, "solve_seconds: 0.1 -> 9.0");
    sh("echo 'tolerance: {solve_seconds: {relative: 0.2, better: lower}}' >> experiments/p/e.yaml");
    assert_ends(sh("%s", compare), 1, "solve_seconds: 0.1 -> 9");
    assert_ends(sh("graphrepro compare b a --fail-on worse"), 0, "1 better");
    assert_ends(sh("graphrepro regress"), 0, "has no solve_seconds to compare with");
    assert_ends(sh("graphrepro baseline; echo 20 > t; graphrepro regress"), 1,
                "solve_seconds: 9 -> 20");
}

Test(gate, peak_memory_is_shown_and_can_be_guarded) {
    put_program("prog.sh",
                "dd if=/dev/zero of=/dev/null bs=$(cat mb)M count=1 2>/dev/null; echo cut=5");
    put_project("command: [./prog.sh]\ninputs: [mb]\n", NULL);
    const char *compare = "echo 10 > mb; graphrepro reproduce --out a; echo 200 > mb; "
                          "graphrepro reproduce --out b; graphrepro compare a b --fail-on worse";
    assert_ends(sh("%s", compare), 0, "run_peak_bytes: ");
    sh("echo 'tolerance: {run_peak_bytes: 0.2}' >> experiments/p/e.yaml");
    assert_ends(sh("%s", compare), 1, "run_peak_bytes: ");
    assert_ends(sh("graphrepro compare b a --fail-on worse"), 0, "1 better");
}

Test(gate, a_false_claim_gets_a_warning_and_is_worse) {
    put_project("command: [echo, bad=7]\n", "experiment: e\nclaims: [{name: proper, says: No bad "
                                            "edge., value: bad, holds: value == 0}]\n");
    assert_ends(sh("graphrepro baseline"), 0,
                "warning: a check of the paper tables fails: p/proper");
    assert_ends(sh("graphrepro regress"), 0,
                "warning: a check of the paper tables fails: p/proper");
    assert_ends(sh("graphrepro regress --fail-on worse"), 1, "FAILED p/proper");
    assert_ends(sh("graphrepro reproduce --summary s.md; graphrepro compare results results "
                   "--fail-on worse"),
                1, "FAILED p/proper");
    assert_contains(contents("s.md"), "### Reproduction failed: 1 of 1 check\n");
    assert_contains(contents("s.md"), "```sh\n  echo bad=7\n");
}

Test(gate, a_claim_catches_the_wrong_answer_of_a_former_timeout) {
    put_program("s.sh", "[ $1 = hard ] && echo answer=SAT || echo answer=UNSAT");
    put("ci/baseline/p/e.txt", "# graphrepro baseline, format 1\n\n[runs]\ni=easy\tanswer=UNSAT\n"
                               "i=hard\t(status)=timeout\t(records)=0\n");
    put_project("command: [./s.sh, '{i}']\nmatrix: {i: [easy, hard]}\nlimits: {seconds: "
                "60}\nexpect: [timeout]\n",
                "experiment: e\nclaims: [{name: unsat, says: s, each: [i], value: answer, holds: "
                "\"value == 'UNSAT'\"}]\n");
    assert_ends(sh("graphrepro regress"), 0, "a check of the paper tables fails: p/unsat: i=hard");
    assert_ends(sh("graphrepro regress --fail-on worse"), 1, "FAILED p/unsat: i=hard");
}

Test(summary, is_appended_and_stays_short_and_plain) {
    put_program("s", "seq 10000 | sed \"s/.*/f&=$(cat v)/\"");
    put_project("command: [./s, '{x}']\nmatrix: {x: [\"<b>|*a*\\n```\\n# h\"]}\n", NULL);
    put("s.md", "earlier");
    assert_ends(
        sh("echo 1 > v; graphrepro baseline; echo 2 > v; graphrepro regress --summary s.md > log"),
        1, "");
    const char *summary = contents("s.md");
    cr_assert_lt(strlen(summary), 4000);
    assert_contains(summary, "earlier\n### Regression against the baseline failed: 10000 worse");
    assert_contains(summary, "- p/e x=&lt;b&gt;\\|\\*a\\* \\`\\`\\` \\# h: f1: 1 -&gt; 2\n"
                             "  ````sh\n  ./s '<b>|*a*\n  ```\n  # h'\n  ````\n");
    assert_contains(summary, "- and 9990 more\n");
    cr_assert_lt(strlen(contents("log")), 4000);
    assert_ends(sh("graphrepro regress --summary experiments"), 2,
                "cannot write the summary experiments");
}
