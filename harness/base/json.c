#include "harness/base/json.h"

#include "harness/base/arena.h"
#include "harness/base/text.h"

#include <math.h>
#include <stdlib.h>

const char *json_text_at(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

double json_number_at(const json_t *object, const char *key) {
    return json_number_value(json_object_get(object, key));
}

const char *json_as_text(const json_t *json) {
    if (json_is_string(json))
        return json_string_value(json);
    if (json_is_integer(json))
        return text_format("%lld", json_integer_value(json));
    if (json_is_real(json)) {
        const char *shorter = text_format("%.15g", json_real_value(json));
        return strtod(shorter, NULL) == json_real_value(json)
                   ? shorter
                   : text_format("%.17g", json_real_value(json));
    }
    if (!json)
        return "";
    text_builder builder;
    json_dumpf(json, text_begin(&builder),
               JSON_ENCODE_ANY | JSON_COMPACT | JSON_REAL_PRECISION(15));
    return text_end(&builder);
}

json_t *json_any_real(double number) {
    return isfinite(number) ? json_real(number)
                            : json_string(isnan(number) ? "nan"
                                          : number > 0  ? "inf"
                                                        : "-inf");
}

/* GMP allocates with malloc here, and ends the program if that fails. */
static json_t *json_taking(char *text) {
    json_t *json = json_string(text);
    free(text);
    return json;
}

json_t *json_of_big(const mpz_t integer) {
    return json_taking(mpz_get_str(NULL, 10, integer));
}

json_t *json_of_fraction(const mpq_t fraction) {
    return json_taking(mpq_get_str(NULL, 10, fraction));
}

json_t *json_of_texts(list texts) {
    json_t *array = json_array();
    LIST_EACH (const char, text, texts)
        json_array_append(array, arena_keep(json_string(text)));
    return array;
}

list json_to_texts(const json_t *array) {
    list texts = {0};
    for (size_t i = 0; i < json_array_size(array); i++)
        list_add(&texts, json_as_text(json_array_get(array, i)));
    return texts;
}

list json_keys(const json_t *object) {
    list keys = {0};
    for (void *at = json_object_iter((json_t *)object); at;
         at = json_object_iter_next((json_t *)object, at))
        list_add(&keys, json_object_iter_key(at));
    return keys;
}

json_t *json_ensure_object(json_t *in, const char *key) {
    if (!json_object_get(in, key))
        json_object_set_new_nocheck(in, key, json_object());
    return json_object_get(in, key);
}

void *item_by_key(list items, const json_t *positions, const char *key) {
    const json_t *position = json_object_get(positions, key);
    return position && items.count ? items.items[json_integer_value(position)] : NULL;
}

const char *json_describe(const json_t *object) {
    list pairs = {0};
    LIST_EACH (const char, key, json_keys(object))
        list_add(&pairs, text_format("%s=%s", key, json_as_text(json_object_get(object, key))));
    return text_join(pairs, " ");
}

/* By their digits, since a long integer would lose some as a double. */
static bool spells_whole_real(const json_t *other, const json_t *real) {
    const double number = json_real_value(real);
    return json_is_real(real) && number == floor(number) &&
           text_is(json_as_text(other), number == 0 ? "0" : text_format("%.0f", number));
}

bool json_matches(const json_t *wanted, const json_t *actual) {
    if (!actual)
        return false;
    if (json_is_array(wanted)) {
        for (size_t i = 0; i < json_array_size(wanted); i++)
            if (json_matches(json_array_get(wanted, i), actual))
                return true;
        return false;
    }
    if (json_typeof(wanted) == json_typeof(actual))
        return json_equal(wanted, actual);
    return spells_whole_real(wanted, actual) || spells_whole_real(actual, wanted) ||
           text_is(json_as_text(wanted), json_as_text(actual));
}
