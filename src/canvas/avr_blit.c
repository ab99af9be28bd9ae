#include "avr_assembly.h"

#if defined(AVR_ASSEMBLY)

typedef char
    canvas_has_a_byte_for_each_row[sizeof(struct lcd12864_canvas) >= LCD12864_HEIGHT ? 1 : -1];

/* clang-format off */

/* Paints the dots in r0 on one byte of the buffer, and marks `word` if any changed. */
#define PAINT_BYTE(address, mask, word, done) \
    "ldd r22, " address "\n" \
    "mov r24, r22\n" \
    "and r24, r14\n" \
    "eor r24, r25\n" \
    "sbrc r16, 0\n" \
    "and r24, r0\n" \
    "sbrs r16, 0\n" \
    "eor r24, r0\n" \
    "and r24, " mask "\n" \
    "breq " done "f\n" \
    "eor r22, r24\n" \
    "std " address ", r22\n" \
    "ld r22, X\n" \
    "or r22, " word "\n" \
    "st X, r22\n"

/* A strip here is one byte of the source. Rotated into place, it falls on two bytes of the buffer,
 * and a mask for each does all the clipping. */
NEVER_INLINE void lcd12864_buffer_blit(lcd12864_canvas_t *canvas)
{
    __asm__ __volatile__(
        "push r28\n"
        "push r29\n"
        "movw r10, r30\n"
        "ldd r24, Z + %[left]\n"        /* r24: the strip's first dot */
    "1:  movw r28, r10\n"
        "ldd r18, Y + %[x]\n"
        "ldd r19, Y + %[x] + 1\n"
        "mov r20, r24\n"                /* r21:r20: its column in the source */
        "clr r21\n"
        "sub r20, r18\n"
        "sbc r21, r19\n"
        "dec r18\n"
        ONE_DOT("r17", "r18", "0")      /* r17: the factor that rotates */
        "mov r25, r20\n"                /* r25: the strip's last dot */
        "com r25\n"
        "andi r25, 7\n"
        "add r25, r24\n"
        "ldd r18, Y + %[right]\n"
        "dec r18\n"
        "cp r25, r18\n"
        "brlo 2f\n"
        "mov r25, r18\n"
    "2:  push r25\n"

        "lsr r21\n ror r20\n lsr r21\n ror r20\n lsr r21\n ror r20\n"
        "ldd r30, Y + %[bytes]\n"       /* Z: the source */
        "ldd r31, Y + %[bytes] + 1\n"
        "add r30, r20\n"
        "adc r31, r21\n"
        "ldd r22, Y + %[top]\n"
        "ldd r18, Y + %[y]\n"
        "ldd r19, Y + %[y] + 1\n"
        "mov r20, r22\n"
        "clr r21\n"
        "sub r20, r18\n"
        "sbc r21, r19\n"
        "ldd r12, Y + %[pitch]\n"
        "ldd r13, Y + %[pitch] + 1\n"
        "mul r20, r12\n"
        "add r30, r0\n"
        "adc r31, r1\n"
        "mul r20, r13\n"
        "add r31, r0\n"
        "mul r21, r12\n"
        "add r31, r0\n"
        "ldd r0, Y + %[flags]\n"
        "bst r0, 7\n"                   /* T: it is in flash */

        DOTS_FROM("r18", "r24", "0")    /* r18, r19: the two bytes' masks */
        DOTS_THROUGH("r19", "r25", "0")
        ONE_DOT("r20", "r24", "4")      /* r20, r21: their dirty bits */
        "mov r21, r20\n"
        "eor r25, r24\n"
        "sbrc r25, 4\n"
        "lsr r21\n"
        "andi r25, 8\n"
        "brne 3f\n"
        "and r18, r19\n"
        "clr r19\n"
    "3:  ldd r26, Y + %[frame]\n"       /* X: the row's dirty byte */
        "ldd r27, Y + %[frame] + 1\n"
        "sbiw r26, 0\n"
        "breq 4f\n"
        "add r26, r22\n"
        "adc r27, r25\n"                /* only the carry: r1 is not 0 yet */
        "sub r27, r25\n"
        "subi r27, hi8(-%[dirty])\n"
        "rjmp .+4\n"
    "4:  movw r20, r26\n"               /* with no frame, nothing is ORed into the canvas */
        "movw r26, r28\n"
        "ldd r23, Y + %[bottom]\n"
        "sub r23, r22\n"                /* r23: rows */

        "ldd r0, Y + %[window_top]\n"   /* r1:r0: the offset in the buffer */
        "sub r22, r0\n"
        "ldd r15, Y + %[stride]\n"
        "mul r22, r15\n"
        "ldd r22, Y + %[window_left]\n"
        "sub r24, r22\n"
        "lsr r24\n lsr r24\n lsr r24\n"

        "ldd r22, Y + %[color]\n"       /* r14: 0 for XOR. r16: 1 if transparent */
        "cpi r22, 2\n"
        "sbc r14, r14\n"
        "neg r22\n"
        "sbc r25, r25\n"                /* r25: 0 for clear, inverted if opaque */
        "ldd r16, Y + %[opaque]\n"
        "and r16, r14\n"
        "sbrc r16, 0\n"
        "com r25\n"
        "ldi r22, 1\n"
        "eor r16, r22\n"

        "ldd r22, Y + %[buffer]\n"      /* Y: the buffer */
        "ldd r29, Y + %[buffer] + 1\n"
        "mov r28, r22\n"
        "add r28, r0\n"
        "adc r29, r1\n"
        "clr r1\n"
        "add r28, r24\n"
        "adc r29, r1\n"

    "5:  lpm r22, Z\n"
        "brts 6f\n"
        "ld r22, Z\n"
    "6:  cp r22, r16\n"
        "brlo 9f\n"
        "mul r22, r17\n"
        "or r0, r1\n"
        "clr r1\n"
        PAINT_BYTE("Y + 0", "r18", "r20", "7")
    "7:  tst r19\n"
        "breq 9f\n"
        PAINT_BYTE("Y + 1", "r19", "r21", "9")
    "9:  add r30, r12\n"
        "adc r31, r13\n"
        "add r28, r15\n"
        "adc r29, r1\n"
        "adiw r26, 1\n"
        "dec r23\n"
        "brne 5b\n"

        "pop r24\n"
        "inc r24\n"
        "movw r28, r10\n"
        "ldd r18, Y + %[right]\n"
        "cpse r24, r18\n"
        "rjmp 1b\n"
        "pop r29\n"
        "pop r28\n"
        : "+z"(canvas)
        : BUFFER_FIELDS, FIELD(x, x), FIELD(y, y), FIELD(bytes, source.bytes),
          FIELD(pitch, source.pitch), FIELD(flags, source.flags), FIELD(opaque, pen.opaque)
        : "r10", "r11", "r12", "r13", "r14", "r15", "r16", "r17", "r18", "r19", "r20", "r21", "r22",
          "r23", "r24", "r25", "r26", "r27", "memory");
}

/* clang-format on */

#endif
