#include <errno.h>
#include <time.h>

#include "port.h"

enum {
    NS_IN_SECOND = 1000000000,
    LONGEST_SPIN_US = 100 /* a sleep overruns by 50 us or more */
};

static int64_t now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * NS_IN_SECOND + now.tv_nsec;
}

static void spin_until(int64_t end_ns)
{
    while (now_ns() < end_ns) {
    }
}

void lcd12864_linux_delay_ns(void *context, uint16_t ns)
{
    (void)context;
    spin_until(now_ns() + ns);
}

void lcd12864_linux_delay_us(void *context, uint16_t us)
{
    const int64_t end_ns = now_ns() + (int64_t)us * 1000;
    const struct timespec end = {.tv_sec = (time_t)(end_ns / NS_IN_SECOND),
                                 .tv_nsec = (long)(end_ns % NS_IN_SECOND)};
    (void)context;
    while (us > LONGEST_SPIN_US &&
           clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL) == EINTR) {
    }
    spin_until(end_ns);
}

uint32_t lcd12864_linux_now_us(void *context)
{
    (void)context;
    return (uint32_t)(now_ns() / 1000);
}
