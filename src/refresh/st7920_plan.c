#include "../st7920/st7920_internal.h"
#include "frame.h"

#define WORDS_IN_ROW 16

uint8_t lcd12864_st7920_plan(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    lcd12864_stepper_t *const stepper = &frame->stepper;
    const uint8_t *pixels;
    uint16_t words = 0;
    uint8_t word = stepper->word;
    uint8_t y = stepper->row;
    for (; y < HALF_HEIGHT; y++, word = 0, stepper->addressed = 0) {
        words = (uint16_t)((uint16_t)frame->dirty[y] << 8 | frame->dirty[y + HALF_HEIGHT]);
        if (words && word < WORDS_IN_ROW && (words = (uint16_t)(words << word)) != 0) {
            break;
        }
    }
    if (y == HALF_HEIGHT) {
        return 0;
    }
    stepper->row = y;
    stepper->word = word;
    if ((CANVAS_LCD->function_set & (EXTENDED | FUNCTION_SET_UNSURE)) != EXTENDED) {
        lcd12864_st7920_enter(CANVAS_LCD, EXTENDED);
        return 1;
    }
    for (; !(words & 0x8000u); words = (uint16_t)(words << 1)) {
        word++;
    }
    if (stepper->addressed && (uint8_t)(word - stepper->word) <= BRIDGE_WORDS(CANVAS_LCD)) {
        word = stepper->word;
    } else {
        stepper->queue[0] = (uint8_t)(GDRAM_ADDRESS | y | (CANVAS_LCD->flags & ON_PAGE_1));
        stepper->queue[1] = GDRAM_ADDRESS | word;
        stepper->queued = stepper->instructions = 2;
        stepper->addressed = 1;
    }
    stepper->word = (uint8_t)(word + 1);
    if (word >= TILES_ACROSS) {
        word = (uint8_t)(word - TILES_ACROSS);
        y = (uint8_t)(y + HALF_HEIGHT);
    }
    pixels = &frame->pixels[(uint16_t)(y * FRAME_STRIDE + word * 2)];
    stepper->queue[stepper->queued++] = pixels[0];
    stepper->queue[stepper->queued++] = pixels[1];
    word = (uint8_t)~ONLY_DOT(word);
    frame->dirty[y] &= word;
    if (CANVAS->drawn) {
        frame->known[y / TILE_HEIGHT] &= word;
    }
    return 1;
}
