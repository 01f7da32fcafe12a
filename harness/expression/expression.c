#include "harness/expression/expression.h"

#include "harness/base/arena.h"
#include "harness/base/pattern.h"
#include "harness/base/text.h"
#include "harness/expression/rational.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_FORMULA = 1000 };

typedef struct {
    const yaml *node;
    const list *known;
    const char *at;
} parser;

/* From the loosest binding to the tightest. */
static const char *const levels[][7] = {
    {"or"}, {"and"}, {"not"}, {"<=", ">=", "==", "!=", "<", ">"}, {"+", "-"}, {"*", "/"}};
enum { NOT_LEVEL = 2, COMPARISON_LEVEL = 3, LEVELS = sizeof levels / sizeof *levels };

static _Noreturn void fail(const parser *p, const char *message) {
    yaml place = *p->node;
    if (place.plain && strstr(place.source, place.text))
        place.column += (int)(p->at - place.text);
    yaml_fail(&place, "%s", message);
}

static _Noreturn void expected(const parser *p, const char *what) {
    fail(p, text_format("expected %s in '%s', found %s", what, p->node->text,
                        *p->at ? text_format("'%s'", p->at) : "its end"));
}

static bool is_name_character(char c) {
    return isalnum((unsigned char)c) || c == '_' || (unsigned char)c >= 0x80;
}

static bool accept(parser *p, const char *token) {
    p->at += strspn(p->at, " \t\n");
    const char *after = text_after(p->at, token);
    if (!after || (is_name_character(token[0]) && is_name_character(*after)))
        return false;
    p->at = after;
    return true;
}

static expression *operate(const char *name, const expression *left, const expression *right) {
    expression *node = NEW(expression);
    *node = (expression){.operation = operation_named(name), .operands = {left, right}};
    return node;
}

static expression *constant(value fixed) {
    expression *node = NEW(expression);
    node->constant = fixed;
    return node;
}

static expression *parse_level(parser *p, size_t level);

static expression *parse_call(parser *p, const char *name) {
    expression *call = operate(name, NULL, NULL);
    if (!call->operation) {
        list functions = {0};
        for (const operation *each = operations; each->name; each++)
            if (isalpha((unsigned char)each->name[0]) && !each->gives_truth)
                list_add(&functions, each->name);
        fail(p, text_unknown("function", name, functions));
    }
    for (size_t i = 0; i < call->operation->operands; i++) {
        call->operands[i] = parse_level(p, 0);
        const bool last = i + 1 == call->operation->operands;
        if (!accept(p, last ? ")" : ","))
            expected(p, text_format("'%s' (%s takes %s)", last ? ")" : ",", name,
                                    text_count(call->operation->operands, "argument")));
    }
    const expression *second = text_is(name, "match") ? call->operands[1] : NULL;
    const value pattern = second ? second->constant : (value){0};
    if (pattern.kind == VALUE_TEXT && pattern_complaint(pattern.text))
        fail(p, pattern_complaint(pattern.text));
    return call;
}

static expression *parse_name(parser *p) {
    const char *start = p->at;
    while (is_name_character(*p->at))
        p->at++;
    const char *name = text_copy(start, (size_t)(p->at - start));
    if (accept(p, "("))
        return parse_call(p, name);
    if (text_is(name, "true") || text_is(name, "false") || text_is(name, "inf"))
        return constant(value_of_text(name));
    if (p->known && !list_has_text(*p->known, name)) {
        p->at = start;
        fail(p, text_unknown("name", name, *p->known));
    }
    expression *variable = NEW(expression);
    variable->name = name;
    return variable;
}

static expression *parse_number(parser *p) {
    size_t length = strspn(p->at, "0123456789.");
    if (p->at[length] == 'e' || p->at[length] == 'E') {
        length += p->at[length + 1] == '-' || p->at[length + 1] == '+' ? 2 : 1;
        length += strspn(p->at + length, "0123456789");
    }
    const char *text = text_copy(p->at, length);
    mpq_srcptr number = value_of_text(text).kind == VALUE_NUMBER ? rational_of_decimal(text) : NULL;
    if (!number)
        expected(p, "a number");
    p->at += length;
    return constant(value_of_rational(number, false));
}

static expression *parse_atom(parser *p) {
    if (accept(p, "(")) {
        expression *inner = parse_level(p, 0);
        if (!accept(p, ")"))
            expected(p, "')'");
        return inner;
    }
    if (*p->at == '\'' || *p->at == '"') {
        const char *start = p->at + 1, *end = strchr(start, *p->at);
        if (!end)
            expected(p, "a closing quote");
        p->at = end + 1;
        return constant(value_of_text(text_copy(start, (size_t)(end - start))));
    }
    if (isdigit((unsigned char)*p->at) || *p->at == '.')
        return parse_number(p);
    if (!is_name_character(*p->at))
        expected(p, "a number, a name or '('");
    return parse_name(p);
}

static expression *parse_power(parser *p) {
    if (accept(p, "-"))
        return operate("-", constant(value_number(0)), parse_power(p));
    expression *base = parse_atom(p);
    return accept(p, "^") ? operate("^", base, parse_power(p)) : base;
}

static const char *accept_operator(parser *p, size_t level) {
    for (const char *const *name = levels[level]; *name; name++)
        if (accept(p, *name))
            return *name;
    return NULL;
}

static expression *parse_level(parser *p, size_t level) {
    if (level == LEVELS)
        return parse_power(p);
    if (level == NOT_LEVEL)
        return accept(p, "not") ? operate("not", parse_level(p, level), NULL)
                                : parse_level(p, level + 1);
    expression *left = parse_level(p, level + 1);
    const expression *previous = NULL;
    for (const char *name; (name = accept_operator(p, level));) {
        const expression *right = parse_level(p, level + 1);
        /* a < b < c means a < b and b < c. */
        left = level == COMPARISON_LEVEL && previous
                   ? operate("and", left, operate(name, previous, right))
                   : operate(name, left, right);
        previous = right;
    }
    return left;
}

const expression *expression_parse(const yaml *node, const list *known) {
    parser p = {node, known, yaml_text(node)};
    if (strlen(p.at) > LONGEST_FORMULA)
        yaml_fail(node, "a formula has at most %d characters", LONGEST_FORMULA);
    expression *root = parse_level(&p, 0);
    if (!accept(&p, "") || *p.at)
        expected(&p, "an operator");
    root->source = node->text;
    return root;
}

void expression_add_names(list *names, const expression *of) {
    if (of && of->name)
        list_intern_text(names, of->name);
    for (size_t i = 0; of && i < MAX_OPERANDS; i++)
        expression_add_names(names, of->operands[i]);
}

value expression_evaluate(const expression *formula, variable_lookup *lookup, const void *context) {
    if (formula->name)
        return lookup(context, formula->name);
    if (!formula->operation)
        return formula->constant;
    value operands[MAX_OPERANDS];
    for (size_t i = 0; i < formula->operation->operands; i++)
        operands[i] = expression_evaluate(formula->operands[i], lookup, context);
    return formula->operation->apply(formula->operation->name, operands);
}

bool expression_mentions(const expression *of, list names) {
    list used = {0};
    expression_add_names(&used, of);
    LIST_EACH (const char, name, used)
        if (list_has_text(names, name))
            return true;
    return false;
}

void expression_add_constants(list *constants, const expression *of) {
    if (of && !of->name && !of->operation && of->constant.kind == VALUE_NUMBER)
        list_add(constants, &of->constant);
    for (size_t i = 0; of && i < MAX_OPERANDS; i++)
        expression_add_constants(constants, of->operands[i]);
}
