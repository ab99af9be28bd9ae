/* Part of mcs51.h: the wait for the busy flag, with LCD12864_READ_STATUS(). */
#ifndef LCD12864_PORT_MCS51_POLL_H
#define LCD12864_PORT_MCS51_POLL_H

#define LCD12864_QUICK_POLLS 200
#define LCD12864_SLOW_POLLS 50 /* 100 us apart: the busy flag gets 5 ms */

#define LCD12864_NOTHING /* C89 has no empty macro arguments */

/* Makes the function return `failed` if the chip stays busy, now or earlier in this call. */
#define LCD12864_POLL(failed)                                                  \
    {                                                                          \
        uint8_t polls = (uint8_t)(LCD12864_QUICK_POLLS + LCD12864_SLOW_POLLS); \
        uint8_t status;                                                        \
        if (lcd12864_display_state.status != LCD12864_OK) {                    \
            return failed;                                                     \
        }                                                                      \
        while (LCD12864_READ_STATUS() & 0x80) {                                \
            if (--polls < LCD12864_SLOW_POLLS) {                               \
                if (polls == 0) {                                              \
                    lcd12864_display_state.status = LCD12864_ERROR_TIMEOUT;    \
                    return failed;                                             \
                }                                                              \
                lcd12864_spin(LCD12864_LOOPS(100));                            \
            }                                                                  \
        }                                                                      \
    }

#endif
