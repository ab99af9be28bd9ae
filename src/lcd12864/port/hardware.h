/* What bus_template.h needs from a port. Private to the ports that ship with the library. */
#ifndef LCD12864_PORT_HARDWARE_H
#define LCD12864_PORT_HARDWARE_H

#include "pins.h"

/* A port whose wiring is a constant defines LCD12864_FIXED_WIRING, so that a pin change becomes one
 * instruction even when optimising for size. */
#if defined(LCD12864_FIXED_WIRING) && defined(__GNUC__) && defined(__OPTIMIZE__)
#define LCD12864_INLINE static __inline__ __attribute__((__always_inline__))
#elif defined(__GNUC__)
#define LCD12864_INLINE static __attribute__((__unused__))
#else
#define LCD12864_INLINE static
#endif

LCD12864_INLINE uint8_t lcd12864_hw_wiring(lcd12864_t *lcd);
LCD12864_INLINE lcd12864_pace_t *lcd12864_hw_pace(lcd12864_t *lcd);
/* Makes the wired pins outputs, with E, SCLK and CS low. */
LCD12864_INLINE void lcd12864_hw_set_up(lcd12864_t *lcd);
/* Any level but 0 is high. A pin that is not wired is ignored. */
LCD12864_INLINE void lcd12864_hw_set(lcd12864_t *lcd, lcd12864_pin_t pin, uint8_t level);

/* A 4-bit bus uses the high four bits. Inputs should have pull-ups, so that no module reads busy.
 */
LCD12864_INLINE void lcd12864_hw_write_data(lcd12864_t *lcd, uint8_t byte);
LCD12864_INLINE uint8_t lcd12864_hw_read_data(lcd12864_t *lcd);
LCD12864_INLINE void lcd12864_hw_data_input(lcd12864_t *lcd, uint8_t input);

/* Around each spell of CS high. */
LCD12864_INLINE void lcd12864_hw_acquire(lcd12864_t *lcd);
LCD12864_INLINE void lcd12864_hw_release(lcd12864_t *lcd);
LCD12864_INLINE uint8_t lcd12864_hw_has_spi(lcd12864_t *lcd);
/* Sending may return before the byte is out; waiting follows every send. */
LCD12864_INLINE void lcd12864_hw_spi_send(lcd12864_t *lcd, uint8_t byte);
LCD12864_INLINE void lcd12864_hw_spi_wait(lcd12864_t *lcd);

/* `ns` is a constant, and the least time from the pin change before to the one after. */
LCD12864_INLINE void lcd12864_hw_delay_ns(lcd12864_t *lcd, uint16_t ns);
LCD12864_INLINE void lcd12864_hw_delay_us(lcd12864_t *lcd, uint16_t us);

/* The ticks to wait so that bytes end `time` sixteenths of a microsecond apart, less whatever the
 * transfer itself is sure to take. `first` is set if a serial sync byte goes before. */
LCD12864_INLINE uint16_t lcd12864_hw_ticks(lcd12864_t *lcd, uint16_t time, uint8_t first);
/* With a clock, only what is left of the time is waited for; without, all of it. */
LCD12864_INLINE uint8_t lcd12864_hw_has_clock(lcd12864_t *lcd);
LCD12864_INLINE uint16_t lcd12864_hw_now(lcd12864_t *lcd);
LCD12864_INLINE uint16_t *lcd12864_hw_stamps(lcd12864_t *lcd); /* two of them */
LCD12864_INLINE void lcd12864_hw_delay_ticks(lcd12864_t *lcd, uint16_t ticks);

#endif
