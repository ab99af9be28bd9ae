/* Sends a picture that differs everywhere from the one before. With STEPPED, each step is timed. */
#include "board.h"

static lcd12864_t lcd;
static lcd12864_canvas_t canvas;
static lcd12864_frame_t frame;

static void make_picture(uint8_t inversion)
{
    for (uint16_t i = 0; i < sizeof frame.pixels; i++) {
        frame.pixels[i] = PICTURE_BYTE(i) ^ inversion;
    }
    lcd12864_invalidate(&canvas);
}

#if defined(STEPPED)
static void refresh_in_steps(void)
{
    lcd12864_status_t status;
    lcd12864_refresh_begin(&canvas);
    do {
        MARK(1);
        status = lcd12864_refresh_step(&canvas);
        MARK(0);
    } while (status == LCD12864_BUSY);
}
#endif

int main(void)
{
    SET_UP_MARKER();
    START(&lcd);
    FRAME_CANVAS(&canvas, &lcd, &frame);
    make_picture(0xFF);
    lcd12864_refresh(&canvas);
    make_picture(0x00);
#if defined(STEPPED)
    /* Every kind of step: resynchronising, checksums, sending, and finding nothing to send. */
    static lcd12864_checksums_t checksums;
    lcd12864_use_checksums(&canvas, &checksums);
    lcd12864_repaint(&canvas);
    refresh_in_steps();
    refresh_in_steps();
#else
    MARK(1);
    lcd12864_refresh(&canvas);
    MARK(0);
#endif
    for (;;) {
    }
}
