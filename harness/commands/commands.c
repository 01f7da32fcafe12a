#include "harness/commands/commands.h"

const tool *const commands[] = {
    &reproduce_command, &report_command,     &plot_command,    &log_command,
    &export_command,    &datasets_command,   &regress_command, &baseline_command,
    &record_command,    &compare_command,    &history_command, &init_command,
    &manual_command,    &completion_command, &worker_command,  NULL};
