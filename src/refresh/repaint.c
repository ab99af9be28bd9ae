#include "../ks0108/ks0108_internal.h"
#include "../st7920/st7920_internal.h"
#include "frame.h"

static void resync(lcd12864_canvas_t *canvas)
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    if (WIRING_OF(CANVAS_LCD) & LCD12864_WIRING_KS0108) {
        lcd12864_ks0108_send_settings(CANVAS_LCD);
    } else {
        frame->resync_step = lcd12864_st7920_resync_step(CANVAS_LCD, frame->resync_step);
    }
    if (frame->resync_step == 0) {
        frame->resync = NULL;
    }
}

lcd12864_status_t lcd12864_repaint(lcd12864_canvas_t *canvas)
{
    if (CANVAS->frame) {
        CANVAS->frame->resync = resync;
    }
    return lcd12864_invalidate(CANVAS);
}

lcd12864_status_t lcd12864_repaint_slice(lcd12864_canvas_t *canvas)
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    if (!frame) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (frame->repaint_slice == 0) {
        frame->resync = resync;
    }
    lcd12864_spoil(frame, frame->repaint_slice, 1);
    frame->repaint_slice = (uint8_t)((frame->repaint_slice + 1) % PAGES);
    return LCD12864_OK;
}
