#include "../ks0108/ks0108_internal.h"
#include "../ks0108/ks0108_turn.h"
#include "frame.h"

#define TILES_IN_HALF 4
#define PAIRS (LCD12864_BUS_DATA | LCD12864_BUS_ALTERNATE)

static NEVER_INLINE void turn_first(const uint8_t *rows, uint8_t *pairs) LCD12864_STACKED
{
    turn_four(rows, FRAME_STRIDE, 0, pairs, 2);
}

static NEVER_INLINE void turn_second(const uint8_t *rows, uint8_t *pairs) LCD12864_STACKED
{
    turn_four(rows, FRAME_STRIDE, 1, pairs, 2);
}

/* Sends `columns` to both halves from `left_x` and `right_x` on, byte about, so that each works
 * while the other is written. Turning the next columns is cut into pieces that fit in the waits. */
static NEVER_INLINE void send_pairs(lcd12864_t *lcd, const uint8_t *pixels, uint8_t left_x,
                                    uint8_t right_x, uint8_t columns) LCD12864_STACKED
{
    const uint8_t *left = pixels + (left_x >> 3);
    const uint8_t *right = pixels + (right_x >> 3);
    uint8_t bytes = columns >> 3;
    uint8_t first[8];
    uint8_t second[8];
    second[0] = SET_COLUMN | left_x;
    second[1] = SET_COLUMN | right_x;
    BUS_WRITE(LCD12864_BUS_ALTERNATE, second, 2);
    turn_first(left, first);
    turn_first(right, first + 1);
    for (;;) {
        BUS_WRITE(PAIRS, first, 4);
        turn_second(left++, second);
        BUS_WRITE(PAIRS, first + 4, 4);
        turn_second(right++, second + 1);
        if (--bytes == 0) {
            break;
        }
        BUS_WRITE(PAIRS, second, 4);
        turn_first(left, first);
        BUS_WRITE(PAIRS, second + 4, 4);
        turn_first(right, first + 1);
    }
    BUS_WRITE(PAIRS, second, 8);
}

/* Where the first dirty tile begins. */
static uint8_t first_dirty(uint8_t tiles)
{
    uint8_t x = 0;
    if (!(tiles & 0xF0)) {
        tiles = (uint8_t)(tiles << TILES_IN_HALF);
        x = HALF_WIDTH;
    }
    for (; !(tiles & 0x80); tiles = (uint8_t)(tiles << 1)) {
        x = (uint8_t)(x + TILE_WIDTH);
    }
    return x;
}

/* A clean tile is 16 bytes and an address one, so runs are never joined across a gap. */
static NEVER_INLINE void send_page(lcd12864_t *lcd, const uint8_t *pixels, uint8_t page,
                                   uint8_t tiles) LCD12864_STACKED
{
    uint8_t instructions[2];
    while ((tiles & 0xF0) && (tiles & 0x0F)) {
        const uint8_t left = first_dirty(tiles);
        const uint8_t right = first_dirty(tiles & 0x0F);
        uint8_t pair = ONLY_DOT(left >> 4) | ONLY_DOT(right >> 4);
        uint8_t columns = 0;
        instructions[0] = instructions[1] = SET_PAGE | page;
        BUS_WRITE(LCD12864_BUS_ALTERNATE, instructions, 2);
        do {
            tiles ^= pair;
            columns = (uint8_t)(columns + TILE_WIDTH);
            pair = (uint8_t)((pair & 0x11) ? 0 : pair >> 1);
        } while (pair && (tiles & pair) == pair);
        send_pairs(LCD, pixels, left, right, columns);
    }
    while (tiles) {
        const uint8_t x = first_dirty(tiles);
        uint8_t tile = ONLY_DOT(x >> 4);
        uint8_t end = x;
        for (; tiles & tile; tile >>= 1) {
            tiles ^= tile;
            end = (uint8_t)(end + TILE_WIDTH);
        }
        lcd12864_ks0108_send_rows(LCD, pixels + (x >> 3), FRAME_STRIDE, page, x, end);
    }
}

static NEVER_INLINE void send_pages(lcd12864_t *lcd, lcd12864_frame_t *frame) LCD12864_STACKED
{
    uint8_t *dirty = frame->dirty;
    uint8_t page;
    for (page = 0; page != PAGES; page++, dirty += TILE_HEIGHT) {
        uint8_t tiles;
        USE_BASE_REGISTER(dirty);
        tiles = DIRTY_TILES(dirty);
        if (tiles) {
            lcd12864_clean_tiles(dirty, tiles);
            send_page(LCD,
                      &frame->pixels[(uint16_t)((uint8_t)(dirty - frame->dirty) * FRAME_STRIDE)],
                      page, tiles);
        }
    }
}

static lcd12864_status_t send_frame(lcd12864_canvas_t *canvas)
{
    lcd12864_prepare_frame(CANVAS);
    send_pages(CANVAS_LCD, CANVAS->frame);
    return lcd12864_frame_sent(CANVAS);
}

lcd12864_status_t lcd12864_ks0108_frame_canvas(lcd12864_canvas_t *canvas, lcd12864_t *lcd,
                                               lcd12864_frame_t *frame) LCD12864_STACKED
{
    lcd12864_canvas_reset(CANVAS, LCD);
    if (!(WIRING & LCD12864_WIRING_KS0108)) {
        return LCD12864_ERROR_ARGUMENT;
    }
    CANVAS->send = send_frame;
    lcd12864_attach_frame(CANVAS, frame);
    return LCD12864_OK;
}
