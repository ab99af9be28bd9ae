/* Part of avr.h: pins. With constant numbers, each function folds to the few instructions needed.
 */
#ifndef LCD12864_PORT_AVR_PINS_H
#define LCD12864_PORT_AVR_PINS_H

/* The Arduino port puts its own translation here. */
#if !defined(LCD12864_AVR_NUMBER)
#define LCD12864_AVR_NUMBER(pin) lcd12864_pin_number(pin)
#endif

#define LCD12864_AVR_INPUT 0
#define LCD12864_AVR_DIRECTION 1
#define LCD12864_AVR_OUTPUT 2
#define LCD12864_AVR_BIT_SPACE_END 0x40 /* sbi and cbi reach no further */

LCD12864_INLINE volatile uint8_t *lcd12864_avr_register(uint16_t number, uint8_t which)
{
    const uint16_t address = number >> 3;
#if defined(PINF)
    /* The ATmega64 and 128 keep port F's registers apart. */
    if (address == _SFR_MEM_ADDR(PINF) && which != LCD12864_AVR_INPUT) {
        return which == LCD12864_AVR_DIRECTION ? &DDRF : &PORTF;
    }
#endif
    return (volatile uint8_t *)(address + which);
}

/* Safe against interrupts that use other bits of the port. */
LCD12864_INLINE void lcd12864_avr_write_bit(uint16_t number, uint8_t which, uint8_t level)
{
    if (number != LCD12864_NOT_WIRED) {
        volatile uint8_t *const address = lcd12864_avr_register(number, which);
        const uint8_t mask = (uint8_t)(1 << (number & 7));
#if defined(__OPTIMIZE__)
        const uint8_t guarded = (uint16_t)address >= LCD12864_AVR_BIT_SPACE_END;
#else
        const uint8_t guarded = 1;
#endif
        uint8_t interrupts = 0;
        if (guarded) {
            interrupts = SREG;
            cli();
        }
        if (level) {
            *address |= mask;
        } else {
            *address &= (uint8_t)~mask;
        }
        if (guarded) {
            SREG = interrupts;
        }
    }
}

LCD12864_INLINE void lcd12864_hw_set(lcd12864_t *lcd, lcd12864_pin_t pin, uint8_t level)
{
    (void)lcd;
    lcd12864_avr_write_bit(LCD12864_AVR_NUMBER(pin), LCD12864_AVR_OUTPUT, level);
}

#define LCD12864_AVR_LINE(n) LCD12864_AVR_NUMBER(LCD12864_PIN_DB##n)
#define LCD12864_AVR_EACH_LINE(action) \
    action(0) action(1) action(2) action(3) action(4) action(5) action(6) action(7)

/* Whether the data lines are one port, in order. */
LCD12864_INLINE uint8_t lcd12864_avr_whole_port(void)
{
#define LCD12864_AVR_IN_PLACE(n) &&LCD12864_AVR_LINE(n) == LCD12864_AVR_LINE(0) + (n)
    return (LCD12864_AVR_LINE(0) & 7) == 0 LCD12864_AVR_EACH_LINE(LCD12864_AVR_IN_PLACE);
}

LCD12864_INLINE void lcd12864_avr_write_lines(uint8_t which, uint8_t byte)
{
#define LCD12864_AVR_WRITE_LINE(n) \
    lcd12864_avr_write_bit(LCD12864_AVR_LINE(n), which, byte & 1 << (n));
    if (lcd12864_avr_whole_port()) {
        *lcd12864_avr_register(LCD12864_AVR_LINE(0), which) = byte;
    } else {
        LCD12864_AVR_EACH_LINE(LCD12864_AVR_WRITE_LINE)
    }
}

LCD12864_INLINE void lcd12864_hw_write_data(lcd12864_t *lcd, uint8_t byte)
{
    (void)lcd;
    lcd12864_avr_write_lines(LCD12864_AVR_OUTPUT, byte);
}

LCD12864_INLINE uint8_t lcd12864_hw_read_data(lcd12864_t *lcd)
{
#define LCD12864_AVR_READ_LINE(n)                                           \
    if (LCD12864_AVR_LINE(n) != LCD12864_NOT_WIRED &&                       \
        (*lcd12864_avr_register(LCD12864_AVR_LINE(n), LCD12864_AVR_INPUT) & \
         1 << (LCD12864_AVR_LINE(n) & 7))) {                                \
        byte |= 1 << (n);                                                   \
    }
    uint8_t byte = 0;
    (void)lcd;
    /* PINx shows a pin up to a cycle and a half late. */
    __asm__ __volatile__("rjmp .+0");
    if (lcd12864_avr_whole_port()) {
        return *lcd12864_avr_register(LCD12864_AVR_LINE(0), LCD12864_AVR_INPUT);
    }
    LCD12864_AVR_EACH_LINE(LCD12864_AVR_READ_LINE)
    return byte;
}

LCD12864_INLINE void lcd12864_hw_data_input(lcd12864_t *lcd, uint8_t input)
{
    (void)lcd;
    lcd12864_avr_write_lines(LCD12864_AVR_DIRECTION, input ? 0x00 : 0xFF);
    if (input) {
        lcd12864_avr_write_lines(LCD12864_AVR_OUTPUT, 0xFF);
    }
}

LCD12864_INLINE void lcd12864_avr_output(uint16_t number, uint8_t level)
{
    lcd12864_avr_write_bit(number, LCD12864_AVR_OUTPUT, level);
    lcd12864_avr_write_bit(number, LCD12864_AVR_DIRECTION, 1);
}

LCD12864_INLINE void lcd12864_avr_set_up_pins(lcd12864_t *lcd)
{
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_E), 0);
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_RS), 0);
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_RW), 0);
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_CS1), 0);
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_CS2), 0);
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_PSB),
                        !(LCD12864_FIXED_WIRING & LCD12864_WIRING_ST7920_SERIAL));
    lcd12864_avr_output(LCD12864_AVR_NUMBER(LCD12864_PIN_RST), 0);
    lcd12864_hw_data_input(lcd, 0);
}

#endif
