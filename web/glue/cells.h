/* What the converter has made from text, a picture or an array, until the next replaces it. */
#ifndef WEB_GLUE_CELLS_H
#define WEB_GLUE_CELLS_H

#include "convert/font/face.h"

/* Frees the last result. The log's lines go to the reply, until cells_end. */
convert_log_t *cells_begin(void);
/* Takes over `made`, which has no height unless it is a font, and replies with its cells. */
void cells_end(const convert_font_t *made);

#endif
