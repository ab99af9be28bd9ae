/* libsimavr forgets a timer's count when it is stopped, started or given another prescaler, which
 * breaks every stopwatch. These handlers carry the count across. */
#include "avr/backend.h"

static bool is_running(avr_t *avr, const backend_timer_t *timer)
{
    return avr_regbit_get_array(avr, timer->io->cs, 4) != 0;
}

static void show_count(avr_t *avr, const backend_timer_t *timer, uint16_t count)
{
    avr->data[timer->io->r_tcnt] = (uint8_t)count;
    if (timer->io->r_tcnth) {
        avr->data[timer->io->r_tcnth] = (uint8_t)(count >> 8);
    }
}

static uint16_t shown_count(const avr_t *avr, const backend_timer_t *timer)
{
    const avr_timer_t *const io = timer->io;
    return (uint16_t)(avr->data[io->r_tcnt] | (io->r_tcnth ? avr->data[io->r_tcnth] << 8 : 0));
}

static uint8_t read_count(avr_t *avr, avr_io_addr_t address, void *context)
{
    const backend_timer_t *const timer = context;
    if (is_running(avr, timer)) {
        return timer->read_count(avr, address, timer->io);
    }
    show_count(avr, timer, timer->held_count);
    return avr->data[address];
}

static void write_count(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    backend_timer_t *const timer = context;
    timer->write_count(avr, address, value, timer->io);
    timer->held_count = shown_count(avr, timer);
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    backend_timer_t *const timer = context;
    const uint8_t clock = avr_regbit_get_array(avr, timer->io->cs, 4);
    read_count(avr, timer->io->r_tcnt, timer);
    timer->held_count = shown_count(avr, timer);
    timer->write_control(avr, address, value, timer->control_context);
    if (is_running(avr, timer) && timer->held_count &&
        clock != avr_regbit_get_array(avr, timer->io->cs, 4)) {
        show_count(avr, timer, timer->held_count);
        timer->write_count(avr, timer->io->r_tcnt, (uint8_t)timer->held_count, timer->io);
    }
    /* The Arduino core runs timer 0 in fast PWM from the clock / 64, and its boards have 16 MHz. */
    if (timer->io->name == '0' && timer->io->cs_div_value == 64 &&
        timer->io->wgm_op_mode_kind == avr_timer_wgm_fast_pwm) {
        timer->backend->mcu.clock_hint_hz = 16000000;
    }
}

void backend_correct_timer(backend_t *backend, avr_timer_t *io)
{
    avr_t *const avr = backend->avr;
    if (backend->timer_count == BACKEND_MAX_TIMERS || !io->r_tcnt || !io->cs[0].reg) {
        return;
    }
    const avr_io_addr_t control = (avr_io_addr_t)io->cs[0].reg;
    backend_timer_t *const timer = &backend->timers[backend->timer_count++];
    *timer = (backend_timer_t){.backend = backend,
                               .io = io,
                               .write_control = avr->io[AVR_DATA_TO_IO(control)].w.c,
                               .control_context = avr->io[AVR_DATA_TO_IO(control)].w.param,
                               .write_count = avr->io[AVR_DATA_TO_IO(io->r_tcnt)].w.c,
                               .read_count = avr->io[AVR_DATA_TO_IO(io->r_tcnt)].r.c};
    backend_on_write(avr, control, write_control, timer);
    backend_on_write(avr, io->r_tcnt, write_count, timer);
    backend_on_read(avr, io->r_tcnt, read_count, timer);
}
