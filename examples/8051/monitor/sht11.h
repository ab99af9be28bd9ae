/* An SHT11 at 5 V, read without waiting for it, so that the buttons keep working. */
#ifndef SHT11_H
#define SHT11_H

#include "lcd12864.h" /* for the integer types, which Keil C51 lacks */

#define SHT11_STEP_MS 10

typedef enum {
    SHT11_NO_NEWS,
    SHT11_MEASURED,
    SHT11_MISSING,
    SHT11_BAD_CRC
} sht11_news_t;

/* Call it every SHT11_STEP_MS; there is news about every two seconds. With SHT11_MEASURED it has
 * set the temperature and the humidity, in tenths of a degree Celsius and of a percent. */
sht11_news_t sht11_step(int16_t *temperature, int16_t *humidity);

#endif
