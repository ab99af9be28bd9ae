#include "avr_assembly.h"

#if defined(AVR_ASSEMBLY)

/* clang-format off */

/* X ^= ((X & r30) ^ r31) & mask: the dots that lack the colour. */
#define PAINT_EDGE(mask) \
    "ld r24, X\n" \
    "mov r0, r24\n" \
    "and r0, r30\n" \
    "eor r0, r31\n" \
    "and r0, " mask "\n" \
    "eor r24, r0\n" \
    "st X+, r24\n"

NEVER_INLINE void lcd12864_buffer_fill(lcd12864_canvas_t *canvas)
{
    __asm__ __volatile__(
        "ldd r18, Z + %[left]\n"
        "ldd r19, Z + %[right]\n"
        "dec r19\n"
        DOTS_FROM("r20", "r18", "0")    /* r20, r21: the first and last bytes' masks */
        DOTS_THROUGH("r21", "r19", "0")
        DOTS_FROM("r22", "r18", "4")    /* r22: the dirty words */
        DOTS_THROUGH("r23", "r19", "4")
        "and r22, r23\n"
        "ldd r24, Z + %[top]\n"
        "ldd r25, Z + %[bottom]\n"
        "sub r25, r24\n"                /* r25: rows */

        "ldd r26, Z + %[window_top]\n"  /* X: the first byte */
        "mov r27, r24\n"
        "sub r27, r26\n"
        "ldd r23, Z + %[stride]\n"
        "mul r27, r23\n"
        "ldd r26, Z + %[buffer]\n"
        "ldd r27, Z + %[buffer] + 1\n"
        "add r26, r0\n"
        "adc r27, r1\n"
        "clr r1\n"
        "ldd r0, Z + %[window_left]\n"
        "sub r18, r0\n"
        "sub r19, r0\n"
        "lsr r18\n lsr r18\n lsr r18\n"
        "lsr r19\n lsr r19\n lsr r19\n"
        "add r26, r18\n"
        "adc r27, r1\n"
        "sub r19, r18\n"                /* r19: bytes in a row, less one */
        "brne 1f\n"
        "and r21, r20\n"
    "1:  sub r23, r19\n"                /* r23: from one row's end to the next */
        "dec r23\n"
        "ldd r18, Z + %[color]\n"

        "ldd r0, Z + %[frame]\n"
        "ldd r31, Z + %[frame] + 1\n"
        "mov r30, r0\n"
        "sbiw r30, 0\n"
        "breq 3f\n"
        "add r30, r24\n"
        "adc r31, r1\n"
        "subi r31, hi8(-%[dirty])\n"
        "mov r0, r25\n"
    "2:  ld r24, Z\n"
        "or r24, r22\n"
        "st Z+, r24\n"
        "dec r0\n"
        "brne 2b\n"

    "3:  ldi r30, 0xFF\n"               /* r30: 0 for XOR. r31: 0 for clear */
        "sbrc r18, 1\n"
        "ldi r30, 0\n"
        "neg r18\n"
        "sbc r31, r31\n"

    "4:  mov r18, r19\n"
        "subi r18, 1\n"
        "brcs 7f\n"
        PAINT_EDGE("r20")
        "tst r18\n"
        "breq 7f\n"
        "sbrc r30, 0\n"
        "rjmp 6f\n"
    "5:  ld r24, X\n"
        "com r24\n"
        "st X+, r24\n"
        "dec r18\n"
        "brne 5b\n"
        "rjmp 7f\n"
    "6:  st X+, r31\n"
        "dec r18\n"
        "brne 6b\n"
    "7:" PAINT_EDGE("r21")
        "add r26, r23\n"
        "adc r27, r1\n"
        "dec r25\n"
        "brne 4b\n"
        : "+z"(canvas)
        : BUFFER_FIELDS
        : "r18", "r19", "r20", "r21", "r22", "r23", "r24", "r25", "r26", "r27", "memory");
}

/* clang-format on */

#endif
