/* Bands that can fail, and how closely a value fits one. */
#include "tests/support/project.h"

/* Over 100 seeds, x runs from 1001 to 1100, k is always 5, and flag is 1 just once. */
static shell_result reproduce_with(const char *settings, const char *column, const char *rows) {
    put_project(
        "command: [sh, -c, 'echo x=$((1000 + $0)) k=5 flag=$(($0 == 3)) often=$(($0 <= 11)) "
        "big=1234567890123456789$(($0 % 5)) most=1110', '{seed}']\ntags: g\n"
        "matrix: [{g: a, seed: {from: 1, to: 100}}, {g: few, seed: {from: 1, to: 5}}]\n",
        text_format("tables: [{name: t, experiment: e, check: band, %s keys: [g, row], "
                    "labels: row, columns: [%s], rows: [%s]}]\n",
                    settings, column, rows));
    return sh("graphrepro reproduce");
}

static void assert_fit(const char *item_and_cell, const char *expected) {
    cr_assert_str_eq(strrchr(check_row(item_and_cell), ',') + 1, expected, "%s", item_and_cell);
}

Test(bands, one_draw_widens_the_range_by_a_quarter_on_each_side) {
    const char *rows = "[a, 1, 976], [a, 2, 977], [a, 3, 1124], [a, 4, 1125]";
    assert_ends(reproduce_with("one_draw: true,", "x", rows), 1,
                "band 977 to 1124 from 100 seeds, whose range 1001 to 1100 is widened");
    assert_verdict("t,g=a row=1 x", "failed");
    assert_verdict("t,g=a row=2 x", "consistent");
    assert_verdict("t,g=a row=3 x", "consistent");
    assert_verdict("t,g=a row=4 x", "failed");
    cr_assert_eq(reproduce_with("", "x", rows).status, 1);
    assert_contains(contents("results/tables/p/t-vs-paper.md"),
                    "| 1124 → 1050 \\[1001 to 1100\\] (failed) |");
}

Test(bands, five_seeds_keep_their_prediction_interval) {
    assert_ends(reproduce_with("one_draw: true,", "x", "[few, 1, 1010], [few, 2, 1012]"), 1,
                "99% prediction interval 995 to 1011");
    assert_verdict("t,g=few row=1 x", "consistent");
    assert_verdict("t,g=few row=2 x", "failed");
}

Test(bands, a_value_that_never_varies_must_be_equal) {
    reproduce_with("one_draw: true,", "k", "[a, 1, 5], [a, 2, 7], [a, 3, 6], [few, 4, 6]");
    assert_verdict("t,g=a row=1 k", "reproduced");
    assert_verdict("t,g=a row=2 k", "failed");
    assert_verdict("t,g=a row=3 k", "failed");
    assert_verdict("t,g=few row=4 k", "failed");
}

Test(bands, a_rare_count_is_only_shown_unless_it_is_impossible) {
    reproduce_with("one_draw: true,", "{name: flag, possible: [0, 100]}, often",
                   "[a, 1, 0, 1], [a, 2, 50, 50], [a, 3, 50000, ~], [a, 4, 0.5, ~]");
    assert_verdict("t,g=a row=1 flag", "informational");
    assert_contains(check_row("t,g=a row=2 flag"),
                    "informational,\"too rare to judge by a band; it "
                    "is 0 for 99 of 100 seeds, and at most 1");
    assert_contains(check_row("t,g=a row=3 flag"),
                    "failed,an undeclared mismatch; no run can give");
    assert_verdict("t,g=a row=4 flag", "consistent");
    assert_verdict("t,g=a row=1 often", "consistent");
    assert_verdict("t,g=a row=2 often", "failed");
}

Test(bands, possible_cuts_every_band_that_reaches_past_its_samples) {
    assert_ends(reproduce_with("one_draw: true,", "{name: x, possible: [1000, most]}",
                               "[a, 1, 1110], [a, 2, 1111], [few, 3, 1000], [few, 4, 999]"),
                1, "only 1000 to 1110 is possible");
    assert_contains(check_row("t,g=a row=1 x"), "consistent,\"band 1000 to 1110 from");
    assert_verdict("t,g=a row=2 x", "failed");
    assert_contains(check_row("t,g=few row=3 x"), "consistent,\"99% prediction interval 1000 to");
    assert_verdict("t,g=few row=4 x", "failed");
    assert_ends(reproduce_with("one_draw: true,", "{name: x, possible: [~, most]}", "[a, 1, 980]"),
                0, "Nothing failed");
}

Test(bands, a_mistake_in_possible_is_named) {
    assert_ends(reproduce_with("", "{name: x, possible: [0, 1099]}", "[a, 1, 1050]"), 1,
                "one of our runs gives 1100, which 'possible' rules out");
    assert_ends(reproduce_with("", "{name: x, possible: [0, mots]}", "[a, 1, 1050]"), 1, "mots");
    assert_ends(reproduce_with("", "{name: x, possible: 7}", "[a, 1, 1050]"), 2,
                "'possible' is the least and the most");
    assert_ends(reproduce_with("", "{name: k, check: equal, possible: [0, 9]}", "[a, 1, 5]"), 2,
                "needs 'check: band'");
}

Test(bands, keep_every_digit_of_long_integers) {
    const char *rows = "[a, 1, 12345678901234567892], [a, 2, 12345678901234567896], "
                       "[few, 3, 12345678901234567892], [few, 4, 12345678901234567920]";
    for (int one_draw = 0; one_draw < 2; one_draw++) {
        reproduce_with(one_draw ? "one_draw: true," : "", "big", rows);
        assert_verdict("t,g=a row=1 big", "consistent");
        assert_verdict("t,g=a row=2 big", "failed");
        assert_verdict("t,g=few row=3 big", "consistent");
        assert_verdict("t,g=few row=4 big", "failed");
    }
}

Test(bands, a_band_over_several_choices_is_their_range) {
    put_project(
        "command: [sh, -c, 'echo x=$(({way} * 1000 + {seed}))']\ntags: g\nmatrix: [{g: many, way: "
        "[1, 2], seed: {from: 1, to: 50}}, {g: few, way: [1, 2], seed: [1, 2, 3]}]\n",
        "tables: [{name: t, experiment: e, check: band, over: [way, seed], keys: g, columns: "
        "[{name: inside, value: x}, {name: outside, value: x}], rows: [[many, 1500, 2051], [few, "
        "1500, 2051]]}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    assert_verdict("t,g=many inside", "consistent");
    assert_verdict("t,g=many outside", "failed");
    assert_verdict("t,g=few inside", "consistent");
    assert_verdict("t,g=few outside", "not-run");
}

Test(bands, an_agreement_says_what_it_could_have_rejected) {
    put_project("command: [echo, 'x={n} k=700']\nmatrix: {n: [80, 100, 120]}\n",
                "experiment: e\ntables:\n"
                "  - {name: t, check: band, over: n, exhaustive: true, keys: row, labels: row, "
                "columns: x, rows: [[1, 98], [2, 96], [3, 100], [4, 130]]}\n"
                "  - {name: u, keys: row, labels: row, columns: k, rows: [[1, 700], [2, '>600'], "
                "[3, 690 ± 20], [4, 690 ± 200]]}\n"
                "claims: [{name: c, says: s, value: k, holds: value > 0}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    assert_fit("t,row=1 x", "close"); /* 122.5 and 78.4 both fail */
    assert_fit("t,row=2 x", "loose"); /* 120 passes */
    assert_fit("t,row=3 x", "loose"); /* 80 passes */
    assert_fit("t,row=4 x", "");
    assert_fit("u,row=1 k", "equal");
    assert_fit("u,row=2 k", "loose");
    assert_fit("u,row=3 k", "close");
    assert_fit("u,row=4 k", "loose");
    assert_fit("c", "");
    assert_contains(contents("results/tables/p/t-vs-paper.md"), "\\] (consistent, close) |");
    assert_contains(contents("results/report.html"), "band 80 to 120, loose<");
}

Test(bands, one_that_can_exclude_nothing_is_loose) {
    put_project("command: [echo, 'x=10{way}{seed}']\nmatrix: {way: [1, 2], seed: [1, 2, 3]}\n",
                "tables: [{name: t, experiment: e, check: band, over: [way, seed], columns: x, "
                "rows: [[1015]]}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_fit("t,x", "loose");
}
