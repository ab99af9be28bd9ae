/* What the converter makes and the library reads. docs/formats.md gives the bytes. */
#ifndef LCD12864_ASSETS_H
#define LCD12864_ASSETS_H

#include "target.h"

/* Bitmap flags: one layout, plus LCD12864_IN_FLASH if the bytes were declared LCD12864_FLASH. */
#define LCD12864_ROWS 0x00  /* 逐行式, bit 7 leftmost: as the ST7920 and the canvas */
#define LCD12864_PAGES 0x01 /* 列行式, bit 0 topmost: as the KS0108 */
#define LCD12864_IN_FLASH 0x80

typedef struct {
    const uint8_t *bytes;
    uint16_t width;
    uint16_t height;
    uint8_t flags;
} lcd12864_bitmap_t;

/* Initialises a bitmap of format version 1. */
/* clang-format off */
#define LCD12864_BITMAP_V1(bytes, width, height, flags) {(bytes), (width), (height), (flags)}
/* clang-format on */

/* A font, and a table from Unicode to the ST7920's ROM codes, are byte arrays in flash that begin
 * with their format version: `const lcd12864_font_t LCD12864_FLASH name[]`. */
typedef uint8_t lcd12864_font_t;
typedef uint8_t lcd12864_charmap_t;

LCD12864_BEGIN_C

/* Printable ASCII. */
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_4x6[];
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_5x7[];
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_6x10[];
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_6x10_proportional[];
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_8x13[];
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_10x20[];
/* 20 dots wide: the digits, the space and + - . : % */
extern const lcd12864_font_t LCD12864_FLASH lcd12864_font_digits[];

/* Every character of the ROM, about 30 KB each. `lcd12864 strings` makes small ones. */
extern const lcd12864_charmap_t LCD12864_FLASH lcd12864_charmap_gb2312[];
extern const lcd12864_charmap_t LCD12864_FLASH lcd12864_charmap_big5[];

LCD12864_END_C

#endif
