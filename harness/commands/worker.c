#include "harness/run/worker.h"

#include "harness/commands/commands.h"

static bool run(tool_call *call) {
    call->status = worker_serve(call_has(call, "batch")) ? EXIT_FINE : EXIT_BAD_INPUT;
    return true;
}

const tool worker_command = {
    "worker", "Carry out runs for the harness",
    (const tool_param[]){{"batch", PARAM_FLAG, .help = "the orders are a file"}, {0}}, .run = run,
    .hidden = true};
