#include "convert/picture/layout.h"

const char *const convert_scan_names[] = {"rows",
                                          "columns",
                                          "pages",
                                          "strips",
                                          "逐行式",
                                          "逐列式",
                                          "列行式",
                                          "行列式",
                                          "水平扫描",
                                          "垂直扫描",
                                          "数据水平,字节垂直",
                                          "数据垂直,字节水平",
                                          "横向取模",
                                          "逐列",
                                          "纵向取模",
                                          NULL};
const char *const convert_bit_order_names[] = {
    "msb", "lsb", "顺向", "逆向", "高位在前", "低位在前", "字节正序", "字节倒序", NULL};

bool convert_is_vertical(convert_scan_t scan)
{
    return scan == CONVERT_COLUMNS || scan == CONVERT_PAGES;
}

size_t convert_packed_size(convert_scan_t scan, int32_t width, int32_t height)
{
    return convert_is_vertical(scan) ? (size_t)width * (((size_t)height + 7) / 8)
                                     : (size_t)height * (((size_t)width + 7) / 8);
}

static size_t byte_of(convert_scan_t scan, const convert_picture_t *picture, int32_t x, int32_t y)
{
    const int32_t index = scan == CONVERT_ROWS      ? y * ((picture->width + 7) / 8) + x / 8
                          : scan == CONVERT_COLUMNS ? x * ((picture->height + 7) / 8) + y / 8
                          : scan == CONVERT_PAGES   ? y / 8 * picture->width + x
                                                    : x / 8 * picture->height + y;
    return (size_t)index;
}

static uint8_t bit_of(convert_layout_t layout, int32_t x, int32_t y)
{
    const int32_t place = (convert_is_vertical(layout.scan) ? y : x) % 8;
    return (uint8_t)(layout.lsb_first ? 1 << place : 0x80 >> place);
}

void convert_pack(const convert_picture_t *picture, convert_layout_t layout,
                  convert_buffer_t *bytes)
{
    uint8_t *const packed =
        convert_extend(bytes, convert_packed_size(layout.scan, picture->width, picture->height));
    for (int32_t y = 0; y < picture->height; y++) {
        for (int32_t x = 0; x < picture->width; x++) {
            if (picture->dots[y * picture->width + x]) {
                packed[byte_of(layout.scan, picture, x, y)] |= bit_of(layout, x, y);
            }
        }
    }
}

convert_picture_t convert_unpack(const uint8_t *bytes, size_t size, convert_layout_t layout,
                                 int32_t width, int32_t height)
{
    const convert_picture_t picture = convert_picture_new(width, height);
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            const size_t index = byte_of(layout.scan, &picture, x, y);
            picture.dots[y * width + x] = index < size && (bytes[index] & bit_of(layout, x, y));
        }
    }
    return picture;
}
