#include "font.h"

#define WORD_AT(bytes) ((uint16_t)((bytes)[0] | (uint16_t)(bytes)[1] << 8))
#define GLYPH_BYTES(font, width) \
    ((uint16_t)((uint8_t)(((width) + 7) >> 3) * (font)->header[FONT_HEIGHT]))
#define GROUP_OFFSET(index) (FONT_HEADER_SIZE + (uint16_t)((index)*GROUP_SIZE))
#define LARGEST_SIDE 128

static uint8_t fetch(const lcd12864_external_font_t *font, uint32_t offset, uint8_t *bytes,
                     uint16_t count) LCD12864_STACKED
{
    lcd12864_font_request_t request;
    request.context = font->context;
    request.offset = offset;
    request.bytes = bytes;
    request.count = count;
    return font->read(&request) == LCD12864_OK;
}

/* Looks in one group: LCD12864_OK if the job now has the glyph, LCD12864_BUSY if it is not there.
 */
static lcd12864_status_t find_in_group(lcd12864_canvas_t *canvas, const uint8_t *group)
    LCD12864_STACKED
{
    const lcd12864_external_font_t *const font = CANVAS->pen.external;
    const uint16_t size = GLYPH_BYTES(font, group[GROUP_WIDTH]);
    const uint8_t proportional = (group[GROUP_FLAGS] & GROUP_PROPORTIONAL) != 0;
    uint32_t offset = WORD_AT(group + GROUP_BODY) | (uint32_t)WORD_AT(group + GROUP_BODY + 2) << 16;
    uint16_t low = (uint16_t)(CANVAS->character - WORD_AT(group + GROUP_LOWEST));
    uint8_t bytes[2];
    if (group[GROUP_FLAGS] & GROUP_LISTED) {
        uint16_t high = WORD_AT(group + GROUP_COUNT);
        for (low = 0;;) {
            const uint16_t middle = (uint16_t)(low + (high - low) / 2);
            if (low == high) {
                return LCD12864_BUSY;
            }
            if (!fetch(font, offset + (uint32_t)middle * 2, bytes, 2)) {
                return LCD12864_ERROR_IO;
            }
            if (WORD_AT(bytes) == CANVAS->character) {
                low = middle;
                break;
            }
            if (WORD_AT(bytes) < CANVAS->character) {
                low = (uint16_t)(middle + 1);
            } else {
                high = middle;
            }
        }
        offset += (uint32_t)WORD_AT(group + GROUP_COUNT) * 2;
    }
    offset += (uint32_t)low * (uint16_t)(size + proportional);
    bytes[0] = group[GROUP_WIDTH];
    /* The memory is not ours and may have changed since it was opened: check it again. */
    if (size == 0 || size > font->glyph_size || (proportional && !fetch(font, offset, bytes, 1)) ||
        bytes[0] == 0 || bytes[0] > group[GROUP_WIDTH] ||
        !fetch(font, offset + proportional, font->glyph, size)) {
        return LCD12864_ERROR_IO;
    }
    CANVAS->width = bytes[0];
    CANVAS->height = font->header[FONT_HEIGHT];
    CANVAS->ascent = font->header[FONT_ASCENT];
    CANVAS->source.bytes = font->glyph;
    CANVAS->source.pitch = (uint16_t)((group[GROUP_WIDTH] + 7) >> 3);
    CANVAS->source.flags = LCD12864_ROWS;
    return LCD12864_OK;
}

static void find(lcd12864_canvas_t *canvas)
{
    const lcd12864_external_font_t *const font = CANVAS->pen.external;
    lcd12864_status_t status = LCD12864_BUSY;
    uint8_t group[GROUP_SIZE];
    uint8_t i;
    for (i = 0; status == LCD12864_BUSY && i < font->header[FONT_GROUPS]; i++) {
        if (!fetch(font, GROUP_OFFSET(i), group, GROUP_SIZE)) {
            status = LCD12864_ERROR_IO;
        } else if (CANVAS->character >= WORD_AT(group + GROUP_LOWEST) &&
                   CANVAS->character <= WORD_AT(group + GROUP_HIGHEST)) {
            status = find_in_group(CANVAS, group);
        }
    }
    if (status == LCD12864_ERROR_IO) {
        CANVAS->status = status;
    }
}

static lcd12864_status_t check(lcd12864_external_font_t *font) LCD12864_STACKED
{
    uint8_t width;
    uint8_t i;
    if (!fetch(font, 0, font->header, FONT_HEADER_SIZE)) {
        return LCD12864_ERROR_IO;
    }
    if (font->header[0] != FONT_MAGIC || font->header[FONT_VERSION] != FORMAT_VERSION ||
        font->header[FONT_HEIGHT] > LARGEST_SIDE) {
        return LCD12864_ERROR_FORMAT;
    }
    for (i = 0; i < font->header[FONT_GROUPS]; i++) {
        if (!fetch(font, GROUP_OFFSET(i) + GROUP_WIDTH, &width, 1)) {
            return LCD12864_ERROR_IO;
        }
        if (GLYPH_BYTES(font, width) > font->glyph_size) {
            return LCD12864_ERROR_ARGUMENT;
        }
    }
    return LCD12864_OK;
}

lcd12864_status_t lcd12864_open_external_font(lcd12864_external_font_t *font,
                                              lcd12864_font_reader_t read, void *context,
                                              uint8_t *glyph, uint16_t glyph_size) LCD12864_STACKED
{
    lcd12864_status_t status;
    font->find = find;
    font->read = read;
    font->context = context;
    font->glyph = glyph;
    font->glyph_size = glyph_size;
    status = check(font);
    if (status != LCD12864_OK) {
        /* With no groups it is harmless to a program that uses it all the same. */
        lcd12864_zero(font->header, FONT_HEADER_SIZE);
    }
    return status;
}

void lcd12864_set_external_font(lcd12864_canvas_t *canvas, lcd12864_external_font_t *font)
    LCD12864_STACKED
{
    CANVAS->pen.external = font;
    CANVAS->look_further = lcd12864_look_further;
}
