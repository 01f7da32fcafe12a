#include "harness/base/text.h"
#include "harness/tools/tool.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const tool_param *tool_param_named(const tool *of, const char *name) {
    for (const tool_param *param = of->params; param->name; param++)
        if (text_is(param->name, name))
            return param;
    return NULL;
}

list tool_param_names(const tool *of) {
    list names = {0};
    for (const tool_param *param = of->params; param->name; param++)
        list_add(&names, param->name);
    return names;
}

const char *param_option(const tool_param *param) {
    char *option = text_format("--%s", param->name);
    for (char *at = option; (at = strchr(at, '_'));)
        *at = '-';
    return option;
}

static bool parse_integer(uint64_t *integer, const char *text) {
    double real;
    if (grx_span_to_integer(integer, grx_span_of(text)))
        return true;
    if (!grx_span_to_real(&real, grx_span_of(text)) || real != floor(real) || real < 0 ||
        real >= 0x1p64)
        return false;
    *integer = (uint64_t)real;
    return true;
}

const char *param_complaint(const tool_param *param, const char *text) {
    uint64_t integer;
    double number;
    if (param->type == PARAM_FLAG && !text_is(text, "true") && !text_is(text, "false"))
        return text_format("%s is true or false, not '%s'", param->name, text);
    if (param->type == PARAM_CHOICE && !list_has_text(text_split(param->choices, '|'), text))
        return text_unknown(param->name, text, text_split(param->choices, '|'));
    if (param->type == PARAM_BYTES && !text_to_bytes(&integer, text))
        return text_format("%s is a size such as 512M or 2G, not '%s'", param->name, text);
    if (param->type != PARAM_INTEGER && param->type != PARAM_REAL)
        return *text ? NULL : text_format("%s is empty", param->name);
    if (grx_span_to_real(&number, grx_span_of(text)) &&
        (param->type == PARAM_REAL || parse_integer(&integer, text)) && number >= param->least &&
        (param->most == 0 || number <= param->most))
        return NULL;
    return text_format("%s must be a %snumber %s, not '%s'", param->name,
                       param->type == PARAM_INTEGER ? "whole " : "",
                       param->most != 0
                           ? text_format("from %.15g to %.15g", param->least, param->most)
                           : text_format("of at least %.15g", param->least),
                       text);
}

const char *call_text(const tool_call *call, const char *name) {
    const json_t *given = json_object_get(call->arguments, name);
    const tool_param *param = tool_param_named(call->tool, name);
    return json_is_true(given) ? "true"
           : given             ? json_string_value(given)
           : param             ? param->fallback
                               : NULL;
}

bool call_has(const tool_call *call, const char *name) {
    return json_object_get(call->arguments, name) != NULL;
}

uint64_t call_integer(const tool_call *call, const char *name) {
    const char *text = call_text(call, name);
    uint64_t integer = 0;
    return text && (parse_integer(&integer, text) || text_to_bytes(&integer, text)) ? integer : 0;
}

double call_real(const tool_call *call, const char *name) {
    const char *text = call_text(call, name);
    return text ? strtod(text, NULL) : 0;
}

size_t call_choice(const tool_call *call, const char *name) {
    return list_index_of_text(text_split(tool_param_named(call->tool, name)->choices, '|'),
                              call_text(call, name));
}
