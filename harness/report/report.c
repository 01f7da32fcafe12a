#include "harness/report/report.h"

#include "harness/base/arena.h"
#include "harness/base/files.h"
#include "harness/base/process.h"
#include "harness/base/text.h"
#include "harness/base/warning.h"
#include "harness/check/recorded.h"
#include "harness/check/rows.h"
#include "harness/report/account.h"
#include "harness/report/console.h"
#include "harness/report/figures/figures.h"
#include "harness/report/junit.h"
#include "harness/report/misreading.h"
#include "harness/report/page/page.h"
#include "harness/report/scorecard.h"
#include "harness/report/tables/numbers.h"
#include "harness/run/store.h"

#include <string.h>
#include <unistd.h>

static void write_tables(report *r, const plan_file *file, list *uneven) {
    const char *folder = text_format("%s/tables/%s", r->out, file->paper->name);
    LIST_EACH (const table, each, file->tables) {
        const table_forms forms = tabulate(each);
        grid_write(path_join(folder, each->name), &forms.shown, &forms.data);
        if (forms.uneven)
            list_add(uneven, text_format("the table %s/%s", file->paper->name, each->name));
        placed_table *placed = NEW(placed_table);
        *placed = (placed_table){file, each->name, forms.shown};
        list_add(&r->tables, placed);
    }
    LIST_EACH (const printed_table, each, file->printed) {
        if (!printed_table_is_shown(each, r->outcomes))
            continue;
        const table_forms forms = tabulate_printed(each, r->outcomes);
        grid_write(path_join(folder, text_format("%s-vs-paper", each->name)), &forms.shown,
                   &forms.data);
    }
}

static void write_figures(report *r, const plan_file *file, bool redraw, list *uneven) {
    const char *folder = text_format("%s/plots/%s", r->out, file->paper->name);
    LIST_EACH (const figure, each, file->figures) {
        const drawing drawn = figure_drawing(each);
        if (drawn.empty)
            fprintf(stderr,
                    "graphrepro: note: the figure %s/%s has no values that its axes can show\n",
                    file->paper->name, each->name);
        if (drawn.uneven)
            list_add(uneven, text_format("the figure %s/%s", file->paper->name, each->name));
        const char *complaint = figure_render(each, &drawn, folder, redraw);
        placed_figure *placed = NEW(placed_figure);
        *placed = (placed_figure){file,
                                  each,
                                  folder,
                                  title_with_stand_ins(each->title, drawn.stand_ins),
                                  drawn.stand_ins.count > 0,
                                  !complaint};
        list_add(&r->figures, placed);
        const bool cannot_draw = complaint && !program_find("gnuplot", ".");
        if (cannot_draw)
            warn_at(NULL, "the figures are missing, since gnuplot is not on the PATH; install it, "
                          "and 'graphrepro report' draws them");
        if (!complaint || cannot_draw)
            continue;
        outcome *failure = NEW(outcome);
        *failure =
            (outcome){.paper = file->paper,
                      .item = each->name,
                      .cell = "figure",
                      .expected = "",
                      .measured = "",
                      .verdict = VERDICT_FAILED,
                      .basis = BASIS_OURS,
                      .reason = complaint,
                      .command = text_format("(cd %s && gnuplot %s.gp)", text_shell_word(folder),
                                             text_shell_word(each->name))};
        list_add(&r->outcomes, failure);
    }
}

static void remove_unless_named(const char *folder, const char *name, list names,
                                const char *extensions) {
    const list parts = text_split(extensions, ' ');
    const char *stem = text_copy(name, strlen(name) > 4 ? strlen(name) - 4 : 0);
    bool ours = text_is(name + strlen(stem), parts.items[0]) && !list_has_text(names, stem);
    LIST_EACH (const char, extension, parts)
        ours &= file_exists(text_format("%s/%s%s", folder, stem, extension));
    LIST_EACH (const char, extension, ours ? parts : (list){0})
        unlink(text_format("%s/%s%s", folder, stem, extension));
}

/* A table or figure that the paper no longer has must not linger for a manuscript to include. */
static void remove_outdated(const char *out, const paper *of) {
    list tables = {0}, figures = {0};
    LIST_EACH (const plan_file, file, of->files) {
        LIST_EACH (const table, each, file->tables)
            list_add(&tables, each->name);
        LIST_EACH (const printed_table, each, file->printed)
            list_add(&tables, text_format("%s-vs-paper", each->name));
        LIST_EACH (const figure, each, file->figures)
            list_add(&figures, each->name);
    }
    const char *table_folder = text_format("%s/tables/%s", out, of->name),
               *plot_folder = text_format("%s/plots/%s", out, of->name);
    LIST_EACH (const char, name, folder_entries(table_folder))
        remove_unless_named(table_folder, name, tables, ".tex .csv .md");
    LIST_EACH (const char, name, folder_entries(plot_folder))
        if (file_exists(text_format("%s/.%.*s.drawn", plot_folder, (int)strlen(name) - 4, name)))
            remove_unless_named(plot_folder, name, figures, ".dat .gp .svg .pdf .png");
}

static void write_checks(const report *r) {
    grid checks = {.header = text_split(
                       "paper,item,cell,expected,measured,verdict,reason,command,basis,fit", ',')};
    list cases = {0};
    LIST_EACH (const outcome, o, r->outcomes) {
        *grid_add_row(&checks) = words(o->paper->name, o->item, o->cell, o->expected, o->measured,
                                       verdict_name(o->verdict), o->reason, o->command,
                                       basis_name(o->basis), fit_name(o->fit), NULL);
        junit_add(&cases, (test_case){o->paper->name, text_format("%s: %s", o->item, o->cell),
                                      o->verdict == VERDICT_FAILED    ? CASE_FAILED
                                      : o->verdict == VERDICT_NOT_RUN ? CASE_SKIPPED
                                                                      : CASE_PASSED,
                                      o->reason,
                                      text_format("%s\nexpected: %s\nmeasured: %s\nreplay: %s",
                                                  verdict_name(o->verdict), o->expected,
                                                  o->measured, o->command)});
    }
    file_write(path_join(r->out, "checks.csv"), grid_csv(&checks));
    junit_write(path_join(r->out, "junit.xml"), cases);
}

static list omissions(const plan *of) {
    list reasons = {0};
    LIST_EACH (const experiment, each, of->experiments)
        LIST_EACH (const stored_run, run, each->results)
            if (run->status == RUN_SKIPPED && !run->pending)
                list_intern_text(&reasons, run->message);
    return reasons;
}

static void merge_recorded(report *r) {
    LIST_EACH (const outcome, o, r->outcomes) {
        list_add(&r->best_known, o->recorded ? o->recorded : o);
        if (o->recorded) {
            r->recorded++;
            r->recorded_origin = o->recorded->origin;
        }
    }
}

/* A run that does not print its status is unsolved; if none does, the name is likely misspelt. */
static void warn_if_solved_cannot_tell(const experiment *of) {
    const char *why = NULL;
    LIST_EACH (const stored_run, run, of->solved ? of->results : (list){0}) {
        if (run->status != RUN_OK)
            continue;
        const value solved = run_solved(run);
        if (solved.kind == VALUE_NUMBER)
            return;
        why = solved.kind == VALUE_MISSING ? solved.text : "it is no condition";
    }
    if (why)
        warn_at(yaml_get(of->file->root, "solved"),
                "'solved' has a value for no run, so all count as unsolved: %s", why);
}

exit_status report_write(const plan *selection, const char *out, report_options options) {
    LIST_EACH (const experiment, each, selection->experiments) {
        warn_of_misreading(each);
        warn_if_solved_cannot_tell(each);
    }
    report r = {.plan = selection,
                .out = out,
                .outcomes = judge_plan(selection),
                .omissions = omissions(selection)};
    recorded_attach(r.outcomes);
    r.gaps = find_gaps(selection, r.outcomes, out);
    list uneven = {0};
    LIST_EACH (const plan_file, file, selection->files) {
        list_add_once(&r.papers, file->paper);
        write_tables(&r, file, &uneven);
        write_figures(&r, file, options.redraw, &uneven);
    }
    if (uneven.count)
        warn_at(NULL, "some runs gave no value or were left out, as marked in %s",
                text_join(uneven, ", "));
    LIST_EACH (const paper, each, r.papers) {
        remove_outdated(out, each);
        write_numbers(text_format("%s/tables/%s", out, each->name), each, selection->files);
    }
    merge_recorded(&r);
    write_checks(&r);
    r.scorecard = scorecard(selection, r.outcomes, PAPERS_BY_NAME);
    file_update(path_join(out, "scorecard.md"), scorecard_markdown(r.scorecard));
    report_write_page(&r);
    if (options.list_checks)
        report_print_checks(&r);
    report_print_summary(&r);
    account_of_report(options.summary, &r);
    return count_failures(r.outcomes) ? EXIT_DIFFERENT : EXIT_FINE;
}
