/* The KS0108 driver.
 *
 * x runs from 0 to 127 across both chips. A page is 8 rows, 0-7 from the top, and a byte is one
 * column of a page with bit 0 at the top. The chip has no font: draw text on a canvas. */
#ifndef LCD12864_KS0108_H
#define LCD12864_KS0108_H

#include "display.h"

#define LCD12864_KS0108_DATASHEET LCD12864_TIMING_NS(12000, 12000) /* a 250 kHz module */
#define LCD12864_KS0108_SLOW LCD12864_TIMING_NS(20000, 20000)
#define LCD12864_KS0108_FAST LCD12864_TIMING_NS(7500, 7500)

LCD12864_BEGIN_C

/* Brings the module from any state to a blank screen that is switched on. Takes about 65 ms. The
 * bus must outlive the handle. After a second init, set the canvas up again too. */
#define lcd12864_ks0108_init(lcd, bus) \
    lcd12864_ks0108_init_timed(lcd, bus, LCD12864_KS0108_DATASHEET)
lcd12864_status_t lcd12864_ks0108_init_timed(lcd12864_t *lcd, lcd12864_bus_t *bus,
                                             lcd12864_timing_t timing);
/* Sends every setting again, without flicker, in case noise changed one. */
lcd12864_status_t lcd12864_ks0108_resync(lcd12864_t *lcd);

lcd12864_status_t lcd12864_ks0108_clear(lcd12864_t *lcd);
/* RAM is kept, and can be drawn on, while the display is off. */
lcd12864_status_t lcd12864_ks0108_display(lcd12864_t *lcd, uint8_t on) LCD12864_STACKED;
/* Sets the start line: the picture moves up by 0-63 rows and wraps round. Coordinates still name
 * places in RAM. */
lcd12864_status_t lcd12864_ks0108_scroll(lcd12864_t *lcd, uint8_t rows) LCD12864_STACKED;

/* The smallest and quickest way to show a picture. It must be 128x64 and LCD12864_PAGES. */
lcd12864_status_t lcd12864_ks0108_show_screen(lcd12864_t *lcd, const lcd12864_bitmap_t *bitmap);
/* Shows any bitmap with its top left at (x, y), clipped to the screen; LCD12864_PAGES is quickest.
 * y must be a multiple of 8, and the height is padded to one with blank dots. */
#define lcd12864_ks0108_show(lcd, x, y, bitmap) lcd12864_ks0108_show_part(lcd, x, y, bitmap, NULL)
lcd12864_status_t lcd12864_ks0108_show_part(lcd12864_t *lcd, int16_t x, int16_t y,
                                            const lcd12864_bitmap_t *bitmap,
                                            const lcd12864_part_t *part) LCD12864_STACKED;

/* `count` columns from RAM. The run may cross from one chip to the other, but must fit. */
lcd12864_status_t lcd12864_ks0108_write(lcd12864_t *lcd, uint8_t x, uint8_t page,
                                        const uint8_t *bytes, uint8_t count) LCD12864_STACKED;
/* The reverse, where R/W is wired. */
lcd12864_status_t lcd12864_ks0108_read(lcd12864_t *lcd, uint8_t x, uint8_t page, uint8_t *bytes,
                                       uint8_t count) LCD12864_STACKED;

#define LCD12864_KS0108_LEFT 0
#define LCD12864_KS0108_RIGHT 1
#define LCD12864_KS0108_STATUS_BUSY 0x80
#define LCD12864_KS0108_STATUS_OFF 0x20
#define LCD12864_KS0108_STATUS_RESET 0x10
lcd12864_status_t lcd12864_ks0108_read_status(lcd12864_t *lcd, uint8_t half, uint8_t *status)
    LCD12864_STACKED;

LCD12864_END_C

#endif
