/* On the 8051 the handle is known, and only a function's first argument travels in registers. These
 * macros take the handle out of the busiest private functions: out of declaration, definition and
 * calls alike. */
#ifndef LCD12864_MCS51_CALLS_H
#define LCD12864_MCS51_CALLS_H

#define lcd12864_start(lcd, bus, timing) lcd12864_start(timing)
#define lcd12864_st7920_send(lcd, a) lcd12864_st7920_send(a)
#define lcd12864_st7920_enter(lcd, a) lcd12864_st7920_enter(a)
#define lcd12864_st7920_instruct(lcd, a, b) lcd12864_st7920_instruct(a, b)
#define lcd12864_st7920_line_address(lcd, a) lcd12864_st7920_line_address(a)
#define lcd12864_st7920_seek_text(lcd, a) lcd12864_st7920_seek_text(a)
#define lcd12864_st7920_put_text(lcd, a) lcd12864_st7920_put_text(a)
#define lcd12864_st7920_put_code(lcd, a) lcd12864_st7920_put_code(a)
#define lcd12864_st7920_put_character(lcd, a) lcd12864_st7920_put_character(a)
#define lcd12864_st7920_seek_graphics(lcd, a, b) lcd12864_st7920_seek_graphics(a, b)
#define lcd12864_st7920_blank_page(lcd, a) lcd12864_st7920_blank_page(a)
#define lcd12864_ks0108_seek(lcd, a, b) lcd12864_ks0108_seek(a, b)
#define lcd12864_buffer_at(canvas, a) lcd12864_buffer_at(a)
#define lcd12864_render_area(canvas, a, b, c, d, e) lcd12864_render_area(a, b, c, d, e)
#define lcd12864_draw_byte(canvas, a) lcd12864_draw_byte(a)
#define lcd12864_next_glyph(canvas, a) lcd12864_next_glyph(a)
#define lcd12864_find_glyph(canvas, a) lcd12864_find_glyph(a)

#endif
