#include "picture_file.h"

#include <png.h>
#include <stdlib.h>

#include "lcd12864_sim_picture.h"
#include "look.h"

bool lcd12864_picture_write_png(FILE *stream, const lcd12864_sim_glass_t *glass,
                                lcd12864_sim_backlight_t backlight)
{
    const look_palette_t palette = lcd12864_look_palette(backlight);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = LOOK_WIDTH,
                       .height = LOOK_HEIGHT,
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = LOOK_COLOURS};
    look_picture_t *const picture = malloc(sizeof *picture);
    if (!picture) {
        return false;
    }
    lcd12864_look_draw(picture, glass);
    const bool written = png_image_write_to_stdio(&image, stream, 0, picture, 0, palette.rgb);
    free(picture);
    return written;
}

bool lcd12864_picture_write_pbm(FILE *stream, const lcd12864_sim_glass_t *glass)
{
    char text[LCD12864_SIM_PICTURE_TEXT_SIZE];
    lcd12864_sim_format_pbm(glass, text, sizeof text);
    return fputs(text, stream) >= 0;
}

static bool close_file(FILE *stream, bool written)
{
    return fclose(stream) == 0 && written;
}

bool lcd12864_sim_save_png(const char *path, const lcd12864_sim_glass_t *glass,
                           lcd12864_sim_backlight_t backlight)
{
    FILE *const stream = fopen(path, "wb");
    return stream && close_file(stream, lcd12864_picture_write_png(stream, glass, backlight));
}

bool lcd12864_sim_save_pbm(const char *path, const lcd12864_sim_glass_t *glass)
{
    FILE *const stream = fopen(path, "wb");
    return stream && close_file(stream, lcd12864_picture_write_pbm(stream, glass));
}
