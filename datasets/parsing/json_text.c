#include "datasets/parsing/json_text.h"

#include "datasets/parsing/words.h"

#include <string.h>

enum { MEMORY_PER_BYTE = 24 };

/* Python writes NaN for a missing value, which JSON does not have. An empty text takes its place.
 */
static void replace_nans(char *text, size_t length) {
    bool quoted = false;
    for (size_t i = 0; i + 3 < length; i++) {
        quoted ^= text[i] == '"';
        if (quoted) {
            i += text[i] == '\\';
        } else if (strncmp(text + i, "NaN", 3) == 0) {
            text[i] = ' ';
            text[++i] = '"';
            text[++i] = '"';
        }
    }
}

json_t *grx_load_json(grx_reader *reader) {
    grx_span text;
    if (!grx_reader_take_all(&text, reader, MEMORY_PER_BYTE) || !grx_check_nesting(reader, text))
        return NULL;
    replace_nans(reader->input.buffer + reader->input.begin, text.length);
    json_error_t problem;
    json_t *root = json_loadb(text.start, text.length, 0, &problem);
    if (root)
        return root;
    const enum json_error_code code = json_error_code(&problem);
    reader->input.line = problem.line > 0 ? (uint64_t)problem.line : 0;
    if (code == json_error_out_of_memory)
        grx_error_set(reader->error, GRX_NO_MEMORY, "out of memory reading JSON");
    else
        grx_input_error(&reader->input, reader->error, "not valid JSON: %s%s", problem.text,
                        code == json_error_premature_end_of_input ? "; the file is cut short"
                        : code == json_error_invalid_utf8 ? "; name its encoding with --encoding"
                                                          : "");
    return NULL;
}
