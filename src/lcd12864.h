/* lcd12864: drivers and graphics for 128x64 ST7920 and KS0108 modules. */
#ifndef LCD12864_H
#define LCD12864_H

#include "lcd12864/assets.h"

#endif
