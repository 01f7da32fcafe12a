#include "tests/support/project.h"

#include <expat.h>

/* The character data and attribute values of an XML file, a line each. */
static void add_text(void *out, const char *text, int length) {
    fwrite(text, 1, (size_t)length, out);
}

static void add_attributes(void *out, const char *name, const char **attributes) {
    fprintf(out, "\n<%s>", name);
    for (; *attributes; attributes += 2)
        fprintf(out, "%s\n", attributes[1]);
}

static const char *xml_text(const char *path) {
    const char *xml = contents(path);
    text_builder builder;
    XML_Parser parser = XML_ParserCreate(NULL);
    XML_SetUserData(parser, text_begin(&builder));
    XML_SetCharacterDataHandler(parser, add_text);
    XML_SetStartElementHandler(parser, add_attributes);
    cr_assert_eq(XML_Parse(parser, xml, (int)strlen(xml), true), XML_STATUS_OK, "%s is not XML",
                 path);
    XML_ParserFree(parser);
    return text_end(&builder);
}

static size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

Test(text, stays_text_in_every_output) {
    put_awkward_project();
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_neq(sh("find . -name ran | grep .").status, 0, "something ran");
    cr_assert_eq(occurrences(xml_text("results/plots/p/f.svg"), AWKWARD), 6,
                 "title, two axes, panel, legend and tick:\n%s", xml_text("results/plots/p/f.svg"));
    cr_assert_eq(occurrences(xml_text("results/plots/p/d.svg"), AWKWARD), 2, "panel and node:\n%s",
                 xml_text("results/plots/p/d.svg"));
    assert_contains(xml_text("results/junit.xml"), AWKWARD);
    cr_assert_null(strstr(contents("results/report.html"), "<script"));
    assert_contains(contents("results/report.html"), "&amp; 5%d &lt;script&gt;");
    assert_contains(contents("results/tables/p/t.csv"), "\n\"'='a' \"\"b\"\" `touch ran`");
    assert_contains(contents("results/tables/p/t.md"),
                    "\\`touch ran\\` \\$(touch ran) x\\_1^2 &amp; 5%d &lt;script&gt;");
    assert_contains(contents("results/tables/p/t.tex"), "x\\_1\\textasciicircum{}2 \\& 5\\%d");
}

Test(text, stays_text_in_the_figures_of_instances) {
    const char *const figures[] = {"cactus.gp --series name", "profile.gp --series name",
                                   "boxes.gp --series name --x name",
                                   "scatter.gp --series name --x y"};
    put_awkward_project();
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++) {
        assert_ends(sh("graphrepro plot p/e --y y --over name --width 9 --script %s", figures[i]),
                    0, "plot.{svg");
        assert_contains(xml_text("plot.svg"), AWKWARD);
    }
    cr_assert_neq(sh("find . -name ran | grep .").status, 0, "something ran");
}

Test(text, the_replay_command_passes_it_as_one_word) {
    put_awkward_project();
    const char *row = sh("sed -i 's/expected: 1/expected: 2/' paper-tables/p/t.yaml; graphrepro "
                         "reproduce | sed -n 's/^  replay *//p' | sh")
                          .out;
    cr_assert_str_eq(row, "y=1\n" AWKWARD "\n");
}

Test(plot, draws_a_one_off_figure_from_stored_results) {
    put_project(
        "command: [echo, 'y={n}']\ntags: [kind]\nmatrix: {n: [1, 2], kind: [a, b]}\nfields: [y]\n",
        NULL);
    assert_ends(sh("graphrepro plot p/e --x n --y y --series kind"), 2, "holds no results of p/e");
    assert_ends(sh("graphrepro reproduce && graphrepro plot p/e --x n --y 'y^2' --series kind "
                   "--where kind=b -o out/f.png"),
                0, "out/f.{svg");
    cr_assert_str_eq(
        contents("out/f.dat"),
        "# x\ty\tlow\thigh\n## x axis: n\n## y axis: y^2\n# b\n1\t1\t1\t1\n2\t4\t4\t4\n");
    assert_ends(sh("graphrepro plot p/e --x n --y y --series knd"), 2, "did you mean 'kind'?");
}

Test(plot, report_redraws_without_running) {
    put_project(
        "command: [sh, -c, 'echo >> log; echo y=0']\nfigures: [{name: f, x: 1, y: y, log: y}]\n",
        NULL);
    assert_ends(sh("graphrepro reproduce && rm -r results/plots && graphrepro report && cat "
                   "results/plots/p/f.svg"),
                0, "0 or less, on the edge");
    cr_assert_str_eq(contents("log"), "\n");
}

Test(init, gives_a_project_that_works_and_overwrites_nothing) {
    assert_ends(sh("graphrepro init 'my paper' && cd 'my paper' && graphrepro reproduce && "
                   "graphrepro baseline && graphrepro regress && "
                   "test -s results/plots/example/degrees.png"),
                0, "0 changed");
    assert_ends(sh("graphrepro init 'my paper'"), 2, "exists, and nothing was written");
}
