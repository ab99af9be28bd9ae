#ifndef TESTS_CONVERT_SUPPORT_H
#define TESTS_CONVERT_SUPPORT_H

#include <string.h>

#include "convert/base/log.h"
#include "convert/picture/picture.h"
#include "support/unit.h"

static inline convert_picture_t random_picture(uint64_t *seed, int32_t width, int32_t height)
{
    const convert_picture_t picture = convert_picture_new(width, height);
    for (int32_t i = 0; i < width * height; i++) {
        picture.dots[i] = random_next(seed) & 1;
    }
    return picture;
}

static inline bool is_same_picture(const convert_picture_t *a, const convert_picture_t *b)
{
    return a->width == b->width && a->height == b->height &&
           memcmp(a->dots, b->dots, (size_t)a->width * (size_t)a->height) == 0;
}

/* A log's `hear`, whose context is a buffer. */
static inline void keep_line(void *context, convert_severity_t severity, const char *line)
{
    convert_print(context, "%c %s\n", "NWE"[severity], line);
}

#endif
