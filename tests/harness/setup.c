#include "tests/support/sandbox.h"

/* With a PATH that has no apt, so that nothing is installed. */
static shell_result set_up_with(const char *hyperfine, const char *igraph) {
    put("bin/hyperfine", text_format("#!/bin/sh\necho hyperfine %s\n", hyperfine));
    put("bin/pkg-config", text_format("#!/bin/sh\necho %s\n", igraph));
    return sh("chmod +x bin/{hyperfine,pkg-config}; ln -sf $(type -P bash cut sort) bin; "
              "PATH=$PWD/bin $SOURCE/ci/setup");
}

Test(setup, names_what_is_too_old) {
    const shell_result old = set_up_with("1.9.0", "0.9.10");
    assert_ends(old, 0, "hyperfine 1.9.0 is too old: timed experiments need 1.13");
    assert_contains(old.err, "igraph 0.9.10 is too old");
    cr_assert_str_eq(set_up_with("1.13.0", "0.10.2").err, "");
}

Test(setup, without_gnuplot_all_but_the_figures_is_written) {
    put("experiments/p/e.yaml", "command: [/bin/echo, 'y={x}']\nmatrix: {x: [1, 2]}\n"
                                "tables: [{name: t, rows: x, columns: y}]\n"
                                "figures: [{name: f, x: x, y: y}]\n");
    assert_ends(
        sh("mkdir bin; ln -s $(command -v graphrepro) bin; PATH=$PWD/bin graphrepro reproduce"), 0,
        "the figures are missing");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "x,y\n1,1\n2,2\n");
    assert_contains(contents("results/report.html"), "the figures are missing");
    cr_assert_eq(sh("graphrepro report && test -s results/plots/p/f.pdf").status, 0);
}
