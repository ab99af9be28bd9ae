/* A menu with everything in flash, in the middle of an edit. */
#include "lcd12864/widgets.h"

#define FLASH_TEXT(name, text) static const char LCD12864_FLASH name[] = text
FLASH_TEXT(reset_label, "Reset");
FLASH_TEXT(limit_label, "Limit");
FLASH_TEXT(alarm_label, "Alarm");
FLASH_TEXT(fan_label, "Fan");
FLASH_TEXT(unit, " C");
FLASH_TEXT(slow, "slow");
FLASH_TEXT(fast, "fast");
static const char *const LCD12864_FLASH speeds[] = {slow, fast};

static int16_t values[3];
static const lcd12864_menu_item_t LCD12864_FLASH items[] = {
    LCD12864_MENU_ACTION(reset_label),
    LCD12864_MENU_CHOICE(fan_label, &values[0], speeds, 2),
    LCD12864_MENU_SWITCH(alarm_label, &values[1]),
    LCD12864_MENU_ACTION(reset_label),
    LCD12864_MENU_NUMBER(limit_label, &values[2], -32767, 32767, 20000, 1, unit),
};
static lcd12864_menu_t menu;

static void set_up_scene(void)
{
    static const char keys[] = "\2\3\2\3\2\3\2\2\3\1\2\2\2";
    const char *key;
    lcd12864_menu_init_flash(&menu, items, 5, 4);
    for (key = keys; *key; key++) {
        (void)lcd12864_menu_key(&menu, (uint8_t)*key);
    }
}

static void draw_scene(lcd12864_canvas_t *canvas)
{
    (void)lcd12864_set_font(canvas, lcd12864_font_6x10);
    lcd12864_draw_menu(canvas, 3, 5, 120, &menu);
    lcd12864_draw_menu(canvas, 32767, -32767, 255, &menu);
}
