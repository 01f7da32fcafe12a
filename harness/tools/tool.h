/* A tool is a name, typed parameters, the fields of its records, and a function. The command
 * line, --help and the validation of experiment files all come from this description. */
#ifndef GRX_HARNESS_TOOLS_TOOL_H
#define GRX_HARNESS_TOOLS_TOOL_H

#include "datasets/stream.h"
#include "harness/base/exit.h"
#include "harness/base/list.h"

#include <jansson.h>
#include <stdio.h>

typedef enum {
    PARAM_FLAG,
    PARAM_INTEGER, /* not negative; "1e7" is accepted */
    PARAM_REAL,
    PARAM_BYTES, /* "512M", "2G" */
    PARAM_TEXT,
    PARAM_CHOICE,
    PARAM_GRAPH, /* a path, "-", a catalogue name, stand-in:NAME or generate:FAMILY,n=... */
    PARAM_FILE,  /* any other input file */
    PARAM_OUTPUT
} param_type;

typedef struct {
    const char *name; /* max_nodes in experiment files is --max-nodes on the command line */
    param_type type;
    const char *help;
    const char *fallback;
    const char *choices; /* "a|b|c" */
    double least, most;  /* `most` of 0 is no upper limit */
    bool required, positional;
    bool reading; /* listed apart in --help */
} tool_param;

typedef struct {
    const char *name, *help;
    bool timing; /* a time or a memory figure, which differs from run to run */
    /* Whether a library's version decides its value under these arguments. NULL for never. */
    bool (*varies_by_library)(const json_t *arguments);
} tool_field;

typedef struct tool tool;

typedef struct {
    const tool *tool;
    json_t *arguments; /* by name: a string, or true for a flag */
    FILE *summary;     /* standard output, unless that carries data */
    size_t emitted;
    exit_status status; /* when the tool succeeds */
    grx_error *error;
} tool_call;

struct tool {
    const char *name; /* one word or two */
    const char *summary;
    const tool_param *params; /* both arrays end with {0} */
    const tool_field *fields; /* NULL for the harness's own commands */
    bool (*run)(tool_call *call);
    bool hidden;
};

#define PARAM_SEED                                                                                 \
    { "seed", PARAM_INTEGER, "seed of the random numbers", .fallback = "1" }
#define PARAM_THREADS                                                                              \
    {                                                                                              \
        "threads", PARAM_INTEGER, "threads to use (default: all cores that we may use)",           \
            .least = 1, .most = 1024                                                               \
    }
#define PARAM_PLAIN(what)                                                                          \
    { "plain", PARAM_FLAG, .help = "slower, with the same result: " what }
#define PARAM_DIGEST(of)                                                                           \
    { "digest", PARAM_FLAG, .help = "also give the SHA-256 of " of }
#define PARAM_DIRECTED                                                                             \
    { "directed", PARAM_FLAG, .help = "read each record as an arc" }

/* The graph to work on, and the options that settle how it is read. */
#define PARAMS_DATASET                                                                             \
    {"dataset", PARAM_GRAPH, "a graph file, - for standard input, or a catalogue name",            \
     .required = true, .positional = true},                                                        \
        {"format", PARAM_CHOICE, "the input's format", .choices = GRX_READ_FORMATS,                \
         .reading = true},                                                                         \
        {"encoding", PARAM_TEXT, "its encoding, such as Shift_JIS", .reading = true},              \
        {"member", PARAM_TEXT, "the file to read from an archive", .reading = true},               \
        {"nth", PARAM_INTEGER, "which graph of a file with several", .least = 1, .reading = true}, \
        {"delimiter", PARAM_TEXT, "space, tab, comma, semicolon or a character", .reading = true}, \
        {"columns", PARAM_TEXT, "FROM,TO[,WEIGHT] by title, number or attribute",                  \
         .reading = true},                                                                         \
        {"header", PARAM_CHOICE, "whether the first row is a header", .choices = "yes|no",         \
         .reading = true},                                                                         \
        {"comments", PARAM_TEXT, "the characters that start a comment, or none", .reading = true}, \
        {"decimal", PARAM_CHOICE, "the decimal mark of weights", .choices = "point|comma",         \
         .reading = true},                                                                         \
        {"no_edge", PARAM_TEXT, "the weight or matrix entry that means no edge, or none",          \
         .reading = true},                                                                         \
        {"text_names", PARAM_FLAG, "treat ids as text even if they are numbers", .reading = true}, \
    {                                                                                              \
        "unweighted", PARAM_FLAG, "ignore weights", .reading = true                                \
    }

/* An argument, or its fallback. With neither: NULL, false or 0. */
const char *call_text(const tool_call *call, const char *name);
uint64_t call_integer(const tool_call *call, const char *name);
double call_real(const tool_call *call, const char *name);
bool call_has(const tool_call *call, const char *name);

/* The index of the argument among the parameter's choices. */
size_t call_choice(const tool_call *call, const char *name);

/* Prints a flat record, readably or as a line of JSON, and takes its reference. Big integers and
 * fractions travel as strings. A tool that a work budget stops emits what it knows, with
 * FIELD_at_least in place of FIELD, and then fails with GRX_LIMIT. */
bool call_emit(tool_call *call, json_t *record);

/* May be joined with |. A tool whose --weighted is given uses the weights too. */
typedef enum { LOAD_WHOLE = 0, LOAD_EDGES_ONLY = 1, LOAD_USES_WEIGHTS = 2 } graph_need;

/* Loads the "dataset" argument, and says on standard error what the reader assumed. The graph may
 * be a read-only mapping. */
bool call_load_graph(grx_dataset *dataset, const tool_call *call, graph_need need);

/* The same for grx_stream_edges. */
bool call_stream_edges(const tool_call *call, uint32_t vertex_count, grx_edge_handler *handle,
                       void *context);

/* The vertex that an argument names. */
bool call_vertex(grx_vertex *vertex, const tool_call *call, const grx_names *names,
                 const char *name);

/* Says on standard error if writing in that format will change the vertices' names. */
void mention_renumbering(const char *format, const grx_names *names);

/* The reading options among the arguments of a call or a run. */
grx_read_options read_options_of(const json_t *arguments);
const char *no_edge_of(const json_t *arguments);

const tool_param *tool_param_named(const tool *of, const char *name);
list tool_param_names(const tool *of);

/* Why `text` is no value for the parameter, or NULL. */
const char *param_complaint(const tool_param *param, const char *text);

/* "--max-nodes". */
const char *param_option(const tool_param *param);

#endif
