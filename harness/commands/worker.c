#include "harness/run/worker.h"

#include "harness/commands/commands.h"

static bool run(tool_call *call) {
    const bool whole = worker_serve(call_has(call, "batch"), call_real(call, "start_within"));
    call->status = whole ? EXIT_FINE : EXIT_BAD_INPUT;
    return true;
}

const tool worker_command = {
    "worker", "Carry out runs for the harness",
    (const tool_param[]){{"batch", PARAM_FLAG, .help = "the orders are a file"},
                         {"start_within", PARAM_REAL, .help = "start no run after so many seconds"},
                         {0}},
    .run = run, .hidden = true};
