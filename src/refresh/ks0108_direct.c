#include "../canvas/canvas_internal.h"
#include "../ks0108/ks0108_internal.h"

/* Moves only the columns of the job's area, between the chip and a tile of rows. */
static void transfer_columns(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
{
    const uint8_t kind = (uint8_t)(LCD12864_BUS_DATA | CHIP_AT(CANVAS->area.left));
    uint8_t x;
    uint8_t row;
    lcd12864_ks0108_seek(LCD, CANVAS->area.left, CANVAS->window.top >> 3);
    if (!CANVAS->drawn) {
        (void)BUS_READ(kind);
    }
    for (x = CANVAS->area.left; x < CANVAS->area.right; x++) {
        uint8_t *const rows = CANVAS->buffer + ((x >> 3) & 1);
        const uint8_t dot = ONLY_DOT(x & 7);
        uint8_t column = 0;
        if (CANVAS->drawn) {
            for (row = 0; row < 2 * TILE_HEIGHT; row = (uint8_t)(row + 2)) {
                column = (uint8_t)(column >> 1 | ((rows[row] & dot) ? 0x80 : 0));
            }
            BUS_PUT(kind, column);
        } else {
            for (row = 0, column = BUS_READ(kind); column; row = (uint8_t)(row + 2), column >>= 1) {
                if (column & 1) {
                    rows[row] |= dot;
                }
            }
        }
    }
}

static void transfer(lcd12864_canvas_t *canvas)
{
    transfer_columns(CANVAS, CANVAS_LCD);
}

static void paint(lcd12864_canvas_t *canvas)
{
    lcd12864_settle(CANVAS_LCD);
    lcd12864_paint_direct(CANVAS, TILE_WIDTH, TILE_HEIGHT, transfer);
}

lcd12864_status_t lcd12864_ks0108_direct_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
    LCD12864_STACKED
{
    lcd12864_canvas_reset(CANVAS, LCD);
    if (!(WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    return lcd12864_attach_direct(CANVAS, paint);
}
