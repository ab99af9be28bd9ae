/* Work for the lockstep test: SDCC's long, float and formatting routines, and a reentrant stack. */
#include <stdint.h>
#include <stdio.h>

static char text[24];
static volatile float root;

static uint16_t fibonacci(uint8_t n) __reentrant
{
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

void main(void)
{
    uint32_t state = 1;
    for (;;) {
        state = state * 1664525u + 1013904223u;
        root = ((float)(state >> 20) / (root + 3.5f) + root) / 2;
        sprintf(text, "%ld %x", (int32_t)state % 100000, fibonacci((uint8_t)state % 7));
        state += (uint8_t)text[2] + (uint16_t)root;
    }
}
