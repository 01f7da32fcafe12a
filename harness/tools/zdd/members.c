#include "harness/tools/zdd/tools.h"

typedef struct {
    tool_call *call;
    const grx_edge *edges;
    const grx_names *names;
    const char *field;
    uint64_t wanted;
    bool ok;
} member_printer;

static bool append_edge(json_t *pairs, const member_printer *p, grx_edge edge) {
    grx_name_buffer u, v;
    json_t *pair =
        json_pack("[ss]", grx_name(p->names, edge.u, &u), grx_name(p->names, edge.v, &v));
    return json_array_append_new(pairs, pair) == 0 ||
           grx_fail(p->call->error, GRX_INVALID, "a vertex name is not valid UTF-8");
}

static bool print_member(void *context, const size_t *member, size_t size) {
    member_printer *p = context;
    json_t *pairs = json_array();
    for (size_t i = 0; p->ok && i < size; i++)
        p->ok = append_edge(pairs, p, p->edges[member[i]]);
    if (p->ok)
        p->ok = call_emit(p->call, json_pack("{sO}", p->field, pairs));
    json_decref(pairs);
    p->wanted--;
    return p->ok && p->wanted > 0;
}

bool print_zdd_members(tool_call *call, const grx_zdd *zdd, const grx_edge *edges,
                       const grx_names *names) {
    member_printer listed = {call, edges, names, "member", call_integer(call, "enumerate"), true};
    member_printer drawn = {call, edges, names, "sample", call_integer(call, "samples"), true};
    grx_rng rng;
    grx_rng_init(&rng, call_integer(call, "seed"), UINT32_MAX); /* not a stream of the orderings */
    if (listed.wanted && !grx_zdd_enumerate(zdd, print_member, &listed, call->error))
        return false;
    if (!listed.ok)
        return false;
    if (drawn.wanted && !grx_zdd_sample(zdd, &rng, print_member, &drawn, call->error))
        return false;
    return drawn.ok;
}
