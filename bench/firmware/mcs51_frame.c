/* Shows a picture from code memory, over its inverse. */
#include "board.h"

#define BYTES_4(f, i) f(i), f((i) + 1), f((i) + 2), f((i) + 3)
#define BYTES_16(f, i) BYTES_4(f, i), BYTES_4(f, (i) + 4), BYTES_4(f, (i) + 8), BYTES_4(f, (i) + 12)
#define BYTES_64(f, i) \
    BYTES_16(f, i), BYTES_16(f, (i) + 16), BYTES_16(f, (i) + 32), BYTES_16(f, (i) + 48)
#define BYTES_256(f, i) \
    BYTES_64(f, i), BYTES_64(f, (i) + 64), BYTES_64(f, (i) + 128), BYTES_64(f, (i) + 192)
#define BYTES_1024(f) BYTES_256(f, 0u), BYTES_256(f, 256u), BYTES_256(f, 512u), BYTES_256(f, 768u)
#define INVERSE_BYTE(i) (PICTURE_BYTE(i) ^ 0xFF)

#if defined(KS0108)
#define LAYOUT (LCD12864_PAGES | LCD12864_IN_FLASH)
#else
#define LAYOUT (LCD12864_ROWS | LCD12864_IN_FLASH)
#endif

static const uint8_t LCD12864_FLASH picture_bytes[] = {BYTES_1024(PICTURE_BYTE)};
static const uint8_t LCD12864_FLASH inverse_bytes[] = {BYTES_1024(INVERSE_BYTE)};
static LCD12864_CONST lcd12864_bitmap_t picture =
    LCD12864_BITMAP_V1(picture_bytes, 128, 64, LAYOUT);
static LCD12864_CONST lcd12864_bitmap_t inverse =
    LCD12864_BITMAP_V1(inverse_bytes, 128, 64, LAYOUT);
static lcd12864_t lcd;

int main(void)
{
    SET_UP_MARKER();
    START(&lcd);
    SHOW(&lcd, &inverse);
    MARK(1);
    SHOW(&lcd, &picture);
    MARK(0);
    for (;;) {
    }
}
