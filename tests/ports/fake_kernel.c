#include "fake_kernel.h"

#include <errno.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum {
    CHIP_FD = 1000,
    SPI_FD,
    FIRST_REQUEST_FD,
    MOST_REQUESTS = 4,
    LINES = 28,
    KERNELS_LINE = 8,
    /* Quicker than any real board, so that the port's own waits are all that keeps the limits. */
    CALL_NS = 10,
    CLOCK_READ_NS = 100,
    FIFO_BYTES = 63,
    NS_IN_SECOND = 1000000000
};

static const uint16_t pin_on_line[LINES] = {[21] = 0x01,
                                            [20] = 0x02,
                                            [26] = 0x04,
                                            [19] = 0x08,
                                            [13] = 0x10,
                                            [6] = 0x20,
                                            [5] = 0x40,
                                            [0] = 0x80,
                                            [25] = LCD12864_SIM_RS,
                                            [17] = LCD12864_SIM_RW,
                                            [27] = LCD12864_SIM_E,
                                            [24] = LCD12864_SIM_RST,
                                            [23] = LCD12864_SIM_PSB,
                                            [22] = LCD12864_SIM_CS1,
                                            [4] = LCD12864_SIM_CS2};

fake_kernel_t fake_kernel;
static struct gpio_v2_line_request requests[MOST_REQUESTS];
static lcd12864_sim_pins_t pins;
static uint8_t spi_mode;

void fake_kernel_boot(const lcd12864_sim_config_t *module, uint16_t tied_high)
{
    fake_kernel = (fake_kernel_t){.bufsiz = 4096,
                                  .dma_alignment = 128,
                                  .has_cs_high = true,
                                  .has_gpio_v2 = true,
                                  .sim = lcd12864_sim_create(module)};
    memset(requests, 0, sizeof requests);
    spi_mode = SPI_MODE_1 | SPI_LSB_FIRST; /* as another program left it */
    pins = (lcd12864_sim_pins_t){.levels = tied_high, .driven = (uint16_t)~LCD12864_SIM_DB};
    lcd12864_sim_set_pins(fake_kernel.sim, 0, pins);
}

size_t fake_kernel_halt(void)
{
    static lcd12864_sim_finding_t findings[LCD12864_SIM_MAX_FINDINGS];
    const size_t count = lcd12864_sim_findings(fake_kernel.sim, LCD12864_SIM_ENGLISH, findings,
                                               LCD12864_SIM_MAX_FINDINGS);
    size_t faults = 0;
    for (size_t i = 0; i < count; i++) {
        if (findings[i].severity != LCD12864_SIM_NOTE) {
            fprintf(stderr, "%s: %s\n", findings[i].rule, findings[i].message);
            faults++;
        }
    }
    lcd12864_sim_destroy(fake_kernel.sim);
    return faults;
}

static uint16_t with(uint16_t bits, uint16_t pin, bool set)
{
    return (uint16_t)(set ? bits | pin : bits & ~pin);
}

static void drive_after(uint64_t ns, uint16_t pin, bool level)
{
    fake_kernel.now_ns += ns;
    pins.levels = with(pins.levels, pin, level);
    lcd12864_sim_set_pins(fake_kernel.sim, fake_kernel.now_ns, pins);
}

/* ---- GPIO. From here on, a negative result is an errno. ---- */

static bool is_used(uint32_t line)
{
    for (size_t i = 0; i < MOST_REQUESTS; i++) {
        for (size_t j = 0; j < requests[i].num_lines; j++) {
            if (requests[i].offsets[j] == line) {
                return true;
            }
        }
    }
    return line == KERNELS_LINE;
}

static int configure(struct gpio_v2_line_request *request, const struct gpio_v2_line_config *config)
{
    const bool output = config->flags == GPIO_V2_LINE_FLAG_OUTPUT;
    const uint64_t input_flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP;
    uint64_t levels = output ? 0 : UINT64_MAX;
    if (!output && config->flags != input_flags) {
        return -EINVAL;
    }
    if (config->num_attrs && config->attrs[0].attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) {
        levels = config->attrs[0].attr.values & config->attrs[0].mask;
    }
    request->config = *config;
    for (size_t i = 0; i < request->num_lines; i++) {
        pins.driven = with(pins.driven, pin_on_line[request->offsets[i]], output);
        drive_after(CALL_NS, pin_on_line[request->offsets[i]], levels >> i & 1);
    }
    return 0;
}

static int request_lines(struct gpio_v2_line_request *request)
{
    int slot = 0;
    while (requests[slot].num_lines) {
        slot++;
    }
    for (size_t i = 0; i < request->num_lines; i++) {
        if (request->offsets[i] >= LINES) {
            return -EINVAL;
        }
        if (is_used(request->offsets[i])) {
            return -EBUSY;
        }
    }
    if (!request->num_lines) {
        return -EINVAL;
    }
    request->fd = FIRST_REQUEST_FD + slot;
    requests[slot] = *request;
    fake_kernel.open_files++;
    return configure(&requests[slot], &request->config);
}

static int chip_ioctl(unsigned long command, void *argument)
{
    if (command == GPIO_GET_CHIPINFO_IOCTL) {
        ((struct gpiochip_info *)argument)->lines = LINES;
        return 0;
    }
    if (command == GPIO_V2_GET_LINEINFO_IOCTL && fake_kernel.has_gpio_v2) {
        struct gpio_v2_line_info *const info = argument;
        info->flags = is_used(info->offset) ? GPIO_V2_LINE_FLAG_USED : 0;
        snprintf(info->consumer, sizeof info->consumer, "%s",
                 info->offset == KERNELS_LINE ? "spi0 CS0" : requests[0].consumer);
        return info->offset < LINES ? 0 : -EINVAL;
    }
    if (command == GPIO_V2_GET_LINE_IOCTL && fake_kernel.has_gpio_v2) {
        return request_lines(argument);
    }
    return -EINVAL;
}

static int line_ioctl(struct gpio_v2_line_request *request, unsigned long command, void *argument)
{
    if (command == GPIO_V2_LINE_SET_CONFIG_IOCTL) {
        return configure(request, argument);
    }
    struct gpio_v2_line_values *const values = argument;
    if (!values->mask) {
        return -EINVAL;
    }
    if (command == GPIO_V2_LINE_GET_VALUES_IOCTL) {
        const lcd12864_sim_pins_t module =
            lcd12864_sim_read_pins(fake_kernel.sim, fake_kernel.now_ns);
        const unsigned levels = (module.levels & module.driven) | (pins.levels & ~module.driven);
        values->bits = 0;
        for (size_t i = 0; i < request->num_lines; i++) {
            values->bits |=
                (levels & pin_on_line[request->offsets[i]]) ? values->mask & 1u << i : 0;
        }
        return 0;
    }
    if (command != GPIO_V2_LINE_SET_VALUES_IOCTL) {
        return -EINVAL;
    }
    if (!(request->config.flags & GPIO_V2_LINE_FLAG_OUTPUT)) {
        return -EPERM;
    }
    for (size_t i = 0; i < request->num_lines; i++) {
        if (values->mask >> i & 1) {
            drive_after(0, pin_on_line[request->offsets[i]], values->bits >> i & 1);
        }
    }
    return 0;
}

/* ---- spidev ---- */

static void select_module(bool active)
{
    if (fake_kernel.kernel_selects) {
        drive_after(CALL_NS, LCD12864_SIM_CS, active == ((spi_mode & SPI_CS_HIGH) != 0));
    }
}

static void shift_out(const struct spi_ioc_transfer *transfer)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): so the kernel's interface has it */
    const uint8_t *const bytes = (const uint8_t *)(uintptr_t)transfer->tx_buf;
    const uint64_t half_clock_ns = (NS_IN_SECOND / 2 + transfer->speed_hz - 1) / transfer->speed_hz;
    for (uint32_t bit = 0; bit < 8 * transfer->len; bit++) {
        drive_after(0, LCD12864_SIM_SID, bytes[bit / 8] & 0x80 >> bit % 8);
        drive_after(half_clock_ns, LCD12864_SIM_SCLK, true);
        drive_after(half_clock_ns, LCD12864_SIM_SCLK, false);
    }
    fake_kernel.now_ns += transfer->delay_usecs * UINT64_C(1000);
}

static int send_message(const struct spi_ioc_transfer *transfers, size_t count)
{
    const uint32_t alignment = fake_kernel.dma_alignment;
    uint32_t buffered = 0;
    int sent = 0;
    for (size_t i = 0; i < count; i++) {
        buffered += (transfers[i].len + alignment - 1) / alignment * alignment;
        if (buffered > fake_kernel.bufsiz) {
            return -EMSGSIZE;
        }
        if (transfers[i].speed_hz <= fake_kernel.lowest_hz || transfers[i].bits_per_word != 8 ||
            (spi_mode & ~SPI_CS_HIGH) != SPI_MODE_0) {
            return -EINVAL;
        }
    }
    fake_kernel.messages++;
    select_module(true);
    for (size_t i = 0; i < count; i++) {
        if (transfers[i].len > FIFO_BYTES) {
            return -EMSGSIZE;
        }
        shift_out(&transfers[i]);
        sent += (int)transfers[i].len;
    }
    select_module(false);
    return sent;
}

static int spi_ioctl(unsigned long command, void *argument)
{
    const size_t count = _IOC_SIZE(command) / sizeof(struct spi_ioc_transfer);
    if (command == SPI_IOC_WR_MODE) {
        const uint8_t mode = *(const uint8_t *)argument;
        if ((mode & SPI_CS_HIGH) && !fake_kernel.has_cs_high) {
            return -EINVAL;
        }
        spi_mode = mode;
        return 0;
    }
    if (command != _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, count * sizeof(struct spi_ioc_transfer))) {
        return -ENOTTY;
    }
    return send_message(argument, count);
}

/* ---- The system calls ---- */

static int with_errno(int result)
{
    if (result >= 0) {
        return result;
    }
    errno = -result;
    return -1;
}

int __wrap_open(const char *path, int flags, ...)
{
    const int fd = !strcmp(path, FAKE_GPIOCHIP) ? CHIP_FD : !strcmp(path, FAKE_SPIDEV) ? SPI_FD : 0;
    (void)flags;
    if (!fd || fake_kernel.open_error) {
        return with_errno(fd ? -fake_kernel.open_error : -ENOENT);
    }
    fake_kernel.open_files++;
    return fd;
}

int __wrap_open64(const char *path, int flags, ...)
{
    return __wrap_open(path, flags);
}

int __wrap_close(int fd)
{
    if (fd >= FIRST_REQUEST_FD) {
        requests[fd - FIRST_REQUEST_FD].num_lines = 0;
    }
    fake_kernel.open_files--;
    return 0;
}

int __wrap_ioctl(int fd, unsigned long command, ...)
{
    va_list arguments;
    va_start(arguments, command);
    void *const argument = va_arg(arguments, void *);
    va_end(arguments);
    fake_kernel.now_ns += CALL_NS;
    if (fake_kernel.ioctls_before_error) {
        fake_kernel.ioctls_before_error--;
    } else if (fake_kernel.ioctl_error) {
        return with_errno(-fake_kernel.ioctl_error);
    }
    if (fd >= FIRST_REQUEST_FD) {
        return with_errno(line_ioctl(&requests[fd - FIRST_REQUEST_FD], command, argument));
    }
    return with_errno(fd == CHIP_FD  ? chip_ioctl(command, argument)
                      : fd == SPI_FD ? spi_ioctl(command, argument)
                                     : -EBADF);
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *now)
{
    (void)clock;
    fake_kernel.now_ns += CLOCK_READ_NS;
    *now = (struct timespec){(time_t)(fake_kernel.now_ns / NS_IN_SECOND),
                             (long)(fake_kernel.now_ns % NS_IN_SECOND)};
    return 0;
}

/* A signal cuts every long sleep short. */
int __wrap_clock_nanosleep(clockid_t clock, int flags, const struct timespec *end,
                           struct timespec *left)
{
    const uint64_t end_ns = (uint64_t)end->tv_sec * NS_IN_SECOND + (uint64_t)end->tv_nsec;
    const uint64_t signal_ns = fake_kernel.now_ns + NS_IN_SECOND / 200;
    (void)left;
    if (clock != CLOCK_MONOTONIC || flags != TIMER_ABSTIME) {
        return EINVAL;
    }
    if (end_ns > fake_kernel.now_ns) {
        fake_kernel.now_ns = end_ns < signal_ns ? end_ns : signal_ns;
    }
    return end_ns > signal_ns ? EINTR : 0;
}
