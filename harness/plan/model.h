/* A project's YAML files, validated. Everything lives in the arena. */
#ifndef GRX_HARNESS_PLAN_MODEL_H
#define GRX_HARNESS_PLAN_MODEL_H

#include "harness/expression/expression.h"
#include "harness/tools/tool.h"

#define DEFAULT_PROFILE "default"
#define RECORD_FOLDER "ci/record" /* in the project; `record` writes it */

/* What a row knows of its run as a whole: those that vary from run to run, and the others. */
#define RUN_MEASURES                                                                               \
    "run_seconds|run_seconds_sd|run_seconds_min|run_cpu_seconds|run_peak_bytes|run_par2"
#define RUN_FACTS "run_status|run_exit_code|run_time_limit"
#define RUN_OUTPUTS "run_output_bytes|run_output_digest"
#define GUARDABLE_MEASURES "run_seconds|run_cpu_seconds|run_peak_bytes" /* by a tolerance */

enum { MAX_RUNS = 1000000, MAX_PLANNED_BYTES = 1 << 30, USUAL_FONT_SIZE = 9 };

typedef struct paper paper;
typedef struct printed_table printed_table;

typedef struct {
    const char *name;
    list points; /* a JSON object of parameters for each run */
    double seconds, grace;
    uint64_t memory;
} profile;

/* A YAML file of either kind: what ONLY selects. */
typedef struct {
    const paper *paper;
    const char *name;
    const yaml *root;
    list needs;                                     /* the experiments that its contents draw on */
    list tables, numbers, figures, printed, checks; /* a number is a table of one cell */
} plan_file;

/* How an outside program is started and read. The nodes hold templates, and may be NULL. */
typedef struct {
    const yaml *environment, *input, *folder, *result_file;
    list outputs;           /* YAML nodes */
    json_t *reading;        /* `exit_codes`, `parse`, `text_fields` and the form of `read` */
    json_t *configurations; /* for each named axis, the words of each name */
    list file_axes;         /* the parameters whose values came from `files` */
    const yaml *build;
    bool awaits_build; /* its files do not exist yet */
} outside_program;

typedef struct {
    plan_file *file;
    const char *id; /* "PAPER/NAME" */
    const char *title;
    const tool *tool; /* or else: */
    list command;     /* YAML nodes */
    outside_program outside;
    list inputs;   /* files whose content belongs to a run's key */
    list requires; /* programs without which it is not run */
    list tags;     /* parameters that are not passed to the tool */
    list profiles; /* the default comes first */
    list names;    /* all that a formula may mention */
    bool any_name; /* an outside program did not declare its fields */
    list timing_fields, text_fields;
    list expected_endings; /* names of statuses that are results */
    json_t *tolerances;    /* by field: `relative`, `absolute` and `better` */
    list derived_names, derived_formulas;
    const expression *solved; /* NULL if every finished run is */
    int64_t timed_runs, warmup_runs;
    int64_t stand_in_seeds; /* an absent dataset gets only seeds up to this; 0 for all */
    bool alone;

    const char *stored_profile; /* NULL until results are loaded from the store */
    list results;
    json_t *fields_given; /* its keys are the fields of all their records */
    size_t unfinished;    /* how many of them have not run yet */
} experiment;

typedef enum {
    TAKE_SAME,
    TAKE_MEAN,
    TAKE_MEDIAN,
    TAKE_GEOMEAN,
    TAKE_MIN,
    TAKE_MAX,
    TAKE_SUM,
    TAKE_COUNT,
    TAKE_SD,
    TAKE_SLOPE,
    TAKE_CHI_SQUARE,
    TAKE_SOLVED
} statistic;
#define STATISTIC_NAMES "same|mean|median|geomean|min|max|sum|count|sd|slope|chi-square|solved"

/* Which of a run's records count. */
typedef enum { PICK_ALL, PICK_FIRST, PICK_LAST } record_pick;

typedef struct binding binding;

/* Some rows of an experiment's records or of a printed table, and a value to take from them. */
typedef struct {
    const experiment *experiment;
    const printed_table *printed;
    json_t *where;
    const json_t *constants; /* the keys of the cell that it serves */
    const expression *filter, *value, *x;
    bool value_is_heading; /* it is only a column's name, which a count needs no field for */
    const char *unfold;    /* a list field, which gives a row for each element */
    size_t positions;      /* or: that many rows for each record */
    record_pick pick;
    statistic take;
    const char *profile; /* the first that has runs for the most values of `where` */
    size_t coverage;     /* how many values that is */
    list bindings;       /* with `let`: its rows are then one for each combination of `matched` */
    list matched;
    list stated;   /* the key nodes of `where` that a person wrote */
    list optional; /* names of `where` that an outside program need not print */
} query;

typedef struct {
    int decimals; /* -1 leaves it open */
    int digits;   /* significant ones, in place of decimals; 0 leaves it open */
    bool thousands;
} number_style;

#define SUMMARY_NAMES "mean|median|geomean|min|max|sum|solved"

typedef struct {
    const char *label;
    query query;
    number_style style;
    list summaries;     /* names of statistics */
    const char *across; /* it stands for a column for each value of this name; or NULL */
    list over;
    bool common; /* it uses only the values of `over` that all solved */
} table_column;

/* Columns among which the best of each row is set in bold; or one, for the best of its cells. */
typedef struct {
    list labels;
    bool most;
} contest;

typedef struct {
    const char *name, *title;
    query rows;
    list keys, columns, contests;
    const yaml *names;      /* how to show some values; may be NULL */
    const expression *sort; /* may be NULL */
} table;

typedef struct {
    query query;
    const expression *low, *high;
    list series;
    list over; /* the names that tell instances apart */
    const char *label, *style;
} figure_layer;

/* The data that a figure's script wants. */
typedef enum {
    FIGURE_CHART,
    FIGURE_DIAGRAM,
    FIGURE_CACTUS,
    FIGURE_PROFILE,
    FIGURE_BOXES,
    FIGURE_SCATTER
} figure_kind;
#define FIGURE_KIND_NAMES "chart|diagram|cactus|profile|boxes|scatter"

typedef struct {
    const char *name, *title, *number, *caption, *script;
    const yaml *node;
    figure_kind kind;
    double font_size;              /* points */
    bool untitled;                 /* its title stands only in the report's caption */
    double width, height;          /* inches; 0 leaves it to the script */
    const yaml *names;             /* how to show some values; may be NULL */
    const char *x_label, *y_label; /* NULL where the data decides */
    bool log_x, log_y;
    double x_range[2], y_range[2]; /* NaN where the data decides */
    int64_t panel_columns;
    list panels, layers;
} figure;

typedef enum {
    VERDICT_REPRODUCED,
    VERDICT_CONSISTENT,
    VERDICT_REFUTED,
    VERDICT_DIFFERS,
    VERDICT_INFORMATIONAL,
    VERDICT_NOT_RUN,
    VERDICT_FAILED,
    VERDICTS
} verdict;

typedef enum { CHECK_EQUAL, CHECK_BAND, CHECK_INFO, CHECK_NONE, CHECK_HOLDS } check_kind;

struct binding {
    const char *name;
    query query;
    const expression *formula; /* in place of the query */
};

/* What a check rests on. Only the first and the third test the paper by a run on its own input. */
typedef enum {
    BASIS_PRINTED,
    BASIS_REBUILT,
    BASIS_CLAIM,
    BASIS_PAPER_ONLY,
    BASIS_OURS,
    BASIS_STAND_IN
} basis;
#define BASIS_NAMES "printed|rebuilt|claim|paper-only|ours|stand-in"

typedef enum { SEVERITY_RESULT, SEVERITY_STATEMENT, SEVERITY_SLIP, SEVERITIES } severity;
#define SEVERITY_NAMES "result|statement|slip"

typedef struct {
    const yaml *node; /* the same for all cells of one erratum */
    verdict verdict;
    severity severity;
    const char *reason, *profile;
} declaration;

/* One printed value or one claim. */
typedef struct {
    const plan_file *file;
    const yaml *node; /* of the claim or the column */
    const char *item, *cell, *says;
    basis basis;
    check_kind kind;
    const char *expected;
    const json_t *keys;
    list bindings, needs;
    const expression *measured, *holds;
    const expression *possible[2]; /* the least and the most, for a band; NULL where open */
    list over;
    bool exhaustive, timing, any_graph;
    bool restated;         /* a cell that only says again what another says */
    const char *counts_as; /* the claim that a claim is scored with: itself, or one it restates */
    list declarations;
    const char *note, *finding;
    const printed_table *table;
} check;

typedef struct {
    const char *name, *label;
    bool rounded;
} printed_column;

struct printed_table {
    const char *name, *title, *number;
    const yaml *node;
    bool one_draw;  /* each row is one random run */
    bool consulted; /* by a check or a figure */
    list keys, columns;
    list rows;            /* JSON objects; the columns' values are strings, as printed */
    const check **checks; /* by row and column; NULL where nothing is judged */
};

struct paper {
    const char *name, *title, *citation, *summary;
    int64_t position;
    list experiments, files;
};

typedef struct {
    list papers;
    const char *only;                /* what was asked for, or NULL for all */
    list files, experiments, checks; /* those selected */
} plan;

#endif
