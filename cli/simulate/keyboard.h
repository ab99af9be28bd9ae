/* Keys from standard input as they are typed. */
#ifndef CLI_SIMULATE_KEYBOARD_H
#define CLI_SIMULATE_KEYBOARD_H

#include <stdbool.h>
#include <termios.h>

typedef struct {
    bool is_terminal;
    struct termios original;
    char name[2];
} keyboard_t;

void keyboard_open(keyboard_t *keyboard);
void keyboard_close(const keyboard_t *keyboard);
/* The next key's name as --button spells it, "quit" for Esc, Ctrl-C or Ctrl-D, or NULL if none is
 * waiting. */
const char *keyboard_read(keyboard_t *keyboard);

#endif
