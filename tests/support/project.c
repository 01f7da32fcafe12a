#include "tests/support/project.h"

#include "harness/base/arena.h"

#include <sys/stat.h>

void put_project(const char *experiment, const char *printed) {
    put("experiments/p/e.yaml", experiment);
    if (printed)
        put("paper-tables/p/t.yaml", printed);
}

void put_program(const char *path, const char *body) {
    put(path, text_format("#!/bin/sh\n%s\n", body));
    cr_assert_eq(chmod(path, 0755), 0);
}

void put_plugged_in_project(const char *more) {
    put("make.sh", "[ -e solver ] && exit\nmkdir in; seq 2 > in/c.txt; seq 1 > 'in/a {b}.txt'; cp "
                   "source solver\n");
    put_program("source", "[ -z \"$(ls)\" ] && cmp -s \"$1\" - || exit 1\nfile=$1; shift\n"
                          "printf 'lines,words,tag\\n%s,%s,%s\\n' $(wc -l < \"$file\") $# $TAG > "
                          "out.csv\necho said 7 >&2; exit 10");
    put_project(text_format("build: [sh, make.sh]\ncommand: [./solver, '{instance}', "
                            "'{config}']\nstdin: '{instance}'\nenv: {TAG: 'x-{config}'}\n"
                            "folder: '{scratch}'\nread: {from: '{scratch}/out.csv'}\nparse: {said: "
                            "'said (.)'}\nexit_codes: [10]\n"
                            "matrix: {instance: {files: 'in/*.txt'}, config: {named: {plain: [], "
                            "tuned: [--a, two words]}}}\n"
                            "tables: [{name: t, rows: [instance, config], columns: [lines, words, "
                            "tag, said, run_exit_code]}]\n%s\n",
                            more),
                NULL);
}

shell_result run_solvers(const char *runs, const char *more) {
    list points = {0};
    LIST_EACH (const char, run, text_split(runs, ';')) {
        const list words = text_split(run, ' ');
        list_add(&points, text_format("{solver: %s, i: %s}", (const char *)words.items[0],
                                      (const char *)words.items[1]));
    }
    put("runs.txt", text_join(text_split(runs, ';'), "\n"));
    put_program("s", "out=$(sed -n \"s|^$* ||p\" runs.txt); [ \"$out\" != SLOW ] || exec sleep 60; "
                     "echo \"$out\"");
    put_project(text_format("command: [./s, '{solver}', '{i}']\nmatrix: [%s]\nlimits: {seconds: "
                            "1}\nexpect: timeout\n%s\n",
                            text_join(points, ", "), more),
                NULL);
    return sh("graphrepro reproduce --jobs 4");
}

const char *plotted(const char *stem, const char *columns) {
    return sh("sed '1d; /^$/d; /^## /d' %s.dat | cut -f %s | tr '\\t\\n' ' ;'", stem, columns).out;
}

const char *check_row(const char *item_and_cell) {
    const char *checks = contents("results/checks.csv");
    LIST_EACH (const char, line, text_split(checks, '\n'))
        if (text_after(line, text_format("p,%s,", item_and_cell)))
            return line;
    cr_assert_fail("no row for %s in:\n%s", item_and_cell, checks);
    return "";
}

const char *page_text(const char *address) {
    return sh("sed -n %s results/report.html | sed -E 's/<[^>]*>/ /g; s/ +/ /g; s/^ | $//g; /^$/d'",
              text_shell_word(text_format("%sp", address)))
        .out;
}

void put_awkward_project(void) {
    const char *list_of_it = json_as_text(arena_keep(json_pack("[s]", AWKWARD)));
    const char *quoted = text_copy(list_of_it + 1, strlen(list_of_it) - 2);
    put_project(
        text_format(
            "title: &t %s\ncommand: [printf, 'y=1\\n%%s\\n', '{name}']\nmatrix: {name: [*t]}\n"
            "tables: [{name: t, title: *t, rows: name, columns: [{value: y, label: *t}]}]\n"
            "figures: [{name: f, title: *t, caption: *t, x: name, y: y, series: name, panels: "
            "name, x_label: *t, y_label: *t, width: 8, height: 8}]\n",
            quoted),
        text_format("claims: [{name: c, says: &t %s, experiment: e, each: {name: *t}, value: y, "
                    "expected: 1, finding: *t}]\n",
                    quoted));
    put("node.json",
        text_format("{\"kind\": \"node\", \"panel\": %s, \"label\": %s}\n", quoted, quoted));
    put("experiments/p/d.yaml",
        "command: [cat, node.json]\nfigures: [{name: d, script: diagram.gp}]\n");
}
