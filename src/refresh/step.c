#include "frame.h"

#define KS0108_BURST 4 /* bytes for each half: 80 us on the slowest module */

/* How the driver learns that a transfer is unfinished. */
#if defined(LCD12864_MCS51)
#define SET_PENDING(display, stepper) ((display)->complete = complete)
#define CLEAR_PENDING(display) ((display)->complete = NULL)
#define PENDING_STEPPER (&CANVAS->frame->stepper)
#else
#define SET_PENDING(display, stepper) ((display)->pending = &(stepper)->pending)
#define CLEAR_PENDING(display) ((display)->pending = NULL)
#define PENDING_STEPPER ((lcd12864_stepper_t *)LCD->pending)
#endif

static void send_queued(lcd12864_t *lcd, lcd12864_stepper_t *stepper) LCD12864_STACKED
{
    uint8_t kind = stepper->kind;
    uint8_t count = 1;
    if (WIRING & LCD12864_WIRING_KS0108) {
        count = (kind & LCD12864_BUS_ALTERNATE) ? 2 * KS0108_BURST : KS0108_BURST;
    }
    if (stepper->sent >= stepper->instructions) {
        kind |= LCD12864_BUS_DATA;
    } else if (count > stepper->instructions) {
        count = stepper->instructions;
    }
    BUS_WRITE(kind, &stepper->queue[stepper->sent], count);
    stepper->sent = (uint8_t)(stepper->sent + count);
}

static void release_bus(lcd12864_t *lcd)
{
    BUS_WAIT_US(0);
}

/* Another call wants the bus: it must not find half an address, or half a word. */
static void send_rest(lcd12864_t *lcd) LCD12864_STACKED
{
    lcd12864_stepper_t *const stepper = PENDING_STEPPER;
    lcd12864_frame_t *const frame = FRAME_OF(stepper->canvas);
    CLEAR_PENDING(LCD);
    while (stepper->phase == PHASE_RESYNC && frame->resync) {
        frame->resync(stepper->canvas);
    }
    while (stepper->sent < stepper->queued) {
        send_queued(LCD, stepper);
    }
    stepper->addressed = 0;
    if (LCD->status != LCD12864_OK) {
        lcd12864_spoil(frame, 0, LCD12864_HEIGHT / TILE_HEIGHT);
    }
}

/* SDCC cannot point to a stacked function from a plain pointer. */
static void complete(lcd12864_t *lcd)
{
    send_rest(LCD);
}

static void begin_pass(lcd12864_canvas_t *canvas, lcd12864_stepper_t *stepper) LCD12864_STACKED
{
    stepper->pending.complete = complete;
    stepper->canvas = CANVAS;
    stepper->row = 0;
    stepper->word = 0;
    stepper->addressed = 0;
    stepper->sent = stepper->queued = 0;
    CANVAS->frame->filter_top = 0;
    CANVAS->drawn = 0;
    /* An interrupt may step as soon as the phase changes. */
    COMPILER_BARRIER();
    stepper->again = 0;
    stepper->phase = PHASE_RESYNC;
}

/* Checks one tile. The stepper's `word` holds those of this row that have been checked. */
static void filter_some(lcd12864_canvas_t *canvas, lcd12864_frame_t *frame) LCD12864_STACKED
{
    const uint8_t tiles = TILES_TO_FILTER(frame, frame->filter_top) & (uint8_t)~frame->stepper.word;
    if (tiles) {
        frame->filter_tiles = tiles & (uint8_t)(0u - tiles);
        frame->stepper.word |= frame->filter_tiles;
        frame->filter(CANVAS);
    } else {
        frame->stepper.word = 0;
        frame->filter_top = (uint8_t)(frame->filter_top + TILE_HEIGHT);
    }
}

/* 0 when the pass is over. */
static uint8_t advance(lcd12864_canvas_t *canvas, lcd12864_frame_t *frame) LCD12864_STACKED
{
    lcd12864_stepper_t *const stepper = &frame->stepper;
    if (stepper->sent < stepper->queued) {
        send_queued(CANVAS_LCD, stepper);
    } else if (stepper->phase == PHASE_RESYNC && frame->resync) {
        frame->resync(CANVAS);
    } else if (stepper->phase != PHASE_SEND && frame->filter &&
               frame->filter_top < LCD12864_HEIGHT) {
        stepper->phase = PHASE_FILTER;
        filter_some(CANVAS, frame);
    } else {
        if (stepper->phase != PHASE_SEND) {
            stepper->phase = PHASE_SEND;
            stepper->word = 0;
        }
        stepper->sent = stepper->queued = stepper->instructions = stepper->kind = 0;
        return (WIRING_OF(CANVAS_LCD) & LCD12864_WIRING_KS0108) ? lcd12864_ks0108_plan(CANVAS)
                                                                : lcd12864_st7920_plan(CANVAS);
    }
    return 1;
}

lcd12864_status_t lcd12864_refresh_begin(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    if (!frame) {
        return LCD12864_ERROR_ARGUMENT;
    }
    /* In this order, an interrupt that ends the pass in between cannot lose the request. */
    frame->stepper.again = 1;
    if (frame->stepper.phase == PHASE_IDLE) {
        begin_pass(CANVAS, &frame->stepper);
    }
    return LCD12864_OK;
}

lcd12864_status_t lcd12864_refresh_step(lcd12864_canvas_t *canvas) LCD12864_STACKED
{
    lcd12864_frame_t *const frame = CANVAS->frame;
    lcd12864_status_t status;
    uint8_t more;
    if (!frame) {
        return LCD12864_ERROR_ARGUMENT;
    }
    if (frame->stepper.phase == PHASE_IDLE) {
        return LCD12864_OK;
    }
    CLEAR_PENDING(CANVAS_LCD);
    more = advance(CANVAS, frame);
    if (!more || CANVAS_LCD->status != LCD12864_OK) {
        status = lcd12864_frame_sent(CANVAS);
        if (status != LCD12864_OK || !frame->stepper.again) {
            frame->resync_step = 0;
            frame->stepper.phase = PHASE_IDLE;
            return status;
        }
        begin_pass(CANVAS, &frame->stepper);
        return LCD12864_BUSY;
    }
    SET_PENDING(CANVAS_LCD, &frame->stepper);
    release_bus(CANVAS_LCD);
    return LCD12864_BUSY;
}

uint8_t lcd12864_refresh_busy(lcd12864_canvas_t *canvas)
{
    const uint8_t busy = CANVAS->frame && CANVAS->frame->stepper.phase != PHASE_IDLE;
    COMPILER_BARRIER();
    return busy;
}
