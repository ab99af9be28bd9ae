/* What an array draws. */
#ifndef CONVERT_ARRAYS_VIEW_H
#define CONVERT_ARRAYS_VIEW_H

#include "convert/arrays/clues.h"

/* What the user has said, which outranks the comments. */
typedef struct {
    convert_box_t size; /* zeros if not given */
    unsigned layouts;   /* as in convert_clues_t */
    bool is_inverted;
} convert_view_request_t;

typedef struct {
    convert_cells_t cells;
    convert_layout_t layout;
    bool is_size_guessed;
    bool is_layout_guessed;
    bool is_library_font;
    int32_t ascent; /* of a library font */
} convert_view_t;

/* False, with a note, for an array that is no black-and-white picture. The caller frees
 * view->cells. */
bool convert_view_array(const convert_array_t *array, const char *banner,
                        const convert_view_request_t *request, convert_view_t *view,
                        convert_log_t *log);

#endif
