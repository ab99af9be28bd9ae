#include "board/text.h"

#include <stdarg.h>
#include <stdio.h>

bool board_say(board_text_t *text, const char *english, const char *chinese, ...)
{
    const char *const formats[2] = {english, chinese};
    for (int language = 0; language < 2; language++) {
        va_list arguments;
        va_start(arguments, chinese);
        vsnprintf(text->in[language], sizeof text->in[language], formats[language], arguments);
        va_end(arguments);
    }
    return false;
}
