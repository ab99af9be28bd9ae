/* MCU pins by name, and which of them each pin of the module is joined to. */
#ifndef SIM_BOARD_WIRING_H
#define SIM_BOARD_WIRING_H

#include "board/text.h"

#include <stddef.h>
#include <stdint.h>

/* 8 x port + bit. Ports 0-7 are the 8051's P0-P7, and ports 8-19 the AVR's A-L. */
typedef uint8_t board_pin_t;

enum {
    BOARD_PORT_A = 8,
    BOARD_PORT_COUNT = 20,
    BOARD_PIN_COUNT = 8 * BOARD_PORT_COUNT,
    /* Only in a wiring: */
    BOARD_PIN_A0 = BOARD_PIN_COUNT, /* to A15: the address of a MOVX */
    BOARD_PIN_MOVX = BOARD_PIN_A0 + 16,
    BOARD_PIN_LOW,
    BOARD_PIN_HIGH,
    BOARD_PIN_NONE /* left out: tied to its working level */
};

/* The module's pins, numbered as the bits of lcd12864_sim_pins_t. */
enum {
    BOARD_DB0 = 0,
    BOARD_RS = 8, /* CS on the serial bus */
    BOARD_RW,     /* SID */
    BOARD_E,      /* SCLK */
    BOARD_RST,
    BOARD_PSB,
    BOARD_CS1,
    BOARD_CS2,
    BOARD_MODULE_PINS
};

typedef struct {
    board_pin_t pins[BOARD_MODULE_PINS];
    uint16_t inverted; /* module pins behind an inverter, as a mask: "CS2=~P2.0" */
    bool serial;
    /* With E=MOVX, the module answers where address & movx_mask == movx_value. */
    uint16_t movx_value;
    uint16_t movx_mask;
} board_wiring_t;

typedef struct {
    char text[8];
} board_pin_name_t;

#define BOARD_WIRING_TEXT_SIZE 256

/* "P2.6", "P2^6", "P2_6", "P26" or "PB0", in either case. */
bool board_parse_pin(const char *text, size_t length, board_pin_t *pin);
/* "P0", "PORTD" or "PD"; gives the port's bit 0. */
bool board_parse_port(const char *text, size_t length, board_pin_t *first_pin);
board_pin_name_t board_pin_name(board_pin_t pin);

/* Every pin left out. */
board_wiring_t board_empty_wiring(void);
/* The value of --wire. */
bool board_parse_wiring(const char *text, board_wiring_t *wiring, board_text_t *error);
void board_format_wiring(const board_wiring_t *wiring, char text[BOARD_WIRING_TEXT_SIZE]);

#endif
