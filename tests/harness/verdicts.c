#include "tests/support/project.h"

/* x is the seed, so every band is known. */
#define SEEDS(count)                                                                               \
    "command: [echo, 'x={seed}', 'half=2.46', 'big=123456789012345678901234567890']\nmatrix: "     \
    "{seed: {from: 1, to: " #count "}}\n"
#define CLAIMS "experiment: e\nclaims:\n"

static const char *claim(const char *name, const char *details) {
    return text_format("  - {name: %s, says: s, %s}\n", name, details);
}

/* Each case is a claim and its verdict. */
static void assert_verdicts(const char *experiment, const char *const (*cases)[2], size_t count,
                            int status) {
    const char *printed = CLAIMS;
    for (size_t i = 0; i < count; i++)
        printed = text_format("%s%s", printed, claim(text_format("c%zu", i), cases[i][0]));
    put_project(experiment, printed);
    assert_ends(sh("graphrepro reproduce"), status, "Report: results/report.html");
    for (size_t i = 0; i < count; i++)
        assert_contains(check_row(text_format("c%zu", i)), text_format(",%s,", cases[i][1]));
}

#define ASSERT_VERDICTS(experiment, status, ...)                                                   \
    static const char *const cases[][2] = {__VA_ARGS__};                                           \
    assert_verdicts(experiment, cases, sizeof cases / sizeof *cases, status)

Test(verdicts, equality_follows_the_printed_rounding) {
    ASSERT_VERDICTS(SEEDS(2), 1, {"value: half, expected: 2.5", "reproduced"},
                    {"value: half, expected: 2.50", "failed"},
                    {"value: half, expected: 2.4", "failed"},
                    {"value: half, expected: 2", "reproduced"},
                    {"value: half * 1000, expected: 2.5e3", "reproduced"},
                    {"value: big, expected: 123456789012345678901234567890", "reproduced"},
                    {"value: big, expected: 123456789012345678901234567891", "failed"},
                    {"value: big + 1, expected: 123456789012345678901234567891", "reproduced"},
                    {"value: x, expected: 1", "failed"}, {"value: absent, expected: 1", "failed"},
                    {"value: half, check: info, expected: 99", "informational"});
}

Test(verdicts, a_hundred_seeds_give_their_range) {
    ASSERT_VERDICTS(
        SEEDS(100), 1, {"value: x, check: band, expected: 25", "consistent"},
        {"value: x, check: band, expected: 100", "consistent"},
        {"value: x, check: band, expected: 101", "failed"},
        {"value: x, check: band, expected: 0.9", "failed"},
        {"value: half, check: band, expected: 2.46", "reproduced"},
        {"value: x, check: band, where: {seed: [2, 3, 4, 5, 6]}, expected: 4", "failed"},
        {"value: x, check: band, where: {seed: [1, 2, 3, 4]}, expected: 2", "not-run"});
    assert_contains(check_row("c0"), "25th percentile");
    assert_contains(check_row("c5"), "seeds of a band are 1..N");
}

/* 3 + t(0.995, 4) sqrt(2.5) sqrt(1.2) = 3 + 4.604 * 1.732 = 10.97 */
Test(verdicts, five_seeds_give_a_prediction_interval) {
    ASSERT_VERDICTS(SEEDS(5), 1, {"value: x, check: band, expected: 10.9", "consistent"},
                    {"value: x, check: band, expected: 11.1", "failed"});
}

Test(verdicts, every_kind_of_claim_can_hold_and_fail) {
    ASSERT_VERDICTS(
        SEEDS(6), 1, {"value: x, take: max, holds: value <= 6", "consistent"},
        {"value: x, take: max, holds: value < 6", "failed"},
        {"let: {a: {value: x, take: sum}, b: {value: x, take: min}}, holds: a / b == 21",
         "consistent"},
        {"let: {a: {value: x, take: mean}, b: {value: x, take: median}}, holds: 0 < a < b",
         "failed"},
        {"value: 7 * x ^ 3, take: slope, against: x, expected: 3.00", "reproduced"},
        {"value: x ^ 2, take: slope, against: x, holds: abs(value - 3) < 0.1", "failed"},
        {"value: 100 + x, take: chi-square, against: 103.5, holds: value > 0.001", "consistent"},
        {"value: 30 * x, take: chi-square, against: 105, holds: value > 0.001", "failed"},
        {"filter: x > 6, take: count, holds: value == 0", "consistent"},
        {"filter: x > 5, take: count, holds: value == 0", "failed"},
        {"filter: typo > 5, take: count, holds: value == 0", "failed"});
}

Test(verdicts, a_declaration_needs_a_real_mismatch) {
    ASSERT_VERDICTS(
        SEEDS(1), 1,
        {"value: x, expected: 2, verdict: refuted, reason: 'it is {value}'", "refuted"},
        {"value: x, expected: 2, verdict: differs, reason: r", "differs"},
        {"value: x, expected: 1, verdict: refuted, reason: r", "failed"},
        {"value: x, expected: 2, verdict: differs, reason: r, profile: full", "failed"});
    assert_contains(check_row("c0"), "it is 1");
}

Test(verdicts, times_never_decide_the_status) {
    ASSERT_VERDICTS(SEEDS(1), 0, {"value: run_seconds, timing: true, holds: value < 0", "differs"});
}

Test(verdicts, a_budget_gives_only_a_lower_bound) {
    ASSERT_VERDICTS("command: [sh, -c, 'echo nodes_at_least=1000; exit 3']\n", 1,
                    {"value: nodes, expected: 5000", "not-run"},
                    {"value: nodes, expected: 1000", "not-run"},
                    {"value: nodes, expected: 999", "failed"},
                    {"value: nodes, holds: value > 500", "consistent"},
                    {"value: nodes, holds: value / 2 > 600", "not-run"},
                    {"value: other, expected: 1", "not-run"});
}

Test(verdicts, a_cell_of_another_profile_says_how_to_run_it) {
    ASSERT_VERDICTS(SEEDS(1) "profiles: {full: {seed: [1, 2]}}\n", 0,
                    {"value: x, where: {seed: 2}, expected: 2", "not-run"});
    assert_contains(check_row("c0"), "PROFILE=full");
    cr_assert_eq(sh("graphrepro reproduce --profile full").status, 0);
    assert_verdict("c0", "reproduced");
}

Test(verdicts, derived_printed_values_carry_their_intervals) {
    put_project(
        SEEDS(1),
        "tables: [{name: t, check: none, columns: [a, b], rows: [[1.53, 0.56]]}]\n"
        "claims:\n  - {name: near, says: s, let: {d: {printed: t, value: a - b}}, holds: d == "
        "0.961}\n"
        "  - {name: far, says: s, let: {d: {printed: t, value: a - b}}, holds: d == 0.959}\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    assert_verdict("near", "consistent");
    assert_verdict("far", "failed");
}

Test(verdicts, a_failure_names_the_cell_and_its_replay_works) {
    put_project("tool: info\nwith: {dataset: 'generate:cycle,n={n}'}\nmatrix: {n: [4, 5]}\n",
                "tables: [{name: t, experiment: e, keys: [n], columns: [edges], rows: [[4, 4], [5, "
                "6]]}]\n");
    const shell_result ran = sh("graphrepro reproduce");
    assert_ends(ran, 1, "FAILED p/t: n=5 edges\n  expected  6\n  measured  5\n");
    const char *replay = strstr(ran.out, "replay ") + strlen("replay ");
    cr_assert_eq(json_number_at(sh_json("%.*s", (int)strcspn(replay, "\n"), replay), "edges"), 5);
    assert_contains(contents("results/junit.xml"), "tests=\"2\" failures=\"1\"");
}

Test(verdicts, a_stand_in_is_labelled_and_never_judged_against_the_paper) {
    put_project("tool: info\nwith: {dataset: amazon0601}\ntables: [{name: sizes, rows: dataset, "
                "columns: vertices}]\n",
                CLAIMS "  - {name: size, says: s, value: vertices, expected: 5000}\n"
                       "  - {name: theorem, says: s, any_graph: true, value: edges - records, "
                       "holds: value <= 0}\n");
    assert_ends(sh("graphrepro reproduce"), 0, "amazon0601 is absent: add DOWNLOAD=1");
    assert_verdict("size", "not-run");
    assert_verdict("theorem,claim", "not-run");
    assert_verdict("theorem,claim (stand-in)", "consistent");
    assert_contains(contents("results/tables/p/sizes.md"), "| amazon0601 (stand-in) | 5000 |");
}

Test(verdicts, a_wrong_copy_of_a_dataset_is_refused) {
    put_project("tool: info\nwith: {dataset: soc-Slashdot0902}\n", NULL);
    put("data/soc-Slashdot0902.txt", "0 1\n");
    assert_ends(sh("GRAPHREPRO_DATA=none:data graphrepro reproduce"), 2,
                "is not the catalogue's soc-Slashdot0902: its edge digest");
}

Test(verdicts, missing_data_never_passes_for_a_finding) {
    ASSERT_VERDICTS("command: [echo, '{\"ok\": false, \"word\": \"oops\", \"n\": 37, \"v\": "
                    "600}']\ntags: [n]\nmatrix: {n: 100}\n",
                    1, {"where: {ok: true}, take: count, holds: value == 0", "consistent"},
                    {"where: {okk: false}, take: count, holds: value == 0", "failed"},
                    {"unfold: absent, take: count, holds: value == 0", "failed"},
                    {"value: n, expected: 100", "failed"},
                    {"each: {N: 800}, value: v, expected: 600", "failed"},
                    {"each: {N: 800}, labels: N, value: v, expected: 600", "reproduced"},
                    {"each: {edges: 7}, value: edges, expected: 7", "failed"},
                    {"value: word, expected: 2, verdict: refuted, reason: r", "failed"},
                    {"value: v, expected: '>600'", "failed"},
                    {"value: v, expected: '<601'", "reproduced"});
}

Test(verdicts, a_silent_program_has_not_found_zero_violations) {
    ASSERT_VERDICTS("command: [echo, no input]\nfields: ok\n", 1,
                    {"where: {ok: false}, take: count, holds: value == 0", "failed"});
}

Test(verdicts, a_stopped_run_cannot_be_counted_either_way) {
    ASSERT_VERDICTS("command: [sh, -c, 'echo v_at_least=10; exit 3']\n", 0,
                    {"filter: v > 1000, take: count, expected: 1", "not-run"},
                    {"where: {v: 70}, take: count, expected: 1", "not-run"},
                    {"filter: v > 5, take: count, expected: 1", "reproduced"});
}

Test(verdicts, a_claim_is_not_judged_on_part_of_its_range) {
    ASSERT_VERDICTS(SEEDS(2) "profiles: {full: {seed: [1, 2, 3]}}\n", 0,
                    {"where: {seed: [1, 2, 3]}, value: x, take: max, holds: value < 3", "not-run"});
    assert_contains(check_row("c0"), "PROFILE=full");
}

Test(verdicts, stopped_runs_can_only_widen_a_band) {
    put("job.sh",
        "if [ $1 -gt 4 ]; then echo work_at_least=9; exit 3; fi\necho size=$(($1 * 10))\n");
    put_project("command: [sh, job.sh, '{seed}', '{way}']\n"
                "matrix: {seed: {from: 1, to: 6}, way: [a, b]}\n",
                "experiment: e\nclaims:\n"
                "  - &inside {name: inside, says: s, value: size, check: band, over: [seed, way], "
                "expected: 25}\n"
                "  - {<<: *inside, name: beyond, expected: 45}\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_contains(check_row("inside"), ",stopped (4 of 12),consistent,");
    assert_contains(check_row("inside"), "range 10 to 40 or wider");
    assert_verdict("beyond", "not-run");
}

Test(verdicts, lower_bounds_decide_a_band_only_if_all_clear_the_value) {
    put("job.sh", "if [ $1 -gt 4 ]; then echo size_at_least=$(($1 * 50 - 245)); exit 3; fi\n"
                  "echo size=$(($1 * 10))\n");
    put_project("command: [sh, job.sh, '{seed}']\nmatrix: {seed: {from: 1, to: 100}}\n",
                "experiment: e\nclaims:\n"
                "  - &below {name: below, says: s, value: size, check: band, over: [seed], "
                "expected: 4}\n"
                "  - {<<: *below, name: open, expected: 7}\n"
                "  - {<<: *below, name: inside, expected: 45}\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    assert_verdict("below", "failed");
    assert_verdict("open", "not-run");
    assert_verdict("inside", "consistent");
    assert_contains(check_row("open"), "range 10 to 4755 or wider");
}
