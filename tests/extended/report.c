#include "harness/base/arena.h"
#include "tests/support/project.h"

#include <unistd.h>

static shell_result chromium(const char *arguments) {
    return sh("HOME=$PWD chromium %s --headless --disable-gpu --disable-quic --no-first-run "
              "--disable-background-networking --disable-component-update "
              "--disable-sync --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=browser %s",
              geteuid() == 0 ? "--no-sandbox" : "", arguments);
}

/* Opens the report at that width with a script added, and returns what the script does. It is in
 * a frame, since a window cannot be as narrow as a phone. */
static const char *drive_report_at(int width, const char *script) {
    put("results/driven.html",
        text_format(
            "%s<script>onload = () => parent.postMessage('' + (() => {%s})(), '*');</script>",
            contents("results/report.html"), script));
    put("frame.html", text_format("<script>onmessage = e => document.body.textContent = 'SEEN ' + "
                                  "e.data + ' END';</script><body><iframe width=%d height=800 "
                                  "src=\"results/driven.html\"></iframe>",
                                  width));
    const char *page = chromium("--virtual-time-budget=60000 --dump-dom frame.html").out;
    const char *start = strstr(page, "<body>SEEN "), *end = start ? strstr(start, " END") : NULL;
    return end ? text_copy(start + strlen("<body>SEEN "),
                           (size_t)(end - start) - strlen("<body>SEEN "))
               : page;
}

static const char *drive_report(const char *script) {
    return drive_report_at(1280, script);
}

/* CI has reproduced the papers by now. Elsewhere one of them stands for all. */
static void use_the_papers_report(void) {
    cr_assert_eq(
        sh("if [ -e $SOURCE/results/report.html ]; then mkdir results; cd $SOURCE/results; "
           "cp -r report.html checks.csv scorecard.md tables plots $OLDPWD/results; "
           "else graphrepro reproduce --only unlabelled/values; fi")
            .status,
        0);
}

Test(report, every_table_fits_and_every_link_leads_somewhere) {
    use_the_papers_report();
    const char *too_wide =
        "document.querySelectorAll('.more').forEach(e => e.open = true);"
        "const page = document.documentElement, wide = e => e.scrollWidth > e.clientWidth;"
        "const tables = [...document.querySelectorAll('.scroll')];"
        "const seen = [tables.length > 5, tables.filter(wide).map(e => e.innerText.slice(0, 60))];";
    cr_assert_str_eq(drive_report(text_format("%s return [...seen, wide(page)];", too_wide)),
                     "true,,false");
    /* On a phone, with every reason open too. */
    cr_assert_str_eq(
        drive_report_at(390,
                        text_format("document.querySelectorAll('details').forEach(e => e.open = "
                                    "true); %s return [...seen, wide(page)];",
                                    too_wide)),
        "true,,false");
    cr_assert_str_eq(
        drive_report("const ids = [...document.querySelectorAll('[id]')].map(e => e.id);"
                     "const links = [...document.querySelectorAll('a[href^=\"#\"]')];"
                     "return [links.length > 20, ids.length - new Set(ids).size, "
                     "...links.map(e => e.hash.slice(1)).filter(id => !ids.includes(id))];"),
        "true,0");
    assert_ends(
        sh("cd results; grep -o 'href=\"[^#\"]*\"' report.html | cut -d'\"' -f2 | xargs ls"), 0,
        "checks.csv");
}

/* In the PDF's text each cell is "PRINTED →", so a value cannot be found by chance elsewhere. */
Test(report, an_a4_print_has_every_printed_value_and_the_reasons) {
    use_the_papers_report();
    chromium("--no-pdf-header-footer --print-to-pdf=a4.pdf results/report.html");
    assert_contains(sh("pdfinfo a4.pdf").out, "(A4)");
    put("printed", sh("pdftotext -raw a4.pdf - | tr -d ' \\n'").out);
    put("find.py",
        "import collections, csv, glob\n"
        "text, wanted = open('printed').read(), collections.Counter()\n"
        "for path in glob.glob('results/tables/*/*-vs-paper.csv'):\n"
        "    for row in csv.DictReader(open(path)):\n"
        "        for name in row:\n"
        "            if name.endswith(' paper') and row[name[:-5] + 'verdict']:\n"
        "                wanted[row[name].lstrip(\"'\").replace(' ', '') + '→'] += 1\n"
        "print(sum(wanted.values()) > 40, [v for v in wanted if text.count(v) < wanted[v]])\n");
    cr_assert_str_eq(sh("python3 find.py").out, "True []\n");
    assert_contains(contents("printed"), "thepaperseemstohavecutwhereitroundstheothers");
}

Test(report, the_filter_hides_verdicts_and_a_cell_opens) {
    put_project("command: [echo, 'x={n}']\nmatrix: {n: [1, 2]}\n",
                "tables: [{name: t, experiment: e, keys: n, columns: [x], rows: [[1, 1], [2, 3]], "
                "declare: {where: {n: 2}, verdict: refuted, reason: why}}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(
        drive_report(
            "const shown = () => [...document.querySelectorAll('[data-verdict]')].filter(e => "
            "e.checkVisibility()).map(e => e.dataset.verdict).join('+');"
            "const toggle = verdict => document.getElementById('show-' + verdict).click();"
            "const cell = document.querySelector('[data-verdict=refuted]'), seen = [shown()];"
            "toggle('reproduced'); seen.push(shown());"
            "seen.push(cell.querySelector('code').checkVisibility()); "
            "cell.querySelector('summary').click();"
            "seen.push(cell.querySelector('code').checkVisibility(), "
            "cell.querySelector('code').textContent);"
            "toggle('refuted'); toggle('reproduced'); seen.push(shown());"
            "return seen.join('|');"),
        "reproduced+refuted|refuted|false|true|echo x=2|reproduced");
}

Test(report, a_link_opens_its_check_whatever_the_filter_hides) {
    put_project("command: [echo, 'x={n}']\nmatrix: {n: [1, 2]}\n",
                "tables: [{name: t, experiment: e, keys: n, columns: [x], rows: [[1, 1], [2, 3]], "
                "declare: {where: {n: 2}, verdict: refuted, reason: why}}]\n");
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(
        drive_report("document.querySelectorAll('.filter input').forEach(e => e.click());"
                     "const command = document.querySelector('[data-verdict=refuted] code');"
                     "const before = command.checkVisibility();"
                     "document.querySelector('#errors + ul p a').click();"
                     "return [before, command.checkVisibility(), "
                     "document.querySelector('[data-verdict=reproduced]').checkVisibility()];"),
        "false,true,false");
}

Test(report, a_browser_shows_awkward_text_as_typed_and_needs_no_network) {
    put_awkward_project();
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(
        drive_report(text_format(
            "return [document.scripts.length, "
            "document.querySelector('main td.key').textContent === %s[0],"
            "[...document.querySelectorAll('[src], [href]')].every(e => "
            "!/^(\\w+:)?\\/\\//.test(e.getAttribute('src') || e.getAttribute('href')))];",
            json_as_text(arena_keep(json_pack("[s]", AWKWARD))))),
        "1,true,true");
}

static void assert_tables_compile(const char *engine, const char *preamble) {
    put("all.tex",
        text_format(
            "\\documentclass{article}\\usepackage{booktabs}%s\\begin{document}\n%s\\end{document}"
            "\n",
            preamble,
            sh("find results/tables -name '*.tex' -printf '\\\\input{%%p}\\\\newpage\\n'").out));
    assert_ends(sh("HOME=$PWD %s -halt-on-error -interaction=nonstopmode all.tex", engine), 0,
                "Output written on all.pdf");
}

Test(report, the_papers_tables_fit_an_article) {
    /* CI has reproduced the papers by now. Elsewhere one experiment stands for them. */
    cr_assert_eq(sh("mkdir results; cp -r $SOURCE/results/tables results || graphrepro reproduce "
                    "--only spanner/repair")
                     .status,
                 0);
    assert_tables_compile("pdflatex", "");
    const char *too_large = sh("grep Overfull all.log").out;
    cr_assert_str_empty(too_large, "%s", too_large);
}

Test(report, awkward_text_compiles_and_comes_out_as_typed) {
    put_awkward_project();
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_tables_compile("lualatex",
                          "\\usepackage{fontspec}\\setmainfont[Ligatures=TeXOff]{IPAGothic}"
                          "\\setmonofont{IPAGothic}\\AtBeginDocument{\\tiny}");
    assert_contains(sh("pdftotext -raw all.pdf - | tr -d ' \\n'").out,
                    "`touchran`$(touchran)x_1^2&5%d<script>{}\\n@a東京");
}
