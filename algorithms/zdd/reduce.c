#include "algorithms/zdd/reduce.h"

#include "algorithms/core/memory.h"
#include "algorithms/zdd/key_set.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(grx_zdd_node) == sizeof(uint64_t), "a node is its own hash key");

/* `below` and `renamed` give the new id for each old one, on the next level and on this. */
static void reduce_batch(grx_zdd_id *renamed, grx_key_set *unique, grx_zdd_id first,
                         const grx_zdd_node *nodes, size_t count, const grx_zdd_id *below) {
    uint64_t keys[GRX_ZDD_BATCH];
    uint32_t owners[GRX_ZDD_BATCH] = {0}, numbers[GRX_ZDD_BATCH];
    size_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        const grx_zdd_node node = {{below[nodes[i].child[0]], below[nodes[i].child[1]]}};
        renamed[i] = node.child[0]; /* stands if the node is dropped */
        memcpy(&keys[kept], &node, sizeof node);
        owners[kept] = i;
        kept += node.child[1] != GRX_ZDD_REJECT;
    }
    if (kept)
        grx_key_set_add_all(numbers, unique, keys, kept);
    for (size_t i = 0; i < kept; i++)
        renamed[owners[i]] = first + numbers[i];
}

/* Leaves the level's new nodes in `unique`. */
static bool reduce_level(grx_zdd_id *renamed, grx_key_set *unique, grx_zdd_level level,
                         const grx_zdd_id *below, grx_error *error) {
    unique->count = 0;
    if (!grx_key_set_reserve(unique, level.count, error))
        return false;
    for (size_t i = 0; i < level.count; i += GRX_ZDD_BATCH)
        reduce_batch(renamed + GRX_ZDD_TERMINALS + i, unique, level.first, level.nodes + i,
                     level.count - i < GRX_ZDD_BATCH ? level.count - i : GRX_ZDD_BATCH, below);
    return true;
}

/* The reduced levels have gathered at the end of the array. */
static void release_dropped_nodes(grx_zdd *zdd) {
    const size_t bytes = zdd->node_count * sizeof *zdd->nodes;
    memmove(zdd->nodes, zdd->nodes + (zdd->state_count - zdd->node_count), bytes);
    grx_zdd_node *shrunk = realloc(zdd->nodes, bytes + sizeof *zdd->nodes);
    if (shrunk)
        zdd->nodes = shrunk;
    for (size_t i = 0, offset = 0; i < zdd->level_count; offset += zdd->levels[i++].count)
        zdd->levels[i].nodes = zdd->nodes + offset;
}

bool grx_zdd_reduce(grx_zdd *zdd, grx_error *error) {
    if (!zdd->level_count)
        return true;
    size_t widest = 1;
    for (size_t i = 0; i < zdd->level_count; i++)
        widest = zdd->levels[i].count > widest ? zdd->levels[i].count : widest;
    grx_key_set unique = {.words = 1};
    grx_zdd_id *ids[2] = {grx_alloc(widest + GRX_ZDD_TERMINALS, sizeof(grx_zdd_id), error),
                          grx_alloc(widest + GRX_ZDD_TERMINALS, sizeof(grx_zdd_id), error)};
    bool ok = ids[0] && ids[1] && grx_key_set_reserve(&unique, widest, error);
    for (grx_zdd_id terminal = 0; ok && terminal < GRX_ZDD_TERMINALS; terminal++)
        ids[0][terminal] = ids[1][terminal] = terminal;
    grx_zdd_node *unread = zdd->nodes + zdd->state_count, *written = unread;
    for (size_t i = zdd->level_count; ok && i-- > 0;) {
        grx_zdd_level *level = &zdd->levels[i];
        level->nodes = unread -= level->count;
        level->first = (grx_zdd_id)(GRX_ZDD_TERMINALS + zdd->node_count);
        ok = reduce_level(ids[i % 2], &unique, *level, ids[(i + 1) % 2], error);
        zdd->node_count += level->count = (uint32_t)unique.count;
        memcpy(written -= level->count, unique.keys, level->count * sizeof *written);
    }
    if (ok) {
        zdd->root = ids[0][zdd->root];
        release_dropped_nodes(zdd);
    }
    grx_key_set_clear(&unique);
    free(ids[0]);
    free(ids[1]);
    return ok;
}
