#include "canvas_internal.h"

uint8_t lcd12864_narrow(lcd12864_box_t LCD12864_NEAR *area, const lcd12864_box_t LCD12864_NEAR *box)
{
    if (area->left < box->left) {
        area->left = box->left;
    }
    if (area->top < box->top) {
        area->top = box->top;
    }
    if (area->right > box->right) {
        area->right = box->right;
    }
    if (area->bottom > box->bottom) {
        area->bottom = box->bottom;
    }
    return area->left < area->right && area->top < area->bottom;
}
