#include "convert/emit/names.h"

#include <ctype.h>
#include <string.h>

#include "convert/text/charset.h"

/* Matched without regard to case, as A51 does. */
static const char taken_names[] =
    /* C and C++ */
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl "
    "concept const consteval constexpr constinit continue decltype default delete do double else "
    "enum explicit export extern false float for friend goto if inline int long main mutable "
    "namespace new noexcept not not_eq null nullptr operator or or_eq private protected public "
    "register requires restrict return short signed sizeof static std struct switch template this "
    "throw true try typedef typeid typename typeof union unsigned using virtual void volatile "
    "while "
    "xor xor_eq linux unix i386 avr offsetof "
    /* Keil C51, SDCC and the 8051's assembler */
    "alien at banked bdata bit code compact critical data far idata interrupt large near pdata "
    "reentrant sbit sfr sfr16 small xdata a ab acc add b c call clr db dec div dptr ds dw end equ "
    "high ie inc ip jmp low mod mov mul name nop org p0 p1 p2 p3 pc pop psw push r0 r1 r2 r3 r4 r5 "
    "r6 r7 ret set sp swap "
    /* Functions that compilers know without a header, and Arduino's */
    "abort abs acos asin atan ceil clock conj cos cosh erf exit exp floor fma free gamma index j0 "
    "j1 jn log log10 log2 logb malloc nan pow printf putchar puts rand remainder remove rename "
    "rindex round scanf signal sin sinh sqrt tan tanh time trunc y0 y1 yn byte delay init input "
    "loop map max millis min output random serial setup string tone word ";

static bool is_name_character(uint32_t character)
{
    return character < 0x80 && (isalnum((int)character) || character == '_');
}

bool convert_is_free_name(const char *name)
{
    const size_t length = strlen(name);
    convert_buffer_t word = {0};
    bool is_free =
        isalpha((uint8_t)name[0]) && !(length > 2 && strcmp(name + length - 2, "_t") == 0);
    convert_print(&word, " %s ", name);
    for (size_t i = 1; i <= length; i++) {
        is_free = is_free && is_name_character(word.bytes[i]);
        word.bytes[i] = (uint8_t)tolower(word.bytes[i]);
    }
    is_free = is_free && !strstr(taken_names, convert_string(&word));
    convert_buffer_free(&word);
    return is_free;
}

void convert_derive_name(const char *path, const char *kind, convert_buffer_t *name)
{
    const char *const slash = strrchr(path, '/');
    const char *const base = slash ? slash + 1 : path;
    const uint8_t *const end = (const uint8_t *)base + strcspn(base, ".");
    convert_buffer_t stem = {0};
    bool needs_gap = false;
    for (const uint8_t *at = (const uint8_t *)base; at < end && stem.size < 48;) {
        const uint32_t character = convert_next_utf8(&at, end);
        if (character < 0x80 && !isalnum((int)character)) {
            needs_gap = stem.size > 0;
            continue;
        }
        /* Numbers keep two Chinese file names apart. */
        convert_print(&stem, character < 0x80 ? "%s%c" : "%su%04x", needs_gap ? "_" : "",
                      character);
        needs_gap = false;
    }
    const char *const text = convert_string(&stem);
    if (convert_is_free_name(text)) {
        convert_print(name, "%s", text);
    } else if (isalpha((uint8_t)text[0])) {
        convert_print(name, "%s_%s", text, kind);
    } else {
        convert_print(name, "%s%s%s", kind, stem.size ? "_" : "", text);
    }
    convert_buffer_free(&stem);
}

/* The pairs that open or close a comment or start a trigraph. */
static bool is_risky_pair(uint32_t first, uint32_t second)
{
    return (first == '*' && second == '/') || (first == '/' && second == '*') ||
           (first == '?' && second == '?');
}

void convert_append_word(convert_buffer_t *line, const char *word)
{
    bool is_plain = *word != '\0';
    for (const uint8_t *at = (const uint8_t *)word; *at; at++) {
        is_plain = is_plain && (*at >= 0x80 || isalnum(*at) || strchr("_-+=.,/:@", *at));
    }
    convert_print(line, "%s%s", line->size ? " " : "", is_plain ? "" : "'");
    for (const uint8_t *at = (const uint8_t *)word; *at; at++) {
        convert_print(line,
                      *at == '\''                   ? "'\\'%c"
                      : is_risky_pair(at[0], at[1]) ? "%c''"
                                                    : "%c",
                      *at);
    }
    convert_print(line, "%s", is_plain ? "" : "'");
}

void convert_append_comment_text(convert_buffer_t *source, const char *text, size_t length,
                                 bool is_assembly)
{
    const uint8_t *const end = (const uint8_t *)text + length;
    uint32_t previous = 0;
    for (const uint8_t *at = (const uint8_t *)text; at < end;) {
        const uint8_t *start = at;
        const uint32_t character = convert_next_utf8(&at, end);
        /* A51's macro processor acts on % even in a comment. */
        if (!convert_is_printable(character) || (is_assembly && character == '%') ||
            (character == '\\' && strspn((const char *)at, " ") >= (size_t)(end - at))) {
            while (start < at) {
                convert_print(source, "\\x%02X", *start++);
            }
        } else {
            convert_print(source, "%s", is_risky_pair(previous, character) ? " " : "");
            convert_append_utf8(source, character);
        }
        previous = character;
    }
}

void convert_append_closing_record(convert_buffer_t *source, const char *command)
{
    convert_buffer_t ascii = {0};
    for (const uint8_t *at = (const uint8_t *)command; *at; at++) {
        convert_print(&ascii, *at < 0x80 ? "%c" : "\\x%02X", *at);
    }
    convert_print(source, "\n/* Rewritten by: ");
    convert_append_comment_text(source, convert_string(&ascii), ascii.size, false);
    convert_print(source, " */\n");
    convert_buffer_free(&ascii);
}
