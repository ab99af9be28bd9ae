#include "canvas_internal.h"

#if defined(LCD12864_MCS51)
struct lcd12864_canvas LCD12864_NEAR lcd12864_canvas_state;
#endif

NEVER_INLINE void lcd12864_canvas_reset(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
{
    USE_BASE_REGISTER(canvas);
    lcd12864_settle(lcd);
    lcd12864_zero_state(CANVAS, sizeof(struct lcd12864_canvas));
#if !defined(LCD12864_MCS51)
    CANVAS->lcd = lcd;
#endif
    CANVAS->pen.color = LCD12864_SET;
    CANVAS->pen.clip.right = LCD12864_WIDTH;
    CANVAS->pen.clip.bottom = LCD12864_HEIGHT;
    CANVAS->stride = FRAME_STRIDE;
    CANVAS->band_rows = LCD12864_HEIGHT;
}

void lcd12864_update_visible(lcd12864_canvas_t *canvas)
{
    uint8_t side = 0;
    USE_BASE_REGISTER(canvas);
    do {
        uint8_t edge = ((const uint8_t LCD12864_NEAR *)&CANVAS->pen.clip)[side];
        const uint8_t window = ((const uint8_t LCD12864_NEAR *)&CANVAS->window)[side];
        /* Left and top take the larger, right and bottom the smaller. */
        if (!CANVAS->pen.rotation && ((side & 2) ? window < edge : window > edge)) {
            edge = window;
        }
        ((uint8_t LCD12864_NEAR *)&CANVAS->visible)[side] = edge;
    } while (++side != (uint8_t)sizeof(lcd12864_box_t));
}

/* One axis of the clip. Unsigned arithmetic keeps start + length from overflowing. */
#define CLIP_AXIS(start, length, low, high)                               \
    if (CANVAS->length < 0) {                                             \
        return 0;                                                         \
    }                                                                     \
    end = (uint16_t)((uint16_t)CANVAS->start + (uint16_t)CANVAS->length); \
    from = (uint8_t)CANVAS->start;                                        \
    if ((uint16_t)CANVAS->start > 0xFF) {                                 \
        if (CANVAS->start >= 0 || (int16_t)end < 0) {                     \
            return 0;                                                     \
        }                                                                 \
        from = 0;                                                         \
    }                                                                     \
    to = CANVAS->visible.high;                                            \
    if (end < to) {                                                       \
        to = (uint8_t)end;                                                \
    }                                                                     \
    if (from < CANVAS->visible.low) {                                     \
        from = CANVAS->visible.low;                                       \
    }                                                                     \
    if (from >= to) {                                                     \
        return 0;                                                         \
    }                                                                     \
    CANVAS->area.low = from;                                              \
    CANVAS->area.high = to

uint8_t lcd12864_clip_job(lcd12864_canvas_t *canvas)
{
    uint16_t end;
    uint8_t from;
    uint8_t to;
    USE_BASE_REGISTER(canvas);
    CLIP_AXIS(y, height, top, bottom);
    CLIP_AXIS(x, width, left, right);
    CANVAS->drawn = 1;
    return 1;
}

NEVER_INLINE lcd12864_status_t lcd12864_canvas_finish(lcd12864_canvas_t *canvas)
{
    lcd12864_status_t status;
    USE_BASE_REGISTER(canvas);
    status = lcd12864_finish(CANVAS_LCD);
    if (CANVAS->status != LCD12864_OK) {
        status = CANVAS->status;
        CANVAS->status = LCD12864_OK;
    }
    return status;
}
