/* The KS0108's codes, and what the driver's files share. docs/ks0108.md has the facts. */
#ifndef LCD12864_KS0108_INTERNAL_H
#define LCD12864_KS0108_INTERNAL_H

#include "../common/internal.h"

#define DISPLAY_OFF 0x3E
#define DISPLAY_ON 0x3F
#define SET_COLUMN 0x40
#define SET_PAGE 0xB8
#define START_LINE 0xC0

#define HALF_WIDTH 64
#define PAGES 8
/* The bus's name for the chip that shows column x. */
#define CHIP_AT(x) (((x)&HALF_WIDTH) ? LCD12864_BUS_RIGHT : 0)
/* How much of a run from x is on the first chip that it touches. */
#define RUN_ON_CHIP(x, count)                                                                \
    ((x) < HALF_WIDTH && (count) > (uint8_t)(HALF_WIDTH - (x)) ? (uint8_t)(HALF_WIDTH - (x)) \
                                                               : (count))
#define IS_COLUMN_RUN(x, page, count) ((page) < PAGES && (x) + (count) <= LCD12864_WIDTH)

void lcd12864_ks0108_send_settings(lcd12864_t *lcd);
void lcd12864_ks0108_seek(lcd12864_t *lcd, uint8_t x, uint8_t page);
/* A run that may cross the middle. */
void lcd12864_ks0108_write_run(lcd12864_t *lcd, uint8_t kind, uint8_t x, uint8_t page,
                               const uint8_t *bytes, uint8_t count) LCD12864_STACKED;

/* Turns 4 columns of 8 rows, from x on, into 4 of the chip's bytes, `step` apart. `rows` points to
 * the byte that holds x in the top row. */
void lcd12864_ks0108_columns(const uint8_t *rows, uint8_t stride, uint8_t x, uint8_t *columns,
                             uint8_t step) LCD12864_STACKED;
/* Sends 8 rows from x up to `end`, which are multiples of 8, to a page. */
void lcd12864_ks0108_send_rows(lcd12864_t *lcd, const uint8_t *rows, uint8_t stride, uint8_t page,
                               uint8_t x, uint8_t end) LCD12864_STACKED;

#endif
