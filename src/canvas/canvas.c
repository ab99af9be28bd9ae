#include "canvas_internal.h"

#if defined(LCD12864_MCS51)
struct lcd12864_canvas LCD12864_DIRECT lcd12864_canvas_state;
#endif

const uint8_t LCD12864_FLASH lcd12864_masks[9] = {0xFF, 0x7F, 0x3F, 0x1F, 0x0F,
                                                  0x07, 0x03, 0x01, 0x00};

void lcd12864_canvas_reset(lcd12864_canvas_t *canvas, lcd12864_t *lcd)
{
    lcd12864_settle(lcd);
    lcd12864_zero(CANVAS, sizeof(struct lcd12864_canvas));
#if !defined(LCD12864_MCS51)
    CANVAS->lcd = lcd;
#endif
    CANVAS->pen.color = LCD12864_SET;
    CANVAS->pen.clip.right = LCD12864_WIDTH;
    CANVAS->pen.clip.bottom = LCD12864_HEIGHT;
    CANVAS->stride = FRAME_STRIDE;
}

uint8_t lcd12864_narrow(lcd12864_box_t LCD12864_NEAR *area, const lcd12864_box_t LCD12864_NEAR *box)
{
    if (area->left < box->left) {
        area->left = box->left;
    }
    if (area->top < box->top) {
        area->top = box->top;
    }
    if (area->right > box->right) {
        area->right = box->right;
    }
    if (area->bottom > box->bottom) {
        area->bottom = box->bottom;
    }
    return area->left < area->right && area->top < area->bottom;
}

void lcd12864_update_visible(lcd12864_canvas_t *canvas)
{
    CANVAS->visible = CANVAS->pen.clip;
    if (CANVAS->pen.rotation == LCD12864_ROTATE_0) {
        (void)lcd12864_narrow(&CANVAS->visible, &CANVAS->window);
    }
}

/* One axis of the clip. Unsigned arithmetic keeps start + length from overflowing. */
#define CLIP_AXIS(start, length, low, high)                               \
    if (CANVAS->length <= 0 || CANVAS->start >= CANVAS->visible.high) {   \
        return 0;                                                         \
    }                                                                     \
    from = CANVAS->visible.low;                                           \
    to = CANVAS->visible.high;                                            \
    end = (uint16_t)((uint16_t)CANVAS->start + (uint16_t)CANVAS->length); \
    if (CANVAS->start < 0) {                                              \
        if (end > COORDINATE_MAX) {                                       \
            return 0;                                                     \
        }                                                                 \
    } else if ((uint8_t)CANVAS->start > from) {                           \
        from = (uint8_t)CANVAS->start;                                    \
    }                                                                     \
    if (end < to) {                                                       \
        to = (uint8_t)end;                                                \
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
    CLIP_AXIS(y, height, top, bottom);
    CLIP_AXIS(x, width, left, right);
    CANVAS->drawn = 1;
    return 1;
}

lcd12864_status_t lcd12864_canvas_finish(lcd12864_canvas_t *canvas)
{
    lcd12864_status_t status = lcd12864_finish(CANVAS_LCD);
    if (CANVAS->status != LCD12864_OK) {
        status = CANVAS->status;
        CANVAS->status = LCD12864_OK;
    }
    return status;
}
