/* The one place where users' text files are decoded. */
#ifndef CONVERT_TEXT_DECODE_H
#define CONVERT_TEXT_DECODE_H

#include "convert/base/log.h"
#include "convert/text/charset.h"

typedef enum {
    CONVERT_DETECT,
    CONVERT_UTF8,
    CONVERT_WINDOWS_1252,
    CONVERT_GBK_TEXT,
    CONVERT_BIG5_TEXT,
    CONVERT_UTF16LE,
    CONVERT_UTF16BE,
    CONVERT_UTF32LE,
    CONVERT_UTF32BE
} convert_encoding_t;

/* By convert_encoding_t; NULL ends the list. */
extern const char *const convert_encoding_names[];

typedef struct {
    const char *name; /* for messages */
    const uint8_t *bytes;
    size_t size;
} convert_file_t;

typedef struct {
    const char *name;
    /* Lines end in LF; bytes that mean nothing have become CONVERT_INVALID. */
    convert_buffer_t utf8;
    convert_encoding_t encoding;
    convert_encoding_t rival; /* another that fits about as well, or CONVERT_DETECT */
} convert_text_t;

/* A byte-order mark outranks `encoding`. Fails on a file that is not text. */
bool convert_decode(const convert_file_t *file, convert_encoding_t encoding, convert_text_t *text,
                    convert_log_t *log);
/* Names the ambiguity, if there is one. For callers whose result depends on it. */
void convert_warn_of_rival(const convert_text_t *text, convert_log_t *log);
/* The codes that a compiler finds in the literals of a file saved this way. */
convert_codes_t convert_codes_of_encoding(convert_encoding_t encoding);

#endif
