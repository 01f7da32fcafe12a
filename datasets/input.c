#include "datasets/input.h"

#include "algorithms/core/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHUNK ((size_t)GRX_BLOCK)

enum { LONGEST_LINE_END = 3 };

void grx_input_error(const grx_input *input, grx_error *error, const char *format, ...) {
    char cause[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    const char *name = input->source ? grx_source_name(input->source) : "text",
               *member = input->source ? grx_source_member(input->source) : NULL;
    char place[sizeof error->message] = "";
    if (member)
        snprintf(place, sizeof place, " (member %.900s)", member);
    if (input->line)
        grx_error_set(error, GRX_INVALID, "%s%s: line %" PRIu64 ": %s", name, place, input->line,
                      cause);
    else
        grx_error_set(error, GRX_INVALID, "%s%s: %s", name, place, cause);
}

static bool undecodable(grx_input *input, grx_error *error) {
    grx_span rest = grx_input_unread(input);
    for (input->line++; rest.length;) {
        const size_t left = rest.length;
        input->line += grx_span_line(&rest).length < left;
    }
    return grx_input_fail(input, error,
                          "the text is cut short or is not %s; name its encoding with --encoding",
                          input->encoding);
}

static bool convert_chunk(grx_input *input, grx_error *error) {
    size_t got = 0;
    if (input->raw_count < CHUNK &&
        !grx_source_read(&got, input->source, input->raw + input->raw_count,
                         CHUNK - input->raw_count, error))
        return false;
    const size_t available = input->raw_count + got;
    char *from = input->raw, *to = input->buffer + input->end;
    size_t left = available, room = input->capacity - input->end - 1;
    const bool invalid =
        iconv(input->converter, &from, &left, &to, &room) == (size_t)-1 && errno == EILSEQ;
    input->end = (size_t)(to - input->buffer);
    memmove(input->raw, from, left);
    input->raw_count = left;
    input->ended = available == 0;
    return !(invalid || (left && left == available && !got)) || undecodable(input, error);
}

static bool read_chunk(grx_input *input, grx_error *error) {
    size_t got;
    if (!grx_source_read(&got, input->source, input->buffer + input->end, CHUNK, error))
        return false;
    input->end += got;
    input->ended = got == 0;
    return true;
}

bool grx_input_fill(grx_input *input, size_t wanted, grx_error *error) {
    while (input->end - input->begin < wanted && !input->ended) {
        if (input->buffer && input->begin) {
            memmove(input->buffer, input->buffer + input->begin, input->end - input->begin);
            input->end -= input->begin;
            input->begin = 0;
        }
        if (!grx_grow(&input->buffer, &input->capacity, input->end + CHUNK + 1, 1, error) ||
            !(input->converting ? convert_chunk(input, error) : read_chunk(input, error)))
            return false;
        input->buffer[input->end] = '\0';
    }
    return true;
}

static const char *marked_encoding(grx_span head) {
    static const struct {
        grx_span mark;
        const char *encoding;
    } marks[] = {{{"\xef\xbb\xbf", 3}, "UTF-8"},
                 {{"\xff\xfe\0\0", 4}, "UTF-32LE"},
                 {{"\0\0\xfe\xff", 4}, "UTF-32BE"},
                 {{"\xff\xfe", 2}, "UTF-16LE"},
                 {{"\xfe\xff", 2}, "UTF-16BE"}};
    for (size_t i = 0; i < GRX_COUNT(marks); i++)
        if (head.length >= marks[i].mark.length &&
            memcmp(head.start, marks[i].mark.start, marks[i].mark.length) == 0)
            return marks[i].encoding;
    return NULL;
}

/* Without a mark, UTF-16 shows by the zero bytes of its separators and digits. */
static const char *unmarked_encoding(grx_span head) {
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < head.length; i++)
        zeros[i % 2] += head.start[i] == '\0';
    if (zeros[1] > head.length / 16 && zeros[1] > 4 * zeros[0])
        return "UTF-16LE";
    return zeros[0] > head.length / 16 && zeros[0] > 4 * zeros[1] ? "UTF-16BE" : "UTF-8";
}

/* Of an XML declaration. One that can be read as it stands is not UTF-16, whatever it says. */
static const char *declared_encoding(char *name, size_t size, grx_span head) {
    const grx_span line = grx_span_line(&head);
    const char *end = grx_span_starts(line, "<?xml") ? memchr(line.start, '>', line.length) : NULL;
    const char *key =
        end ? memmem(line.start, (size_t)(end - line.start), "encoding", strlen("encoding")) : NULL;
    if (!key)
        return NULL;
    const char *text = key + strlen("encoding") + strspn(key + strlen("encoding"), " =\"'");
    snprintf(name, size, "%.*s", (int)strcspn(text, "\"'?>"), text);
    return grx_span_starts(grx_span_of(name), "UTF") ? NULL : name;
}

/* Windows files called Shift_JIS are really code page 932, which has more characters. The other
 * names are glibc's, which GNU libiconv lacks. */
static const char *name_for_iconv(const char *encoding) {
    static const char *const aliases[][2] = {
        {"Shift_JIS", "CP932"},   {"Shift-JIS", "CP932"},  {"SJIS", "CP932"},
        {"Windows-31J", "CP932"}, {"MS932", "CP932"},      {"utf8", "UTF-8"},
        {"utf16", "UTF-16"},      {"utf16le", "UTF-16LE"}, {"utf16be", "UTF-16BE"},
        {"utf32", "UTF-32"},      {"eucjp", "EUC-JP"}};
    for (size_t i = 0; i < GRX_COUNT(aliases); i++)
        if (grx_span_is(grx_span_of(encoding), aliases[i][0]))
            return aliases[i][1];
    return encoding;
}

static bool start_converting(grx_input *input, grx_error *error) {
    input->converter = iconv_open("UTF-8", name_for_iconv(input->encoding));
    if ((intptr_t)input->converter == -1)
        return grx_fail(error, GRX_INVALID, "unknown encoding '%s' ('iconv -l' lists them)",
                        input->encoding);
    input->converting = true;
    input->raw = input->buffer;
    input->raw_count = input->end;
    input->buffer = NULL;
    input->end = input->capacity = 0;
    input->ended = false;
    return true;
}

bool grx_input_init(grx_input *input, const char *path, const char *member, const char *encoding,
                    grx_error *error) {
    *input = (grx_input){0};
    if (!(input->source = grx_source_open(path, member, error)) ||
        !grx_input_fill(input, CHUNK / 2, error))
        return false;
    if (encoding && strcmp(encoding, GRX_BINARY) == 0) {
        snprintf(input->encoding, sizeof input->encoding, GRX_BINARY);
        return true;
    }
    char declared[sizeof input->encoding];
    if (!encoding)
        encoding = declared_encoding(declared, sizeof declared, grx_input_unread(input));
    const char *marked = marked_encoding(grx_input_unread(input));
    if (marked || !encoding)
        encoding = marked ? marked : unmarked_encoding(grx_input_unread(input));
    snprintf(input->encoding, sizeof input->encoding, "%s", encoding);
    if (!grx_span_is(grx_span_of(encoding), "UTF-8") &&
        !(start_converting(input, error) && grx_input_fill(input, CHUNK / 2, error)))
        return false;
    while (grx_span_starts(grx_input_unread(input), "\xef\xbb\xbf"))
        input->begin += 3;
    return true;
}

void grx_input_clear(grx_input *input) {
    grx_source_close(input->source);
    if (input->converting)
        iconv_close(input->converter);
    free(input->raw);
    free(input->buffer);
    *input = (grx_input){0};
}

/* The offset of the first CR or LF from `from` on, or the length. The text ends in a NUL. */
static size_t find_line_end(grx_span text, size_t from) {
    for (;; from++) {
        from += strcspn(text.start + from, "\r\n");
        if (text.start[from] || from == text.length)
            return from;
    }
}

bool grx_input_line(grx_span *line, grx_input *input, grx_error *error) {
    grx_span text = grx_input_unread(input);
    size_t length = find_line_end(text, 0);
    while (length + LONGEST_LINE_END > text.length && !input->ended) {
        if (length > GRX_MAX_LINE) {
            input->line++;
            return grx_input_fail(input, error, "the line passes the limit of %zu MiB",
                                  GRX_MAX_LINE >> 20);
        }
        if (!grx_input_fill(input, text.length + 1, error))
            return false;
        text = grx_input_unread(input);
        length = find_line_end(text, length);
    }
    *line = (grx_span){text.length ? text.start : NULL, length};
    if (!text.length)
        return true;
    grx_span rest = grx_span_after(text, length);
    grx_span_line(&rest);
    input->begin = input->end - rest.length;
    input->line++;
    /* Control-Z is the end-of-file mark of old DOS tools. */
    while (line->length && line->start[line->length - 1] == '\x1a')
        line->length--;
    return true;
}
