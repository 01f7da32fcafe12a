/* G_n by Burnside's lemma, without visiting the p(n) partitions one by one.
 *
 * Since gcd(r, s) is the sum of phi(d) over the common divisors d, a new cycle of length s adds
 *     s/2 + sum over d | s of phi(d) * (cycles so far whose length d divides)
 * to q. So the lengths are taken one at a time, and partial partitions merge when they leave
 * equally many points and agree in those tallies that a later length can still read. */
#include "algorithms/core/key_set.h"
#include "algorithms/core/memory.h"
#include "algorithms/unlabelled/classes.h"
#include "algorithms/unlabelled/items.h"

#include <math.h>
#include <stdlib.h>

enum { LENGTHS = GRX_UNLABELLED_MOST_COUNTED + 1, WORD = sizeof(uint64_t) };
_Static_assert(LENGTHS <= UINT8_MAX + 1, "lengths and tallies are kept in bytes");

/* The states between two lengths. A key is the points left, then a tally for each live divisor.
 * A value is the sum of n! 2^q / (product of i^k_i k_i!) over the partitions that merged. */
typedef struct {
    uint32_t live_count;
    uint8_t live[LENGTHS];
    uint8_t next_use[LENGTHS]; /* the shortest length to come that live[i] divides */
    grx_key_set keys;          /* bytes, padded to whole words */
    mpz_t *values;
    size_t room, value_capacity;
} layer;

typedef struct {
    uint32_t length, divisor_count;
    uint8_t divisors[LENGTHS], totients[LENGTHS];
} cycle_length;

static uint32_t largest_prime_factor(uint32_t number) {
    for (uint32_t factor = 2; factor * factor <= number;)
        if (number % factor == 0)
            number /= factor;
        else
            factor++;
    return number;
}

/* All multiples of a large prime come together, so its tallies are soon dead. The ones are last. */
static int by_largest_prime(const void *left, const void *right) {
    const uint8_t a = *(const uint8_t *)left;
    const uint8_t b = *(const uint8_t *)right;
    const int primes = (int)largest_prime_factor(b) - (int)largest_prime_factor(a);
    return primes ? primes : b - a;
}

static cycle_length describe_length(uint32_t length) {
    cycle_length described = {.length = length};
    for (uint32_t d = 1; d <= length; d++) {
        if (length % d)
            continue;
        for (uint32_t k = 1; k <= d; k++)
            if (grx_gcd(d, k) == 1)
                described.totients[described.divisor_count]++;
        described.divisors[described.divisor_count++] = (uint8_t)d;
    }
    return described;
}

/* The shortest of the lengths that d divides, or LENGTHS. */
static uint32_t shortest_multiple(const uint8_t *lengths, uint32_t count, uint32_t d) {
    uint32_t shortest = LENGTHS;
    for (uint32_t i = 0; i < count; i++)
        if (lengths[i] % d == 0 && lengths[i] < shortest)
            shortest = lengths[i];
    return shortest;
}

static void layer_init(layer *states, const uint8_t *lengths, uint32_t done, uint32_t n) {
    *states = (layer){0};
    for (uint32_t d = 1; d <= n; d++) {
        const uint32_t to_come = shortest_multiple(lengths + done, n - done, d);
        if (shortest_multiple(lengths, done, d) + to_come <= n) {
            states->next_use[states->live_count] = (uint8_t)to_come;
            states->live[states->live_count++] = (uint8_t)d;
        }
    }
    states->keys.words = states->live_count / WORD + 1;
}

static void layer_clear(layer *states) {
    for (size_t i = 0; i < states->keys.count; i++)
        mpz_clear(states->values[i]);
    grx_key_set_clear(&states->keys);
    free(states->values);
}

static bool make_room(layer *states, size_t count, grx_error *error) {
    if (count <= states->room)
        return true;
    states->room = count > 2 * states->room ? count : 2 * states->room;
    return GRX_RESERVE(states->values, states->value_capacity, states->room, error) &&
           grx_key_set_reserve(&states->keys, states->room, error);
}

/* The value of a state, which starts at zero; NULL without memory. `tallies` is by divisor. */
static mpz_ptr state_value(layer *states, uint32_t left, const uint8_t *tallies, grx_error *error) {
    if (!make_room(states, states->keys.count + 1, error))
        return NULL;
    uint64_t words[LENGTHS / WORD + 1];
    uint8_t *key = (uint8_t *)words;
    words[states->keys.words - 1] = 0;
    key[0] = (uint8_t)left;
    for (uint32_t i = 0; i < states->live_count; i++)
        key[i + 1] = states->next_use[i] <= left ? tallies[states->live[i]] : 0;
    const size_t known = states->keys.count;
    const uint32_t state = grx_key_set_add(&states->keys, words);
    if (state == known)
        mpz_init(states->values[state]);
    return states->values[state];
}

/* Gives one state 0, 1, 2, ... cycles of a length. Uses up its value. */
static bool extend(layer *next, layer *states, size_t state, const cycle_length *cycle,
                   grx_error *error) {
    const uint8_t *key = (const uint8_t *)&states->keys.keys[state * states->keys.words];
    mpz_ptr value = states->values[state];
    uint8_t tallies[LENGTHS] = {0};
    for (uint32_t i = 0; i < states->live_count; i++)
        tallies[states->live[i]] = key[i + 1];
    for (uint32_t left = key[0], repeat = 1;; left -= cycle->length, repeat++) {
        const bool last = left < cycle->length;
        /* The ones must take all the points that are left. */
        if (last || cycle->length > 1) {
            mpz_ptr sum = state_value(next, left, tallies, error);
            if (!sum)
                return false;
            if (last && mpz_sgn(sum) == 0)
                mpz_swap(sum, value);
            else
                mpz_add(sum, sum, value);
        }
        if (last)
            return true;
        mp_bitcnt_t new_pair_cycles = cycle->length / 2;
        for (uint32_t i = 0; i < cycle->divisor_count; i++) {
            uint8_t *tally = &tallies[cycle->divisors[i]];
            new_pair_cycles += (mp_bitcnt_t)cycle->totients[i] * *tally;
            ++*tally;
        }
        mpz_divexact_ui(value, value, (unsigned long)cycle->length * repeat);
        mpz_mul_2exp(value, value, new_pair_cycles);
    }
}

/* The states multiply, so the last fifth of the lengths take nine tenths of the time. */
static double share_of_time(double share_of_lengths) {
    const double steepness = 12;
    return pow(share_of_lengths, steepness);
}

bool grx_unlabelled_count(mpz_t count, uint32_t n, grx_error *error) {
    if (n > GRX_UNLABELLED_MOST_COUNTED)
        return grx_fail(error, GRX_INVALID, "graphs can be counted up to n = %u, not n = %u",
                        GRX_UNLABELLED_MOST_COUNTED, n);
    uint8_t lengths[LENGTHS] = {0};
    for (uint32_t i = 0; i < n; i++)
        lengths[i] = (uint8_t)(i + 1);
    qsort(lengths, n, 1, by_largest_prime);

    layer states, next;
    layer_init(&states, lengths, 0, n);
    mpz_ptr start = state_value(&states, n, (const uint8_t[LENGTHS]){0}, error);
    bool ok = start != NULL;
    if (ok)
        mpz_fac_ui(start, n);
    const char *const task = "counting";
    bool reported = false;
    for (uint32_t done = 0; ok && done < n; done++) {
        const cycle_length cycle = describe_length(lengths[done]);
        layer_init(&next, lengths, done + 1, n);
        ok = make_room(&next, states.keys.count, error);
        for (size_t state = 0; ok && state < states.keys.count; state++) {
            ok = extend(&next, &states, state, &cycle, error);
            if ((state + 1) % GRX_ITEMS_PER_REPORT == 0) {
                const double lengths_done = done + (double)state / (double)states.keys.count;
                grx_progress_report(task, share_of_time(lengths_done / n), 1);
                reported = true;
            }
        }
        layer_clear(&states);
        states = next;
    }
    if (ok) {
        mpz_fac_ui(count, n);
        mpz_divexact(count, states.values[0], count);
        if (reported)
            grx_progress_report(task, 1, 1);
    }
    layer_clear(&states);
    return ok;
}
