#include "film.h"

#include <cgif.h>
#include <stdlib.h>
#include <string.h>

#include "look.h"

enum {
    TICK_NS = 10000000, /* GIF counts hundredths of a second */
    FEWEST_TICKS = 2,
    LAST_FRAME_TICKS = 100 /* so that the result can be read before the film starts again */
};

struct film {
    CGIF *gif;
    bool failed;
    bool has_frame;
    uint64_t frame_start_ns;
    lcd12864_sim_glass_t glass;
    look_palette_t palette;
    look_picture_t picture;
};

static int write_bytes(void *stream, const uint8_t *bytes, const size_t size)
{
    return fwrite(bytes, 1, size, stream) == size ? 0 : -1;
}

film_t *film_create(FILE *stream, lcd12864_sim_backlight_t backlight)
{
    film_t *const film = calloc(1, sizeof *film);
    if (!film) {
        return NULL;
    }
    film->palette = lcd12864_look_palette(backlight);
    lcd12864_look_draw(&film->picture, &film->glass);
    CGIF_Config config = {.pGlobalPalette = &film->palette.rgb[0][0],
                          .numGlobalPaletteEntries = LOOK_COLOURS,
                          .attrFlags = CGIF_ATTR_IS_ANIMATED,
                          .width = LOOK_WIDTH,
                          .height = LOOK_HEIGHT,
                          .pWriteFn = write_bytes,
                          .pContext = stream};
    film->gif = cgif_newgif(&config);
    if (!film->gif) {
        free(film);
        return NULL;
    }
    return film;
}

static void end_frame(film_t *film, uint64_t end_ns, uint64_t fewest_ticks)
{
    uint64_t ticks = end_ns / TICK_NS - film->frame_start_ns / TICK_NS;
    ticks = ticks < fewest_ticks ? fewest_ticks : ticks;
    lcd12864_look_redraw(&film->picture, &film->glass);
    CGIF_FrameConfig frame = {.pImageData = &film->picture.pixels[0][0],
                              .genFlags =
                                  CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
                              .delay = ticks < UINT16_MAX ? (uint16_t)ticks : UINT16_MAX};
    film->failed |= cgif_addframe(film->gif, &frame) != CGIF_OK;
}

void film_show(film_t *film, uint64_t time_ns, const lcd12864_sim_glass_t *glass)
{
    if (film->has_frame && memcmp(glass, &film->glass, sizeof *glass) == 0) {
        return;
    }
    if (film->has_frame) {
        end_frame(film, time_ns, FEWEST_TICKS);
    }
    film->has_frame = true;
    film->frame_start_ns = time_ns;
    film->glass = *glass;
}

bool film_close(film_t *film, uint64_t end_ns)
{
    if (!film) {
        return true;
    }
    end_frame(film, end_ns > film->frame_start_ns ? end_ns : film->frame_start_ns,
              LAST_FRAME_TICKS);
    const bool written = cgif_close(film->gif) == CGIF_OK && !film->failed;
    free(film);
    return written;
}
