#include "canvas_internal.h"

const uint8_t LCD12864_FLASH lcd12864_masks[9] = {0xFF, 0x7F, 0x3F, 0x1F, 0x0F,
                                                  0x07, 0x03, 0x01, 0x00};
