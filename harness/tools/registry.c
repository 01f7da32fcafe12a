#include "harness/tools/registry.h"

#include "algorithms/core/memory.h"
#include "harness/base/text.h"

/* Each folder of tools ends its table with NULL. */
extern const tool *const commands[],
    *const graph_tools[], *const spanner_tools[], *const sketch_tools[],
                                                      *const walk_tools[],
                                                          *const zdd_tools[],
                                                              *const unlabelled_tools[];

static const tool *const *const groups[] = {commands,   graph_tools, spanner_tools,   sketch_tools,
                                            walk_tools, zdd_tools,   unlabelled_tools};

list all_tools(void) {
    list all = {0};
    for (size_t i = 0; i < GRX_COUNT(groups); i++)
        for (const tool *const *member = groups[i]; *member; member++)
            list_add(&all, *member);
    return all;
}

const tool *tool_named(const char *name) {
    LIST_EACH (const tool, candidate, all_tools())
        if (text_is(candidate->name, name))
            return candidate;
    return NULL;
}
