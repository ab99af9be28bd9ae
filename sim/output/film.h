/* Records the glass as an animated GIF that plays at the simulated speed. */
#ifndef SIM_OUTPUT_FILM_H
#define SIM_OUTPUT_FILM_H

#include "lcd12864_sim_output.h"

/* Browsers slow down frames that are much shorter. */
#define FILM_FRAME_NS UINT64_C(40000000)

typedef struct film film_t;

film_t *film_create(FILE *stream, lcd12864_sim_backlight_t backlight);
/* The glass from `time_ns` on. A repeated picture lengthens its frame. */
void film_show(film_t *film, uint64_t time_ns, const lcd12864_sim_glass_t *glass);
/* Ends the file and frees the film, which may be NULL. */
bool film_close(film_t *film, uint64_t end_ns);

#endif
