/* The glyphs that stand in for the ST7920's ROM. make_rom.c writes the tables at build time. */
#ifndef SIM_MODULE_ROM_H
#define SIM_MODULE_ROM_H

#include <stdint.h>

typedef struct {
    uint16_t unicode;  /* 0 where the ROM has no character */
    uint16_t rows[16]; /* bit 15 is the leftmost dot */
} glyph_t;

enum {
    FIRST_LEAD = 0xA1,
    HALF_WIDTH_GLYPHS = 128,
    GB2312_ROW = 94,                 /* trail bytes A1-FE */
    GB2312_GLYPHS = 87 * GB2312_ROW, /* A1A1-F7FE */
    BIG5_LOW_TRAILS = 63,            /* 40-7E, which come before A1-FE */
    BIG5_ROW = BIG5_LOW_TRAILS + GB2312_ROW,
    BIG5_GLYPHS = 54 * BIG5_ROW + 32 /* A140-D75F */
};

extern const glyph_t lcdsim_half_width_rom[HALF_WIDTH_GLYPHS];
extern const glyph_t lcdsim_gb2312_rom[GB2312_GLYPHS];
extern const glyph_t lcdsim_big5_rom[BIG5_GLYPHS];

#endif
