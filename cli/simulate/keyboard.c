#include "keyboard.h"

#include <poll.h>
#include <stddef.h>
#include <stdint.h>
#include <unistd.h>

enum {
    NO_BYTE = -1,
    CONTROL_C = 3,
    CONTROL_D = 4,
    ESCAPE = 27,
    SEQUENCE_WAIT_MS = 20
};

void keyboard_open(keyboard_t *keyboard)
{
    *keyboard = (keyboard_t){0};
    keyboard->is_terminal = tcgetattr(STDIN_FILENO, &keyboard->original) == 0;
    if (keyboard->is_terminal) {
        /* Without signals, no key can end the process and leave the terminal like this. */
        struct termios raw = keyboard->original;
        raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | ISIG);
        raw.c_cc[VMIN] = 1;
        raw.c_cc[VTIME] = 0;
        tcsetattr(STDIN_FILENO, TCSANOW, &raw);
    }
}

void keyboard_close(const keyboard_t *keyboard)
{
    if (keyboard->is_terminal) {
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &keyboard->original);
    }
}

static int read_byte(int wait_ms)
{
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    uint8_t byte = 0;
    return poll(&input, 1, wait_ms) > 0 && read(STDIN_FILENO, &byte, 1) == 1 ? byte : NO_BYTE;
}

/* An arrow is Esc, '[' or 'O', perhaps some numbers, and a letter. */
static const char *read_sequence(void)
{
    static const char *const arrows[] = {"up", "down", "right", "left"};
    int byte = read_byte(SEQUENCE_WAIT_MS);
    if (byte != '[' && byte != 'O') {
        return byte == NO_BYTE || byte == ESCAPE ? "quit" : "";
    }
    do {
        byte = read_byte(SEQUENCE_WAIT_MS);
    } while (byte >= ' ' && byte < '@');
    return byte >= 'A' && byte <= 'D' ? arrows[byte - 'A'] : "";
}

const char *keyboard_read(keyboard_t *keyboard)
{
    const int byte = read_byte(0);
    switch (byte) {
    case NO_BYTE:
        return NULL;
    case ESCAPE:
        return read_sequence();
    case CONTROL_C:
    case CONTROL_D:
        return "quit";
    case '\r':
    case '\n':
        return "enter";
    case ' ':
        return "space";
    default:
        keyboard->name[0] = (char)byte;
        return keyboard->name;
    }
}
