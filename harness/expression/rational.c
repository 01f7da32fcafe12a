#include "harness/expression/rational.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_BITS = 1 << 22, /* over a million digits */
    /* Powers such as (1 - 1/n)^n are common, and nobody reads all their digits. */
    MOST_BITS_OF_FRACTIONAL_POWER = 1 << 12,
    LARGEST_DECIMAL_EXPONENT = 100000,
    LARGEST_BELL = 1000
};

static void keep_integer(mpz_ptr kept, mpz_srcptr integer) {
    const size_t size = mpz_size(integer);
    mp_limb_t *limbs = arena_alloc(size + 1, sizeof *limbs);
    memcpy(limbs, mpz_limbs_read(integer), size * sizeof *limbs);
    mpz_roinit_n(kept, limbs, mpz_sgn(integer) * (mp_size_t)size);
}

mpq_srcptr rational_keep(mpq_srcptr number) {
    mpq_ptr kept = arena_alloc(1, sizeof(mpq_t));
    keep_integer(mpq_numref(kept), mpq_numref(number));
    keep_integer(mpq_denref(kept), mpq_denref(number));
    return kept;
}

bool rational_is_whole(mpq_srcptr number) {
    return mpz_cmp_ui(mpq_denref(number), 1) == 0;
}

static size_t bits_of(mpq_srcptr number) {
    return mpz_sizeinbase(mpq_numref(number), 2) + mpz_sizeinbase(mpq_denref(number), 2) - 1;
}

double rational_to_double(mpq_srcptr number) {
    const long top_bits = (long)mpz_sizeinbase(mpq_numref(number), 2),
               bottom_bits = (long)mpz_sizeinbase(mpq_denref(number), 2);
    if (top_bits <= DBL_MANT_DIG && bottom_bits <= DBL_MANT_DIG)
        return mpz_get_d(mpq_numref(number)) / mpz_get_d(mpq_denref(number));
    /* GMP only truncates. So take 62 or 63 bits, note any rest in the last, and let C round. */
    const long shift = 62 - (top_bits - bottom_bits);
    mpz_t top, bottom;
    mpz_inits(top, bottom, NULL);
    mpz_mul_2exp(top, mpq_numref(number), shift > 0 ? (mp_bitcnt_t)shift : 0);
    mpz_mul_2exp(bottom, mpq_denref(number), shift < 0 ? (mp_bitcnt_t)-shift : 0);
    mpz_tdiv_qr(top, bottom, top, bottom);
    const unsigned long leading = mpz_get_ui(top) | (mpz_sgn(bottom) != 0);
    mpz_clears(top, bottom, NULL);
    return mpq_sgn(number) * scalbln((double)leading, -shift);
}

static void scale_by_power_of_ten(mpq_ptr number, long exponent) {
    mpq_t power;
    mpq_init(power);
    mpz_ui_pow_ui(mpq_numref(power), 10, (unsigned long)labs(exponent));
    (exponent < 0 ? mpq_div : mpq_mul)(number, number, power);
    mpq_clear(power);
}

mpq_srcptr rational_of_decimal(const char *decimal) {
    const size_t whole = strcspn(decimal, ".eE");
    const char *fraction = decimal + whole + (decimal[whole] == '.');
    const size_t places = strcspn(fraction, "eE");
    const long exponent = fraction[places] ? strtol(fraction + places + 1, NULL, 10) : 0;
    if (exponent > LARGEST_DECIMAL_EXPONENT || exponent < -LARGEST_DECIMAL_EXPONENT)
        return NULL;
    const char *digits =
        text_format("%s%s", text_copy(decimal, whole), text_copy(fraction, places));
    mpq_t number;
    mpq_init(number);
    const bool read = mpz_set_str(mpq_numref(number), digits, 10) == 0;
    scale_by_power_of_ten(number, exponent - (long)places);
    mpq_srcptr kept = read ? rational_keep(number) : NULL;
    mpq_clear(number);
    return kept;
}

/* Halves go away from zero, as in C. */
static void round_to_whole(mpq_ptr number) {
    mpz_ptr top = mpq_numref(number), bottom = mpq_denref(number);
    mpz_mul_2exp(top, top, 1);
    (mpz_sgn(top) < 0 ? mpz_sub : mpz_add)(top, top, bottom);
    mpz_mul_2exp(bottom, bottom, 1);
    mpz_tdiv_q(top, top, bottom);
    mpz_set_ui(bottom, 1);
}

const char *rational_as_fraction(mpq_srcptr number) {
    const size_t digits =
        mpz_sizeinbase(mpq_numref(number), 10) + mpz_sizeinbase(mpq_denref(number), 10);
    return mpq_get_str(arena_alloc(digits + sizeof "-/", 1), 10, number);
}

/* Of its magnitude times 10^exponent, rounded. */
static const char *scaled_digits(mpq_srcptr number, long exponent) {
    mpq_t scaled;
    mpq_init(scaled);
    mpq_abs(scaled, number);
    scale_by_power_of_ten(scaled, exponent);
    round_to_whole(scaled);
    const char *digits = rational_as_fraction(scaled);
    mpq_clear(scaled);
    return digits;
}

static const char *with_point(mpq_srcptr number, const char *digits, size_t decimals) {
    while (strlen(digits) <= decimals)
        digits = text_format("0%s", digits);
    const size_t whole = strlen(digits) - decimals;
    return text_format("%s%s%s%s", mpq_sgn(number) < 0 ? "-" : "", text_copy(digits, whole),
                       decimals ? "." : "", digits + whole);
}

const char *rational_as_decimal(mpq_srcptr number, int decimals) {
    return with_point(number, scaled_digits(number, decimals), (size_t)decimals);
}

const char *rational_as_scientific(mpq_srcptr number, int digits) {
    /* GMP's sizes may be one too large, so start below the true exponent. */
    long exponent = (long)mpz_sizeinbase(mpq_numref(number), 10) -
                    (long)mpz_sizeinbase(mpq_denref(number), 10) - 2;
    const char *leading = scaled_digits(number, digits - 1 - exponent);
    while (strlen(leading) > (size_t)digits) {
        exponent++;
        leading = scaled_digits(number, digits - 1 - exponent);
    }
    return text_format("%se%+03ld", with_point(number, leading, (size_t)digits - 1), exponent);
}

static bool take_root(mpq_ptr result, mpq_srcptr of, unsigned long degree) {
    return (degree == 1 || mpq_sgn(of) >= 0) &&
           mpz_root(mpq_numref(result), mpq_numref(of), degree) &&
           mpz_root(mpq_denref(result), mpq_denref(of), degree);
}

static bool raise_to(mpq_ptr result, mpq_srcptr base, mpq_srcptr exponent) {
    const bool inverse = mpq_sgn(exponent) < 0;
    if (mpz_cmpabs_ui(mpq_numref(exponent), MOST_BITS) > 0 ||
        mpz_cmp_ui(mpq_denref(exponent), MOST_BITS) > 0 || (inverse && !mpq_sgn(base)) ||
        !take_root(result, base, mpz_get_ui(mpq_denref(exponent))))
        return false;
    if (inverse)
        mpq_inv(result, result);
    const unsigned long times = mpz_get_ui(mpq_numref(exponent));
    const size_t room = rational_is_whole(result) ? MOST_BITS : MOST_BITS_OF_FRACTIONAL_POWER;
    if (times > room / bits_of(result))
        return false;
    mpz_pow_ui(mpq_numref(result), mpq_numref(result), times);
    mpz_pow_ui(mpq_denref(result), mpq_denref(result), times);
    return true;
}

bool rational_combine(mpq_ptr result, char symbol, mpq_srcptr left, mpq_srcptr right) {
    if (symbol == '^')
        return raise_to(result, left, right);
    const bool keeps_size =
        (symbol == '+' || symbol == '-') && rational_is_whole(left) && rational_is_whole(right);
    if (!keeps_size && bits_of(left) + bits_of(right) > MOST_BITS)
        return false;
    if (symbol == '+')
        mpq_add(result, left, right);
    else if (symbol == '-')
        mpq_sub(result, left, right);
    else if (symbol == '*')
        mpq_mul(result, left, right);
    else if (symbol == '/' && mpq_sgn(right))
        mpq_div(result, left, right);
    else
        return false;
    return true;
}

/* The number of partitions of a set, by Bell's triangle. */
static bool bell(mpq_ptr result, mpq_srcptr of) {
    if (!rational_is_whole(of) || mpq_sgn(of) < 0 || mpz_cmp_ui(mpq_numref(of), LARGEST_BELL) > 0)
        return false;
    const size_t size = mpz_get_ui(mpq_numref(of));
    mpz_t row[LARGEST_BELL + 1];
    mpz_init_set_ui(row[0], 1);
    for (size_t length = 1; length <= size; length++) {
        mpz_init_set(row[length], row[0]);
        for (size_t i = length; i-- > 0;)
            mpz_add(row[i], row[i], row[i + 1]);
    }
    mpq_set_z(result, row[size]);
    for (size_t i = 0; i <= size; i++)
        mpz_clear(row[i]);
    return true;
}

bool rational_function(mpq_ptr result, const char *name, mpq_srcptr of) {
    if (text_is(name, "sqrt"))
        return take_root(result, of, 2);
    if (text_is(name, "bell"))
        return bell(result, of);
    if (text_is(name, "abs")) {
        mpq_abs(result, of);
    } else if (text_is(name, "round")) {
        mpq_set(result, of);
        round_to_whole(result);
    } else if (text_is(name, "floor") || text_is(name, "ceil")) {
        (text_is(name, "floor") ? mpz_fdiv_q : mpz_cdiv_q)(mpq_numref(result), mpq_numref(of),
                                                           mpq_denref(of));
        mpz_set_ui(mpq_denref(result), 1);
    } else {
        return false;
    }
    return true;
}
