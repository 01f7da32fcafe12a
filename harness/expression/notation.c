#include "harness/expression/notation.h"

#include "algorithms/core/memory.h"
#include "datasets/span.h"
#include "harness/base/text.h"

#include <string.h>

#define DIGITS "0123456789"

static const char *without_tex(const char *text) {
    static const text_replacement table[] = {{"$", ""},      {"\\times", "×"}, {"\\cdot", "×"},
                                             {"\\pm", "±"},  {"\\%", "%"},     {"\\,", " "},
                                             {"{,}", ","},   {"\\geq", "≥"},   {"\\ge", "≥"},
                                             {"\\leq", "≤"}, {"\\le", "≤"},    {0}};
    return text_replace(text, table);
}

/* One spelling for each sign. */
static const char *in_ascii(const char *text) {
    static const text_replacement table[] = {
        {"−", "-"},   {"–", "-"},  {"\u00a0", " "}, {"\u2009", " "}, {"\u202f", " "},
        {"+/-", "~"}, {"+-", "~"}, {"±", "~"},      {"~", "?"},      {"×", "x"},
        {"·", "x"},   {"*", "x"},  {"≥", ">="},     {"≤", "<="},     {"％", "%"},
        {"⁻", "^-"},  {"⁰", "^0"}, {"¹", "^1"},     {"²", "^2"},     {"³", "^3"},
        {"⁴", "^4"},  {"⁵", "^5"}, {"⁶", "^6"},     {"⁷", "^7"},     {"⁸", "^8"},
        {"⁹", "^9"},  {0}};
    return text_replace(without_tex(text), table);
}

/* Moves past `word` and the blanks before it, if they come next. */
static bool take(const char **at, const char *word) {
    const char *after = text_after(*at + strspn(*at, " "), word);
    if (after)
        *at = after;
    return after != NULL;
}

static const char *take_digits(const char **at) {
    const char *digits = text_copy(*at, strspn(*at, DIGITS));
    *at += strlen(digits);
    return digits;
}

/* Groups of three after a first of up to three, with one kind of separator. "0,123" has none. */
static const char *take_whole_part(const char **at) {
    const char *digits = take_digits(at);
    const char separator = **at;
    if (!*digits || strlen(digits) > 3 || *digits == '0' || (separator != ',' && separator != ' '))
        return digits;
    while (**at == separator && strspn(*at + 1, DIGITS) == 3) {
        ++*at;
        digits = text_format("%s%s", digits, take_digits(at));
    }
    return digits;
}

/* The "e-6" for "e-6", "x10^-6" or "x10^{-6}", and "e3" for "k"; "" if there is none; NULL if it
 * is broken. "K", "M" and "G" may be powers of two, and are not read. */
static const char *take_exponent(const char **at) {
    if (take(at, "k"))
        return "e3";
    const char *ahead = *at;
    if (take(&ahead, "x") && take(&ahead, "10^"))
        *at = ahead;
    else if (**at == 'e' || **at == 'E')
        ++*at;
    else
        return "";
    const bool braced = take(at, "{"), negative = take(at, "-");
    if (!negative)
        take(at, "+");
    const char *digits = take_digits(at);
    while (take(at, "^")) /* each superscript digit brings its own */
        digits = text_format("%s%s", digits, take_digits(at));
    if (!*digits || (braced && !take(at, "}")))
        return NULL;
    return text_format("e%s%s", negative ? "-" : "", digits);
}

static const char *take_number(const char **at) {
    *at += strspn(*at, " ");
    const bool negative = take(at, "-");
    if (!negative)
        take(at, "+");
    const char *whole = take_whole_part(at), *fraction = "";
    if (**at == '.') {
        ++*at;
        fraction = text_format(".%s", take_digits(at));
    }
    const char *exponent = take_exponent(at);
    if (!exponent || (!*whole && strlen(fraction) < 2))
        return NULL;
    take(at, "%");
    return text_format("%s%s%s%s", negative ? "-" : "", whole, fraction, exponent);
}

/* Those of footnotes; and "x", which is a star or the sign of a factor, as in "2.5×". */
static void skip_marks(const char **at) {
    while (take(at, "†") || take(at, "‡") || take(at, "§") || take(at, "¶") || take(at, "x"))
        continue;
}

printed_number printed_number_of(const char *text) {
    const printed_number none = {0};
    const char *at = in_ascii(text);
    printed_number found = {.side = take(&at, ">") ? 1 : take(&at, "<") ? -1 : 0};
    found.or_equal = found.side && take(&at, "=");
    found.plain = take_number(&at);
    if (found.plain && !found.side && take(&at, "~")) {
        found.margin = take_number(&at);
        /* In "1.2 ± 0.1 × 10^6" the power may or may not belong to both. */
        if (!found.margin || *found.margin == '-' ||
            (strchr(found.margin, 'e') && !strchr(found.plain, 'e')))
            return none;
    }
    skip_marks(&at);
    return at[strspn(at, " ")] ? none : found;
}

bool printed_as_none(const char *text) {
    static const char *const marks[] = {"–", "—", "−", "N/A", "n/a", "NA", "n.a."};
    for (size_t i = 0; i < GRX_COUNT(marks); i++)
        if (text_is(text, marks[i]))
            return true;
    return false;
}

bool printed_ambiguously(const char *text) {
    const char *ascii = in_ascii(text);
    return !printed_number_of(text).plain && strpbrk(ascii, DIGITS) && strpbrk(ascii, ",.'()~^%") &&
           !ascii[strspn(ascii, DIGITS " ,.'()~^%x<>=+-{}")];
}
