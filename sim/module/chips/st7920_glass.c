/* What an ST7920 shows. The glass is a 256x32 strip, cut in two and stacked. */
#include <string.h>

#include "model.h"
#include "writer.h"

#define BLINK_HALF_PERIOD (500 * MILLISECONDS)

enum {
    CUSTOM_GLYPH_MARK = 0x3013 /* 〓, which printers use for a character that they lack */
};

/* The words behind 16 dots of one glass row. */
typedef struct {
    unsigned row; /* of GDRAM; DDRAM's is a sixteenth of it */
    unsigned text_word;
    unsigned graphics_word;
} spot_t;

static spot_t spot_at(const lcd12864_sim_st7920_t *chip, unsigned x, unsigned y)
{
    const unsigned row = (y % 32 + chip->scroll) % 64;
    const unsigned column = x / 16 + 8 * (y / 32);
    return (spot_t){row, row / 16 * 16 + (column + chip->shift) % 16, row * 16 + column};
}

static uint16_t word_at(const lcd12864_sim_t *sim, unsigned start, unsigned word)
{
    const uint8_t *bytes = &sim->memory.bytes[start + 2 * word];
    return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

static bool is_custom(uint16_t code)
{
    return code < 0x10;
}

static unsigned custom_word(uint16_t code, unsigned row)
{
    return (code >> 1 & 3u) * 16 + row % 16;
}

const glyph_t *lcdsim_wide_glyph(const lcd12864_sim_t *sim, uint8_t lead, uint8_t trail)
{
    const bool is_big5 = sim->config.module == LCD12864_SIM_ST7920_BIG5;
    int place = -1;
    if (!is_big5) {
        trail |= 0x80;
    }
    if (trail >= 0xA1 && trail <= 0xFE) {
        place = trail - 0xA1 + (is_big5 ? BIG5_LOW_TRAILS : 0);
    } else if (trail >= 0x40 && trail <= 0x7E) {
        place = trail - 0x40;
    }
    const int index = (lead - FIRST_LEAD) * (is_big5 ? BIG5_ROW : GB2312_ROW) + place;
    if (lead < FIRST_LEAD || place < 0 || index >= (is_big5 ? BIG5_GLYPHS : GB2312_GLYPHS)) {
        return NULL;
    }
    const glyph_t *glyph = is_big5 ? &lcdsim_big5_rom[index] : &lcdsim_gb2312_rom[index];
    return glyph->unicode != 0 ? glyph : NULL;
}

/* One side of a cell that holds no 16x16 character. Glyph 0 is blank. */
static const glyph_t *narrow_glyph(uint16_t code, unsigned side)
{
    const unsigned byte = side == 0 ? code >> 8 : code & 0xFFu;
    return &lcdsim_half_width_rom[byte < HALF_WIDTH_GLYPHS && code >> 8 < FIRST_LEAD ? byte : 0];
}

static uint16_t character_dots(const lcd12864_sim_t *sim, uint16_t code, unsigned row)
{
    const glyph_t *wide = lcdsim_wide_glyph(sim, (uint8_t)(code >> 8), (uint8_t)code);
    if (is_custom(code)) {
        return word_at(sim, CGRAM_START, custom_word(code, row));
    }
    if (wide != NULL) {
        return wide->rows[row];
    }
    return narrow_glyph(code, 0)->rows[row] | narrow_glyph(code, 1)->rows[row] >> 8;
}

bool lcdsim_st7920_blinks_now(const lcd12864_sim_t *sim)
{
    return sim->st7920.registers.blink_on && sim->now / BLINK_HALF_PERIOD % 2 == 1;
}

static uint16_t dots_at(const lcd12864_sim_t *sim, spot_t spot)
{
    const lcd12864_sim_st7920_t *chip = &sim->st7920.registers;
    uint16_t dots = character_dots(sim, word_at(sim, DDRAM_START, spot.text_word), spot.row % 16);
    if (chip->ram == LCD12864_SIM_DDRAM && chip->address == spot.text_word) {
        dots |= chip->cursor_on && spot.row % 16 == 15 ? 0xFFFF : 0;
        dots ^= lcdsim_st7920_blinks_now(sim) ? 0xFFFF : 0;
    }
    if (chip->reversed && chip->reversed_row == spot.row / 16) {
        dots ^= 0xFFFF;
    }
    return chip->graphics_on ? dots ^ word_at(sim, GDRAM_START, spot.graphics_word) : dots;
}

static bool is_showing(const lcd12864_sim_t *sim)
{
    const lcd12864_sim_st7920_t *chip = &sim->st7920.registers;
    return chip->display_on && !chip->standby && !sim->faults.absent;
}

void lcdsim_st7920_glass(const lcd12864_sim_t *sim, lcd12864_sim_glass_t *glass)
{
    for (unsigned y = 0; y < LCD12864_SIM_HEIGHT; y++) {
        for (unsigned x = 0; x < LCD12864_SIM_WIDTH; x += 16) {
            const uint16_t dots =
                is_showing(sim) ? dots_at(sim, spot_at(&sim->st7920.registers, x, y)) : 0;
            for (unsigned dot = 0; dot < 16; dot++) {
                glass->dots[y][x + dot] = dots >> (15 - dot) & 1;
            }
        }
    }
}

size_t lcdsim_st7920_sources(const lcd12864_sim_t *sim, unsigned x, unsigned y,
                             lcd12864_sim_source_t *sources)
{
    const spot_t spot = spot_at(&sim->st7920.registers, x, y);
    const uint16_t code = word_at(sim, DDRAM_START, spot.text_word);
    const unsigned side = x / 8 % 2;
    const uint8_t mask = (uint8_t)(0x80 >> x % 8);
    sources[0] =
        (lcd12864_sim_source_t){LCD12864_SIM_DDRAM, (uint16_t)(2 * spot.text_word + side), 0xFF};
    sources[1] = (lcd12864_sim_source_t){LCD12864_SIM_GDRAM,
                                         (uint16_t)(2 * spot.graphics_word + side), mask};
    if (!is_custom(code)) {
        return 2;
    }
    sources[2] = (lcd12864_sim_source_t){LCD12864_SIM_CGRAM,
                                         (uint16_t)(2 * custom_word(code, spot.row) + side), mask};
    return 3;
}

static void write_cell(const lcd12864_sim_t *sim, uint16_t code, writer_t *line)
{
    const glyph_t *wide = lcdsim_wide_glyph(sim, (uint8_t)(code >> 8), (uint8_t)code);
    if (wide != NULL || is_custom(code)) {
        lcdsim_write_character(line, wide != NULL ? wide->unicode : CUSTOM_GLYPH_MARK);
        return;
    }
    for (unsigned side = 0; side < 2; side++) {
        const uint16_t unicode = narrow_glyph(code, side)->unicode;
        lcdsim_write_character(line, unicode != 0 ? unicode : ' ');
    }
}

bool lcd12864_sim_text(const lcd12864_sim_t *sim, lcd12864_sim_text_t *text)
{
    memset(text, 0, sizeof *text);
    if (is_ks0108(sim)) {
        return false;
    }
    for (unsigned index = 0; index < 4; index++) {
        writer_t line = lcdsim_writer(text->lines[index], sizeof text->lines[index]);
        for (unsigned x = 0; x < LCD12864_SIM_WIDTH; x += 16) {
            /* While scrolling, a line is the row of text that covers most of it. */
            const spot_t spot = spot_at(&sim->st7920.registers, x, 16 * index + 7);
            write_cell(sim, is_showing(sim) ? word_at(sim, DDRAM_START, spot.text_word) : 0x2020,
                       &line);
        }
    }
    return true;
}
