/* Phones store a photo as the sensor saw it, with a note of which way is up. */
#include <string.h>

#include "convert/edge/decoders.h"

/* 0 outside the block. */
static uint32_t number_at(const convert_file_t *tiff, size_t offset, size_t size)
{
    uint32_t number = 0;
    for (size_t i = 0; offset + size <= tiff->size && i < size; i++) {
        number = number << 8 | tiff->bytes[offset + (tiff->bytes[0] == 'M' ? i : size - 1 - i)];
    }
    return number;
}

static uint32_t find_orientation(const convert_file_t *tiff)
{
    const size_t directory = number_at(tiff, 4, 4) & 0xFFFF;
    for (size_t i = 0; i < number_at(tiff, directory, 2); i++) {
        const size_t entry = directory + 2 + 12 * i;
        const uint32_t value = number_at(tiff, entry + 8, 2);
        if (number_at(tiff, entry, 2) == 0x0112 && value >= 1 && value <= 8) {
            return value;
        }
    }
    return 1;
}

uint32_t convert_jpeg_orientation(const convert_file_t *file)
{
    const uint8_t *const bytes = file->bytes;
    for (size_t at = 2; at + 10 <= file->size && bytes[at] == 0xFF && bytes[at + 1] >= 0xE0;) {
        const size_t length = (size_t)bytes[at + 2] << 8 | bytes[at + 3];
        if (length > 8 && at + 2 + length <= file->size && memcmp(bytes + at + 4, "Exif", 5) == 0) {
            return find_orientation(&(convert_file_t){file->name, bytes + at + 10, length - 8});
        }
        at += 2 + length;
    }
    return 1;
}
