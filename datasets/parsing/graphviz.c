#include "datasets/parsing/graphviz.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* The Makefile names the library that belongs to the header. */
#ifndef GRX_CGRAPH_SONAME
#define GRX_CGRAPH_SONAME "libcgraph.so"
#endif

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static void *library;
static grx_graphviz calls;
static agerrlevel_t callers_level;

static bool look_up(void *pointer, const char *name) {
    void *address = dlsym(library, name);
    memcpy(pointer, &address, sizeof address);
    return address != NULL;
}

static void unload(void) {
    if (library)
        dlclose(library);
    library = NULL;
}

static bool load(grx_error *error) {
    library = dlopen(GRX_CGRAPH_SONAME, RTLD_NOW | RTLD_LOCAL);
    bool ok = library != NULL;
#define LOOK_UP(name) ok = ok && look_up(&calls.name, #name);
    GRX_EACH_GRAPHVIZ_FUNCTION(LOOK_UP)
    if (ok)
        return true;
    grx_error_set(error, GRX_IO, "reading DOT needs Graphviz, which 'make setup' installs: %s",
                  dlerror());
    unload();
    return false;
}

const grx_graphviz *grx_graphviz_acquire(grx_error *error) {
    pthread_mutex_lock(&turn);
    if (!library && !load(error)) {
        pthread_mutex_unlock(&turn);
        return NULL;
    }
    callers_level = calls.agseterr(AGMAX); /* so that it keeps its messages for aglasterr */
    /* Later versions lack it, and count each file's lines from 1 by themselves. */
    void (*set_line)(int);
    if (look_up(&set_line, "agreadline"))
        set_line(1);
    return &calls;
}

void grx_graphviz_release(void) {
    /* After a file that ends inside a string or a comment, the scanner is still there. */
    Agraph_t *probe = calls.agmemread("graph {}");
    if (probe)
        calls.agclose(probe);
    calls.agseterr(callers_level);
    if (!probe)
        unload();
    pthread_mutex_unlock(&turn);
}

Agraph_t *grx_graphviz_read(char *complaint, size_t size, FILE *stream) {
    calls.agerr(AGWARN, "%s", ""); /* in place of the last message */
    Agraph_t *graph = calls.agread(stream, NULL);
    char *message = calls.aglasterr();
    snprintf(complaint, size, "%.*s", message ? (int)strcspn(message, "\n") : 0,
             message ? message : "");
    free(message);
    return graph;
}
