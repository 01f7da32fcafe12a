#include "harness/base/json.h"
#include "harness/tools/unlabelled/tools.h"

#include <stdlib.h>

/* GMP allocates with malloc here, and ends the program if that fails. */
static json_t *json_taking(char *text) {
    json_t *json = json_string(text);
    free(text);
    return json;
}

json_t *json_of_big(const mpz_t integer) {
    return json_taking(mpz_get_str(NULL, 10, integer));
}

json_t *json_of_ratio(const mpz_t numerator, const mpz_t denominator) {
    mpq_t ratio;
    mpq_init(ratio);
    mpq_set_num(ratio, numerator);
    mpq_set_den(ratio, denominator);
    mpq_canonicalize(ratio);
    json_t *json = json_taking(mpq_get_str(NULL, 10, ratio));
    mpq_clear(ratio);
    return json;
}

json_t *json_of_rounded(double number) {
    char text[32];
    snprintf(text, sizeof text, "%.9g", number);
    return json_any_real(strtod(text, NULL));
}
