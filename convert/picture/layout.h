/* The four scan orders and two bit orders (取模方式). docs/converter.md has the formulas. */
#ifndef CONVERT_PICTURE_LAYOUT_H
#define CONVERT_PICTURE_LAYOUT_H

#include "convert/picture/picture.h"

/* Numbered as in Image2Lcd's header. */
typedef enum {
    CONVERT_ROWS,
    CONVERT_COLUMNS,
    CONVERT_PAGES,
    CONVERT_STRIPS
} convert_scan_t;

/* All zeros is the ST7920's and the library's layout. */
typedef struct {
    convert_scan_t scan;
    bool lsb_first;
} convert_layout_t;

/* Every name in English and in the usual tools. Name i means value i % 4, or i % 2 for the bit
 * order; English comes first, then PCtoLCD2002's. NULL ends each list. */
extern const char *const convert_scan_names[];
extern const char *const convert_bit_order_names[];

/* Whether a byte holds 8 dots down, not across. */
bool convert_is_vertical(convert_scan_t scan);
size_t convert_packed_size(convert_scan_t scan, int32_t width, int32_t height);
/* Appends the picture's bytes. Padding bits are 0. */
void convert_pack(const convert_picture_t *picture, convert_layout_t layout,
                  convert_buffer_t *bytes);
/* Bytes beyond `size` count as 0. */
convert_picture_t convert_unpack(const uint8_t *bytes, size_t size, convert_layout_t layout,
                                 int32_t width, int32_t height);

#endif
