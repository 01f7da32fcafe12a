#include "harness/base/json.h"
#include "harness/tools/unlabelled/tools.h"

#include <stdlib.h>

json_t *json_of_ratio(const mpz_t numerator, const mpz_t denominator) {
    mpq_t ratio;
    mpq_init(ratio);
    mpq_set_num(ratio, numerator);
    mpq_set_den(ratio, denominator);
    mpq_canonicalize(ratio);
    json_t *json = json_of_fraction(ratio);
    mpq_clear(ratio);
    return json;
}

json_t *json_of_rounded(double number) {
    char text[32];
    snprintf(text, sizeof text, "%.9g", number);
    return json_any_real(strtod(text, NULL));
}
