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

static const char *address(const char *path) {
    return text_format("'http://127.0.0.1:%d/%s'", port, path);
}

Test(download, mirrors_are_tried_in_order_past_a_dead_and_a_wrong_one) {
    serve(GRAPH, strlen(GRAPH), "a, b");
    const char *mirrors = text_format("[%s, %s, %s, %s]", address("missing"), address("excuse"),
                                      address("ok"), address("moved"));
    put("datasets/catalogue.yaml",
        text_format(
            "a: {files: {name: a.txt, url: %s, sha256: %s}}\nb: {files: {name: b.txt, url: %s}}\n",
            mirrors, digest_of_text(GRAPH), mirrors));
    assert_ends(sh("graphrepro datasets --download"), 0, "Trying the next address");
    cr_assert_str_eq(sh("cat downloads/*").out, GRAPH GRAPH);
    cr_assert_str_eq(server_log(), "/missing 0\n/excuse 0\n/ok 0\n/excuse 0\n/ok 0\n");
}

Test(download, a_message_with_status_200_is_never_cached) {
    serve(GRAPH, strlen(GRAPH), "words, empty, unpacked");
    add_dataset("words", "excuse", "");
    add_dataset("empty", "nothing", "");
    put("datasets/catalogue.yaml",
        text_format("%sunpacked: {files: {name: u.tar.bz2, url: %s}}\n", catalogue, address("ok")));
    assert_ends(sh("graphrepro datasets --download"), 2,
                "a server's message, not a graph: 'Service unavailable'");
    cr_assert_str_eq(sh("ls downloads").out, "");
}

Test(download, a_small_graph_of_names_is_no_message) {
    const char *names = "ann bob\nbob cy\n";
    serve(names, strlen(names), "a");
    add_dataset("a", "ok", "");
    assert_ends(sh("graphrepro datasets --download"), 0, "unpinned");
}

Test(download, reproduce_goes_on_past_a_dead_link_and_ends_with_what_is_missing) {
    serve(GRAPH, strlen(GRAPH), "dead, good");
    put("paper-tables/p/t.yaml", "tables: [{name: t, experiment: e, keys: dataset, columns: edges, "
                                 "rows: [[dead, 1], [good, 4]]}]\n");
    add_dataset("dead", "missing", NULL);
    add_dataset("good", "ok", NULL);
    cr_assert_eq(sh("graphrepro reproduce && graphrepro reproduce --download --dry-run").status, 0);
    cr_assert_str_eq(server_log(), "");
    const shell_result ran = sh("graphrepro reproduce --download | tail -2");
    assert_ends(ran, 0, "Still missing, since the download failed:\n  dead: http://");
    assert_verdict("t,dataset=dead edges", "not-run");
    assert_verdict("t,dataset=good edges", "reproduced");
}

Test(download, an_unpinned_graph_of_the_wrong_size_differs_and_others_fail) {
    serve(GRAPH, strlen(GRAPH), "unpinned, pinned, own.txt, 'generate:path,n=5'");
    add_dataset("unpinned", "ok", "");
    add_dataset("pinned", "ok", NULL);
    put("own.txt", GRAPH);
    const char *table = "tables: [{name: t, experiment: e, keys: dataset, columns: [vertices, "
                        "edges], rows: [[unpinned, 6, 4]%s]}]\n";
    put("paper-tables/p/t.yaml", text_format(table, ""));
    cr_assert_eq(sh("graphrepro reproduce --download").status, 0);
    assert_contains(check_row("t,dataset=unpinned vertices"),
                    ",differs,\"this copy of unpinned is unverified");
    assert_verdict("t,dataset=unpinned edges", "reproduced");
    put("paper-tables/p/t.yaml",
        text_format(table, ", [pinned, 6, 4], [own.txt, 6, 4], ['generate:path,n=5', 6, 4]"));
    cr_assert_eq(sh("graphrepro reproduce").status, 1);
    cr_assert_str_eq(sh("grep -c ,failed, results/checks.csv").out, "3\n");
}
