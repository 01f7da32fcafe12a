#include "tests/support/sandbox.h"

#include "harness/base/files.h"

#include <stdlib.h>

/* Builds and installs the sources in "src", deletes them, and uses what is left. */
static void assert_installs(void) {
    const char *prefix = path_join(sandbox(), "pre fix");
    assert_ends(
        sh("make -C src CFLAGS=-O0 install >/dev/null PREFIX='%s' DESTDIR=\"$PWD/stage\" && mv "
           "'stage%s' . && rm -rf src stage && echo Installed",
           prefix, prefix),
        0, "Installed");
    setenv("PATH", text_format("%s/bin:%s", prefix, getenv("PATH")), 1);
    setenv("PKG_CONFIG_PATH", path_join(prefix, "lib/pkgconfig"), 1);

    assert_ends(
        sh("mkdir 'a folder' && cd 'a folder' && graphrepro reproduce --only "
           "spanner/greedy,spanner/figures && "
           "graphrepro regress --only spanner/greedy && test -s results/plots/spanner/figure1.pdf "
           "&& "
           "graphrepro init mine && graphrepro reproduce --project mine --out mine/results"),
        0, "0 changed");
    cr_assert_neq(sh("grep -q '\"commit\":\"unknown' a*/results/runs/records/*").status, 0);
    assert_ends(sh("eval cc \"'%s/share/doc/graphrepro/examples/spanner.c'\" $(pkg-config --cflags "
                   "--libs graphrepro) && "
                   "graphrepro generate complete --n 5 | ./a.out",
                   prefix),
                0, "keeps 4 of 10 edges");
    assert_ends(sh("cd '%s/include/graphrepro' && find . -name '*.h' | xargs -n 1 cc -std=c11 -I. "
                   "-fsyntax-only && echo whole",
                   prefix),
                0, "whole");
    assert_contains(contents("pre fix/share/man/man1/graphrepro.1"), ".SS spanner");
    cr_assert_str_eq(sh(". '%s/share/bash-completion/completions/graphrepro'; "
                        "try() { COMP_WORDS=(graphrepro \"$@\"); COMP_CWORD=$#; _graphrepro; echo "
                        "\"${COMPREPLY[@]}\"; }; "
                        "try repr; try spanner g --stre; try spanner g --method ''",
                        prefix)
                         .out,
                     "reproduce\n--stretch --stream\nelkin greedy\n");
}

Test(install, from_the_tarball) {
    cr_assert_eq(sh("make -C $SOURCE dist BUILD=$PWD && mkdir src && tar xzf graphrepro-*.tar.gz "
                    "--strip-components 1 -C src")
                     .status,
                 0);
    assert_installs();
}

Test(install, from_a_clone) {
    cr_assert_eq(sh("git clone -q $SOURCE src").status, 0);
    assert_installs();
}
