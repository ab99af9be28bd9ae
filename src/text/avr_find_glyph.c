/* find_glyph.c for the AVR; canvas/avr_assembly.h says why. */
#include "../canvas/avr_assembly.h"
#include "font.h"

#if defined(AVR_ASSEMBLY)

/* clang-format off */

NEVER_INLINE uint8_t lcd12864_find_glyph(lcd12864_canvas_t *canvas, flash_pointer_t font)
{
    register uint8_t found __asm__("r24");
    __asm__ __volatile__(
        "push r28\n"
        "push r29\n"
        "movw r28, r26\n"
        "movw r24, r30\n"               /* r25:r24: the font */
        "adiw r30, 3\n"
        "lpm r0, Z+\n"
        "std Y + %[height], r0\n"
        "std Y + %[height] + 1, r1\n"
        "lpm r0, Z+\n"
        "std Y + %[ascent], r0\n"
        "lpm r0, Z+\n"
        "std Y + %[width], r0\n"
        "std Y + %[width] + 1, r1\n"
        "lpm r18, Z\n"                  /* r18: the groups that are left */

    "1:  subi r18, 1\n"
        "brcc 2f\n"
        "ldi r24, 0\n"
        "rjmp 9f\n"
    "2:  adiw r30, 2\n"
        "ldd r22, Y + %[character]\n"   /* r23:r22: the index, if the group is dense */
        "ldd r23, Y + %[character] + 1\n"
        "lpm r0, Z+\n"
        "sub r22, r0\n"
        "lpm r0, Z+\n"
        "sbc r23, r0\n"
        "adiw r30, 2\n"
        "lpm r26, Z+\n"                 /* r27:r26: the count */
        "lpm r27, Z+\n"
        "lpm r19, Z+\n"                 /* r19: the width */
        "lpm r0, Z+\n"
        "bst r0, 1\n"                   /* T: proportional */
        "lpm r20, Z+\n"                 /* r21:r20: the body */
        "lpm r21, Z+\n"
        "add r20, r24\n"
        "adc r21, r25\n"
        "sbrs r0, 0\n"
        "rjmp 6f\n"

        /* A binary search of the list, from r23:r22 up to r25:r24; r27:r26 is the middle. */
        "push r30\n push r31\n push r24\n push r25\n push r26\n push r27\n"
        "clr r22\n"
        "clr r23\n"
    "3:  movw r24, r26\n"
    "4:  movw r26, r22\n"
        "cp r22, r24\n"
        "cpc r23, r25\n"
        "ldi r23, 0xFF\n"               /* beyond any count, unless the search goes on */
        "breq 5f\n"
        "mov r23, r27\n"
        "add r26, r24\n"
        "adc r27, r25\n"
        "andi r26, 0xFE\n"
        "movw r30, r26\n"
        "add r30, r20\n"
        "adc r31, r21\n"
        "lsr r27\n"
        "ror r26\n"
        "lpm r0, Z+\n"
        "lpm r31, Z\n"
        "ldd r30, Y + %[character]\n"
        "cp r30, r0\n"
        "ldd r30, Y + %[character] + 1\n"
        "cpc r30, r31\n"
        "brlo 3b\n"
        "movw r22, r26\n"
        "breq 5f\n"
        "subi r22, -1\n"
        "sbci r23, -1\n"
        "rjmp 4b\n"
    "5:  pop r27\n pop r26\n pop r25\n pop r24\n pop r31\n pop r30\n"
        "add r20, r26\n adc r21, r27\n add r20, r26\n adc r21, r27\n"

    "6:  cp r22, r26\n"
        "cpc r23, r27\n"
        "brlo .+2\n"
        "rjmp 1b\n"
        "ldi r18, 7\n"
        "add r18, r19\n"
        "lsr r18\n lsr r18\n lsr r18\n"
        "std Y + %[pitch], r18\n"
        "std Y + %[pitch] + 1, r1\n"
        "movw r30, r20\n"               /* Z: the glyph */
        "ldd r20, Y + %[height]\n"
        "mul r18, r20\n"
        "movw r24, r0\n"
        "brtc 7f\n"
        "adiw r24, 1\n"
    "7:  mul r22, r24\n"
        "add r30, r0\n"
        "adc r31, r1\n"
        "mul r22, r25\n"
        "add r31, r0\n"
        "mul r23, r24\n"
        "add r31, r0\n"
        "clr r1\n"
        "brtc .+2\n"
        "lpm r19, Z+\n"
        "std Y + %[width], r19\n"
        "std Y + %[bytes], r30\n"
        "std Y + %[bytes] + 1, r31\n"
        "ldi r24, %[in_flash]\n"
        "std Y + %[flags], r24\n"

    "9:  pop r29\n"
        "pop r28\n"
        : "=r"(found), "+x"(canvas), "+z"(font)
        : FIELD(width, width), FIELD(height, height), FIELD(ascent, ascent),
          FIELD(character, character), FIELD(bytes, source.bytes), FIELD(pitch, source.pitch),
          FIELD(flags, source.flags), [in_flash] "n"(LCD12864_ROWS | LCD12864_IN_FLASH)
        : "r18", "r19", "r20", "r21", "r22", "r23", "r25", "memory");
    return found;
}

/* clang-format on */

#endif
