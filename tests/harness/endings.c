/* What a tool leaves and says when it does not end by itself. */
#include "tests/support/sandbox.h"

Test(endings, a_signal_leaves_the_old_file_and_no_other) {
    LIST_EACH (const char, name, text_split("INT TERM HUP", ' '))
        cr_assert_str_eq(
            sh("echo old >out.g6; set -m; "
               "graphrepro unlabelled sample --n 30 --count 1e12 -o out.g6 >/dev/null & "
               "until [ -s out.g6.$!.part ]; do sleep 0.01; done; kill -%s $!; wait $!; "
               "kill -l $?; ls; cat out.g6",
               name)
                .out,
            text_format("%s\nout.g6\nold\n", name));
}

Test(endings, progress_shows_only_on_a_terminal) {
    put("job", "echo $$ >>pids; exec graphrepro walk cover generate:lollipop,n=2000 --threads 1\n");
    sh("sh job 2>plain & TERM=xterm script -qfc 'sh job' shown >/dev/null & "
       "until [ $(grep -so simulating: shown | wc -l) -ge 3 ]; do sleep 0.1; done; "
       "kill $(cat pids); wait");
    assert_contains(contents("shown"), "\rsimulating: ");
    cr_assert_null(strchr(contents("plain"), '\r'));
}

Test(endings, a_thread_that_cannot_start_is_a_limit) {
#ifdef __clang__
    cr_skip_test("LLVM's OpenMP runtime aborts instead");
#endif
    assert_ends(sh("OMP_STACKSIZE=1000000G graphrepro sketch build generate:cycle,n=9 --threads 2 "
                   "-o s; status=$?; ls s* 2>/dev/null || exit $status"),
                3, "--threads");
}
