#include "algorithms/zdd/fast/reduce.h"

#include "algorithms/core/memory.h"

#include <stdlib.h>
#include <string.h>

_Static_assert(sizeof(grx_zdd_node) == sizeof(uint64_t), "a node is its own hash key");

/* Stands for the id of a node that stays, until it has its number. */
#define KEPT UINT32_MAX

typedef struct {
    grx_zdd_level level;
    const grx_zdd_id *below; /* the new id for each old one of the next level */
    grx_zdd_id *renamed;     /* the same for each node of this level */
} reduction;

static size_t drop_nodes(void *context, uint64_t *keys, size_t first, size_t count) {
    const reduction r = *(const reduction *)context;
    size_t kept = 0;
    for (size_t i = first; i < first + count; i++) {
        const grx_zdd_node old = r.level.nodes[i];
        const grx_zdd_node node = {{r.below[old.child[0]], r.below[old.child[1]]}};
        const bool stays = node.child[1] != GRX_ZDD_REJECT;
        r.renamed[i] = node.child[0] | stays * KEPT;
        memcpy(&keys[kept], &node, sizeof node);
        kept += stays;
    }
    return kept;
}

static void rename_nodes(void *context, const uint32_t *numbers, size_t first, size_t count) {
    const reduction r = *(const reduction *)context;
    for (size_t i = first; i < first + count; i++) {
        const bool stays = r.renamed[i] == KEPT;
        r.renamed[i] += stays * (r.level.first + *numbers - KEPT); /* without a branch */
        numbers += stays;
    }
}

/* The reduced levels have gathered at the end of the array. */
static void release_dropped_nodes(grx_zdd *zdd) {
    const size_t bytes = zdd->node_count * sizeof *zdd->nodes;
    memmove(zdd->nodes, zdd->nodes + (zdd->state_count - zdd->node_count), bytes);
    grx_zdd_node *shrunk = realloc(zdd->nodes, bytes + sizeof *zdd->nodes);
    if (shrunk)
        zdd->nodes = shrunk;
    grx_zdd_node *next = zdd->nodes;
    for (size_t i = 0; i < zdd->level_count; i++) {
        zdd->levels[i].nodes = next;
        next += zdd->levels[i].count;
    }
}

/* Levels take turns with the two arrays of `ids`. */
static bool reduce_levels(grx_zdd *zdd, grx_merger *unique, grx_zdd_id *const ids[2],
                          grx_stage stage, grx_error *error) {
    for (grx_zdd_id terminal = 0; terminal < GRX_ZDD_TERMINALS; terminal++) {
        ids[0][terminal] = terminal;
        ids[1][terminal] = terminal;
    }
    const double share_each = zdd->state_count ? 1 / (double)zdd->state_count : 0;
    double done = 0;
    grx_zdd_node *unread = zdd->nodes + zdd->state_count;
    grx_zdd_node *written = unread;
    for (size_t i = zdd->level_count; i-- > 0;) {
        grx_zdd_level *level = &zdd->levels[i];
        unread -= level->count;
        level->nodes = unread;
        level->first = (grx_zdd_id)(GRX_ZDD_TERMINALS + zdd->node_count);
        unique->stage = grx_stage_part(stage, done, done + level->count * share_each);
        done += level->count * share_each;

        reduction r = {*level, ids[(i + 1) % 2], ids[i % 2] + GRX_ZDD_TERMINALS};
        const grx_merge_job job = {level->count, 1, drop_nodes, rename_nodes, &r};
        if (!grx_merge(unique, &job, error)) {
            const grx_error cause = *error;
            return grx_fail(error, cause.status, "%.200s while reducing the diagram",
                            cause.message);
        }

        level->count = (uint32_t)unique->distinct.count;
        zdd->node_count += level->count;
        written -= level->count;
        if (level->count)
            memcpy(written, unique->distinct.keys, level->count * sizeof *written);
    }
    zdd->root = ids[0][zdd->root];
    return true;
}

bool grx_zdd_reduce(grx_zdd *zdd, grx_deadline deadline, size_t spare_bytes, grx_stage stage,
                    grx_error *error) {
    if (!zdd->level_count)
        return true;
    size_t widest = 1;
    for (size_t i = 0; i < zdd->level_count; i++)
        if (zdd->levels[i].count > widest)
            widest = zdd->levels[i].count;
    grx_merger unique = {.distinct.words = 1, .deadline = deadline, .spare_bytes = spare_bytes};
    grx_zdd_id *const ids[2] = {grx_alloc(widest + GRX_ZDD_TERMINALS, sizeof(grx_zdd_id), error),
                                grx_alloc(widest + GRX_ZDD_TERMINALS, sizeof(grx_zdd_id), error)};
    const bool ok = ids[0] && ids[1] && reduce_levels(zdd, &unique, ids, stage, error);
    if (ok)
        release_dropped_nodes(zdd);
    grx_merger_clear(&unique);
    free(ids[0]);
    free(ids[1]);
    return ok;
}
