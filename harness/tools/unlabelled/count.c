#include "algorithms/unlabelled/classes.h"
#include "harness/base/json.h"
#include "harness/tools/unlabelled/tools.h"

static bool run(tool_call *call) {
    const uint32_t n = call_vertices(call);
    announce_counting(n, "--n");
    mpz_t count;
    mpz_init(count);
    bool ok = grx_unlabelled_count(count, n, call->error);
    if (ok) {
        json_t *digits = json_of_big(count);
        ok = call_emit(call, json_pack("{sI sI so}", "partitions",
                                       (json_int_t)grx_partition_count(n), "digits",
                                       (json_int_t)json_string_length(digits), "count", digits));
    }
    mpz_clear(count);
    return ok;
}

const tool unlabelled_count_tool = {
    "unlabelled count", "Count the graphs on n vertices up to isomorphism",
    (const tool_param[]){PARAM_VERTICES(GRX_UNLABELLED_MOST_COUNTED), {0}},
    (const tool_field[]){{"partitions", .help = "p(n), the number of terms in Burnside's sum"},
                         {"digits", .help = "the length of the count"},
                         {"count", .help = "G_n, exactly"},
                         {0}},
    .run = run};
