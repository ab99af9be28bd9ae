#include "detect/detect.h"

#include <stdio.h>

bool detect_setup(const firmware_t *firmware, const detect_given_t *given, board_setup_t *setup,
                  detect_result_t *result, board_text_t *error)
{
    const bool avr = firmware->family == FIRMWARE_AVR;
    *result = (detect_result_t){.wiring_found = given->wiring};
    if (!setup->mcu[0]) {
        snprintf(setup->mcu, sizeof setup->mcu, "%s", avr ? "atmega328p" : "8052");
    }
    if (!setup->clock_hz) {
        setup->clock_hz = avr ? 16000000 : 11059200;
    }
    return given->wiring || board_say(error, "give --wire", "请给出 --wire");
}
