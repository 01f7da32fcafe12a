/* A run never gets another run's result, and does not run again for nothing. */
#include "algorithms/core/rng.h"
#include "tests/support/project.h"

#define TRIANGLE "1 2\n2 3\n3 1\n"

static void assert_to_do(const char *change, const char *count) {
    assert_ends(sh("%s; graphrepro reproduce", change), 0, text_format("%s to do", count));
}

/* The first columns of the export, without its header. */
static const char *exported(const char *columns) {
    return sh("graphrepro export p/e | cut -d, -f%s | tail -n +2", columns).out;
}

Test(keys, equal_scripts_in_two_folders_are_two_programs) {
    LIST_EACH (const char, version, text_split("old new", ' '))
        put_program(text_format("%s/run.sh", version), "exec \"$(dirname \"$0\")/solver\"");
    put_program("old/solver", "echo cost=100");
    put_program("new/solver", "echo cost=7");
    put_project("command: ['./{version}/run.sh']\nmatrix: {version: [old, new]}\n", NULL);
    assert_to_do("true", "2 runs");
    cr_assert_str_eq(exported("1,3"), "old,100\nnew,7\n");
}

Test(keys, a_named_file_is_an_input_unless_it_is_announced_as_an_output) {
    static const char *const inputs[] =
        {"--no-log, 'in/a b'",  "--logic, 'in/a b'", "'--in=in/a b'", "'-iin/a b'",
         "\"x 2>y <'in/a b'\"", "'--outer=c'",       "'x:c,y'",       "'@c'",
         "'x>y;(z c)'",         "'--out=y', c"},
                             *const outputs[] = {"-o, c",    "--out, c", "'--output=c'",
                                                 "--log, c", "'x 2>>c'", "\"x > 'in/a b'\""};
    put_program("s", "echo v=1");
    const char *edit = "echo >> 'in/a b'; echo >> c";
    cr_assert_eq(sh("mkdir in; %s", edit).status, 0);
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        put_project(text_format("command: [./s, %s]\n", inputs[i]), NULL);
        assert_to_do(text_format("graphrepro reproduce >log 2>&1; %s", edit), "1 run");
    }
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        put_project(text_format("command: [./s, %s]\n", outputs[i]), NULL);
        assert_to_do(text_format("graphrepro reproduce >log 2>&1; %s", edit), "0 runs");
    }
}

Test(keys, a_folder_counts_with_its_hidden_files_and_its_layout) {
    put("cfg/.env", "5\n");
    put("cfg/a/w", "1\n");
    put("cfg/b/x", "1\n");
    put_project("command: [sh, -c, 'echo v=1 > $0/a/out', cfg]\ninputs: [cfg]\n"
                "read: {from: cfg/a/out}\n",
                NULL);
    assert_to_do("ln -s .. cfg/b/circle", "1 run");
    assert_to_do("true", "0 runs");
    assert_to_do("echo 6 > cfg/.env", "1 run");
    assert_to_do("mv cfg/b/x cfg/a", "1 run");
    assert_to_do("mkdir cfg/c", "1 run");
}

Test(keys, what_does_not_change_a_run_does_not_repeat_it) {
    const char *experiment =
        "command: [sh, -c, 'echo v=$0 pid=$$; cat $1', '{n}', '{project}/f']\n";
    put("f", "");
    put_project(text_format("%smatrix: {n: [1, 2]}\nenv: {A: 1, B: 2}\n", experiment), NULL);
    assert_to_do("true", "2 runs");
    const char *more = "%stags: family\nmatrix: {family: %s, n: [2, 1]}\nenv: {B: 2, A: 1}\n"
                       "exit_codes: [0, 1]\nlimits: {seconds: 100}\n";
    put_project(text_format(more, experiment, "a"), NULL);
    assert_to_do("touch f", "0 runs");
    assert_to_do("mkdir moved; cp -r experiments f results moved; cd moved", "0 runs");
    assert_to_do("cd experiments/p", "0 runs");
    put_project(text_format(more, experiment, "[a, b]"), NULL);
    assert_to_do("true", "2 runs");
    cr_assert_str_eq(sh("graphrepro export p/e | cut -d, -f5 | sort -u | wc -l").out, "5\n");
}

/* The second run has g.txt edited under it, as a person might. */
static void put_project_that_is_edited(const char *file, const char *more) {
    put("g.txt", TRIANGLE);
    put_program("s", "echo edges=$(wc -l < $1); [ $2 = 2 ] && [ -e edit ] && echo 3 4 >> g.txt; :");
    put_project(text_format("command: [./s, '%s', '{seed}']\nmatrix: {seed: [1, 2, 3]}\n%s"
                            "tables: [{name: t, over: seed, columns: edges}]\n",
                            file, more),
                NULL);
}

Test(keys, a_run_whose_input_changed_gives_no_values) {
    put_project_that_is_edited("g.txt", "");
    cr_assert_eq(sh("graphrepro baseline && cp -r ci before && touch edit").status, 0);
    assert_ends(sh("graphrepro reproduce --jobs 1 --again"), 1, "g.txt changed under it");
    cr_assert_str_eq(exported("1-3"), "1,ok,3\n2,input-changed,\n3,input-changed,\n");
    cr_assert_neq(sh("graphrepro baseline --jobs 1").status, 0);
    cr_assert_eq(sh("diff -r ci before").status, 0);
}

Test(keys, a_dataset_that_was_edited_and_restored_leaves_nothing_behind) {
    put_project_that_is_edited("{dataset}", "with: {dataset: g.txt}\n");
    assert_ends(sh("touch edit; graphrepro reproduce --jobs 1"), 1, "input-changed");
    put("g.txt", TRIANGLE);
    assert_to_do("rm edit", "2 runs");
    cr_assert_str_eq(exported("4"), "3\n3\n3\n");
}

Test(keys, a_file_that_every_run_writes_is_an_undeclared_output) {
    const char *experiment =
        "command: [sh, -c, 'echo $1 > $0; echo v=$1', stats.txt, '{n}']\nmatrix: {n: [1, 2, 3]}\n";
    put("stats.txt", "0\n");
    put_project(experiment, NULL);
    assert_ends(sh("graphrepro reproduce"), 0, "list it under 'outputs'");
    cr_assert_str_eq(exported("3"), "1\n2\n3\n");
    put_project(text_format("%soutputs: [stats.txt]\n", experiment), NULL);
    cr_assert_null(strstr(sh("graphrepro reproduce").err, "warning"));
    assert_to_do("true", "0 runs");
}

Test(keys, an_edge_list_that_a_program_wrote_to_is_not_used_again) {
    put("g.txt", TRIANGLE);
    put_program("s", "echo edges=$(wc -l < $1); [ -e spoil ] && echo 2 2 >> $1; :");
    put_project("command: [./s, '{edge_list}', '{seed}']\nwith: {dataset: g.txt}\n"
                "matrix: {seed: [1, 2]}\n",
                NULL);
    assert_ends(sh("touch spoil; graphrepro reproduce --jobs 1"), 1, "changed under it");
    cr_assert_str_eq(exported("3"), "input-changed\ninput-changed\n");
    assert_to_do("rm spoil", "2 runs");
    cr_assert_str_eq(exported("4"), "3\n3\n");
}

Test(keys, runs_that_share_a_result_file_each_get_their_own_values) {
    LIST_EACH (const char, redirection, text_split("> >>", ' ')) {
        put_program("s", text_format("echo v=$1 %s out-5.txt; sleep 0.$((3 - $1))", redirection));
        put_project("command: [./s, '{seed}']\ntags: n\nmatrix: {n: 5, seed: [1, 2]}\n"
                    "read: {from: 'out-{n}.txt'}\n",
                    NULL);
        cr_assert_eq(sh("graphrepro reproduce --jobs 2").status, 0);
        cr_assert_str_eq(exported("2,4"), "1,1\n2,2\n");
    }
    cr_assert_str_eq(contents("out-5.txt"), "v=2\nv=1\nv=2\n");
    assert_ends(sh("graphrepro reproduce --again --backend slurm"), 2, "several runs would write");
}

Test(keys, a_damaged_index_is_an_error_until_it_is_written_anew) {
    put_project("command: [echo, v=1]\n", NULL);
    put("experiments/p/f.yaml", "command: [echo, v=2]\n");
    cr_assert_eq(sh("graphrepro reproduce && cp -r results good").status, 0);
    LIST_EACH (const char, damage, text_split("s/\"runs\".*//|s/\"key\"/\"kay\"/|d", '|')) {
        sh("sed -i '%s' results/runs/experiments/p/f.json", damage);
        assert_ends(sh("graphrepro report"), 2, "results/runs/experiments/p/f.json is damaged");
        assert_ends(sh("graphrepro compare good results"), 2, "p/f.json is damaged");
        assert_to_do("true", "0 runs");
    }
}

Test(keys, a_timed_program_may_have_a_path_of_its_own) {
    put_program("bin/solver", "echo v=1");
    put_project("command: [solver]\nenv: {PATH: '{project}/bin'}\nfolder: '{scratch}'\n"
                "timing: {runs: 2}\n",
                NULL);
    assert_to_do("true", "1 run");
    cr_assert_str_eq(exported("1,2"), "ok,1\n");
}

static const char *one_of(grx_rng *rng, const char *choices) {
    const list all = text_split(choices, '|');
    return all.items[grx_rng_below(rng, all.count)];
}

/* Few choices that look alike, so that pairs of experiments are often nearly or wholly equal. The
 * shell line is the same run, made without the harness. */
static const char *put_random_experiment(grx_rng *rng, size_t number) {
    const char *program = one_of(rng, "a/run|b/run"), *folder = one_of(rng, ".|.|a");
    const char *arguments = one_of(
        rng, text_is(folder, ".") ? "'x','y'|'x y'|'xy',''|'a/f'|'b/f'|'--no-log','b/f'|'-i=a/f'"
                                  : "'x','y'|'f'");
    const char *variable = one_of(rng, "A|A|B"), *input = one_of(rng, "/dev/null|/dev/null|a/f");
    put(text_format("experiments/p/e%zu.yaml", number),
        text_format("command: [./%s, %s]\nenv: {%s: 1}\nstdin: %s\n%s%s\n", program, arguments,
                    variable, input, text_is(folder, ".") ? "" : "folder: a\n",
                    one_of(rng, "title: t|exit_codes: [0, 1]|tags: t\nwith: {t: 1}")));
    const text_replacement blanks[] = {{",", " "}, {0}};
    return text_format("(P=$PWD; exec <%s; cd %s; %s=1 $P/%s %s)", input, folder, variable, program,
                       text_replace(arguments, blanks));
}

Test(keys, equal_keys_are_only_for_runs_that_give_equal_results) {
    enum { EXPERIMENTS = 120, ROUNDS = 3 };
    const char *observer =
        "echo v=x$({ basename \"$(dirname \"$0\")\"; basename $PWD; echo $A/$B $#; cat; for w; do "
        "echo \"$w\"; cat \"${w#-i=}\" </dev/null; "
        "done; } 2>/dev/null | cksum | tr -d ' ')";
    LIST_EACH (const char, folder, text_split("a b", ' ')) {
        put_program(text_format("%s/run", folder), observer);
        put(text_format("%s/f", folder), "1\n");
    }
    grx_rng rng;
    grx_rng_init(&rng, 1, 0);
    list direct = {0}, records = {0};
    for (size_t i = 0; i < EXPERIMENTS; i++) {
        list_add(&direct, put_random_experiment(&rng, i));
        list_add(&records, text_format("p/e%zu", i));
    }
    put("direct.sh", text_join(direct, "\n"));
    for (size_t round = 0; round < ROUNDS; round++) {
        cr_assert_eq(sh("graphrepro reproduce").status, 0);
        const char *stored = sh("for e in %s; do grep -o 'v=x[0-9]*' results/runs/records/$(grep "
                                "-oP '\"key\":\"\\K\\w+' "
                                "results/runs/experiments/$e.json).json; done",
                                text_join(records, " "))
                                 .out;
        cr_assert_str_eq(stored, sh("sh direct.sh").out);
        if (round == 0)
            cr_assert_eq(sh("[ $(ls results/runs/records | wc -l) -lt 100 ]").status, 0);
        sh("echo %zu >> %s/f", round, round % 2 ? "a" : "b");
    }
}
