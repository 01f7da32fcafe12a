/* Streams random unlabelled graphs. */
#include "algorithms/core/memory.h"
#include "algorithms/core/progress.h"
#include "algorithms/unlabelled/graph6.h"
#include "algorithms/unlabelled/sampler.h"
#include "datasets/output.h"
#include "harness/base/text.h"
#include "harness/tools/digest.h"
#include "harness/tools/unlabelled/tools.h"

#include <errno.h>
#include <inttypes.h>
#include <omp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BATCH = 1 << 16, LONGEST_EDGE_LINE = 96, AFRESH_PER_REPORT = 64 };

static const char *const task = "drawing graphs";

/* Lines gather here until they are worth a write. Past BATCH there is room for one more. */
typedef struct {
    FILE *stream;
    char *text;
    size_t length;
    int failure;             /* the errno of a failed write */
    uint64_t graphs, wanted; /* whole ones so far, and in all */
    double share_of_graph;   /* of the edge list under way */
    double began;
    bool on_terminal; /* where the graphs themselves show the progress */
} batch;

/* What the record says of the graphs. */
typedef struct {
    uint64_t operations, most_operations; /* for all, and for one */
    SHA2_CTX digest;
    bool cut_short;
} account;

/* Charges one graph with what the sampler has done since the last. */
static void take_operations(account *drawn, grx_unlabelled_sampler *sampler) {
    drawn->operations += sampler->operations;
    if (sampler->operations > drawn->most_operations)
        drawn->most_operations = sampler->operations;
    sampler->operations = 0;
}

static void note_progress(const batch *out) {
    const double done = (double)out->graphs + out->share_of_graph;
    if (out->graphs == out->wanted)
        return;
    announce_from_share(task, out->began, done / (double)out->wanted, "--count");
    if (!out->on_terminal)
        grx_progress_report(task, done, (double)out->wanted);
}

static void write_batch(batch *out) {
    if (!out->failure && fwrite(out->text, 1, out->length, out->stream) != out->length)
        out->failure = errno ? errno : EIO;
    out->length = 0;
    note_progress(out);
}

static void end_line(batch *out) {
    out->text[out->length++] = '\n';
    if (out->length >= BATCH)
        write_batch(out);
}

static void add_number(batch *out, uint32_t number) {
    if (number >= 10)
        add_number(out, number / 10);
    out->text[out->length++] = (char)('0' + number % 10);
}

static void add_edge_list(batch *out, const char *graph6, uint32_t n, uint64_t number) {
    out->length += (size_t)snprintf(out->text + out->length, LONGEST_EDGE_LINE,
                                    "# graph %" PRIu64 ", %u vertices", number, n);
    end_line(out);
    const char *body = graph6 + grx_graph6_header_length(n);
    const double share_of_pair = 1 / ((double)grx_pairs_of(n) + 1);
    for (uint32_t v = 1; v < n && !out->failure; v++) {
        const uint64_t column = grx_pairs_of(v);
        out->share_of_graph = (double)column * share_of_pair;
        for (uint32_t u = 0; u < v; u++)
            if (grx_graph6_bit(body, column + u)) {
                add_number(out, u);
                out->text[out->length++] = ' ';
                add_number(out, v);
                end_line(out);
            }
    }
    out->share_of_graph = 0;
}

grx_unlabelled_sampler *call_sampler(const tool_call *call) {
    if (call_has(call, "classes") && !call_is_practical(call)) {
        grx_error_set(call->error, GRX_INVALID, "--classes needs --method practical, not %s",
                      call_text(call, "method"));
        return NULL;
    }
    if (call_choice(call, "method") == GRX_UNLABELLED_DIXON_WILF)
        announce_counting(call_vertices(call), "--n and --method");
    return grx_unlabelled_sampler_new(call_vertices(call),
                                      (grx_unlabelled_method)call_choice(call, "method"),
                                      call_integer(call, "classes"), call->error);
}

/* A failed write stops it early, and stays in `out` for the caller to judge. */
static bool draw_graphs(batch *out, account *drawn, grx_unlabelled_sampler **sampler,
                        const tool_call *call) {
    const uint32_t n = call_vertices(call);
    const uint64_t classes = call_integer(call, "classes");
    const grx_unlabelled_method method = (grx_unlabelled_method)call_choice(call, "method");
    const bool as_edges = text_is(call_text(call, "format"), "edges");
    const bool afresh = call_has(call, "afresh");
    const bool plain = call_has(call, "plain");
    const bool digests = call_has(call, "digest");
    const size_t length = grx_unlabelled_length(n);
    out->text = grx_alloc(BATCH + LONGEST_EDGE_LINE + length, 1, call->error);
    if (!out->text)
        return false;
    grx_rng rng;
    grx_rng_init(&rng, call_integer(call, "seed"), 0);
    for (; out->graphs < out->wanted && !out->failure; out->graphs++) {
        if (afresh && out->graphs > 0) {
            /* Preparing can be so slow that a batch takes hours. */
            if (out->graphs < AFRESH_PER_REPORT || out->graphs % AFRESH_PER_REPORT == 0)
                note_progress(out);
            grx_unlabelled_sampler_free(*sampler);
            *sampler = grx_unlabelled_sampler_new(n, method, classes, call->error);
            if (!*sampler)
                return false;
        }
        char *graph6 = out->text + (as_edges ? BATCH + LONGEST_EDGE_LINE : out->length);
        if (!grx_draw_graph(graph6, *sampler, plain, &rng, call->error))
            return false;
        if (digests) {
            SHA256Update(&drawn->digest, (const uint8_t *)graph6, length);
            SHA256Update(&drawn->digest, (const uint8_t *)"\n", 1);
        }
        take_operations(drawn, *sampler);
        if (as_edges) {
            add_edge_list(out, graph6, n, out->graphs + 1);
        } else {
            out->length += length;
            end_line(out);
        }
    }
    write_batch(out);
    if (!out->failure)
        grx_progress_report(task, (double)out->wanted, (double)out->wanted);
    return true;
}

/* A reader that has had enough, such as head, is no error. */
static bool write_graphs(account *drawn, grx_unlabelled_sampler **sampler, const tool_call *call) {
    const char *path = call_text(call, "output");
    grx_output output;
    if (!grx_output_open(&output, path, call->error))
        return false;
    signal(SIGPIPE, SIG_IGN);
    setvbuf(output.stream, NULL, _IONBF, 0);
    batch out = {.stream = output.stream,
                 .wanted = call_integer(call, "count"),
                 .began = omp_get_wtime(),
                 .on_terminal = isatty(fileno(output.stream))};
    bool ok = draw_graphs(&out, drawn, sampler, call);
    drawn->cut_short = out.failure == EPIPE;
    clearerr(output.stream);
    if (ok && out.failure && !drawn->cut_short)
        ok = grx_fail(call->error, GRX_IO, "cannot write %s: %s",
                      output.stream == stdout ? "standard output" : path, strerror(out.failure));
    ok = ok && grx_output_commit(&output, call->error);
    grx_output_discard(&output);
    free(out.text);
    return ok;
}

static bool add_omission(json_t *record, const tool_call *call) {
    grx_unlabelled_omission omission;
    if (!grx_unlabelled_omitted(&omission, call_vertices(call), call_integer(call, "classes"),
                                call->error))
        return false;
    json_object_set_new(record, "log10_omitted", json_of_rounded(omission.log10_mass));
    json_object_set_new(record, "omitted_is", json_string(omission.exact ? "exact" : "a bound"));
    return true;
}

static bool run(tool_call *call) {
    const bool counts = call_has(call, "count_operations");
    if (counts && call_choice(call, "method") == GRX_UNLABELLED_EXACT)
        return grx_fail(
            call->error, GRX_INVALID,
            "--count-operations needs another --method, since exact weighs no partitions");
    grx_unlabelled_sampler *sampler = call_sampler(call);
    account drawn = {0};
    SHA256Init(&drawn.digest);
    bool ok = sampler && write_graphs(&drawn, &sampler, call);
    grx_unlabelled_sampler_free(sampler);
    /* In a pipeline only a bias is worth a word that nobody asked for. */
    const bool practical = call_is_practical(call);
    const bool asked = counts || call_has(call, "digest") || call_has(call, "json");
    if (!ok || (call->summary != stdout && !practical && !asked))
        return ok;
    json_t *record = json_object();
    if (!drawn.cut_short)
        json_object_set_new(record, "graphs",
                            json_integer((json_int_t)call_integer(call, "count")));
    if (!drawn.cut_short && call_has(call, "digest"))
        json_object_set_new(record, "graph6_digest", json_of_digest(&drawn.digest));
    if (counts)
        json_object_update_new(record,
                               json_pack("{sI sI}", "operations", (json_int_t)drawn.operations,
                                         "most_operations", (json_int_t)drawn.most_operations));
    ok = (!practical || add_omission(record, call)) && call_emit(call, json_incref(record));
    json_decref(record);
    return ok;
}

const tool unlabelled_sample_tool = {
    "unlabelled sample", "Draw graphs on n vertices, uniformly up to isomorphism",
    (const tool_param[]){
        PARAM_VERTICES(GRX_UNLABELLED_MOST_SAMPLED),
        {"count", PARAM_INTEGER, "how many graphs to draw", .fallback = "1", .most = 1e18},
        PARAMS_SAMPLER,
        {"format", PARAM_CHOICE, "a line a graph, or a comment and then a line an edge",
         .fallback = "graph6", .choices = "graph6|edges"},
        {"afresh", PARAM_FLAG, .help = "prepare anew for each graph, to time both together"},
        {"count_operations", PARAM_FLAG,
         .help = "count the arithmetic spent on weighing partitions"},
        PARAM_DIGEST("the graphs"),
        {"output", PARAM_OUTPUT, "where to write the graphs", .fallback = "-"},
        {0}},
    (const tool_field[]){
        {"graphs", .help = "how many were written; absent if the reader left early"},
        {"graph6_digest", .help = "with --digest: of the graphs as lines of graph6"},
        {"operations", .help = "with --count-operations: for all graphs, without computing G_n"},
        {"most_operations", .help = "the most for one graph; the first includes the preparation"},
        {"log10_omitted", .help = "practical: log10 of the probability of the omitted partitions"},
        {"omitted_is", .help = "practical: exact, or a (proven, upper) bound"},
        {0}},
    .run = run};
