#include "harness/base/process.h"

#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/exit.h"
#include "harness/base/json.h"
#include "harness/base/process_tree.h"
#include "harness/base/terminal.h"
#include "harness/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { ERRORS_TAIL = 4 << 20, QUOTED_ERRORS = 2000 };
#define ERRORS_HEAD (PROCESS_MAX_OUTPUT - 2 * (size_t)ERRORS_TAIL)
enum { WATCH_MILLISECONDS = 10, READ_SIZE = 1 << 14, STACK_BYTES = 1 << 18 };
enum { OUTPUT, ERRORS, SIGNALS, INPUT, WATCHED };

typedef struct {
    char *data;
    size_t size, capacity;
    uint64_t dropped;
} capture;

double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

list words(const char *first, ...) {
    list all = {0};
    va_list rest;
    va_start(rest, first);
    for (const char *word = first; word; word = va_arg(rest, const char *))
        list_add(&all, word);
    va_end(rest);
    return all;
}

typedef struct {
    const process *what;
    list environment;
    int output, errors;
    const sigset_t *mask;
} launch;

static list environment_with(const json_t *additions) {
    list all = {0};
    LIST_EACH (const char, name, json_keys(additions))
        if (!json_is_null(json_object_get(additions, name)))
            list_add(&all, text_format("%s=%s", name, json_text_at(additions, name)));
    for (char **entry = environ; *entry; entry++)
        if (!json_object_get(additions, text_copy(*entry, strcspn(*entry, "="))))
            list_add(&all, *entry);
    return all;
}

/* Runs in the child, which may share our memory, and so changes none of it. */
static int become(void *context) {
    const launch *l = context;
    const process *what = l->what;
    const char *program = what->program ? what->program : what->argv.items[0];
    const int input = open(what->input ? what->input : "/dev/null", O_RDONLY | O_CLOEXEC);
    if (setpgid(0, 0) == 0 && prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 &&
        dup2(l->output, STDOUT_FILENO) >= 0 &&
        (what->show_errors || dup2(l->errors, STDERR_FILENO) >= 0) &&
        dup2(input, STDIN_FILENO) >= 0 && signal(SIGPIPE, SIG_DFL) != SIG_ERR &&
        signal(SIGTTOU, SIG_IGN) != SIG_ERR && sigprocmask(SIG_SETMASK, l->mask, NULL) == 0 &&
        (!what->folder || chdir(what->folder) == 0))
        execvpe(program, (char *const *)what->argv.items, list_begin(l->environment));
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", program, strerror(errno));
    return 127;
}

/* Copying our memory costs more than a trivial run. But a child that borrows it starts from our
 * peak memory, so that is done only while we are small. */
static pid_t start_child(launch l) {
    static max_align_t stack[STACK_BYTES / sizeof(max_align_t)];
    if (l.what->borrow_memory && own_peak_bytes() < PROCESS_BORROWED_BYTES)
        return clone(become, stack + GRX_COUNT(stack), CLONE_VM | CLONE_VFORK | SIGCHLD, &l);
    const pid_t child = fork();
    if (child == 0)
        _exit(l.what->guarded ? descendants_guard(become, &l) : become(&l));
    return child;
}

/* Reads once, and stops watching the pipe at its end. Returns whether it got anything. */
static bool take(capture *into, struct pollfd *pipe_end, bool whole) {
    grx_error error;
    if (!GRX_RESERVE(into->data, into->capacity, into->size + READ_SIZE + 1, &error))
        die_of(&error);
    const ssize_t got =
        pipe_end->fd < 0 ? -1 : read(pipe_end->fd, into->data + into->size, READ_SIZE);
    if (got == 0) {
        close(pipe_end->fd);
        pipe_end->fd = -1;
    }
    into->size += got > 0 ? (size_t)got : 0;
    if (!whole && into->size > ERRORS_HEAD + 2 * (size_t)ERRORS_TAIL) {
        memmove(into->data + ERRORS_HEAD, into->data + into->size - ERRORS_TAIL, ERRORS_TAIL);
        into->dropped += into->size - ERRORS_HEAD - ERRORS_TAIL;
        into->size = ERRORS_HEAD + ERRORS_TAIL;
    }
    into->data[into->size] = '\0';
    return got > 0;
}

static bool has_ended(pid_t child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid == child;
}

static process_ending watch(const process *what, pid_t child, struct pollfd watched[WATCHED],
                            capture captured[2], double start) {
    unsigned looks = 0;
    bool told_to_stop = false;
    for (double looked = start;;) {
        poll(watched, WATCHED, what->memory || what->seconds > 0 ? WATCH_MILLISECONDS : -1);
        if (watched[OUTPUT].revents)
            take(&captured[OUTPUT], &watched[OUTPUT], true);
        if (watched[ERRORS].revents)
            take(&captured[ERRORS], &watched[ERRORS], false);
        struct signalfd_siginfo caught;
        if (watched[INPUT].revents ||
            (watched[SIGNALS].revents && read(watched[SIGNALS].fd, &caught, sizeof caught) > 0 &&
             caught.ssi_signo != SIGCHLD))
            return PROCESS_INTERRUPTED;
        const double now = seconds_now();
        /* A wrapper may end before the program behind it has had its say. */
        const bool all_said = watched[OUTPUT].fd < 0 && watched[ERRORS].fd < 0;
        if (has_ended(child) && (!told_to_stop || all_said))
            return told_to_stop ? PROCESS_TIMED_OUT : PROCESS_EXITED;
        if (what->seconds > 0 && now - start > what->seconds + what->grace)
            return PROCESS_TIMED_OUT;
        if (what->seconds > 0 && now - start > what->seconds && !told_to_stop) {
            kill(-child, SIGTERM);
            told_to_stop = true;
        }
        if (captured[OUTPUT].size > PROCESS_MAX_OUTPUT)
            return PROCESS_FLOODED;
        /* Resident memory, because an address-space limit would stop runtimes that only reserve.
         * Finding the descendants costs a scan of all processes, so that is done less often. */
        if (what->memory && now - looked >= WATCH_MILLISECONDS * 1e-3) {
            looked = now;
            if ((++looks % 16 ? resident_bytes(child) : descendants_resident_bytes()) >
                what->memory)
                return PROCESS_OVER_MEMORY;
        }
    }
}

static void reap(process_result *result, const process *what, pid_t child) {
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    int status = 0;
    struct rusage usage = {0};
    while (wait4(child, &status, 0, &usage) < 0 && errno == EINTR)
        continue;
    descendants_kill();
    result->cpu_seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                          (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1e-6;
    result->peak_bytes = (uint64_t)usage.ru_maxrss * 1024;
    result->cut_short = WIFSIGNALED(status);
    result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
    if (result->ending == PROCESS_EXITED && what->memory && result->peak_bytes > what->memory)
        result->ending = PROCESS_OVER_MEMORY;
    else if (result->ending == PROCESS_EXITED && WIFSIGNALED(status))
        result->ending = PROCESS_SIGNALLED;
}

const char *last_words(const char *said, size_t size) {
    const size_t looked_at = size > 8 * (size_t)QUOTED_ERRORS ? 8 * (size_t)QUOTED_ERRORS : size;
    grx_span shown = as_a_terminal_shows((grx_span){said + size - looked_at, looked_at});
    while (grx_span_ends(shown, "\n"))
        shown.length--;
    const size_t length = shown.length > QUOTED_ERRORS ? QUOTED_ERRORS : shown.length;
    return text_printable(shown.start + shown.length - length, length);
}

process_result process_run(const process *what) {
    sigset_t handled, before;
    sigemptyset(&handled);
    static const int signals[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < GRX_COUNT(signals); i++) {
        struct sigaction current;
        if (sigaction(signals[i], NULL, &current) == 0 &&
            current.sa_handler != SIG_IGN) /* as under nohup */
            sigaddset(&handled, signals[i]);
    }
    sigprocmask(SIG_BLOCK, &handled, &before);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    int output[2], errors[2];
    const int signal_pipe = signalfd(-1, &handled, SFD_CLOEXEC | SFD_NONBLOCK);
    const double start = seconds_now();
    pid_t child;
    if (signal_pipe < 0 || pipe2(output, O_CLOEXEC) != 0 || pipe2(errors, O_CLOEXEC) != 0 ||
        fcntl(output[0], F_SETFL, O_NONBLOCK) != 0 || fcntl(errors[0], F_SETFL, O_NONBLOCK) != 0 ||
        (child = start_child((launch){what, environment_with(what->environment), output[1],
                                      errors[1], &before})) < 0)
        die(EXIT_LIMIT, "cannot start %s: %s", (const char *)what->argv.items[0], strerror(errno));

    close(output[1]);
    close(errors[1]);

    struct pollfd watched[WATCHED] = {{output[0], POLLIN, 0},
                                      {errors[0], POLLIN, 0},
                                      {signal_pipe, POLLIN, 0},
                                      {what->tied_to_input ? STDIN_FILENO : -1, 0, 0}};
    capture captured[2] = {{0}, {0}};
    process_result result = {.ending = watch(what, child, watched, captured, start)};
    result.seconds = seconds_now() - start;
    reap(&result, what, child);
    for (size_t i = OUTPUT; i <= ERRORS; i++)
        while (take(&captured[i], &watched[i], i == OUTPUT))
            continue;
    for (size_t i = 0; i < INPUT; i++)
        if (watched[i].fd >= 0)
            close(watched[i].fd);
    sigprocmask(SIG_SETMASK, &before, NULL);

    result.output = captured[OUTPUT].data;
    result.output_size = captured[OUTPUT].size;
    result.error_output = captured[ERRORS].data;
    result.error_size = captured[ERRORS].size;
    result.errors_dropped = captured[ERRORS].dropped;
    result.errors = last_words(result.error_output, result.error_size);
    return result;
}

void process_result_clear(process_result *result) {
    free(result->output);
    free(result->error_output);
    result->output = NULL;
    result->error_output = NULL;
}

bool process_succeeds(const char **text, const process *what) {
    process_result result = process_run(what);
    const bool ok = result.ending == PROCESS_EXITED && result.code == 0;
    while (result.output_size && result.output[result.output_size - 1] == '\n')
        result.output_size--;
    *text = ok || (!*result.errors && result.output_size)
                ? text_printable(result.output, result.output_size)
            : result.ending == PROCESS_TIMED_OUT ? "it took too long"
                                                 : result.errors;
    process_result_clear(&result);
    if (result.ending == PROCESS_INTERRUPTED)
        exit_early(128 + SIGINT);
    return ok;
}
