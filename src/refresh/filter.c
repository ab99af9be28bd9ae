#include "frame.h"

lcd12864_status_t lcd12864_use_filter(lcd12864_canvas_t *canvas, lcd12864_stage_t filter,
                                      void *record) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    if (!frame) {
        return LCD12864_ERROR_ARGUMENT;
    }
    lcd12864_zero(frame->known, sizeof frame->known);
    frame->record = record;
    frame->filter = NULL;
    if (record) {
        frame->filter = filter;
    }
    return LCD12864_OK;
}
