#include "selftest_internal.h"

/* One for each verdict, in order, then the three faults of a line. */
static const uint8_t LCD12864_FLASH phrases[] =
    "passed\0R/W not wired\0no module\0left half dead\0right half dead\0\0read-back wrong\0"
    " stuck high\0 stuck low\0 shorted";
#define STUCK_HIGH (LCD12864_SELFTEST_MISMATCH + 1)
#define STUCK_LOW (STUCK_HIGH + 1)
#define SHORTED (STUCK_LOW + 1)

/* These return the new end of the text. */
static char *add_phrase(char *end, uint8_t phrase) LCD12864_STACKED
{
    flash_pointer_t at = phrases;
    for (; phrase; at++) {
        if (!FLASH_BYTE(at)) {
            phrase--;
        }
    }
    while ((*end = (char)FLASH_BYTE(at)) != 0) {
        end++;
        at++;
    }
    return end;
}

static char *add_lines(const char *text, char *end, uint8_t lines, uint8_t phrase) LCD12864_STACKED
{
    char digit;
    if (!lines) {
        return end;
    }
    if (end != text) {
        *end++ = ';';
        *end++ = ' ';
    }
    *end++ = 'D';
    *end++ = 'B';
    for (digit = '0'; lines; digit++, lines >>= 1) {
        if (lines & 1) {
            *end++ = digit;
            *end++ = ',';
        }
    }
    return add_phrase(end - 1, phrase);
}

char *lcd12864_selftest_text(char *text, const lcd12864_selftest_t *result) LCD12864_STACKED
{
    const uint8_t verdict = result->verdict;
    char *end = add_phrase(text, SMALLER(verdict, LCD12864_SELFTEST_MISMATCH));
    if (verdict == LCD12864_SELFTEST_DATA_LINES) {
        /* No line is named twice, which bounds the length. */
        const uint8_t high = result->stuck_high;
        const uint8_t low = result->stuck_low & (uint8_t)~high;
        end = add_lines(text, end, high, STUCK_HIGH);
        end = add_lines(text, end, low, STUCK_LOW);
        (void)add_lines(text, end, result->shorted & (uint8_t) ~(high | low), SHORTED);
    }
    return text;
}
