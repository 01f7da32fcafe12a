/* Small helpers over jansson. */
#ifndef GRX_HARNESS_BASE_JSON_H
#define GRX_HARNESS_BASE_JSON_H

#include "harness/base/list.h"

#include <gmp.h>
#include <jansson.h>

/* NULL unless the member is a string. */
const char *json_text_at(const json_t *object, const char *key);

/* 0 unless the member is a number. */
double json_number_at(const json_t *object, const char *key);

/* A scalar as a person would type it; anything else as compact JSON. */
const char *json_as_text(const json_t *json);

/* A number, or "inf", "-inf" or "nan", which JSON has no numbers for. */
json_t *json_any_real(double number);

/* Exact numbers, as strings: "123" and "1/3". */
json_t *json_of_big(const mpz_t integer);
json_t *json_of_fraction(const mpq_t fraction);

json_t *json_of_texts(list texts);
list json_to_texts(const json_t *array);
list json_keys(const json_t *object);

/* The member, which is made an empty object if it is absent. */
json_t *json_ensure_object(json_t *in, const char *key);
/* The item whose index `positions` holds under that key, or NULL. */
void *item_by_key(list items, const json_t *positions, const char *key);

/* "a=1 b=x". */
const char *json_describe(const json_t *object);

/* 5, 5.0 and "5" are the same; a list matches any of its items. */
bool json_matches(const json_t *wanted, const json_t *actual);

#endif
