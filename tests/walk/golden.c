/* Values computed independently of this project. */
#include "datasets/dataset.h"
#include "tests/support/sandbox.h"
#include "tests/walk/support.h"

#include <stdio.h>
#include <stdlib.h>

/* The rows of a reference table, without its comment and header. */
static list reference_rows(const char *name) {
    const list lines = text_split(contents(golden_file(name)), '\n');
    cr_assert_gt(lines.count, 2);
    return (list){.items = lines.items + 2, .count = lines.count - 2};
}

static grx_vertex vertex_of(const char *text) {
    return text_is(text, "-") ? GRX_WALK_COVER : (grx_vertex)strtoul(text, NULL, 10);
}

static const char *walk_of(const char *name) {
    return text_is(name, "metro")    ? "metropolis"
           : text_is(name, "beta")   ? "sqrt-degree"
           : text_is(name, "mindeg") ? "min-degree"
                                     : name;
}

Test(walk_golden, every_exact_hitting_and_cover_time) {
    LIST_EACH (const char, line, reference_rows("walk/exact.tsv")) {
        const list cells = text_split(line, '\t');
        put("graph.g6", text_format("%s\n", (const char *)cells.items[1]));
        grx_dataset dataset;
        grx_error error;
        cr_assert(grx_dataset_read(&dataset, text_format("%s/graph.g6", sandbox()),
                                   &(grx_read_options){0}, &error));
        const grx_walk_task task = {&dataset.graph,
                                    text_is(cells.items[2], "simple") ? GRX_WALK_SIMPLE
                                                                      : GRX_WALK_METROPOLIS,
                                    vertex_of(cells.items[4]), vertex_of(cells.items[5])};
        mpq_t found, wanted;
        mpq_inits(found, wanted, NULL);
        bool finite;
        cr_assert(grx_walk_time_exact(found, &finite, &task, &error) && finite);
        cr_assert(mpq_set_str(wanted, cells.items[6], 10) == 0 && mpq_equal(found, wanted), "%s",
                  line);
        assert_close(time_of(task), mpq_get_d(wanted), 1e-13);
        grx_walk_estimate simulated;
        const grx_walk_sampling sampling = {500, 1, .confidence = 1 - 1e-6};
        cr_assert(grx_walk_simulate(&simulated, &task, &sampling, &error));
        cr_assert(simulated.low <= mpq_get_d(wanted) && mpq_get_d(wanted) <= simulated.high, "%s",
                  line);
        mpq_clears(found, wanted, NULL);
        grx_dataset_clear(&dataset);
    }
}

Test(walk_golden, the_slowest_pair_of_each_family) {
    LIST_EACH (const char, line, reference_rows("walk/families.tsv")) {
        const list cells = text_split(line, '\t');
        const char *family = cells.items[0], *n = cells.items[1];
        if (vertex_of(n) / 2 != 24)
            continue;
        const json_t *record = sh_json("graphrepro walk hitting generate:%s,n=%s --walk %s --json",
                                       text_is(family, "glitter") ? "glitter-star" : family, n,
                                       walk_of(cells.items[4]));
        assert_close(json_number_at(record, "steps"), strtod(cells.items[5], NULL), 1e-6);
    }
}

Test(walk_golden, the_worst_of_all_graphs_on_six_vertices) {
    const json_t *record = sh_json("graphrepro walk survey --n 6 --walk metropolis --cover --json");
    assert_close(json_number_at(record, "hitting"), 30, 1e-9);
    assert_close(json_number_at(record, "hitting_per_dn"), 2.5, 1e-9);
    assert_close(json_number_at(record, "cover_per_nm"), 2.1166666667, 1e-9);
    assert_close(json_number_at(record, "cover_peak_per_nm"), 1.0128813725, 1e-9);
    record = sh_json("graphrepro walk survey --n 4 --directed --json");
    assert_close(json_number_at(record, "hitting"), 15, 1e-9);
    assert_close(json_number_at(record, "theorem3_share"), 0.25, 1e-9);
}

Test(walk_golden, the_counterexamples) {
    const char *tail = "graphrepro walk tail --walk metropolis --json generate:star";
    assert_close(json_number_at(sh_json("%s,n=34 --from 1 --to 2 --steps 1121 --exact", tail),
                                "probability"),
                 0.3683722057, 1e-9);
    assert_close(json_number_at(sh_json("%s,n=6 --from 0 --steps 45", tail), "probability"),
                 0.6752024760, 1e-9);
    assert_close(
        json_number_at(sh_json("graphrepro walk theorems generate:star,n=34 --walk metropolis "
                               "--peak --json"),
                       "peak_per_dn"),
        0.3683722057 * 1121 / 68, 1e-6);
}
