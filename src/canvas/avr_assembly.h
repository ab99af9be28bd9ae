/* What the two AVR kernels share. avr-gcc makes these loops half as fast and twice as large; the C
 * in buffer_fill.c and buffer_blit.c says what they do, and the same tests hold both. */
#ifndef LCD12864_AVR_ASSEMBLY_H
#define LCD12864_AVR_ASSEMBLY_H

#include "canvas_internal.h"

/* clang-format off */

/* `to` = 80H >> three bits of `from`, starting at bit `low`. */
#define ONE_DOT(to, from, low) \
    "ldi " to ", 0x80\n" \
    "sbrc " from ", " low " + 1\n" \
    "ldi " to ", 0x20\n" \
    "sbrc " from ", " low "\n" \
    "lsr " to "\n" \
    "sbrc " from ", " low " + 2\n" \
    "swap " to "\n"
/* That dot and those to its right; that dot and those to its left. */
#define DOTS_FROM(to, from, low) ONE_DOT(to, from, low) "lsl " to "\n dec " to "\n"
#define DOTS_THROUGH(to, from, low) ONE_DOT(to, from, low) "neg " to "\n"

#define FIELD(name, member) [name] "n"(offsetof(struct lcd12864_canvas, member))
#define BUFFER_FIELDS \
    FIELD(left, area.left), FIELD(top, area.top), FIELD(right, area.right), \
    FIELD(bottom, area.bottom), FIELD(window_left, window.left), FIELD(window_top, window.top), \
    FIELD(buffer, buffer), FIELD(stride, stride), FIELD(color, pen.color), FIELD(frame, frame), \
    [dirty] "n"(offsetof(lcd12864_frame_t, dirty))

/* clang-format on */

#endif
