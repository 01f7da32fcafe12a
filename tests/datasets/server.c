#include "tests/datasets/server.h"

#include <arpa/inet.h>
#include <criterion/criterion.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    int listener;
    pthread_t thread;
    const char *body;
    size_t size;
    char log[4096];
} server;

static void reply(int client, const char *status, const char *body, size_t promised, size_t sent) {
    dprintf(client, "HTTP/1.1 %s\r\nContent-Length: %zu\r\nConnection: close\r\n\r\n", status,
            promised);
    send(client, body, sent, MSG_NOSIGNAL);
}

static void answer(int client, const char *path, size_t from) {
    static const char page[] = "<!DOCTYPE html>\n<html>Sign in</html>\n";
    static const char excuse[] = "Service unavailable\n";
    const bool first = !strstr(server.log, path), ignores_range = strcmp(path, "/no-range") == 0;
    const size_t used = strlen(server.log), size = server.size;
    snprintf(server.log + used, sizeof server.log - used, "%s %zu\n", path, from);
    char partial[128];
    snprintf(partial, sizeof partial, "206 Partial Content\r\nContent-Range: bytes %zu-%zu/%zu",
             from, size - 1, size);
    if (strcmp(path, "/missing") == 0 || strcmp(path, "/busy") == 0)
        reply(client, path[1] == 'm' ? "404 Not Found" : "503 Busy", "", 0, 0);
    else if (strcmp(path, "/moved") == 0)
        reply(client, "302 Found\r\nLocation: /ok", "", 0, 0);
    else if (strcmp(path, "/page") == 0)
        reply(client, "200 OK", page, strlen(page), strlen(page));
    else if (strcmp(path, "/excuse") == 0)
        reply(client, "200 OK", excuse, strlen(excuse), strlen(excuse));
    else if (strcmp(path, "/nothing") == 0)
        reply(client, "200 OK", "", 0, 0);
    else if (from && from < size && !ignores_range)
        reply(client, partial, server.body + from, size - from, size - from);
    else
        reply(client, "200 OK", server.body, size,
              strcmp(path, "/cut") == 0 || (ignores_range && first) ? size / 2 : size);
}

static void *serve(void *unused) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    for (int client; (client = accept4(server.listener, NULL, NULL, SOCK_CLOEXEC)) >= 0;
         close(client)) {
        char request[2048] = "", target[256];
        size_t used = 0;
        for (ssize_t got; !strstr(request, "\r\n\r\n") &&
                          (got = read(client, request + used, sizeof request - 1 - used)) > 0;)
            used += (size_t)got;
        const char *range = strstr(request, "Range: bytes=");
        if (sscanf(request, "GET %255s", target) == 1 && strrchr(target, '/'))
            answer(client, strrchr(target, '/'),
                   range ? strtoul(range + strlen("Range: bytes="), NULL, 10) : 0);
    }
    return unused;
}

int server_start(const char *body, size_t size) {
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t length = sizeof address;
    server.body = body;
    server.size = size;
    server.listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    cr_assert(bind(server.listener, (struct sockaddr *)&address, length) == 0 &&
              listen(server.listener, 8) == 0 &&
              getsockname(server.listener, (struct sockaddr *)&address, &length) == 0 &&
              pthread_create(&server.thread, NULL, serve, NULL) == 0);
    return ntohs(address.sin_port);
}

void server_stop(void) {
    shutdown(server.listener, SHUT_RDWR);
    pthread_join(server.thread, NULL);
    close(server.listener);
}

const char *server_log(void) {
    return server.log;
}
