#include "tests/support/sandbox.h"

#include "algorithms/core/api.h"
#include "harness/base/files.h"

#include <stdlib.h>

static const char cpp_program[] =
    "#include <cstdio>\n"
    "static_assert(GRX_VERSION_NUMBER >= 100, \"a version\");\n"
    "int main() {\n"
    "    mpz_t count; mpz_init(count); grx_error error;\n"
    "    if (!grx_unlabelled_count(count, 7, &error)) return 1;\n"
    "    std::printf(\"%lu, %s\\n\", mpz_get_ui(count), grx_version());\n"
    "}\n";

/* Turkish has a decimal comma, and its lower case of I is not i. */
static const char turkish_program[] =
    "#include <datasets/dataset.h>\n"
    "#include <locale.h>\n"
    "int main(void) {\n"
    "    grx_dataset in; grx_error error;\n"
    "    return !(setlocale(LC_ALL, \"tr\") && *localeconv()->decimal_point == ',' &&\n"
    "        grx_dataset_read(&in, \"-\", &(grx_read_options){0}, &error) &&\n"
    "        grx_graph_write(\"-\", \"csv\", &in.graph, &in.names, &error));\n"
    "}\n";

#define FLAGS "$(pkg-config --cflags --libs graphrepro)"

static void assert_exports_its_headers(void) {
    assert_ends(
        sh("nm -D --defined-only pre*/lib/libgraphrepro.so | cut -d' ' -f3 | sort >exported"
           " && cat all.h | cc -xc -Ipre\\ fix/include/graphrepro -fsyntax-only -aux-info "
           "declared - && (echo grx_rng_type; grep -Po 'extern [^(]*?\\Kgrx_\\w+(?= \\()' declared"
           ") | sort | diff - exported && wc -l <exported"),
        0, "\n");
    cr_assert_gt(strlen(contents("exported")), 1000);
}

static void assert_other_languages_use_it(void) {
    put("main.cpp", cpp_program);
    assert_ends(sh("eval c++ -std=c++11 -Wall -Wextra -Werror -include all.h main.cpp " FLAGS
                   " && ./a.out && readelf -d a.out"),
                0, "1044, " GRX_VERSION);
    assert_contains(sh("readelf -d a.out").out, "[libgraphrepro.so.0]");
    assert_ends(sh("python3 pre*/share/doc/graphrepro/examples/spanner.py pre*/lib/*.so.0"), 0,
                "[(0, 1), (0, 2), (0, 3), (0, 4)]");
}

static void assert_ignores_the_locale(void) {
    put("turkish.c", turkish_program);
    assert_ends(sh("localedef -i tr_TR -f ISO-8859-9 ./tr && export LOCPATH=$PWD && "
                   "eval cc turkish.c " FLAGS " && echo 'a b 1.1' | ./a.out && "
                   "printf 'WEIGHT,DESTINATION,ORIGIN\\n1.5,x,y\\n' | ./a.out"),
                0, "a,b,1.1\nsource,target,weight\ny,x,1.5\n");
}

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
    cr_assert_eq(sh("(cd pre*/include/graphrepro && find . -name '*.h') | "
                    "sed 's,^./\\(.*\\),#include <\\1>,' >all.h")
                     .status,
                 0);
    assert_exports_its_headers();
    assert_other_languages_use_it();
    assert_ignores_the_locale();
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
