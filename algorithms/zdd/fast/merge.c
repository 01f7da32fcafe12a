/* One thread simply adds the keys to a hash set. Several share out blocks of items, and give each
 * key a place in the order in which one thread would make it. Then, in three rounds:
 *  1. They enter the places in one hash table, where of equal keys the lowest place stays.
 *  2. Each block numbers its first copies, after those of the blocks before it.
 *  3. Each block looks up the numbers of all its keys. */
#include "algorithms/zdd/fast/merge.h"

#include "algorithms/core/reserve.h"

#include <omp.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_ITEMS = 2048, BLOCK_KEYS = 2 * BLOCK_ITEMS, BLOCKS_PER_REPORT = 16 };

typedef struct {
    uint32_t key_count, first_copies, first_number;
} block;

typedef struct {
    grx_merger *merger;
    const grx_merge_job *job;
    block *blocks;
    size_t block_count, block_room; /* the latter in places */
} team;

static size_t items_from(const grx_merge_job *job, size_t first, size_t most) {
    return job->items - first < most ? job->items - first : most;
}

/* Before the block that begins at `first`. Narrow levels add up to a report too. */
static void report_progress(grx_merger *m, const grx_merge_job *job, size_t first) {
    m->unreported += items_from(job, first, BLOCK_ITEMS);
    if (m->unreported < (size_t)BLOCKS_PER_REPORT * BLOCK_ITEMS)
        return;
    m->unreported = 0;
    grx_stage_report(m->stage, (double)first / (double)job->items);
}

static bool merge_alone(grx_merger *m, const grx_merge_job *job, grx_error *error) {
    if (!m->batch)
        m->batch = grx_alloc(m->distinct.words, sizeof(uint64_t[2 * GRX_ZDD_BATCH]), error);
    if (!m->batch || !grx_key_set_reserve(&m->distinct, job->items * job->keys_per_item, error))
        return false;
    uint32_t numbers[2 * GRX_ZDD_BATCH + 1];
    for (size_t first = 0; first < job->items; first += GRX_ZDD_BATCH) {
        if (first % BLOCK_ITEMS == 0) {
            if (!grx_check_deadline(m->deadline, error))
                return false;
            report_progress(m, job, first);
        }
        const size_t count = items_from(job, first, GRX_ZDD_BATCH);
        const size_t made = job->make_keys(job->context, m->batch, first, count);
        grx_key_set_add_all(numbers, &m->distinct, m->batch, made);
        numbers[made] = 0;
        job->use_numbers(job->context, numbers, first, count);
    }
    return true;
}

static void clear_slots(const team *t, size_t index) {
    const grx_key_set *table = &t->merger->distinct;
    const size_t first = table->slot_count * index / t->block_count;
    const size_t end = table->slot_count * (index + 1) / t->block_count;
    memset(table->slots + first, 0, (end - first) * sizeof *table->slots);
}

/* A slot holds a place plus one. Returns what the key's slot held before: zero, or a copy's. */
GRX_ALWAYS_INLINE uint32_t claim_slot(const grx_key_set *table, grx_key_copies copies,
                                      uint32_t place, size_t at, size_t words) {
    const uint64_t *key = copies.keys + place * words;
    copies.earlier[place] = place;
    for (;;) {
        uint32_t held = __atomic_load_n(&table->slots[at], __ATOMIC_ACQUIRE);
        if (held && memcmp(copies.keys + (held - 1) * words, key, words * sizeof *key) != 0)
            at = at + 1 < table->slot_count ? at + 1 : 0;
        else if ((held && held <= place) ||
                 __atomic_compare_exchange_n(&table->slots[at], &held, place + 1, false,
                                             __ATOMIC_ACQ_REL, __ATOMIC_RELAXED))
            return held;
    }
}

/* Fetches ahead as grx_key_set_add_all does. Returns how many keys are first copies for now. */
GRX_ALWAYS_INLINE uint32_t enter_keys(const team *t, uint32_t first, size_t count, size_t words) {
    const grx_key_set table = t->merger->distinct;
    const grx_key_copies copies = t->merger->copies;
    uint32_t homes[2 * GRX_ZDD_BATCH];
    uint32_t first_copies = 0;
    for (size_t i = 0; i < count; i++) {
        homes[i] = grx_key_home(&table, copies.keys + (first + i) * words, words);
        __builtin_prefetch(table.slots + homes[i], 1);
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t held = __atomic_load_n(&table.slots[homes[i]], __ATOMIC_RELAXED);
        __builtin_prefetch(copies.keys + (held - (held != 0)) * words);
    }
    for (uint32_t place = first; place < first + count; place++) {
        const uint32_t held = claim_slot(&table, copies, place, homes[place - first], words);
        if (held && held <= place) {
            copies.earlier[place] = held - 1;
            continue;
        }
        first_copies++;
        if (held) {
            copies.earlier[held - 1] = place;
#pragma omp atomic
            t->blocks[(held - 1) / t->block_room].first_copies--;
        }
    }
    return first_copies;
}

static void enter_block(const team *t, size_t index) {
    const grx_merge_job *job = t->job;
    if (index % BLOCKS_PER_REPORT == 0)
        grx_stage_report(t->merger->stage, (double)index / (double)t->block_count);
    const size_t words = t->merger->distinct.words;
    const size_t start = index * BLOCK_ITEMS;
    const size_t end = start + items_from(job, start, BLOCK_ITEMS);
    uint32_t key_count = 0, first_copies = 0;
    for (size_t first = start; first < end; first += GRX_ZDD_BATCH) {
        const uint32_t place = (uint32_t)(index * t->block_room) + key_count;
        const size_t made = job->make_keys(job->context, t->merger->copies.keys + place * words,
                                           first, items_from(job, first, GRX_ZDD_BATCH));
        first_copies += GRX_FOR_WORDS(words, enter_keys, t, place, made);
        key_count += (uint32_t)made;
    }
    t->blocks[index].key_count = key_count;
#pragma omp atomic
    t->blocks[index].first_copies += first_copies;
}

GRX_ALWAYS_INLINE void number_first_copies(const team *t, size_t index, size_t words) {
    const grx_key_copies copies = t->merger->copies;
    uint64_t *distinct = t->merger->distinct.keys;
    const block b = t->blocks[index];
    uint32_t number = b.first_number;
    for (size_t place = index * t->block_room; number < b.first_number + b.first_copies; place++) {
        /* A later copy is written too, and then overwritten: a branch would be a coin toss. */
        memcpy(distinct + number * words, copies.keys + place * words, words * sizeof *distinct);
        copies.number[place] = number;
        number += copies.earlier[place] == place;
    }
}

static void number_block(const team *t, size_t index) {
    GRX_FOR_WORDS(t->merger->distinct.words, number_first_copies, t, index);
}

static void finish_block(const team *t, size_t index) {
    const grx_key_copies copies = t->merger->copies;
    const uint32_t count = t->blocks[index].key_count;
    uint32_t numbers[BLOCK_KEYS + 1];
    for (uint32_t i = 0; i < count; i++) {
        uint32_t place = copies.earlier[index * t->block_room + i];
        while (copies.earlier[place] != place)
            place = copies.earlier[place];
        numbers[i] = copies.number[place];
    }
    numbers[count] = 0;
    const size_t first = index * BLOCK_ITEMS;
    t->job->use_numbers(t->job->context, numbers, first, items_from(t->job, first, BLOCK_ITEMS));
}

/* Blocks are taken in order, so that few keys lose their slot. Tasks, not barriers: on a busy
 * machine a round need not wait for a thread that has no core. */
static bool take_round(const team *t, void (*work)(const team *, size_t), grx_error *error) {
    const grx_deadline deadline = t->merger->deadline;
    const size_t threads = (size_t)omp_get_num_threads();
    size_t next = 0;
    /* Clang 14 crashes unless `work` is named here. */
#pragma omp taskloop grainsize(1) shared(next) firstprivate(work)
    for (size_t thread = 0; thread < threads; thread++)
        while (!grx_has_passed(deadline)) {
            const size_t index = __atomic_fetch_add(&next, 1, __ATOMIC_RELAXED);
            if (index >= t->block_count)
                break;
            work(t, index);
        }
    return grx_check_deadline(deadline, error);
}

static bool take_rounds(const team *t, grx_error *error) {
    if (!take_round(t, clear_slots, error) || !take_round(t, enter_block, error))
        return false;
    for (block *b = t->blocks; b < t->blocks + t->block_count; b++) {
        b->first_number = (uint32_t)t->merger->distinct.count;
        t->merger->distinct.count += b->first_copies;
    }
    return take_round(t, number_block, error) && take_round(t, finish_block, error);
}

static void clear_copies(grx_key_copies *copies) {
    free(copies->keys);
    free(copies->earlier);
    free(copies->number);
    *copies = (grx_key_copies){0};
}

/* Nothing in these arrays outlives a job, and new ones get huge pages where moved ones do not. */
static bool reserve_copies(grx_key_copies *copies, size_t count, size_t words, grx_error *error) {
    if (count <= copies->capacity)
        return true;
    clear_copies(copies);
    copies->capacity = 2 * count;
    copies->keys = grx_alloc(copies->capacity, words * sizeof *copies->keys, error);
    copies->earlier = grx_alloc(copies->capacity, sizeof *copies->earlier, error);
    copies->number = grx_alloc(copies->capacity, sizeof *copies->number, error);
    return copies->keys && copies->earlier && copies->number;
}

static bool merge_together(grx_merger *m, const grx_merge_job *job, grx_error *error) {
    const size_t keys = job->items * job->keys_per_item;
    const size_t block_count = (job->items + BLOCK_ITEMS - 1) / BLOCK_ITEMS;
    const team t = {m, job, grx_alloc_zero(block_count, sizeof *t.blocks, error), block_count,
                    BLOCK_ITEMS * job->keys_per_item};
    bool ok = t.blocks && grx_key_set_allocate(&m->distinct, keys, error) &&
              reserve_copies(&m->copies, keys, m->distinct.words, error);
    if (ok) {
#pragma omp parallel
#pragma omp single nowait
        ok = take_rounds(&t, error);
    }
    free(t.blocks);
    return ok;
}

static bool copies_fit(const grx_merger *m, size_t count) {
    const size_t capacity = count <= m->copies.capacity ? m->copies.capacity : 2 * count;
    const size_t bytes_each = m->distinct.words * sizeof(uint64_t) + 2 * sizeof(uint32_t);
    return capacity <= m->spare_bytes / bytes_each;
}

bool grx_merge(grx_merger *merger, const grx_merge_job *job, grx_error *error) {
    merger->distinct.count = 0;
    if (!copies_fit(merger, job->items * job->keys_per_item))
        clear_copies(&merger->copies);
    else if (job->items >= GRX_ZDD_WORTH_SHARING && omp_get_max_threads() > 1 && !omp_in_parallel())
        return merge_together(merger, job, error);
    return merge_alone(merger, job, error);
}

void grx_merger_clear(grx_merger *merger) {
    clear_copies(&merger->copies);
    grx_key_set_clear(&merger->distinct);
    free(merger->batch);
    merger->batch = NULL;
}
