/* Examples 1 and 2 of the paper, by trying every permutation on every graph. */
#include "harness/base/text.h"
#include "harness/tools/unlabelled/tools.h"
#include "harness/tools/unlabelled/triangle.h"

/* `members` has a bit for each graph or permutation. */
static json_t *describe_set(const char *kind, uint32_t number, const char *letter,
                            unsigned members) {
    list names = {0};
    for (uint32_t i = 0; members >> i; i++)
        if (members >> i & 1)
            list_add(&names, text_format("%s%u", letter, i + 1));
    return json_pack("{ss si ss si}", "kind", kind, "number", (int)number + 1, "members",
                     text_join(names, " "), "size", (int)names.count);
}

static unsigned fixed_set(uint32_t sigma) {
    unsigned members = 0;
    for (uint32_t alpha = 0; alpha < ALPHAS; alpha++)
        members |= (unsigned)(triangle_act(sigma, alpha) == alpha) << alpha;
    return members;
}

static json_t *describe_orbit(uint32_t orbit) {
    unsigned members = 0;
    for (uint32_t alpha = 0; alpha < ALPHAS; alpha++)
        members |= (unsigned)(triangle_orbit(alpha) == orbit) << alpha;
    json_t *record = describe_set("orbit", orbit, "α", members);
    json_t *shares = json_array();
    for (uint32_t sigma = 0; sigma < SIGMAS; sigma++)
        json_array_append_new(shares, json_integer(__builtin_popcount(members & fixed_set(sigma))));
    json_object_set_new(record, "in_fixed_sets", shares);
    return record;
}

/* All g sigma g^-1, which are the tau with tau g = g sigma. */
static unsigned conjugates(uint32_t sigma) {
    unsigned members = 0;
    for (uint32_t tau = 0; tau < SIGMAS; tau++)
        for (uint32_t g = 0; g < SIGMAS; g++) {
            bool agree = true;
            for (uint32_t v = 0; v < CORNERS; v++)
                agree &= triangle_sigmas[tau][triangle_sigmas[g][v]] ==
                         triangle_sigmas[g][triangle_sigmas[sigma][v]];
            members |= (unsigned)agree << tau;
        }
    return members;
}

static bool run(tool_call *call) {
    bool ok = true;
    for (uint32_t sigma = 0; ok && sigma < SIGMAS; sigma++)
        ok = call_emit(call, describe_set("fixed-set", sigma, "α", fixed_set(sigma)));
    uint32_t orbits = 0;
    for (uint32_t alpha = 0; ok && alpha < ALPHAS; alpha++)
        if (triangle_orbit(alpha) == orbits) {
            ok = call_emit(call, describe_orbit(orbits));
            orbits++;
        }
    uint32_t classes = 0;
    for (uint32_t sigma = 0; ok && sigma < SIGMAS; sigma++)
        if ((uint32_t)__builtin_ctz(conjugates(sigma)) == sigma) {
            json_t *record = describe_set("class", classes, "σ", conjugates(sigma));
            classes++;
            json_object_set_new(record, "fixed_graphs",
                                json_integer(__builtin_popcount(fixed_set(sigma))));
            ok = call_emit(call, record);
        }
    return ok;
}

const tool unlabelled_example_tool = {
    "unlabelled example", "Work out how S_3 acts on the eight labelled graphs with three vertices",
    (const tool_param[]){{0}},
    (const tool_field[]){
        {"kind", .help = "fixed-set (of a permutation), orbit or (conjugacy) class"},
        {"number", .help = "its number in Examples 1 and 2 of the paper"},
        {"members", .help = "its graphs α or permutations σ"},
        {"size", .help = "how many they are"},
        {"in_fixed_sets", .help = "of an orbit: its members in each of the fixed sets"},
        {"fixed_graphs", .help = "of a class: the graphs that one member fixes"},
        {0}},
    .run = run};
