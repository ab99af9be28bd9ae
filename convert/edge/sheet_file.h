/* Cells as a picture file, for a person to look at. */
#ifndef CONVERT_EDGE_SHEET_FILE_H
#define CONVERT_EDGE_SHEET_FILE_H

#include "convert/picture/picture.h"

/* Exactly the dots, with no gaps between the cells. */
void convert_sheet_to_pbm(const convert_cells_t *cells, convert_buffer_t *file);
/* Enlarged, in the module's colours, with each cell set apart. False if libpng refuses. */
bool convert_sheet_to_png(const convert_cells_t *cells, convert_buffer_t *file);

#endif
