/* What a program prints is read as its user sees it, or not in silence. */
#include "tests/support/project.h"

static shell_result last;

/* Runs `cat` on each of the outputs, which are separated by '|', and returns the table. */
static const char *table_of(const char *outputs, const char *settings, const char *columns) {
    const list each = text_split(outputs, '|');
    for (size_t i = 0; i < each.count; i++)
        put(text_format("%zu.log", i + 1), each.items[i]);
    put_project(text_format("command: [cat, '{case}.log']\nmatrix: {case: {from: 1, to: %zu}}\n%s\n"
                            "tables: [{name: t, rows: case, columns: [%s]}]\n",
                            each.count, settings, columns),
                NULL);
    last = sh("graphrepro reproduce");
    return strchr(contents("results/tables/p/t.csv"), '\n') + 1;
}

static const char *rows_of_csv(const char *csv) {
    table_of(csv, "read: {as: csv}", "run_status");
    return sh("graphrepro export p/e | cut -d, -f3-5 | tail -n +2").out;
}

static void assert_no_warning(void) {
    cr_assert(last.status == 0 && !strstr(last.err, "warning"), "%s", last.err);
}

Test(reading, csv_follows_rfc_4180) {
    cr_assert_str_eq(rows_of_csv("name,t,n\n5\" disk,1,2\nb,3,4\n7\" disk,5,6\nc,7,8\n"),
                     "\"5\"\" disk\",1,2\nb,3,4\n\"7\"\" disk\",5,6\nc,7,8\n");
    cr_assert_str_eq(rows_of_csv("name,t,n\na,1,2\nb,NA,NA\nc,nan,NaN\nd,inf,-Inf\n"),
                     "a,1,2\nb,,\nc,,\nd,inf,-inf\n");
    assert_no_warning();
    cr_assert_str_eq(table_of("s,t\r\n\"a,\r\n\"\"b\"\"\r\nc\",1\r\nd,2\r\n", "read: {as: csv}",
                              "{value: t, take: sum}"),
                     "1,3\n");
    rows_of_csv("name,t\na,1\nb,3\nc\n");
    assert_ends(last, 1, "line 4 has 1 cell");
    rows_of_csv("name,t\na,1\n\"b,3\nc,4\n");
    assert_ends(last, 1, "line 3 has an unclosed quote");
    rows_of_csv("name,t\na,1\nb\nc,4\n");
    assert_ends(last, 0, "passed over 'b'");
}

Test(reading, as_means_what_it_says) {
    const char *both = "threads=8\n{\"v\": 1}\n";
    cr_assert_str_eq(table_of(both, "read: {as: json}", "v"), "1,1\n");
    assert_ends(last, 0, "passed over 'threads=8'");
    cr_assert_str_eq(table_of(both, "read: {as: pairs}", "threads"), "1,8\n");
    assert_ends(last, 0, "passed over '{\"v\": 1}'");
}

Test(reading, output_is_what_a_terminal_shows) {
    cr_assert_str_eq(table_of("nodes: \033[1m4200\033[0m\n|\033[32mnodes:\033(B\033[m 77\n|"
                              "\033]0;nodes: 1\anodes: 19\b\b5\n",
                              "parse: {nodes: 'nodes:\\D*(\\d+)'}", "nodes"),
                     "1,4200\n2,77\n3,5\n");
    cr_assert_str_eq(
        table_of("best=90\rbest=70\rbest=55\n|best=9\r\033[K\nbest=40\r\n", "", "best"),
        "1,55\n2,40\n");
}

Test(reading, a_group_that_took_no_part_gives_no_value) {
    table_of("elapsed 1:05:10\n|elapsed 2:03.5\n",
             "parse: {h: 'elapsed (?:(\\d+):)?\\d+:[\\d.]+$'}", "h");
    cr_assert_str_eq(sh("graphrepro export p/e | cut -d, -f1,3").out, "case,h\n1,1\n2,\n");
    assert_ends(last, 0,
                "'h' is a number in the run with case=1, but absent in the run with case=2");
}

Test(reading, thousands_and_fortran_exponents_are_numbers) {
    cr_assert_str_eq(table_of("c 1,000,000\n|c 0.1250D+03\n|c -1'234.5\n|c 0.75d2\n",
                              "parse: {c: 'c (\\S+)'}", "2 * c"),
                     "1,2000000\n2,250\n3,-2469\n4,150\n");
    assert_no_warning();
    LIST_EACH (const char, text, text_split("1,5 12,34,567 0,123 12d4", ' ')) {
        table_of(text_format("c 1\n|c %s\n", text), "parse: {c: 'c (\\S+)'}", "c");
        assert_ends(last, 0, text_format("but the text '%s' in the run with case=2", text));
    }
}

Test(reading, durations_and_sizes_have_functions) {
    cr_assert_str_eq(table_of("1m3.200s|0m8.800s|1:10:30|2:03.5|850 ms|1h 2min|7",
                              "parse: {t: '.+'}\ntext_fields: t", "seconds(t)"),
                     "1,63.2\n2,8.8\n3,4230\n4,123.5\n5,0.85\n6,3720\n7,7\n");
    cr_assert_str_eq(table_of("3 MiB|900 kB|2G|12", "parse: {t: '.+'}\ntext_fields: t", "bytes(t)"),
                     "1,3145728\n2,900000\n3,2147483648\n4,12\n");
    LIST_EACH (const char, text, text_split("3 MiB|1s 2m|1:75|0x10s|1:2:3:4|5 s late", '|')) {
        table_of(text, "parse: {t: '.+'}", "seconds(t)");
        assert_ends(last, 0, text_format("'%s' is no duration", text));
    }
}

Test(reading, units_that_differ_get_a_warning_with_the_way_out) {
    const char *outputs = "time=850 ms n=1\n|time=1.2 s n=2\n";
    table_of(outputs, "", "time");
    assert_ends(last, 0, "'time' is in ms in the run with case=1, but in s in the run with case=2");
    cr_assert_str_eq(table_of(outputs, "text_fields: time", "seconds(time), n"),
                     "1,0.85,1\n2,1.2,2\n");
    assert_no_warning();
    table_of(outputs, "read: {as: none}\nparse: {t: 'time=(\\S+)'}", "t");
    assert_ends(last, 0, "'t' is in ms");
}

Test(reading, text_fields_stay_as_printed) {
    cr_assert_str_eq(table_of("crc=00123456\n|crc=0e123456\n|{\"crc\": 1.10}\n|crc=deadbeef\n",
                              "text_fields: crc", "crc"),
                     "1,00123456\n2,0e123456\n3,1.10\n4,deadbeef\n");
    assert_no_warning();
    assert_ends(sh("graphrepro baseline; echo crc=0e999999 > 2.log; graphrepro regress"), 1,
                "crc: 0e123456 -> 0e999999");
}

Test(reading, a_parameter_that_yaml_takes_for_something_else_gets_a_warning) {
    put_project("command: [echo, 'got=x{c}']\nmatrix: {c: [1234e56, 12345e1, 10,000, 1e6]}\n",
                NULL);
    const shell_result ran = sh("graphrepro reproduce");
    assert_ends(ran, 0, "1234e56 is passed on as 1.234e+59");
    assert_contains(ran.err, "12345e1 is passed on as 123450");
    assert_contains(ran.err, "10,000 is read as two values");
    cr_assert_null(strstr(ran.err, "1e6 is"));
}

Test(reading, a_banner_is_no_field) {
    table_of("c =====\nc ==> go\nx => 1\nv=1\n", "", "v");
    assert_contains(sh("graphrepro export p/e").out, "case,run_status,v,run_exit_code");
}

Test(reading, a_field_that_no_run_has_gets_a_warning) {
    table_of("size=1\n", "", "2 * sise");
    assert_ends(last, 0, "warning: no run of p/e has the field 'sise'");
    table_of("size=1\n|size=4\n", "figures: [{name: f, x: case, y: size, label: 'n^{slope:0}'}]",
             "size");
    assert_no_warning();
}

Test(reading, runs_get_the_c_locale_for_numbers) {
    const char *experiment = "command: [sh, -c, 'echo v=$LC_ALL/$LC_NUMERIC/$LANG']\n%s"
                             "tables: [{name: t, columns: v}]\n";
    const char *command =
        "LC_ALL=de_DE.UTF-8 graphrepro reproduce >&2; tail -1 results/tables/p/t.csv";
    put_project(text_format(experiment, ""), NULL);
    cr_assert_str_eq(sh("%s", command).out, "/C/de_DE.UTF-8\n");
    put_project(text_format(experiment, "env: {LC_NUMERIC: fr_FR}\n"), NULL);
    cr_assert_str_eq(sh("%s", command).out, "/fr_FR/de_DE.UTF-8\n");
    put_project(text_format(experiment, "env: {LANG: fr_FR}\n"), NULL);
    cr_assert_str_eq(sh("%s", command).out, "//fr_FR\n");
}

Test(reading, a_new_reading_runs_nothing) {
    put_program("s", "echo >> count; seq 20000; echo 'cost 7' >&2; seq 20000 >&2; exit 10");
    const char *experiment = "command: [./s]\n%s\ntables: [{name: t, columns: v}]\n";
    put_project(text_format(experiment, ""), NULL);
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    put_project(text_format(experiment, "exit_codes: 10\nparse: {v: '^(1234\\d)$'}"), NULL);
    assert_ends(sh("graphrepro reproduce && cat results/tables/p/t.csv"), 0, "v\n12349\n");
    put_project(text_format(experiment, "exit_codes: 10\nparse: {v: 'cost (\\d)'}"), NULL);
    assert_ends(sh("graphrepro report && cat results/tables/p/t.csv"), 0, "v\n7\n");
    put_project(text_format(experiment, "exit_codes: 10\nread: {as: csv}"), NULL);
    assert_ends(sh("graphrepro reproduce"), 1, "its CSV cannot be read");
    cr_assert_str_eq(contents("count"), "\n");
    cr_assert_str_eq(sh("graphrepro log p/e | grep -c '^[0-9]*$'").out, "40000\n");

    put_project(text_format(experiment, "exit_codes: 10\nparse: {v: '^(555\\d)$'}"), NULL);
    assert_ends(sh("truncate -s -9 results/runs/outputs/*stdout*; graphrepro report"), 1,
                "damaged");
    assert_ends(sh("graphrepro reproduce && cat results/tables/p/t.csv"), 0, "v\n5559\n");
}

Test(reading, two_experiments_read_one_run_each_in_its_way) {
    put("experiments/p/f.yaml", "command: [echo, a 1 b 2]\nparse: {v: 'b (.)'}\n"
                                "tables: [{name: u, columns: v}]\n");
    put_project("command: [echo, a 1 b 2]\nparse: {v: 'a (.)'}\ntables: [{name: t, columns: v}]\n",
                NULL);
    for (size_t i = 0; i < 2; i++)
        assert_ends(sh("graphrepro reproduce && cat results/tables/p/[tu].csv"), 0, "v\n1\nv\n2\n");
}

Test(reading, with_grace_a_solver_keeps_what_it_printed) {
    const char *experiment =
        "command: [sh, -c, './search {ending}; :']\nwith: {ending: %s}\n"
        "limits: {seconds: 0.5%s}\nexpect: [timeout]\n"
        "tables: [{name: t, rows: run_status, columns: [{value: best, take: last}]}]\n";
    put_program("search",
                "trap \"sleep 0.1; printf best=8; [ $1 = late ] || { echo 0; exit; }\" TERM\n"
                "echo best=90; while :; do sleep 0.05; done");
    const char *command = "graphrepro reproduce >&2 && tail -1 results/tables/p/t.csv";
    put_project(text_format(experiment, "early", ""), NULL);
    cr_assert_null(strpbrk(sh("%s", command).out, "89"));
    put_project(text_format(experiment, "early", ", grace: 20"), NULL);
    cr_assert_str_eq(sh("%s", command).out, "timeout,80\n");
    put_project(text_format(experiment, "late", ", grace: 1"), NULL);
    cr_assert_str_eq(sh("%s", command).out, "timeout,90\n");
}

Test(reading, the_size_and_digest_of_the_output_need_no_wrapper) {
    const char *experiment =
        "command: [sh, -c, 'gzip -9 -n; cat $E']\nstdin: text\nread: {as: none}\n%s"
        "tables: [{name: t, columns: [run_output_bytes, run_output_digest]}]\n";
    put_project(text_format(experiment, ""), NULL);
    cr_assert_eq(sh("seq 1000 > text").status, 0);
    assert_ends(sh("graphrepro reproduce && tail -1 results/tables/p/t.csv"), 0,
                sh("gzip -9 -n < text > z; echo $(wc -c < z),$(sha256sum < z | cut -c-64)").out);
    assert_ends(sh("graphrepro baseline; E=text graphrepro regress"), 0, "0 changed");
    put_project(text_format(experiment, "derive: {size: run_output_bytes}\n"), NULL);
    assert_ends(sh("graphrepro baseline; E=text graphrepro regress"), 1, "size: ");
}
