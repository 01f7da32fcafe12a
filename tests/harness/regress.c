#include "harness/regress/timing.h"
#include "tests/support/project.h"

#include <math.h>

#define DRIFTING                                                                                   \
    "command: [sh, job.sh, '{seed}']\nmatrix: {seed: {from: 1, to: 6}}\ntiming_fields: [pid]\n"    \
    "figures: [{name: f, x: seed, y: x}, {name: noisy, x: seed, y: pid}]\n"

Test(regress, catches_drift_that_stays_inside_the_band) {
    put("job.sh", "echo x=$(($1 * 10)) pid=$$ pid_at_least=$$\n");
    put_project(
        DRIFTING,
        "claims: [{name: c, says: s, experiment: e, value: x, check: band, expected: 30}]\n");
    assert_ends(sh("graphrepro regress"), 2, "there is no baseline");
    assert_ends(sh("graphrepro baseline && cp -r ci first && graphrepro baseline --out other && "
                   "diff -r ci first && graphrepro regress"),
                0, "0 changed");
    put("job.sh", "echo x=$(($1 * 10 + ($1 == 2))) pid=$$\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    const shell_result ran = sh("graphrepro regress");
    assert_ends(ran, 1, "CHANGED p/e [runs]\n  seed=2\n      x: 20 -> 21\n");
    assert_contains(ran.out, "CHANGED p/e [figure f]");
    assert_contains(contents("results/regress.xml"), "failures=\"2\"");
    assert_ends(sh("sed -i 's/to: 6/to: 5/' experiments/p/e.yaml; graphrepro regress"), 1,
                "seed=6\n      no longer among the results");
    put("job.sh", "exit 1\n");
    assert_ends(sh("graphrepro baseline; diff -r ci first"), 0, "the baseline is unchanged");
}

Test(regress, works_with_and_without_the_datasets) {
    put("data/real.txt", "0 1\n1 2\n");
    put("datasets/catalogue.yaml", "real: {files: {name: real.txt}, stand_in: 'gnm,n=9,m=9'}\n");
    put_project("tool: info\nwith: {dataset: real}\nfigures: [{name: f, x: vertices, y: edges}]\n",
                NULL);
    cr_assert_eq(sh("GRAPHREPRO_DATA=data graphrepro baseline && cp -r ci first").status, 0);
    assert_ends(sh("GRAPHREPRO_DATA=data graphrepro regress"), 0,
                "2 results compared with ci/baseline: 0 changed.");
    assert_ends(sh("graphrepro regress"), 0,
                "3 results compared with ci/baseline: 0 changed, and 2 skipped");
    cr_assert_eq(sh("graphrepro baseline && diff -r ci first").status, 0,
                 "what cannot be run here is kept");
    assert_ends(sh("sed -i 's/edge_digest=#/&0/' ci/baseline/p/e.txt; graphrepro regress"), 1,
                "graph gnm,n=9,m=9");
    assert_ends(sh("echo 2 3 >> data/real.txt; GRAPHREPRO_DATA=data graphrepro regress"), 1,
                "edges: 2 -> 3");
}

Test(compare, the_rank_test_has_its_textbook_values) {
    const double low[] = {1, 2, 3, 4, 5}, high[] = {6, 7, 8, 9, 10}, mixed[] = {3.5, 6, 7, 8, 9};
    cr_assert_leq(fabs(rank_test(low, 5, high, 5) - 2.0 / 252), 1e-12);
    cr_assert_leq(fabs(rank_test(mixed, 5, low, 5) - 8.0 / 252), 1e-12);
    cr_assert_eq(rank_test(low, 5, low, 5), 1);
    double many[80];
    for (size_t i = 0; i < 80; i++)
        many[i] = (double)i;
    cr_assert_lt(rank_test(many, 40, many + 40, 40), 1e-10);
}

/* Stored times are replaced, so that the test does not depend on the clock. */
static shell_result compare_with_times(const char *before, const char *after) {
    return sh("stamp() { sed -i -E 's/\"samples\":\\[[^]]*\\]/\"samples\":['$2']/; "
              "s/\"cpu_seconds\":[^,]*/\"cpu_seconds\":1/' $1/runs/records/*; }; "
              "stamp a %s; stamp b %s; graphrepro compare a b",
              before, after);
}

Test(compare, a_time_changes_only_by_rank_and_by_effect) {
    put("job.sh", "echo x=1\n");
    put_project("command: [sh, job.sh]\ntiming: {runs: 2}\n", NULL);
    assert_ends(sh("graphrepro reproduce --out a && graphrepro reproduce --out b && graphrepro "
                   "compare a b"),
                0, "no differences");
    const char *usual = "1.00,1.01,1.02,1.03,1.04,1.05";
    assert_ends(compare_with_times(usual, "3.0,3.1,3.2,3.3,3.4,3.5"), 0,
                "no differences"); /* one build, on a busy machine */
    cr_assert_eq(sh("echo >> job.sh; graphrepro reproduce --out b").status, 0);
    assert_ends(compare_with_times(usual, "1.5,1.5,1.5,1.6,1.6,1.6"), 1, "times slower");
    assert_ends(sh("graphrepro compare a b --fail-on slower"), 1, "times slower");
    assert_ends(sh("graphrepro compare b a --fail-on slower"), 0, "1 of them only faster");
    assert_ends(sh("graphrepro compare b a"), 1, "times faster");
    assert_ends(compare_with_times(usual, "1.06,1.07,1.08,1.09,1.10,1.11"), 0, "no differences");
    assert_ends(compare_with_times("1.0,1.1", "2.0,2.1"), 0, "no differences");
}

Test(compare, shows_changed_values_and_warns_of_another_machine) {
    put("job.sh", "echo x=1\n");
    put_project("command: [sh, job.sh]\n", NULL);
    const shell_result ran =
        sh("graphrepro reproduce --out a; echo 'echo y=2' >> job.sh; graphrepro reproduce --out b; "
           "sed -i 's/\"cpu\":\"/&Other /' b/runs/records/*; graphrepro compare a b");
    assert_ends(ran, 1, "y: (none) -> 2");
    assert_contains(ran.out, "warning: the machines differ");
    assert_ends(sh("graphrepro compare a nowhere"), 2, "nowhere holds no results");
}

Test(formats, results_and_baselines_of_format_1_still_open) {
    assert_ends(
        sh("cp -r $SOURCE/tests/harness/format1/* . && mv stored results && graphrepro report"), 0,
        "Report:");
    cr_assert_str_eq(contents("results/tables/p/t.csv"), "n,edges\n3,3\n4,6\n");
    assert_verdict("c", "reproduced");
    /* A sanitized build starts its runs with a larger peak, which compare would mention. */
    assert_ends(sh("graphrepro regress --out fresh && "
                   "sed -i -E 's/(\"peak_bytes\":)[0-9]+/\\11/' fresh/runs/records/* && "
                   "graphrepro compare results fresh"),
                0, "2 runs in common, 2 of them timed: no differences");
    assert_ends(sh("sed -i 's/\"format\":1/\"format\":99/' results/runs/experiments/p/*; "
                   "graphrepro report"),
                2, "has format 99");
}

Test(regress, notices_a_vanished_experiment_and_keeps_one_that_cannot_run) {
    put("helper", "#!/bin/sh\n");
    put_project("command: [echo, x=1234567891.0]\nrequires: ./helper\n", NULL);
    put("experiments/p/other.yaml", "command: [echo, x=1]\n");
    assert_ends(sh("chmod +x helper; graphrepro baseline && rm helper && graphrepro baseline && "
                   "graphrepro regress"),
                0, "SKIPPED p/e");
    assert_contains(contents("ci/baseline/p/e.txt"), "x=1234567891");
    assert_ends(sh("rm experiments/p/other.yaml; graphrepro regress"), 1,
                "CHANGED p/other\n  the experiment is gone");
}

Test(regress, nothing_in_the_baseline_depends_on_snappy) {
    put_project("tool: sketch sizes\nwith: {dataset: 'generate:gnm,n=50'}\nderive: {kb: "
                "ads_c_bytes / 1000}\n"
                "figures: [{name: packed, x: k, y: kb}, {name: plain, x: k, y: ads_bytes}]\n",
                NULL);
    put("experiments/p/b.yaml", "tool: sketch build\nwith: {dataset: 'generate:gnm,n=50'}\nmatrix: "
                                "{method: [ads, ads-c]}\n");
    cr_assert_str_eq(
        sh("graphrepro baseline >&2; grep -ho -e ads_c_bytes -e 'figure [a-z]*' ci/baseline/p/*")
            .out,
        "figure plain\n");
    cr_assert_str_eq(sh("grep bytes= ci/baseline/p/b.txt | grep -o 'method=[a-z-]*'").out,
                     "method=ads\n");
    assert_contains(
        sh("cat results/runs/records/*").out,
        text_format("snappy %s,", sh("pkg-config --modversion snappy | tr -d '\\n'").out));
    /* As an earlier release wrote it, with another snappy. */
    assert_ends(sh("sed -i 's/\\tsrs_entries/\\tads_c_bytes=1&/' ci/baseline/p/e.txt; sed -i "
                   "'/ads-c/s/$/\\tbytes=1/' ci/baseline/p/b.txt; "
                   "printf '[figure packed]\\nseries \\tpoints=1\\tdata=#0\\n' >> "
                   "ci/baseline/p/e.txt; graphrepro regress"),
                0, " 0 changed");
    assert_ends(sh("sed -i 's/ads_bytes=/&1/' ci/baseline/p/e.txt; graphrepro regress"), 1,
                "ads_bytes: 1");
}

Test(regress, a_tolerance_forgives_noise_in_its_own_field_alone) {
    put_program(
        "s",
        "for i in 1 2 3 4 5 6 7 8; do echo objective=$i$(cat digits) other=$(cat other); done");
    put_project("command: [./s]\ntolerance: {objective: 1e-6}\nfigures: [{name: f, x: other, y: "
                "objective}]\n",
                NULL);
    const char *both = "echo %s > digits; echo %s > other; graphrepro regress --out b; r=$?; "
                       "graphrepro compare a b; echo $r $?";
    assert_ends(sh("echo 0.000001 > digits; echo 1.0000001 > other; graphrepro baseline --out a"),
                0, "Wrote");
    assert_ends(sh(both, "0.000009", "1.0000001"), 0, "\n0 0\n");
    assert_ends(sh(both, "0.000021", "1.0000001"), 0, "\n1 1\n");
    assert_ends(sh(both, "0.000001", "1.0000002"), 0, "\n1 1\n");
}
