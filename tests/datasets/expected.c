/* The samples in shapes/ and reported/, against the results in their EXPECTED.tsv. */
#include "harness/base/files.h"
#include "tests/datasets/advice.h"

#include <stdlib.h>

typedef struct {
    const char *path, *outcome, *vertices, *edges, *options;
} sample;

static bool gives_counts(const sample *of, const char *input, const char *options) {
    const json_t *info = sh_json("graphrepro info %s'%s' %s --json", input, of->path, options);
    return text_is(json_as_text(json_object_get(info, "vertices")), of->vertices) &&
           text_is(json_as_text(json_object_get(info, "edges")), of->edges);
}

/* Through a pipe, the content alone decides. */
static void assert_outcome(const sample *of, const char *input) {
    const shell_result ran = sh("graphrepro info %s'%s'", input, of->path);
    if (text_is(of->outcome, "refuse")) {
        assert_ends(ran, 2, text_is(of->options, "-") ? "" : of->options);
        cr_assert_null(strstr(ran.err, "--format adjacency"), "%s: %s", of->path, ran.err);
    } else if (ran.status != 0) {
        cr_assert(!text_is(of->outcome, "read") && offers(ran.err, of->options), "%s: %s", of->path,
                  ran.err);
    } else if (!gives_counts(of, input, "")) {
        const char *option = text_split(of->options, ' ').items[0];
        cr_assert(text_is(of->outcome, "say") && strstr(ran.err, "first edge: ") &&
                      strstr(ran.err, option),
                  "%s: %s%s", of->path, ran.out, ran.err);
    }
}

static void assert_as_expected(const char *folder) {
    sandbox();
    folder = path_join(getenv("SOURCE"), folder);
    const list lines = text_split(file_read(path_join(folder, "EXPECTED.tsv"), NULL), '\n');
    cr_assert_gt(lines.count, 20);
    LIST_EACH (const char, line, lines) {
        if (line[0] == '#' || text_after(line, "file\t"))
            continue;
        const list fields = text_split(line, '\t');
        const sample of = {path_join(folder, fields.items[0]), fields.items[1], fields.items[2],
                           fields.items[3], fields.items[4]};
        assert_outcome(&of, "");
        assert_outcome(&of, "- < ");
        if (text_after(of.options, "--"))
            cr_assert(gives_counts(&of, "", of.options), "%s %s", of.path, of.options);
    }
}

Test(expected, each_shape_is_read_or_its_advice_leads_to_the_graph) {
    assert_as_expected("tests/datasets/shapes");
}

Test(expected, each_reported_file_is_read_or_its_advice_leads_to_the_graph) {
    assert_as_expected("tests/datasets/reported");
}

Test(expected, the_option_that_a_note_names_for_a_count_keeps_the_graph) {
    const char *command = "graphrepro convert $SOURCE/tests/datasets/reported/count-advice.txt";
    const shell_result ran = sh("%s", command);
    assert_contains(ran.err, "first edge: 1 - 7; the row '8' is taken for a count (--header yes");
    cr_assert_str_eq(sh("%s --header yes", command).out, ran.out);
}
