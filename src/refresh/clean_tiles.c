#include "frame.h"

void lcd12864_clean_tiles(uint8_t *dirty, uint8_t tiles) LCD12864_STACKED
{
    const uint8_t others = (uint8_t)~tiles;
    USE_BASE_REGISTER(dirty);
    dirty[0] &= others;
    dirty[1] &= others;
    dirty[2] &= others;
    dirty[3] &= others;
    dirty[4] &= others;
    dirty[5] &= others;
    dirty[6] &= others;
    dirty[7] &= others;
}
