/* lcd12864: drivers and graphics for 128x64 ST7920 and KS0108 modules.
 *
 * Name your pins and include one header from lcd12864/port/, call the controller's init function,
 * then print from the ROM, show bitmaps, or draw on a canvas. */
#ifndef LCD12864_H
#define LCD12864_H

#define LCD12864_VERSION_MAJOR 1
#define LCD12864_VERSION_MINOR 0
#define LCD12864_VERSION_PATCH 0

#include "lcd12864/assets.h"
#include "lcd12864/canvas.h"
#include "lcd12864/display.h"
#include "lcd12864/draw.h"
#include "lcd12864/ks0108.h"
#include "lcd12864/number.h"
#include "lcd12864/refresh.h"
#include "lcd12864/selftest.h"
#include "lcd12864/st7920.h"
#include "lcd12864/text.h"
#include "lcd12864/widgets.h"

#endif
