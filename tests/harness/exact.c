#include "harness/base/arena.h"
#include "harness/expression/expression.h"
#include "harness/expression/rational.h"
#include "harness/expression/statistics.h"
#include "tests/support/project.h"

#include <math.h>
#include <stdlib.h>

static value big_variable(const void *context, const char *name) {
    (void)context;
    return text_is(name, "real")
               ? value_number(0.1)
               : value_of_text(text_is(name, "q") ? "7/2" : "12345678901234567891");
}

static const char *evaluated(const char *formula) {
    const yaml node = {.text = formula, .path = "", .source = ""};
    return value_in_full(expression_evaluate(expression_parse(&node, NULL), big_variable, NULL));
}

/* The long results are Python's. */
Test(exact, every_operation_keeps_every_digit) {
    static const char *const cases[][2] = {
        {"94906267 * 94906267", "9007199515875289"},
        {"9007199254740991 + 2", "9007199254740993"},
        {"2 ^ 64 - 1", "18446744073709551615"},
        {"-n", "-12345678901234567891"},
        {"(-3) ^ 41", "-36472996377170786403"},
        {"n / 3 * 3", "12345678901234567891"},
        {"n / 2", "6172839450617283945.5"},
        {"0.5 * n + 1e20", "106172839450617283945.5"},
        {"n ^ -1 * n", "1"},
        {"abs(-n)", "12345678901234567891"},
        {"floor(-n / 2)", "-6172839450617283946"},
        {"ceil(-n / 2)", "-6172839450617283945"},
        {"round(n / 2)", "6172839450617283946"},
        {"round(-n / 2)", "-6172839450617283946"},
        {"sqrt(n * n)", "12345678901234567891"},
        {"(n ^ 3) ^ (1 / 3)", "12345678901234567891"},
        {"min(n + 1, n)", "12345678901234567891"},
        {"max(n, n + 1)", "12345678901234567892"},
        {"max(n, real)", "12345678901234567891"},
        {"min(n, inf)", "12345678901234567891"},
        {"bell(30)", "846749014511809332450147"}, /* OEIS A000110 */
        {"n < n + 1", "true"},
        {"n == n + 1", "false"},
        {"10 ^ 400 < 10 ^ 400 + 1 < inf", "true"},
        {"1 / 10 == real", "true"},
        {"q + 1", "9/2"},
        {"q * 0.5", "1.75"},
        {"1 / 3", "0.333333333333333"},
        {"sqrt(2)", "1.4142135623731"},
        {"1 / 0", "inf"},
        {"0 ^ -1", "inf"},
        {"(-8) ^ (1 / 3)", ""}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_str_eq(evaluated(cases[i][0]), cases[i][1], "%s gave %s", cases[i][0],
                         evaluated(cases[i][0]));
}

Test(exact, a_result_too_large_to_keep_is_a_double) {
    cr_assert_str_eq(evaluated("9 ^ 9 ^ 9"), "inf");
    cr_assert_str_eq(evaluated("n ^ n"), "inf");
    cr_assert_str_eq(evaluated("(n ^ 1000) ^ 1000000"), "inf");
    cr_assert_str_eq(evaluated("bell(n)"), "inf");
    cr_assert_str_eq(evaluated("abs((1 - 1 / 1000000) ^ 1000000 - exp(-1)) < 1e-6"), "true");
}

Test(exact, decimals_are_read_and_written_as_the_c_library_does) {
    uint64_t state = 1;
    for (int round = 0; round < 2000; round++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        const char *text =
            text_format("%s%d.%llue%d", round % 2 ? "-" : "", 1 + round % 9,
                        (unsigned long long)(state >> round % 60), round % 500 - 250);
        const double number = strtod(text, NULL);
        cr_assert_eq(rational_to_double(rational_of_decimal(text)), number, "%s", text);
        /* The factor keeps it off the halves, which C rounds to even. */
        const double uneven = number * M_PI;
        mpq_t exact;
        mpq_init(exact);
        mpq_set_d(exact, uneven);
        cr_assert_str_eq(rational_as_scientific(exact, 1 + round % 8),
                         text_format("%.*e", round % 8, uneven));
        if (fabs(uneven) < 1e6 || fabs(uneven) > 1e16)
            cr_assert_str_eq(rational_as_decimal(exact, round % 4),
                             text_format("%.*f", round % 4, uneven));
        mpq_clear(exact);
    }
}

Test(exact, statistics_move_with_their_samples) {
    const value offset = value_of_text("100000000000000000000");
    value samples[] = {value_number(7), value_number(1), value_number(2), value_number(12)};
    for (size_t i = 0; i < 4; i++)
        samples[i] = value_apply("+", samples[i], offset);
    cr_assert(!values_all_same(samples, 4));
    cr_assert_str_eq(value_in_full(values_min(samples, 4)), "100000000000000000001");
    cr_assert_str_eq(value_in_full(values_max(samples, 4)), "100000000000000000012");
    cr_assert_str_eq(value_in_full(values_sum(samples, 4)), "400000000000000000022");
    cr_assert_str_eq(value_in_full(values_mean(samples, 4)), "100000000000000000005.5");
    cr_assert_str_eq(value_in_full(values_median(samples, 4)), "100000000000000000004.5");
    cr_assert_str_eq(value_in_full(values_median(samples, 3)), "100000000000000000002");
    cr_assert_float_eq(values_sd(samples, 4), sqrt(77.0 / 3), 1e-12);
}

Test(exact, a_long_integer_matches_only_itself) {
    const json_t *real = arena_keep(json_real(0x1p53));
    cr_assert(json_matches(real, arena_keep(json_integer(9007199254740992))));
    cr_assert(json_matches(real, arena_keep(json_string("9007199254740992"))));
    cr_assert(!json_matches(real, arena_keep(json_integer(9007199254740993))));
}

#define COUNTS                                                                                     \
    "command: [echo, 'count={c}']\nmatrix: {c: [5, 1234567890123456, 1234567890123457, "           \
    "12345678901234567891]}\n"

Test(exact, a_wrong_last_digit_fails) {
    static const char *const cases[][3] = {
        {"value: count, take: max", "12345678901234567891", "12345678901234567900"},
        {"value: count * count, where: {c: 1234567890123456}", "1524157875323881726870921383936",
         "1524157875323881726870921383937"},
        {"value: count, take: sum", "12348148037014814809", "12348148037014814810"},
        {"value: count, take: mean", "3087037009253703702", "3087037009253703703"},
        {"value: count, take: median", "1234567890123456.5", "1234567890123456.6"},
        {"value: count, take: max", "'>12345678901234567890'", "'>12345678901234567891'"},
        {"value: count, take: max", "1.234567890123456789e19", "1.234567890123456788e19"},
        {"value: count ^ 20, take: max", "6.77e381", "6.78e381"},
        {"filter: count + 1 > 12345678901234567891, take: count", "1", "0"},
        {"where: {count: 1234567890123457}, take: count", "1", "2"}};
    const size_t count = sizeof cases / sizeof *cases;
    const char *claims = "experiment: e\nclaims:\n";
    for (size_t i = 0; i < count; i++)
        claims = text_format("%s  - {name: right%zu, says: s, %s, expected: %s}\n"
                             "  - {name: wrong%zu, says: s, %s, expected: %s}\n",
                             claims, i, cases[i][0], cases[i][1], i, cases[i][0], cases[i][2]);
    put_project(COUNTS, claims);
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    for (size_t i = 0; i < count; i++) {
        assert_verdict(text_format("right%zu", i), "reproduced");
        assert_contains(check_row(text_format("wrong%zu", i)), ",failed,");
        assert_contains(check_row(text_format("wrong%zu", i)), "an undeclared mismatch");
    }
}

Test(exact, keys_and_cells_keep_every_digit) {
    put_project(COUNTS "derive: {next: count + 1}\ntables:\n"
                       "  - {name: t, rows: [count], columns: [{value: next, thousands: true, "
                       "decimals: 1}, {label: short, value: count ^ 20, digits: 2, where: {c: "
                       "12345678901234567891}}]}\n"
                       "  - {name: keys, rows: [next], columns: [count]}\n",
                NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(
        contents("results/tables/p/keys.csv"),
        "next,count\n6,5\n1234567890123457,1234567890123456\n"
        "1234567890123458,1234567890123457\n12345678901234567892,12345678901234567891\n");
    assert_contains(contents("results/tables/p/t.md"),
                    "| 1234567890123457 | 1,234,567,890,123,458.0 |");
    assert_contains(contents("results/tables/p/t.md"),
                    "| 12,345,678,901,234,567,892.0 | 6.8e+381 |");
    assert_contains(sh("graphrepro export p/e").out, ",12345678901234567892,");
}
