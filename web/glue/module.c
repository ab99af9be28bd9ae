#include "module.h"

#include <string.h>

#include "host.h"
#include "output/look.h"

static const char *const module_names[] = {"st7920", "st7920-big5", "ks0108", NULL};

static const lcd12864_sim_t *shown;
static const board_t *shown_board;

void module_show(const lcd12864_sim_t *sim, const board_t *board)
{
    shown = sim;
    shown_board = board;
    log_clear();
}

const lcd12864_sim_t *module_shown(void)
{
    return shown;
}

lcd12864_sim_config_t module_request_config(void)
{
    static const char *const timings[] = {"datasheet", "slow", "fast", NULL};
    static const char *const levels[] = {"high", "low", NULL};
    static const char *const supplies[] = {"5V", "3V", NULL};
    return (lcd12864_sim_config_t){
        .module = (lcd12864_sim_module_t)request_choice("module", module_names),
        .timing = (lcd12864_sim_timing_t)request_choice("timing", timings),
        .three_volts = request_choice("supply", supplies) != 0,
        .cs_active_low = request_choice("cs-active", levels) != 0,
        .cs_swapped = request_flag("cs-swapped"),
        .drop_busy_writes = request_flag("drop-busy-writes"),
        .lenient = request_flag("lenient")};
}

void module_reply_config(const lcd12864_sim_config_t *config, const char *wire)
{
    reply_text("wire", wire);
    reply_text("module", wire[0] ? module_names[config->module] : request_text("module"));
    if (config->module == LCD12864_SIM_KS0108) {
        reply_text("cs-active", config->cs_active_low ? "low" : "high");
    }
    reply_number("cs-swapped", config->cs_swapped);
    reply_number("lenient", config->lenient);
}

void module_reply_address(uint32_t program_address)
{
    if (program_address != LCD12864_SIM_NO_ADDRESS) {
        reply_number("address", program_address);
    }
}

static void reply_picture(const lcd12864_sim_glass_t *glass, lcd12864_sim_backlight_t backlight)
{
    static look_picture_t picture;
    static uint8_t rgba[LOOK_HEIGHT][LOOK_WIDTH][4];
    const look_palette_t palette = lcd12864_look_palette(backlight);
    lcd12864_look_draw(&picture, glass);
    for (size_t y = 0; y < LOOK_HEIGHT; y++) {
        for (size_t x = 0; x < LOOK_WIDTH; x++) {
            memcpy(rgba[y][x], palette.rgb[picture.pixels[y][x]], 3);
            rgba[y][x][3] = UINT8_MAX;
        }
    }
    reply_begin_object("picture");
    reply_number("width", LOOK_WIDTH);
    reply_number("height", LOOK_HEIGHT);
    reply_number("left", LOOK_GLASS_LEFT);
    reply_number("top", LOOK_GLASS_TOP);
    reply_number("pitch", LOOK_PITCH);
    reply_bytes("rgba", rgba, sizeof rgba);
    reply_end();
}

/* The picture is left out while it stays the same. With no module, the glass is blank. */
WEB_EXPORT(module_screen)
{
    static const char *const backlights[] = {"yellow-green", "blue", "grey", NULL};
    static lcd12864_sim_glass_t sent;
    static size_t sent_backlight = SIZE_MAX;
    const size_t backlight = request_choice("backlight", backlights);
    lcd12864_sim_glass_t glass = {0};
    lcd12864_sim_text_t text = {0};
    if (shown) {
        lcd12864_sim_glass(shown, &glass);
        lcd12864_sim_text(shown, &text);
    }
    if (backlight != sent_backlight || memcmp(&glass, &sent, sizeof glass) != 0) {
        sent = glass;
        sent_backlight = backlight;
        reply_picture(&glass, (lcd12864_sim_backlight_t)backlight);
    }
    reply_begin_list("lines");
    for (size_t line = 0; line < 4; line++) {
        reply_text(NULL, text.lines[line]);
    }
    reply_end();
}

WEB_EXPORT(module_findings)
{
    static lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    const lcd12864_sim_language_t language =
        request_flag("chinese") ? LCD12864_SIM_CHINESE : LCD12864_SIM_ENGLISH;
    const size_t count =
        shown_board ? board_findings(shown_board, language, findings, LCD12864_SIM_MAX_FINDINGS)
        : shown     ? lcd12864_sim_findings(shown, language, findings, LCD12864_SIM_MAX_FINDINGS)
                    : 0;
    reply_begin_list("findings");
    for (const lcd12864_sim_finding_t *finding = findings; finding < findings + count; finding++) {
        reply_begin_object(NULL);
        reply_text("rule", finding->rule);
        reply_number("severity", finding->severity);
        reply_number("count", (double)finding->count);
        reply_number("timeNs", (double)finding->first_ns);
        module_reply_address(finding->program_address);
        reply_text("message", finding->message);
        reply_text("fix", finding->fix);
        reply_end();
    }
    reply_end();
}
