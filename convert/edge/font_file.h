/* Font files, through FreeType and zlib. */
#ifndef CONVERT_EDGE_FONT_FILE_H
#define CONVERT_EDGE_FONT_FILE_H

#include "convert/font/face.h"
#include "convert/text/decode.h"

enum {
    CONVERT_MOST_FONT_FILE_BYTES = 256 << 20
};

/* `size` is in dots; 0 means a bitmap font's own, or 16. `index` picks a face of a collection.
 * The file's bytes must outlive the face, which is to be closed even after a failure. */
bool convert_open_font_file(const convert_file_t *file, int32_t size, int32_t index,
                            convert_face_t *face, convert_log_t *log);

#endif
