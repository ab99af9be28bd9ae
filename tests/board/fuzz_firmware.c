/* libFuzzer target: any bytes as a firmware file, loaded and then run.
 *
 * The last byte picks the part. LCD12864_FUZZ=load stops after loading, which is quick, and
 * LCD12864_FUZZ=detect adds detection, which is slow. */
#include "detect/detect.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

static void choose_setup(board_setup_t *setup, const firmware_t *firmware, uint8_t choice)
{
    static const char *const wirings[] = {
        "RS=P2.6,RW=P2.5,E=P2.7,DB=P0,CS1=P3.2,CS2=~P3.2", "CS=P3.2,SID=P3.0,SCLK=P3.1",
        "RS=A0,E=MOVX,CS1=A1,CS2=A2", "RS=PB0,RW=PB1,E=PB2,DB=PORTB"};
    size_t first_avr = 1; /* the list begins with an 8051 */
    size_t count = 0;
    for (const char *name; (name = board_mcu_name(count)) != NULL; count++) {
        first_avr = strncmp(name, "stc", 3) == 0 ? count + 1 : first_avr;
    }
    const bool avr = firmware->family == FIRMWARE_AVR && count > first_avr;
    board_text_t error;
    snprintf(setup->mcu, sizeof setup->mcu, "%s",
             board_mcu_name(avr ? first_avr + choice % (count - first_avr) : choice % first_avr));
    setup->clock_hz = 8000000;
    setup->module.module = choice & 0x80 ? LCD12864_SIM_KS0108 : LCD12864_SIM_ST7920;
    setup->module.lenient = choice & 0x40;
    board_parse_wiring(wirings[avr ? 3 : choice / 16 % 3], &setup->wiring, &error);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    board_text_t error;
    firmware_t *const firmware = size ? firmware_load(bytes, size - 1, &error) : NULL;
    const char *const mode = getenv("LCD12864_FUZZ");
    if (!firmware || (mode && strcmp(mode, "load") == 0)) {
        firmware_free(firmware);
        return 0;
    }
    board_setup_t setup = {.clock_hz = 0};
    if (mode && strcmp(mode, "detect") == 0) {
        detect_result_t result;
        detect_setup(firmware, &(detect_given_t){.wiring = false}, &setup, &result, &error);
    } else {
        choose_setup(&setup, firmware, bytes[size - 1]);
    }
    board_t *const board = board_create(firmware, &setup, &error);
    if (board) {
        board_run(board, 2000000);
        board_finish(board);
        board_destroy(board);
    }
    firmware_free(firmware);
    return 0;
}
