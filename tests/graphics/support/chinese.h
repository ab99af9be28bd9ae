/* The same few characters for each encoding, made by `lcd12864 font` when the tests are built. */
#ifndef TESTS_GRAPHICS_CHINESE_H
#define TESTS_GRAPHICS_CHINESE_H

#include "lcd12864.h"

extern const lcd12864_font_t chinese_unicode[];
extern const lcd12864_font_t chinese_gb2312[];
extern const lcd12864_font_t chinese_big5[];

#endif
