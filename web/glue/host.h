/* How the page's worker and the C talk. An exported function takes no arguments: it reads the
 * fields of a request and writes those of a reply. worker/wasm.js is the other side. */
#ifndef WEB_GLUE_HOST_H
#define WEB_GLUE_HOST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "board/text.h"

#ifdef __wasm__
#define WEB_IMPORT(name) __attribute__((import_module("host"), import_name(#name))) name
#define WEB_EXPORT(name) __attribute__((export_name(#name))) void name(void)
#else
#define WEB_IMPORT(name) name
#define WEB_EXPORT(name) \
    void name(void);     \
    void name(void)
#endif

/* A field that is absent is empty or 0. Text and bytes last until the exported function returns. */
const char *WEB_IMPORT(request_text)(const char *name);
const uint8_t *WEB_IMPORT(request_bytes)(const char *name, size_t *size);
double WEB_IMPORT(request_number)(const char *name);

/* Inside a list, `name` is NULL. */
void WEB_IMPORT(reply_text)(const char *name, const char *text);
void WEB_IMPORT(reply_bytes)(const char *name, const void *bytes, size_t size);
void WEB_IMPORT(reply_number)(const char *name, double number);
void WEB_IMPORT(reply_begin_object)(const char *name);
void WEB_IMPORT(reply_begin_list)(const char *name);
void WEB_IMPORT(reply_end)(void);

/* Draws a character `size` dots high with the browser's font, in a square of 3 * size with the pen
 * at (size, 2 * size). Returns the advance. */
int32_t WEB_IMPORT(draw_glyph)(uint32_t character, int32_t size, uint8_t *rgba);

bool request_flag(const char *name);
int32_t request_integer(const char *name);
/* The index of the field's text in `choices`, which ends with NULL; 0 if it is not there. */
size_t request_choice(const char *name, const char *const *choices);

/* As a list: English, then Chinese. */
void reply_both(const char *name, const char *english, const char *chinese);
void reply_error(const board_text_t *error);

#endif
