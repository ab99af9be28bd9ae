/* PBM, PGM and PPM, plain and raw. stb_image has neither PBM nor the plain forms. */
#include <ctype.h>
#include <stdlib.h>

#include "convert/edge/decoders.h"

typedef struct {
    const uint8_t *at;
    const uint8_t *end;
    bool is_bad;
} cursor_t;

static uint32_t read_decimal(cursor_t *cursor, size_t most_digits)
{
    for (bool is_comment = false; cursor->at < cursor->end; cursor->at++) {
        is_comment =
            *cursor->at == '#' || (is_comment && *cursor->at != '\n' && *cursor->at != '\r');
        if (!is_comment && !isspace(*cursor->at)) {
            break;
        }
    }
    const uint8_t *const start = cursor->at;
    uint32_t number = 0;
    for (; most_digits > 0 && cursor->at < cursor->end && isdigit(*cursor->at); most_digits--) {
        number = number * 10 + (uint32_t)(*cursor->at++ - '0');
    }
    cursor->is_bad = cursor->is_bad || cursor->at == start;
    return number;
}

static uint32_t read_byte(cursor_t *cursor)
{
    cursor->is_bad = cursor->is_bad || cursor->at == cursor->end;
    return cursor->is_bad ? 0 : *cursor->at++;
}

/* Scaled to 0-255, black to white. `bits` holds the current byte of a raw PBM. */
static uint8_t read_sample(cursor_t *cursor, int kind, uint32_t white, size_t x, uint32_t *bits)
{
    uint32_t value = 0;
    if (kind == 4) {
        *bits = x % 8 ? *bits << 1 : read_byte(cursor);
        value = *bits >> 7 & 1;
    } else if (kind < 4) {
        value = read_decimal(cursor, kind == 1 ? 1 : 9);
    } else {
        value = read_byte(cursor);
        value = white > 255 ? value << 8 | read_byte(cursor) : value;
    }
    cursor->is_bad = cursor->is_bad || value > white;
    return (uint8_t)(kind % 3 == 1 ? 255 * !value : (value * 255 + white / 2) / white);
}

bool convert_read_netpbm(const convert_reading_t *reading)
{
    const convert_file_t *const file = reading->file;
    const int kind = file->bytes[1] - '0';
    cursor_t cursor = {file->bytes + 2, file->bytes + file->size, false};
    const uint32_t width = read_decimal(&cursor, 9);
    const uint32_t height = read_decimal(&cursor, 9);
    const uint32_t white = kind % 3 == 1 ? 1 : read_decimal(&cursor, 9);
    if (cursor.is_bad || white == 0 || white > 0xFFFF || !isspace((int)read_byte(&cursor))) {
        return convert_refuse_damaged(reading, "its header cannot be read");
    }
    if (!convert_check_tone(width, height, reading->tone, reading->log)) {
        return false;
    }
    uint8_t *const levels = convert_allocate(width, height);
    uint32_t bits = 0;
    for (size_t i = 0; i < (size_t)width * height && !cursor.is_bad; i++) {
        uint8_t rgba[4] = {0, 0, 0, 255};
        for (size_t channel = 0; channel < 3; channel++) {
            rgba[channel] = channel == 0 || kind % 3 == 0
                                ? read_sample(&cursor, kind, white, i % width, &bits)
                                : rgba[0];
        }
        levels[i] = convert_level(rgba, reading->tone->is_light_ink);
    }
    const bool is_read =
        cursor.is_bad
            ? convert_refuse_damaged(reading, "it is cut short, or a pixel is out of range")
            : convert_add_frame(reading, &(convert_grey_t){(int32_t)width, (int32_t)height, levels},
                                0);
    free(levels);
    return is_read;
}
