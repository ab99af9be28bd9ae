/* How much a stream of bytes looks like the work of a driver for each controller.
 *
 * Each different thing that a driver would send earns points, and each that it would not loses
 * some. Repeats count for little, so a long stream of noise cannot outweigh a short true one. */
#ifndef SIM_DETECT_GRAMMAR_H
#define SIM_DETECT_GRAMMAR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A byte written to the module, with this bit set if it is data. */
typedef uint16_t token_t;
#define TOKEN_DATA 0x100

/* Below this score, a stream is not taken for a display's. */
#define GRAMMAR_THRESHOLD 14.0f

float grammar_st7920(const token_t *tokens, size_t count);
float grammar_ks0108(const token_t *tokens, size_t count);
/* A 1602 character LCD shares the ST7920's basic instructions, but not its line addresses. */
bool grammar_is_hd44780(const token_t *tokens, size_t count);
/* BIG5 has trail bytes below 80H, and GB2312 has none. */
bool grammar_is_big5(const token_t *tokens, size_t count);

#endif
