/* Making an AVR with libsimavr, and the loop that runs it. */
#include "avr/backend.h"

#include <avr_eeprom.h>
#include <avr_extint.h>
#include <avr_uart.h>
#include <sim_core.h>

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* libsimavr 1.6 never frees its signals' names and hooks, a few kilobytes for each MCU. */
#ifdef MCU_SANITIZED
#include <sanitizer/lsan_interface.h>
#define IGNORING_LEAKS(call) (__lsan_disable(), (call), __lsan_enable())
#else
#define IGNORING_LEAKS(call) (call)
#endif

/* libsimavr checks an address after it has used it, if at all, so each memory gets room for every
 * address that a program can form. */
#define DATA_SPACE 0x10004u
#define FLASH_SPACE 0x1000400u

#define WAKE_UP_CYCLES 4

extern avr_kind_t *avr_kind[];

const char *avr_part_name(size_t index)
{
    for (avr_kind_t *const *kind = avr_kind; *kind; kind++) {
        for (size_t i = 0; i < 4 && (*kind)->names[i]; i++) {
            /* Making an ATmega16M1 or its kin writes outside libsimavr's own memory. */
            if (!strstr((*kind)->names[i], "m1") && index-- == 0) {
                return (*kind)->names[i];
            }
        }
    }
    return NULL;
}

static uint64_t next_event(const backend_t *backend)
{
    const avr_cycle_timer_slot_t *const timer = backend->avr->cycle_timers.timer;
    return mcu_earlier(mcu_earlier(backend->mcu.stop_cycle, backend->shifter.next_cycle),
                       timer ? timer->when : MCU_NEVER);
}

/* libsimavr enters a handler in no time. */
static void take_interrupt(backend_t *backend)
{
    avr_t *const avr = backend->avr;
    const bool was_enabled = avr->sreg[S_I];
    avr_service_interrupts(avr);
    if (was_enabled && !avr->sreg[S_I]) {
        avr->cycle += 2u + avr->address_size + (backend->asleep ? WAKE_UP_CYCLES : 0);
        backend->asleep = false;
    }
}

static void reset_by_watchdog(backend_t *backend)
{
    board_fault(backend->mcu.board, MCU_WATCHDOG_RESET, 0);
    backend->avr->run(backend->avr);
    backend->avr->run = backend->normal_run;
    backend->shifter = (shifter_t){.next_cycle = MCU_NEVER};
    backend_drive_ports(backend);
}

static void step(backend_t *backend)
{
    avr_t *const avr = backend->avr;
    const uint64_t until = next_event(backend);
    if (avr->state == cpu_Running) {
        backend->asleep = false;
        avr->run_cycle_count = until > avr->cycle ? until - avr->cycle : 1;
        const avr_flashaddr_t next = avr_run_one(avr);
        backend->mcu.address = avr->pc;
        avr->pc = next;
    } else {
        backend->asleep = true;
        avr->cycle = until > avr->cycle ? until : avr->cycle;
    }
    backend_shift_until(backend, avr->cycle);
    if (avr->state == cpu_Crashed) {
        board_fault(backend->mcu.board, MCU_CRASHED, 0);
        avr_cycle_timer_reset(avr);
    } else if (avr->cycle_timers.timer && avr->cycle_timers.timer->when <= avr->cycle) {
        avr_cycle_timer_process(avr);
    }
    if (avr->run != backend->normal_run) {
        reset_by_watchdog(backend);
    }
}

static void run_until_stop(backend_t *backend)
{
    avr_t *const avr = backend->avr;
    if (!backend->powered) {
        backend->powered = true;
        backend_drive_ports(backend);
    }
    while (avr->cycle < backend->mcu.stop_cycle) {
        /* An interrupt that a part raised between two runs must wake the core first. */
        if (backend->asleep && avr->state == cpu_Running) {
            take_interrupt(backend);
        }
        step(backend);
        if (avr->interrupt_state && avr->state != cpu_Crashed) {
            take_interrupt(backend);
        }
    }
    backend_shift_until(backend, avr->cycle);
}

static void run(mcu_t *mcu)
{
    IGNORING_LEAKS(run_until_stop((backend_t *)mcu));
}

static void destroy(mcu_t *mcu)
{
    backend_t *const backend = (backend_t *)mcu;
    avr_terminate(backend->avr);
    free(backend->avr);
    free(backend);
}

static void send_uart(avr_irq_t *irq, uint32_t value, void *context)
{
    backend_t *const backend = context;
    (void)irq;
    backend_shift_until(backend, backend->avr->cycle);
    board_uart_output(backend->mcu.board, (uint8_t)value);
}

static void take_uart(backend_t *backend, avr_uart_t *uart)
{
    /* By default it prints the output itself, and sleeps in real time while polled. */
    uart->flags = 0;
    avr_irq_register_notify(uart->io.irq + UART_IRQ_OUTPUT, send_uart, backend);
}

/* The USB model aborts the process on what it does not expect. Its registers become plain RAM. */
static void remove_usb(avr_t *avr, const avr_io_t *usb)
{
    for (size_t i = AVR_DATA_TO_IO(0xD7); i < MAX_IOs; i++) {
        if (avr->io[i].w.param == usb || avr->io[i].r.param == usb) {
            memset(&avr->io[i], 0, sizeof avr->io[i]);
        }
    }
}

static void take_peripherals(backend_t *backend)
{
    for (avr_io_t *io = backend->avr->io_port; io; io = io->next) {
        if (strcmp(io->kind, "port") == 0) {
            backend_take_port(backend, (avr_ioport_t *)io);
        } else if (strcmp(io->kind, "spi") == 0 && !backend->spi) {
            backend_take_spi(backend, (avr_spi_t *)io);
        } else if (strcmp(io->kind, "timer") == 0) {
            backend_correct_timer(backend, (avr_timer_t *)io);
        } else if (strcmp(io->kind, "uart") == 0) {
            take_uart(backend, (avr_uart_t *)io);
        } else if (strcmp(io->kind, "usb") == 0) {
            remove_usb(backend->avr, io);
        }
    }
}

static void discard_log(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)avr;
    (void)level;
    (void)format;
    (void)arguments;
}

/* Some cores print to standard output while they start, where a report may be going. */
static void init_quietly(avr_t *avr)
{
    fflush(stdout);
    const int saved = dup(STDOUT_FILENO);
    const int sink = open("/dev/null", O_WRONLY);
    if (saved >= 0 && sink >= 0) {
        dup2(sink, STDOUT_FILENO);
    }
    avr_init(avr);
    fflush(stdout);
    if (saved >= 0) {
        dup2(saved, STDOUT_FILENO);
        close(saved);
    }
    if (sink >= 0) {
        close(sink);
    }
}

static bool widen(uint8_t **memory, size_t used, size_t size)
{
    uint8_t *const wide = calloc(1, size);
    if (wide) {
        memcpy(wide, *memory, used);
        free(*memory);
        *memory = wide;
    }
    return wide != NULL;
}

static bool load(avr_t *avr, const firmware_t *firmware, const char *name, board_text_t *error)
{
    if (firmware->code_size > avr->flashend + 1) {
        return board_say(error, "the firmware takes %u bytes, and %s has %u of flash",
                         "固件占 %u 字节，而 %s 的 Flash 只有 %u 字节",
                         (unsigned)firmware->code_size, name, (unsigned)avr->flashend + 1);
    }
    if (!widen(&avr->data, avr->ramend + 1u, DATA_SPACE) ||
        !widen(&avr->flash, avr->flashend + 1u, FLASH_SPACE)) {
        return board_say(error, "out of memory", "内存不足");
    }
    memcpy(avr->flash, firmware->code, firmware->code_size);
    uint8_t eeprom[FIRMWARE_MAX_EEPROM];
    memcpy(eeprom, firmware->eeprom, sizeof eeprom);
    avr_eeprom_desc_t content = {.ee = eeprom,
                                 .size = (uint32_t)mcu_earlier(avr->e2end + 1u, sizeof eeprom)};
    avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &content);
    return true;
}

static void start(backend_t *backend, const board_setup_t *setup)
{
    avr_t *const avr = backend->avr;
    init_quietly(avr);
    avr->frequency = setup->clock_hz;
    avr->vcc = avr->avcc = avr->aref = 5000;
    backend->normal_run = avr->run;
    backend->shifter.next_cycle = MCU_NEVER;
    take_peripherals(backend);
    /* Otherwise libsimavr polls a low INT pin in every cycle, enabled or not: five times slower. */
    for (int i = 0; i < EXTINT_COUNT; i++) {
        avr_extint_set_strict_lvl_trig(avr, (uint8_t)i, 0);
    }
}

mcu_t *avr_part_create(board_t *board, const firmware_t *firmware, const board_setup_t *setup,
                       board_text_t *error)
{
    static const mcu_ops_t ops = {run, backend_input_changed, destroy};
    avr_global_logger_set(discard_log);
    backend_t *const backend = calloc(1, sizeof *backend);
    avr_t *const avr = backend ? avr_make_mcu_by_name(setup->mcu) : NULL;
    if (!avr) {
        free(backend);
        board_say(error, "libsimavr could not make %s", "libsimavr 无法创建 %s", setup->mcu);
        return NULL;
    }
    backend->mcu.ops = &ops;
    backend->mcu.board = board;
    backend->avr = avr;
    IGNORING_LEAKS(start(backend, setup));
    if (!load(avr, firmware, setup->mcu, error)) {
        destroy(&backend->mcu);
        return NULL;
    }
    return &backend->mcu;
}
