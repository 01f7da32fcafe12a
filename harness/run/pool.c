#include "algorithms/core/cgroup.h"
#include "algorithms/core/memory.h"
#include "harness/base/arena.h"
#include "harness/base/home.h"
#include "harness/base/json.h"
#include "harness/base/text.h"
#include "harness/run/backend.h"
#include "harness/run/progress.h"
#include "harness/run/provenance.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    pid_t id;
    int orders;
    const job *current;
} worker;

typedef struct {
    const run_settings *settings;
    worker *workers;
    struct pollfd *replies;
    size_t size;
    double memory; /* of the machine */
    progress progress;
} pool;

/* In a session of its own, it survives a kill of our process group and ends its child. */
static void start_worker(worker *started, struct pollfd *reply) {
    int orders[2], replies[2];
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    char *const argv[] = {(char *)program_path(), "worker", NULL};
    if (pipe2(orders, O_CLOEXEC) != 0 || pipe2(replies, O_CLOEXEC) != 0 ||
        (errno = posix_spawn_file_actions_init(&actions)) != 0 ||
        (errno = posix_spawn_file_actions_adddup2(&actions, orders[0], STDIN_FILENO)) != 0 ||
        (errno = posix_spawn_file_actions_adddup2(&actions, replies[1], STDOUT_FILENO)) != 0 ||
        (errno = posix_spawnattr_init(&attributes)) != 0 ||
        (errno = posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID)) != 0 ||
        (errno = posix_spawn(&started->id, argv[0], &actions, &attributes, argv, environ)) != 0)
        die(EXIT_LIMIT, "cannot start a worker: %s", strerror(errno));
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    close(orders[0]);
    close(replies[1]);
    started->orders = orders[1];
    *reply = (struct pollfd){replies[0], POLLIN, 0};
}

static void stop_workers(const pool *p) {
    for (size_t i = 0; i < p->size; i++)
        close(p->workers[i].orders);
    for (size_t i = 0; i < p->size; i++) {
        while (waitpid(p->workers[i].id, NULL, 0) < 0 && errno == EINTR)
            continue;
        close(p->replies[i].fd);
    }
    progress_erase(&p->progress);
}

static _Noreturn void give_up(const pool *p) {
    stop_workers(p);
    if (interrupt_caught())
        die_of_interrupt();
    die(EXIT_BAD_INPUT, "a worker stopped before its run was stored; the finished runs are kept, "
                        "and the same command resumes");
}

static void assign(pool *p, worker *to, const job *next) {
    const void *mark = arena_mark();
    json_t *order = job_order(next, p->settings);
    text_builder builder;
    json_dumpf(order, text_begin(&builder), JSON_COMPACT);
    json_decref(order);
    if (dprintf(to->orders, "%s\n", text_end(&builder)) < 0)
        give_up(p);
    arena_release(mark);
    to->current = next;
    progress_running(&p->progress, next);
}

/* Many cores seldom come with memory for as many large graphs. JOBS overrules this. */
static bool has_room_for(const pool *p, const job *next) {
    double promised = 0;
    for (size_t i = 0; i < p->size; i++)
        promised += p->workers[i].current ? (double)p->workers[i].current->profile->memory : 0;
    return p->settings->jobs || promised == 0 ||
           promised + (double)next->profile->memory <= p->memory;
}

static void run_all(pool *p, list jobs, size_t width) {
    for (size_t started = 0, ended = 0; ended < jobs.count;) {
        for (size_t i = 0; i < width && started < jobs.count; i++)
            if (!p->workers[i].current && has_room_for(p, jobs.items[started]))
                assign(p, &p->workers[i], jobs.items[started++]);
        const int ready = poll(p->replies, width, 250);
        if (interrupt_caught())
            give_up(p);
        for (size_t i = 0; ready > 0 && i < width; i++) {
            char reply;
            if (!p->replies[i].revents)
                continue;
            if (read(p->replies[i].fd, &reply, 1) != 1 || !p->workers[i].current)
                give_up(p);
            progress_count(&p->progress, p->workers[i].current, p->settings->out);
            p->workers[i].current = NULL;
            ended++;
        }
        progress_show(&p->progress);
    }
}

size_t local_width(const run_settings *settings) {
    return settings->jobs ? settings->jobs : (size_t)grx_granted_cores();
}

void run_locally(list pending, const run_settings *settings) {
    list shared = {0}, alone = {0};
    LIST_EACH (const job, j, pending)
        list_add(j->experiment->alone || j->shares_result_file ? &alone : &shared, j);
    provenance(); /* before the workers, which must be our only children while git runs */
    const size_t width = local_width(settings);
    pool p = {.settings = settings,
              .size = width < pending.count ? width : pending.count,
              .memory = (double)grx_memory_available(),
              .progress = progress_begin(pending, width)};
    p.workers = arena_alloc(p.size, sizeof *p.workers);
    p.replies = arena_alloc(p.size, sizeof *p.replies);
    catch_interrupts();
    const sighandler_t on_broken_pipe = signal(SIGPIPE, SIG_IGN);
    for (size_t i = 0; i < p.size; i++)
        start_worker(&p.workers[i], &p.replies[i]);
    run_all(&p, shared, p.size);
    run_all(&p, alone, 1);
    stop_workers(&p);
    signal(SIGPIPE, on_broken_pipe);
    release_interrupts();
}
