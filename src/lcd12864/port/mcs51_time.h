/* Part of mcs51.h: delays, derived from the crystal. They count the fewest clocks that any part
 * takes for DJNZ, so none is ever short. */
#ifndef LCD12864_PORT_MCS51_TIME_H
#define LCD12864_PORT_MCS51_TIME_H

#if !defined(LCD12864_CLOCK_HZ)
#error "lcd12864: define LCD12864_CLOCK_HZ as the crystal's frequency, such as 11059200"
#endif
#if !defined(LCD12864_CLOCKS_PER_CYCLE)
#define LCD12864_CLOCKS_PER_CYCLE 12
#endif

#define LCD12864_KHZ ((LCD12864_CLOCK_HZ + 999UL) / 1000UL)
#if LCD12864_CLOCKS_PER_CYCLE >= 4
#define LCD12864_LOOP_CLOCKS (2UL * LCD12864_CLOCKS_PER_CYCLE)
#define LCD12864_LOOP_SHIFT 6
#else
#define LCD12864_LOOP_CLOCKS 3UL
#define LCD12864_LOOP_SHIFT 4
#endif

/* Loops in 2^LCD12864_LOOP_SHIFT microseconds. */
#define LCD12864_LOOP_RATE                                                       \
    (((LCD12864_KHZ << LCD12864_LOOP_SHIFT) + LCD12864_LOOP_CLOCKS * 1000 - 1) / \
     (LCD12864_LOOP_CLOCKS * 1000))
#if LCD12864_LOOP_RATE > 255
#error "lcd12864: LCD12864_CLOCK_HZ is too high: the limit is 47 MHz on a 1-clock part"
#endif
#define LCD12864_LOOPS(us) \
    ((uint16_t)((uint8_t)(us) * (uint8_t)LCD12864_LOOP_RATE) >> LCD12864_LOOP_SHIFT)

/* The call makes up for the fraction of a loop that LCD12864_LOOPS drops. */
static void lcd12864_spin(uint16_t loops)
{
    uint8_t low = (uint8_t)loops;
    uint8_t high = (uint8_t)(loops >> 8);
    if (low) {
        high++;
    } else if (!high) {
        return;
    }
    do {
        do {
        } while (--low);
    } while (--high);
}

/* Where an instruction lasts 450 ns, every pulse and set-up time is long enough by itself. */
#if LCD12864_CLOCKS_PER_CYCLE * 1000000UL >= 450 * LCD12864_KHZ
#define LCD12864_SLOW_CORE 1
#define LCD12864_PAUSE()
#else
#define LCD12864_PAUSE() lcd12864_pause()
#if defined(LCD12864_SCLK)
#define LCD12864_PAUSE_NS 300 /* a phase of the serial clock */
#else
#define LCD12864_PAUSE_NS 900 /* half of E's cycle */
#endif
static void lcd12864_pause(void)
{
    uint8_t loops =
        (uint8_t)(LCD12864_PAUSE_NS * LCD12864_KHZ / 1000000UL / LCD12864_LOOP_CLOCKS + 1);
    do {
    } while (--loops);
}
#endif

#if !defined(LCD12864_RW) && !defined(LCD12864_MOVX_RW)
/* The loops' worth of time that the transfer of a byte is sure to take. */
#if defined(LCD12864_SCLK)
#define LCD12864_SURE_LOOPS (16 * 5 * LCD12864_CLOCKS_PER_CYCLE / LCD12864_LOOP_CLOCKS)
#else
#define LCD12864_SURE_LOOPS (24 * LCD12864_CLOCKS_PER_CYCLE / LCD12864_LOOP_CLOCKS)
#endif

static uint16_t lcd12864_byte_loops;
static uint16_t lcd12864_first_loops;
static uint8_t lcd12864_last_kind;

static uint16_t lcd12864_pace_loops(uint16_t time)
{
    time = LCD12864_LOOPS((time + 15) >> 4);
    return time > (uint16_t)LCD12864_SURE_LOOPS ? time - (uint16_t)LCD12864_SURE_LOOPS : 0;
}

/* For the parallel buses. */
#define LCD12864_PACE(kind)                                                                   \
    lcd12864_spin((((kind) ^ lcd12864_last_kind) & LCD12864_BUS_DATA) ? lcd12864_first_loops  \
                                                                      : lcd12864_byte_loops); \
    lcd12864_last_kind = (kind)
#endif

#endif
