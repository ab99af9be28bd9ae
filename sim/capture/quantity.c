#include "quantity.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *name;
    int exponent;
    int64_t factor;
} unit_t;

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static int read_exponent(const char **text)
{
    const char *at = *text;
    if (*at != 'e' && *at != 'E') {
        return 0;
    }
    const bool negative = *++at == '-';
    at += *at == '-' || *at == '+';
    int exponent = 0;
    for (; is_digit(*at); *text = ++at) {
        exponent = exponent < 1000 ? exponent * 10 + (*at - '0') : exponent;
    }
    return negative ? -exponent : exponent;
}

bool quantity_read(const char **text, int exponent, int64_t *value)
{
    const char *at = *text;
    const bool negative = *at == '-';
    bool in_fraction = false;
    bool has_digits = false;
    int64_t digits = 0;
    for (at += *at == '-' || *at == '+'; is_digit(*at) || (*at == '.' && !in_fraction); at++) {
        if (*at == '.') {
            in_fraction = true;
            continue;
        }
        has_digits = true;
        if (digits < QUANTITY_LIMIT / 10) {
            digits = digits * 10 + (*at - '0');
            exponent -= in_fraction;
        } else {
            exponent += !in_fraction;
        }
    }
    for (exponent += read_exponent(&at); exponent > 0 && digits != 0; exponent--) {
        if (digits > QUANTITY_LIMIT / 10) {
            return false;
        }
        digits *= 10;
    }
    for (; exponent < 0 && digits != 0; exponent++) {
        digits = (digits + (exponent == -1 ? 5 : 0)) / 10;
    }
    *value = negative ? -digits : digits;
    *text = at;
    return has_digits;
}

static bool read_with_unit(const char *text, const unit_t *units, uint64_t *result)
{
    for (const unit_t *unit = units; unit->name; unit++) {
        const char *rest = text + strspn(text, " ");
        int64_t value = 0;
        if (quantity_read(&rest, unit->exponent, &value) &&
            strcasecmp(rest + strspn(rest, " "), unit->name) == 0) {
            if (value < 0 || value > QUANTITY_LIMIT / unit->factor) {
                return false;
            }
            *result = (uint64_t)(value * unit->factor);
            return true;
        }
    }
    return false;
}

bool quantity_time(const char *text, uint64_t *time_ns)
{
    static const unit_t units[] = {{"ns", 0, 1},   {"us", 3, 1},   {"µs", 3, 1},
                                   {"μs", 3, 1},   {"ms", 6, 1},   {"s", 9, 1},
                                   {"min", 9, 60}, {"h", 9, 3600}, {NULL, 0, 0}};
    return read_with_unit(strcmp(text, "0") == 0 ? "0s" : text, units, time_ns);
}

bool quantity_frequency(const char *text, uint64_t *hertz)
{
    static const unit_t units[] = {{"", 0, 1},  {"Hz", 0, 1},  {"k", 3, 1},   {"kHz", 3, 1},
                                   {"M", 6, 1}, {"MHz", 6, 1}, {"GHz", 9, 1}, {NULL, 0, 0}};
    return read_with_unit(text, units, hertz) && *hertz > 0;
}

static quantity_text_t format(uint64_t value, const char *const units[4])
{
    quantity_text_t result;
    uint64_t scale = 1;
    int unit = 0;
    for (; unit < 3 && value / scale >= 1000; unit++) {
        scale *= 1000;
    }
    size_t length = (size_t)snprintf(result.text, sizeof result.text - 3, "%" PRIu64 ".%0*" PRIu64,
                                     value / scale, 3 * unit, value % scale);
    while (result.text[length - 1] == '0') {
        length--;
    }
    length -= result.text[length - 1] == '.';
    snprintf(result.text + length, sizeof result.text - length, "%s", units[unit]);
    return result;
}

quantity_text_t quantity_frequency_text(uint64_t hertz)
{
    static const char *const units[] = {"Hz", "kHz", "MHz", "GHz"};
    return format(hertz, units);
}

quantity_text_t quantity_time_text(uint64_t time_ns)
{
    static const char *const units[] = {"ns", "us", "ms", "s"};
    return format(time_ns, units);
}
