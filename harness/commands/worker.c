#include "harness/run/worker.h"

#include "harness/commands/commands.h"

static bool run(tool_call *call) {
    (void)call;
    worker_serve();
    return true;
}

const tool worker_command = {"worker", "Carry out runs for the harness", (const tool_param[]){{0}},
                             .run = run, .hidden = true};
