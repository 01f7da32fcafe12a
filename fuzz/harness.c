/* Takes the input as a program's output, as a printed value, as a template and as a formula. */
#include "fuzz/fuzzer.h"
#include "harness/base/arena.h"
#include "harness/base/template.h"
#include "harness/base/text.h"
#include "harness/expression/expression.h"
#include "harness/expression/notation.h"
#include "harness/read/interpret.h"

static value any_variable(const void *context, const char *name) {
    (void)context;
    return name[0] == 'c'   ? value_at_least(3)
           : name[0] == 'p' ? value_of_printed("0.0", true)
                            : value_of_text(name[0] == 'q' ? "7/2" : name);
}

static void evaluate(const char *text) {
    const yaml node = {.text = text, .path = "", .source = ""};
    if (setjmp(refused) == 0)
        value_format(expression_evaluate(expression_parse(&node, NULL), any_variable, NULL), -1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const void *mark = arena_mark();
    const char *text = text_copy((const char *)data, size), *complaint;
    json_decref(records_in(&complaint, (grx_span){text, size}, NULL));
    json_decref(records_in(&complaint, (grx_span){text, size}, "csv"));
    value_of_printed(text, false);
    printed_ambiguously(text);
    template_names(text);
    evaluate(text);
    arena_release(mark);
    return 0;
}
