#include "harness/commands/commands.h"

const tool *const commands[] = {&reproduce_command, &report_command, &datasets_command,
                                &worker_command, NULL};
