#include "widget.h"

/* Long multiplication that keeps a quotient and a remainder, and so needs no wider numbers. */
uint16_t lcd12864_widget_share(uint16_t length, uint16_t part, uint16_t whole) LCD12864_STACKED
{
    uint16_t share = 0;
    uint16_t rest = 0;
    uint16_t place;
    if (part >= whole) {
        return length;
    }
    for (place = WIDGET_LONGEST / 2; place; place >>= 1) {
        share = (uint16_t)(share << 1);
        if (rest >= (uint16_t)(whole - rest)) {
            rest = (uint16_t)(rest + rest - whole);
            share++;
        } else {
            rest = (uint16_t)(rest << 1);
        }
        if (length & place) {
            if (rest >= (uint16_t)(whole - part)) {
                rest = (uint16_t)(rest - whole);
                share++;
            }
            rest = (uint16_t)(rest + part);
        }
    }
    return share;
}
