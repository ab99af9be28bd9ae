/* Pins on the GPIO character device, through version 2 of its interface (Linux 5.10). */
#include <errno.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "port.h"

/* From a bit for each pin to a bit for each line of the group. */
static uint64_t line_bits(const line_group_t *group, uint32_t pins)
{
    uint64_t bits = 0;
    unsigned line = 0;
    for (unsigned pin = 0; pin < LCD12864_PIN_COUNT; pin++) {
        if (group->pins & PIN_BIT(pin)) {
            bits |= (uint64_t)(pins >> pin & 1) << line++;
        }
    }
    return bits;
}

static struct gpio_v2_line_config outputs_at(const line_group_t *group, uint32_t levels)
{
    return (struct gpio_v2_line_config){
        .flags = GPIO_V2_LINE_FLAG_OUTPUT,
        .num_attrs = 1,
        .attrs = {
            {.attr = {.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = line_bits(group, levels)},
             .mask = line_bits(group, group->pins)}}};
}

/* The kernel refuses a request as a whole, so each line is asked about first. */
static bool check_lines(lcd12864_linux_t *port, int chip)
{
    struct gpiochip_info info = {0};
    if (ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, &info) < 0) {
        return lcd12864_linux_fail(port, "%s is not a GPIO chip: %s", port->gpiochip,
                                   strerror(errno));
    }
    for (unsigned pin = 0; pin < LCD12864_PIN_COUNT; pin++) {
        struct gpio_v2_line_info line = {.offset = port->wire.lines[pin]};
        if (!(port->wire.named & PIN_BIT(pin))) {
            continue;
        }
        if (line.offset >= info.lines) {
            return lcd12864_linux_fail(port, "%s has no line %u: it has %u, counted from 0",
                                       port->gpiochip, line.offset, info.lines);
        }
        if (ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line) < 0) {
            return lcd12864_linux_fail(port, "cannot use %s: %s; Linux 5.10 or later is needed",
                                       port->gpiochip, strerror(errno));
        }
        if (line.flags & GPIO_V2_LINE_FLAG_USED) {
            return lcd12864_linux_fail(port, "line %u of %s is in use by '%.*s'", line.offset,
                                       port->gpiochip, GPIO_MAX_NAME_SIZE,
                                       line.consumer[0] ? line.consumer : "the kernel");
        }
    }
    return true;
}

static bool claim_group(lcd12864_linux_t *port, int chip, line_group_t *group)
{
    struct gpio_v2_line_request request = {.consumer = "lcd12864",
                                           .config = outputs_at(group, port->levels)};
    if (!group->pins) {
        return true;
    }
    for (unsigned pin = 0; pin < LCD12864_PIN_COUNT; pin++) {
        if (group->pins & PIN_BIT(pin)) {
            request.offsets[request.num_lines++] = port->wire.lines[pin];
        }
    }
    if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) < 0) {
        return lcd12864_linux_fail(port, "cannot claim the lines of %s: %s", port->gpiochip,
                                   strerror(errno));
    }
    group->fd = request.fd;
    return true;
}

bool lcd12864_linux_claim_lines(lcd12864_linux_t *port)
{
    if (!port->wire.named) {
        return true;
    }
    const int chip =
        lcd12864_linux_open_device(port, port->gpiochip, "gpiodetect lists the chips", "gpio");
    if (chip < 0) {
        return false;
    }
    port->data.pins = port->wire.named & DATA_PINS;
    port->controls.pins = port->wire.named & ~port->data.pins;
    port->levels =
        (port->wire.wiring & LCD12864_WIRING_ST7920_SERIAL) ? 0 : PIN_BIT(LCD12864_PIN_PSB);
    const bool claimed = check_lines(port, chip) && claim_group(port, chip, &port->controls) &&
                         claim_group(port, chip, &port->data);
    close(chip);
    return claimed;
}

static bool ask(lcd12864_linux_t *port, const line_group_t *group, unsigned long request,
                void *argument)
{
    return ioctl(group->fd, request, argument) >= 0 ||
           lcd12864_linux_fail(port, "cannot drive the lines of %s: %s", port->gpiochip,
                               strerror(errno));
}

/* Lines that are at their level already cost no system call. */
static void drive(lcd12864_linux_t *port, const line_group_t *group, uint32_t pins, uint32_t levels)
{
    const uint32_t changed = (port->levels ^ levels) & pins & group->pins;
    struct gpio_v2_line_values values = {.bits = line_bits(group, levels),
                                         .mask = line_bits(group, changed)};
    if (changed && ask(port, group, GPIO_V2_LINE_SET_VALUES_IOCTL, &values)) {
        port->levels ^= changed;
    }
}

void lcd12864_linux_set_pin(void *context, lcd12864_pin_t pin, uint8_t level)
{
    lcd12864_linux_t *const port = context;
    drive(port, &port->controls, PIN_BIT(pin), level ? UINT32_MAX : 0);
}

void lcd12864_linux_write_data(void *context, uint8_t byte)
{
    lcd12864_linux_t *const port = context;
    drive(port, &port->data, DATA_PINS, byte);
}

uint8_t lcd12864_linux_read_data(void *context)
{
    lcd12864_linux_t *const port = context;
    struct gpio_v2_line_values values = {.mask = line_bits(&port->data, DATA_PINS)};
    if (!ask(port, &port->data, GPIO_V2_LINE_GET_VALUES_IOCTL, &values)) {
        return 0;
    }
    return (uint8_t)(port->data.pins == DATA_PINS ? values.bits : values.bits << 4);
}

void lcd12864_linux_set_data_input(void *context, uint8_t input)
{
    lcd12864_linux_t *const port = context;
    struct gpio_v2_line_config config = {.flags = GPIO_V2_LINE_FLAG_INPUT |
                                                  GPIO_V2_LINE_FLAG_BIAS_PULL_UP};
    if (!input) {
        config = outputs_at(&port->data, port->levels);
    }
    if (port->reading != (input != 0) &&
        ask(port, &port->data, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config)) {
        port->reading = input;
    }
}
