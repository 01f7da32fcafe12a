/* Weights as decimal integers, against the digits that were typed. */
#include "algorithms/sketch/lengths.h"
#include "algorithms/core/rng.h"
#include "tests/support/sandbox.h"

#include <stdlib.h>

static double within(const char *command) {
    return json_number_at(sh_json("%s --vertex a --json", command), "within");
}

Test(sketch_lengths, a_long_weight_elsewhere_spoils_no_sum) {
    put("g.txt", "a b 0.1\nb c 1.1\na d 1.2\nx y 0.14285714285714285\n");
    cr_assert_eq(within("graphrepro sketch exact g.txt --within 1.2"), 3);
    cr_assert_eq(within("graphrepro sketch exact g.txt --within 1.1999999999999997"), 1);
    LIST_EACH (const char, method, text_split("ads srs srs-i", ' ')) {
        sh_json("graphrepro sketch build g.txt --method %s -o s --json", method);
        cr_assert_eq(within("graphrepro sketch estimate s --graph g.txt --within 1.2"), 3);
    }
}

/* The unit is 10^-9 here, so the weight of (a, b) is rounded up. */
Test(sketch_lengths, a_radius_is_rounded_as_the_weights_were) {
    put("g.txt", "a b 0.6666666666666666\nx y 1e9\n");
    cr_assert_eq(within("graphrepro sketch exact g.txt --within 0.6666666666666666"), 1);
    sh_json("graphrepro sketch build g.txt -o s --json");
    cr_assert_eq(within("graphrepro sketch estimate s --within 0.6666666666666666"), 1);
    cr_assert_eq(within("echo a b | graphrepro sketch exact - --within 0.9"), 0);
}

/* A weight of up to 15 digits beside a lighter one that sets the unit, at any magnitude. */
Test(sketch_lengths, are_the_typed_digits) {
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    for (int trial = 0; trial < 2000; trial++) {
        const uint64_t digits = 1 + grx_rng_below(&rng, 999999999999999);
        const int finer_by = (int)grx_rng_below(&rng, 4);
        const int decimals = finer_by + (int)grx_rng_below(&rng, 60);
        const double weights[] = {strtod(text_format("%lue%d", digits, finer_by - decimals), NULL),
                                  strtod(text_format("1e%d", -decimals), NULL)};
        uint64_t wanted = digits;
        for (int i = 0; i < finer_by; i++)
            wanted *= 10;
        grx_graph graph;
        grx_unit unit;
        grx_lengths lengths;
        grx_error error;
        if (!grx_graph_init_copy(&graph, 4, (grx_edge[]){{0, 1}, {2, 3}}, weights, 2, true,
                                 &error) ||
            !grx_choose_unit(&unit, &graph, &error) ||
            !grx_lengths_init(&lengths, &graph, unit, &error))
            cr_assert_fail("%s", error.message);
        if (unit.decimals != decimals || grx_arc_length(&lengths, 0) != wanted ||
            grx_units_within(unit, weights[0]) != wanted ||
            grx_unit_length(unit, wanted) != weights[0])
            cr_assert_fail("%.17g in units of 1e-%d", weights[0], decimals);
        grx_lengths_clear(&lengths);
        grx_graph_clear(&graph);
    }
}
