#include "harness/base/files.h"
#include "tests/datasets/server.h"
#include "tests/support/project.h"

#define GRAPH "0 1\n1 2\n2 3\n3 4\n"

static int port;
static const char *catalogue = "";

static void add_dataset(const char *name, const char *path, const char *details) {
    catalogue = text_format("%s%s:\n  files: [{name: %s.txt, url: 'http://127.0.0.1:%d/%s', %s}]\n",
                            catalogue, name, name, port, path,
                            details ? details : text_format("sha256: %s", digest_of_text(GRAPH)));
    put("datasets/catalogue.yaml", catalogue);
}

static void serve(const char *body, size_t size, const char *needed) {
    port = server_start(body, size);
    put_project(text_format("tool: info\nmatrix: {dataset: [%s]}\n", needed), NULL);
}

TestSuite(download, .fini = server_stop);

Test(download, follows_redirects_and_fetches_only_what_the_profile_needs) {
    serve(GRAPH, strlen(GRAPH), "a");
    put_project("tool: info\nmatrix: {dataset: a}\nprofiles: {full: {dataset: [a, b]}}\n", NULL);
    add_dataset("a", "moved", NULL);
    add_dataset("b", "ok", NULL);
    assert_ends(sh("graphrepro datasets a"), 0, "absent");
    assert_ends(sh("graphrepro datasets --download"), 0, "verified");
    cr_assert_str_eq(sh("ls downloads").out, "a.txt\n");
    assert_ends(sh("graphrepro datasets --download --profile full && graphrepro info b"), 0,
                "vertices");
    cr_assert_str_eq(server_log(), "/moved 0\n/ok 0\n/ok 0\n");
}

Test(download, resumes_a_cut_connection_and_restarts_if_range_is_ignored) {
    serve(GRAPH, strlen(GRAPH), "a, b");
    add_dataset("a", "cut", NULL);
    add_dataset("b", "no-range", NULL);
    cr_assert_str_eq(sh("graphrepro datasets --download >&2 && cat downloads/*").out, GRAPH GRAPH);
    cr_assert_str_eq(server_log(), "/cut 0\n/cut 8\n/no-range 0\n/no-range 8\n/no-range 0\n");
}

Test(download, one_failure_does_not_stop_the_rest_and_nothing_bad_is_kept) {
    serve(GRAPH, strlen(GRAPH), "dead, page, wrong, busy, good");
    add_dataset("dead", "missing", NULL);
    add_dataset("page", "page", "");
    add_dataset("wrong", "ok", text_format("sha256: %s", digest_of_text("another")));
    add_dataset("busy", "busy", NULL);
    add_dataset("good", "ok", "");
    const shell_result ran = sh("graphrepro datasets --download");
    assert_ends(ran, 2, "404");
    assert_contains(ran.err, text_format("Put a copy by hand at %s/downloads/dead.txt", sandbox()));
    assert_contains(ran.err, "a web page, not a graph");
    assert_contains(ran.err, "wrong.txt is not the catalogue's wrong: its SHA-256");
    assert_contains(ran.out, "unpinned");
    cr_assert_str_eq(sh("ls downloads").out, "good.txt\n");
    cr_assert_str_eq(server_log(),
                     "/missing 0\n/page 0\n/ok 0\n/busy 0\n/busy 0\n/busy 0\n/busy 0\n/ok 0\n");
}

Test(download, an_archive_member_does_not_choose_its_place) {
    put("x/g.txt", GRAPH);
    cr_assert_eq(sh("tar czPf a.tgz --transform 's,^x,../../../escaped,' x/g.txt").status, 0);
    size_t size;
    const char *archive = file_read("a.tgz", &size);
    serve(archive, size, "a, b");
    add_dataset("a", "ok", "member: g.txt");
    add_dataset("b", "ok", "member: g.txt");
    cr_assert_str_eq(
        sh("graphrepro datasets --download >&2 && cat downloads/*; find . -name escaped").out,
        GRAPH GRAPH);
    cr_assert_str_eq(server_log(), "/ok 0\n", "the archive is fetched once");
}

Test(download, goes_through_a_proxy_and_shows_a_bar_on_a_terminal) {
    serve(GRAPH, strlen(GRAPH), "a");
    put("datasets/catalogue.yaml",
        text_format("a: {files: {name: a.txt, url: 'http://127.0.0.2:%d/ok'}}\n", port));
    assert_ends(
        sh("http_proxy=http://127.0.0.1:%d script -qec 'graphrepro datasets --download' /dev/null",
           port),
        0, "100.0%");
    cr_assert_str_eq(contents("downloads/a.txt"), GRAPH);
}
