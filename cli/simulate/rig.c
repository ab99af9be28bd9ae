#include "rig.h"

#include <stdlib.h>
#include <string.h>

#include "message.h"

/* The GIF's frame time is a multiple of it. */
#define STEP_NS UINT64_C(10000000)

static bool refuse(const session_t *session, const char *subject, const board_text_t *error)
{
    return cli_error("%s: %s", subject, error->in[session->settings.language]);
}

static bool refuse_mcu(const char *name)
{
    char list[4096] = "";
    for (size_t i = 0, used = 0; board_mcu_name(i) && used < sizeof list; i++) {
        used += (size_t)snprintf(list + used, sizeof list - used, "%s%s", i ? ", " : "",
                                 board_mcu_name(i));
    }
    return cli_error("--mcu cannot be '%s'; choose from %s", name, list);
}

static bool read_setup(const session_t *session, board_setup_t *setup)
{
    const char *const mcu = cli_value(session->arguments, "--mcu");
    const char *const wire = cli_value(session->arguments, "--wire");
    uint64_t clock_hz = 0;
    board_text_t error;
    if (!settings_frequency(session->arguments, "--clock", BOARD_MIN_CLOCK_HZ, BOARD_MAX_CLOCK_HZ,
                            &clock_hz)) {
        return false;
    }
    if (mcu && !board_find_mcu(mcu)) {
        return refuse_mcu(mcu);
    }
    *setup = (board_setup_t){.clock_hz = (uint32_t)clock_hz,
                             .wiring = board_empty_wiring(),
                             .module = session->settings.module};
    snprintf(setup->mcu, sizeof setup->mcu, "%s", mcu ? board_find_mcu(mcu) : "");
    return !wire || board_parse_wiring(wire, &setup->wiring, &error) ||
           refuse(session, "--wire", &error);
}

static bool read_eeprom(const cli_arguments_t *arguments, parts_plan_t *plan)
{
    const char *const path = cli_value(arguments, "--24c02-load");
    if ((path || cli_value(arguments, "--24c02-save")) && !cli_value(arguments, "--24c02")) {
        return cli_error("--24c02-load and --24c02-save need the chip's pins: give --24c02");
    }
    if (!path) {
        return true;
    }
    uint8_t *const bytes = cli_read_file(path, FIRMWARE_MAX_FILE, &plan->eeprom_size);
    const bool fits = bytes && (plan->eeprom_size <= DEVICE_EEPROM_SIZE ||
                                cli_error("%s has %zu bytes, and a 24C02 holds %u", path,
                                          plan->eeprom_size, DEVICE_EEPROM_SIZE));
    if (fits) {
        memcpy(plan->eeprom, bytes, plan->eeprom_size);
    }
    free(bytes);
    return fits;
}

static bool read_parts(const session_t *session, parts_plan_t *plan)
{
    /* In this order, because presses name keys and values name chips. */
    static const struct {
        const char *flag;
        const device_model_t *model;
        bool (*add)(parts_plan_t *plan, const char *text, board_text_t *error);
    } kinds[] = {{"--ds1302", &device_ds1302, NULL},   {"--ds18b20", &device_ds18b20, NULL},
                 {"--sht11", &device_sht11, NULL},     {"--24c02", &device_24c02, NULL},
                 {"--keypad", NULL, parts_add_keypad}, {"--button", NULL, parts_add_buttons},
                 {"--press", NULL, parts_add_presses}, {"--set", NULL, parts_add_values}};
    board_text_t error;
    for (size_t kind = 0; kind < sizeof kinds / sizeof kinds[0]; kind++) {
        const char *text = NULL;
        for (size_t i = 0; (text = cli_nth(session->arguments, kinds[kind].flag, i)); i++) {
            if (kinds[kind].add ? !kinds[kind].add(plan, text, &error)
                                : !parts_add_device(plan, kinds[kind].model, text, &error)) {
                return refuse(session, kinds[kind].flag, &error);
            }
        }
    }
    return read_eeprom(session->arguments, plan);
}

/* A trial MCU may lack a part's pin. The final board reports that. */
static void furnish_trial(void *plan, board_t *board)
{
    board_text_t ignored;
    parts_attach(plan, board, &ignored);
}

static bool build_board(const session_t *session, rig_t *rig)
{
    const cli_arguments_t *const arguments = session->arguments;
    const char *const path = cli_nth(arguments, NULL, 0);
    const bool has_parts = rig->plan.device_count + rig->plan.key_count > 0;
    const detect_given_t given = {.wiring = cli_value(arguments, "--wire"),
                                  .module = cli_value(arguments, "--module"),
                                  .cs_active = cli_value(arguments, "--cs-active"),
                                  .add_parts = has_parts ? furnish_trial : NULL,
                                  .context = &rig->plan};
    board_text_t error;
    size_t size = 0;
    uint8_t *const bytes = cli_read_file(path, FIRMWARE_MAX_FILE, &size);
    if (!bytes) {
        return false;
    }
    firmware_t *const firmware = firmware_load(bytes, size, &error);
    free(bytes);
    if (!firmware) {
        return refuse(session, path, &error);
    }
    if (detect_setup(firmware, &given, &rig->setup, &rig->detected, &error)) {
        rig->board = board_create(firmware, &rig->setup, &error);
    }
    firmware_free(firmware);
    return rig->board || refuse(session, path, &error);
}

static bool furnish(session_t *session, rig_t *rig)
{
    board_text_t error;
    const char *pins = NULL;
    rig->parts = parts_attach(&rig->plan, rig->board, &error);
    if (!rig->parts) {
        return refuse(session, rig->setup.mcu, &error);
    }
    for (size_t i = 0; (pins = cli_nth(session->arguments, "--watch", i)); i++) {
        if (!probes_watch(&rig->probes, rig->board, pins, &error)) {
            return refuse(session, "--watch", &error);
        }
    }
    probes_listen_uart(&rig->probes, rig->board);
    session_start(session, board_module(rig->board), &rig->setup.module, rig->setup.wiring.serial);
    if (session_stream(session, SESSION_LOG)) {
        board_listen_transfers(rig->board, session_on_transfer, session);
    }
    if (session_stream(session, SESSION_VCD)) {
        board_listen_bus(rig->board, session_on_pins, session);
    }
    session_on_time(session, 0);
    return true;
}

rig_t *rig_create(session_t *session)
{
    rig_t *const rig = calloc(1, sizeof *rig);
    if (!rig) {
        cli_error("out of memory");
        return NULL;
    }
    if (!read_setup(session, &rig->setup) || !read_parts(session, &rig->plan) ||
        !build_board(session, rig) || !furnish(session, rig)) {
        rig_destroy(rig);
        return NULL;
    }
    return rig;
}

void rig_destroy(rig_t *rig)
{
    if (rig && rig->board) {
        board_destroy(rig->board);
    }
    free(rig);
}

void rig_step(rig_t *rig, session_t *session, uint64_t until_ns)
{
    const uint64_t next_ns = (board_time_ns(rig->board) / STEP_NS + 1) * STEP_NS;
    board_run(rig->board, next_ns < until_ns ? next_ns : until_ns);
    session_on_time(session, board_time_ns(rig->board));
}
