#include "host.h"

#include <strings.h>

bool request_flag(const char *name)
{
    return request_number(name) != 0;
}

int32_t request_integer(const char *name)
{
    const double number = request_number(name);
    return number >= INT32_MIN && number <= INT32_MAX ? (int32_t)number : 0;
}

size_t request_choice(const char *name, const char *const *choices)
{
    const char *const text = request_text(name);
    for (size_t i = 0; choices[i]; i++) {
        if (strcasecmp(text, choices[i]) == 0) {
            return i;
        }
    }
    return 0;
}

void reply_both(const char *name, const char *english, const char *chinese)
{
    reply_begin_list(name);
    reply_text(NULL, english);
    reply_text(NULL, chinese);
    reply_end();
}

void reply_error(const board_text_t *error)
{
    reply_both("error", error->in[0], error->in[1]);
}
