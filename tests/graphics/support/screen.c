#include "screen.h"

#include <stdlib.h>
#include <string.h>

const rig_wiring_t *wiring_like(uint8_t wiring)
{
    size_t i = 0;
    while (rig_wirings[i].wiring != wiring) {
        assert_true(++i < rig_wiring_count);
    }
    return &rig_wirings[i];
}

static void *used_memory(size_t size)
{
    void *const memory = malloc(size);
    assert_non_null(memory);
    return memset(memory, 0xA5, size);
}

void screen_attach(screen_t *screen, memory_t memory, uint16_t band_size)
{
    lcd12864_canvas_t *const canvas = &screen->canvas;
    lcd12864_t *const lcd = &screen->rig.lcd;
    const bool ks0108 = rig_is_ks0108(&screen->rig);
    memset(canvas, 0xA5, sizeof *canvas);
    memset(&screen->expected, 0, sizeof screen->expected);
    screen->memory = memory;
    screen->buffer = screen->record = NULL;
    if (memory == MEMORY_DIRECT) {
        assert_ok(
            (ks0108 ? lcd12864_ks0108_direct_canvas : lcd12864_st7920_direct_canvas)(canvas, lcd));
    } else if (memory == MEMORY_BAND) {
        screen->buffer = used_memory(band_size);
        assert_ok((ks0108 ? lcd12864_ks0108_band_canvas
                          : lcd12864_st7920_band_canvas)(canvas, lcd, screen->buffer, band_size));
    } else {
        screen->buffer = used_memory(sizeof(lcd12864_frame_t));
        assert_ok((ks0108 ? lcd12864_ks0108_frame_canvas
                          : lcd12864_st7920_frame_canvas)(canvas, lcd, screen->buffer));
    }
    if (memory == MEMORY_SHADOW) {
        screen->record = used_memory(sizeof(lcd12864_shadow_t));
        assert_ok(lcd12864_use_shadow(canvas, screen->record));
    } else if (memory == MEMORY_CHECKSUMS) {
        screen->record = used_memory(sizeof(lcd12864_checksums_t));
        assert_ok(lcd12864_use_checksums(canvas, screen->record));
    }
}

void screen_open(screen_t *screen, const rig_wiring_t *wiring, memory_t memory, uint16_t band_size)
{
    const lcd12864_sim_config_t config = {.seed = 1u + band_size, .drop_busy_writes = true};
    rig_start(&screen->rig, wiring, &config);
    screen_attach(screen, memory, band_size);
}

void screen_close(screen_t *screen)
{
    free(screen->buffer);
    free(screen->record);
    rig_finish(&screen->rig);
}

void screen_discard(screen_t *screen)
{
    free(screen->buffer);
    free(screen->record);
    lcd12864_host_close(&screen->rig.host);
}

void screen_draw(screen_t *screen, const shape_t *shape)
{
    const int16_t result = shape_draw(shape, &screen->canvas);
    const int16_t expected = reference_draw(shape, &screen->expected);
    if (result != expected) {
        shape_print(shape);
        fail_msg("the call returned %d, not %d", result, expected);
    }
}

static const shape_t *scene;
static size_t scene_size;

static void draw_scene(lcd12864_canvas_t *canvas)
{
    for (size_t i = 0; i < scene_size; i++) {
        (void)shape_draw(&scene[i], canvas);
    }
}

void screen_render(screen_t *screen, const shape_t *shapes, size_t count, const shape_t *pen,
                   const int16_t *rect)
{
    lcd12864_sim_glass_t picture = {0};
    lcd12864_sim_glass_t covered;
    for (size_t i = 0; i < count; i++) {
        (void)reference_draw(&shapes[i], &picture);
    }
    scene = shapes;
    scene_size = count;
    shape_set_pen(pen, &screen->canvas);
    if (!rect) {
        assert_ok(lcd12864_render(&screen->canvas, draw_scene));
        screen->expected = picture;
        return;
    }
    assert_ok(
        lcd12864_render_rect(&screen->canvas, draw_scene, rect[0], rect[1], rect[2], rect[3]));
    reference_cover(&(shape_t){.rotation = pen->rotation}, rect, &covered);
    for (int y = 0; y < LCD12864_HEIGHT; y++) {
        for (int x = 0; x < LCD12864_WIDTH; x += 16) {
            for (int row = y & ~7; row <= (y | 7); row++) {
                if (memchr(&covered.dots[row][x], 1, 16)) {
                    memcpy(&screen->expected.dots[y][x], &picture.dots[y][x], 16);
                }
            }
        }
    }
}

void screen_scribble(screen_t *screen, uint64_t *seed)
{
    uint8_t bytes[1024];
    const lcd12864_bitmap_t noise = LCD12864_BITMAP_V1(bytes, 128, 64, LCD12864_ROWS);
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)random_next(seed);
    }
    screen_draw(
        screen,
        &(shape_t){.kind = SHAPE_BITMAP, .color = LCD12864_SET, .opaque = 1, .bitmap = &noise});
}

lcd12864_status_t screen_step_to_end(screen_t *screen)
{
    lcd12864_status_t status;
    for (int steps = 0; (status = lcd12864_refresh_step(&screen->canvas)) == LCD12864_BUSY;) {
        assert_true(++steps < 10000);
        assert_true(lcd12864_refresh_busy(&screen->canvas));
    }
    assert_false(lcd12864_refresh_busy(&screen->canvas));
    return status;
}

bool screen_is_right(screen_t *screen)
{
    lcd12864_sim_glass_t glass;
    rig_glass(&screen->rig, &glass);
    return memcmp(&glass, &screen->expected, sizeof glass) == 0;
}

void screen_check(screen_t *screen, const shape_t *shapes, size_t count)
{
    if (!screen_is_right(screen)) {
        for (size_t i = 0; i < count; i++) {
            shape_print(&shapes[i]);
        }
        print_error("memory mode %d\n", screen->memory);
        rig_expect_glass(&screen->rig, &screen->expected);
    }
}

void screen_refresh_and_check(screen_t *screen)
{
    assert_ok(lcd12864_refresh(&screen->canvas));
    screen_check(screen, NULL, 0);
}
