#include "widget.h"

static void follow_samples(lcd12864_chart_t *chart) LCD12864_STACKED
{
    uint8_t i;
    chart->low = chart->high = 0;
    for (i = 0; i < chart->count; i++) {
        const int16_t sample = chart->samples[i];
        if (i == 0 || sample < chart->low) {
            chart->low = sample;
        }
        if (i == 0 || sample > chart->high) {
            chart->high = sample;
        }
    }
}

void lcd12864_chart_init(lcd12864_chart_t *chart, int16_t *samples, uint8_t capacity)
    LCD12864_STACKED
{
    lcd12864_zero(chart, sizeof *chart);
    chart->samples = samples;
    chart->capacity = capacity;
}

void lcd12864_chart_set_range(lcd12864_chart_t *chart, int16_t low, int16_t high) LCD12864_STACKED
{
    chart->low = low;
    chart->high = high;
    chart->fixed = low < high;
    if (!chart->fixed) {
        follow_samples(chart);
    }
}

void lcd12864_chart_add(lcd12864_chart_t *chart, int16_t sample) LCD12864_STACKED
{
    if (chart->capacity == 0) {
        return;
    }
    chart->samples[chart->next] = sample;
    if (++chart->next == chart->capacity) {
        chart->next = 0;
    }
    if (chart->count < chart->capacity) {
        chart->count++;
    }
    if (!chart->fixed) {
        follow_samples(chart);
    }
}

/* The nearest of the places from 0 to `last`. */
static uint8_t nearest(uint8_t last, uint16_t part, uint16_t whole) LCD12864_STACKED
{
    return (uint8_t)((lcd12864_widget_share((uint16_t)(2u * last), part, whole) + 1) >> 1);
}

static uint8_t rise_of(const lcd12864_chart_t *chart, int16_t sample, uint8_t top) LCD12864_STACKED
{
    if (chart->low == chart->high) {
        return top >> 1;
    }
    if (sample < chart->low) {
        return 0;
    }
    return nearest(top, (uint16_t)WRAP_SUBTRACT(sample, chart->low),
                   (uint16_t)WRAP_SUBTRACT(chart->high, chart->low));
}

void lcd12864_draw_chart(lcd12864_canvas_t *canvas, int16_t x, int16_t y, uint8_t width,
                         uint8_t height, const lcd12864_chart_t *chart) LCD12864_STACKED
{
    const uint8_t color = lcd12864_get_color(canvas);
    uint8_t index = chart->next;
    uint8_t back = 0; /* from the bottom right corner */
    uint8_t rise = 0;
    uint8_t age;
    if (!lcd12864_is_visible(canvas, x, y, width, height)) {
        return;
    }
    lcd12864_widget_blank(canvas, x, y, width, height);
    x = (int16_t)(x + --width);
    y = (int16_t)(y + --height);
    for (age = 0; age < chart->count; age++) {
        const uint8_t newer_back = back;
        const uint8_t newer_rise = rise;
        index = (uint8_t)((index ? index : chart->capacity) - 1);
        rise = rise_of(chart, chart->samples[index], height);
        if (age) {
            back = nearest(width, age, (uint8_t)(chart->capacity - 1));
        }
        lcd12864_draw_line(canvas, (int16_t)(x - back), (int16_t)(y - rise),
                           (int16_t)(x - newer_back), (int16_t)(y - (age ? newer_rise : rise)));
    }
    lcd12864_set_color(canvas, color);
}
