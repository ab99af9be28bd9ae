/* The module's pins, as ports name them. */
#ifndef LCD12864_PORT_PINS_H
#define LCD12864_PORT_PINS_H

#include "../../lcd12864.h"

typedef enum {
    LCD12864_PIN_DB0,
    LCD12864_PIN_DB1,
    LCD12864_PIN_DB2,
    LCD12864_PIN_DB3,
    LCD12864_PIN_DB4,
    LCD12864_PIN_DB5,
    LCD12864_PIN_DB6,
    LCD12864_PIN_DB7,
    LCD12864_PIN_RS,
    LCD12864_PIN_RW,
    LCD12864_PIN_E,
    LCD12864_PIN_RST,
    LCD12864_PIN_PSB,
    LCD12864_PIN_CS1,
    LCD12864_PIN_CS2,
    LCD12864_PIN_COUNT,
    /* The serial bus uses the same three pins of the module. */
    LCD12864_PIN_CS = LCD12864_PIN_RS,
    LCD12864_PIN_SID = LCD12864_PIN_RW,
    LCD12864_PIN_SCLK = LCD12864_PIN_E
} lcd12864_pin_t;

/* Private: a port's pacing. */
typedef struct {
    uint16_t byte_ticks;
    uint16_t first_ticks;
    uint8_t last;
} lcd12864_pace_t;

#endif
