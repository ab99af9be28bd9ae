/* GIF, one frame at a time, so that a long animation needs only one canvas. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "convert/edge/decoders.h"

enum {
    BACKGROUND = 255,
    MOST_FRAMES = 65535,
    MOST_MEGAPIXELS = 2048
};

typedef struct {
    const convert_reading_t *reading;
    size_t offset;
    GifFileType *gif;
    GraphicsControlBlock control;
    uint8_t *canvas;
    uint8_t *next; /* the canvas as this frame's disposal will leave it */
    size_t frames;
} gif_reader_t;

static int read_bytes(GifFileType *gif, GifByteType *bytes, int wanted)
{
    gif_reader_t *const reader = gif->UserData;
    const size_t left = reader->reading->file->size - reader->offset;
    const size_t size = (size_t)wanted < left ? (size_t)wanted : left;
    memcpy(bytes, reader->reading->file->bytes + reader->offset, size);
    reader->offset += size;
    return (int)size;
}

static bool refuse(const gif_reader_t *reader)
{
    return convert_refuse_damaged(reader->reading, GifErrorString(reader->gif->Error));
}

static bool read_extension(gif_reader_t *reader)
{
    int code = 0;
    GifByteType *block = NULL;
    int status = DGifGetExtension(reader->gif, &code, &block);
    if (status == GIF_OK && block && code == GRAPHICS_EXT_FUNC_CODE) {
        DGifExtensionToGCB(block[0], block + 1, &reader->control);
    }
    while (status == GIF_OK && block) {
        status = DGifGetExtensionNext(reader->gif, &block);
    }
    return status == GIF_OK || refuse(reader);
}

static void paint_row(gif_reader_t *reader, const GifPixelType *row, int y, const uint8_t *levels)
{
    const GifFileType *const gif = reader->gif;
    for (int x = gif->Image.Left;
         y < gif->SHeight && x < gif->SWidth && x < gif->Image.Left + gif->Image.Width; x++) {
        const size_t pixel = (size_t)y * (size_t)gif->SWidth + (size_t)x;
        const GifPixelType colour = row[x - gif->Image.Left];
        if (colour != reader->control.TransparentColor) {
            reader->canvas[pixel] = levels[colour];
        }
        if (reader->control.DisposalMode != DISPOSE_PREVIOUS) {
            reader->next[pixel] = reader->control.DisposalMode == DISPOSE_BACKGROUND
                                      ? BACKGROUND
                                      : reader->canvas[pixel];
        }
    }
}

static bool paint_frame(gif_reader_t *reader)
{
    /* First row and step of a plain frame, then of each interlaced pass. */
    static const int passes[][2] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}};
    GifFileType *const gif = reader->gif;
    const ColorMapObject *const map = gif->Image.ColorMap ? gif->Image.ColorMap : gif->SColorMap;
    uint8_t levels[256] = {0};
    for (int i = 0; map && i < map->ColorCount; i++) {
        const uint8_t rgba[4] = {map->Colors[i].Red, map->Colors[i].Green, map->Colors[i].Blue,
                                 255};
        levels[i] = convert_level(rgba, reader->reading->tone->is_light_ink);
    }
    GifPixelType *const row = convert_allocate((size_t)gif->Image.Width, sizeof *row);
    bool is_read = true;
    for (size_t pass = gif->Image.Interlace; pass < (gif->Image.Interlace ? 5 : 1); pass++) {
        for (int y = passes[pass][0]; is_read && y < gif->Image.Height; y += passes[pass][1]) {
            is_read = DGifGetLine(gif, row, gif->Image.Width) == GIF_OK;
            paint_row(reader, row, gif->Image.Top + y, levels);
        }
    }
    free(row);
    return is_read;
}

static bool read_frame(gif_reader_t *reader)
{
    GifFileType *const gif = reader->gif;
    const size_t size = (size_t)gif->SWidth * (size_t)gif->SHeight;
    if (++reader->frames > MOST_FRAMES || (uint64_t)reader->frames * size >> 20 > MOST_MEGAPIXELS) {
        return CONVERT_FAIL(reader->reading->log,
                            "%s is too large: the limits are %d frames and %d million pixels",
                            reader->reading->file->name, MOST_FRAMES, MOST_MEGAPIXELS);
    }
    if (DGifGetImageHeader(gif) != GIF_OK || !paint_frame(reader)) {
        return refuse(reader);
    }
    const bool is_added = convert_add_frame(
        reader->reading, &(convert_grey_t){gif->SWidth, gif->SHeight, reader->canvas},
        10 * (uint32_t)reader->control.DelayTime);
    memcpy(reader->canvas, reader->next, size);
    reader->control = (GraphicsControlBlock){.TransparentColor = NO_TRANSPARENT_COLOR};
    return is_added;
}

static bool read_records(gif_reader_t *reader)
{
    const size_t size = (size_t)reader->gif->SWidth * (size_t)reader->gif->SHeight;
    reader->canvas = memset(convert_allocate(2, size), BACKGROUND, 2 * size);
    reader->next = reader->canvas + size;
    GifRecordType type = UNDEFINED_RECORD_TYPE;
    bool is_read = true;
    while (is_read && type != TERMINATE_RECORD_TYPE) {
        is_read = (DGifGetRecordType(reader->gif, &type) == GIF_OK || refuse(reader)) &&
                  (type != EXTENSION_RECORD_TYPE || read_extension(reader)) &&
                  (type != IMAGE_DESC_RECORD_TYPE || read_frame(reader));
    }
    free(reader->canvas);
    return is_read &&
           (reader->frames > 0 || convert_refuse_damaged(reader->reading, "it has no frame"));
}

bool convert_read_gif(const convert_reading_t *reading)
{
    gif_reader_t reader = {.reading = reading, .control.TransparentColor = NO_TRANSPARENT_COLOR};
    int error = 0;
    reader.gif = DGifOpen(&reader, read_bytes, &error);
    if (!reader.gif) {
        return convert_refuse_damaged(reading, GifErrorString(error));
    }
    const bool is_read =
        convert_check_tone(reader.gif->SWidth, reader.gif->SHeight, reading->tone, reading->log) &&
        read_records(&reader);
    DGifCloseFile(reader.gif, &error);
    return is_read;
}
