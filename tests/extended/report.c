#include "harness/base/arena.h"
#include "tests/support/project.h"

#include <unistd.h>

/* Opens the report in Chromium with a script added, and returns the text that it leaves. */
static const char *drive_report(const char *script) {
    put("driven.html",
        text_format(
            "%s<script>document.body.textContent = 'SEEN ' + (() => {%s})() + ' END';</script>",
            contents("results/report.html"), script));
    const char *page =
        sh("HOME=$PWD chromium %s --headless --disable-gpu --disable-quic --no-first-run "
           "--disable-background-networking --disable-component-update "
           "--disable-sync --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=browser "
           "--dump-dom driven.html",
           geteuid() == 0 ? "--no-sandbox" : "")
            .out;
    const char *start = strstr(page, "<body>SEEN "), *end = start ? strstr(start, " END") : NULL;
    return end ? text_copy(start + strlen("<body>SEEN "),
                           (size_t)(end - start) - strlen("<body>SEEN "))
               : page;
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

Test(report, a_browser_shows_awkward_text_as_typed_and_needs_no_network) {
    put_awkward_project();
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    cr_assert_str_eq(drive_report(text_format(
                         "return [document.scripts.length, "
                         "document.querySelector('main td.key').textContent === %s[0],"
                         "[...document.querySelectorAll('[src], [href]')].every(e => "
                         "/^(data:|#)/.test(e.getAttribute('src') || e.getAttribute('href')))];",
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

Test(report, the_papers_tables_compile_with_pdflatex) {
    /* CI has reproduced the papers by now. Elsewhere one experiment stands for them. */
    cr_assert_eq(sh("mkdir results; cp -r $SOURCE/results/tables results || graphrepro reproduce "
                    "--only spanner/repair")
                     .status,
                 0);
    assert_tables_compile("pdflatex", "");
}

Test(report, awkward_text_compiles_and_comes_out_as_typed) {
    put_awkward_project();
    cr_assert_eq(sh("graphrepro reproduce").status, 0);
    assert_tables_compile("lualatex",
                          "\\usepackage{fontspec}\\setmainfont[Ligatures=TeXOff]{IPAGothic}"
                          "\\setmonofont{IPAGothic}\\AtBeginDocument{\\tiny}");
    assert_contains(sh("pdftotext -raw all.pdf - | tr -d ' '").out,
                    "`touchran`$(touchran)x_1^2&5%d<script>{}\\n@a東京");
}
