/* Runs the firmware with no module, searches the record of its pins, and tries out the result. */
#include "detect/detect.h"

#include "detect/part.h"
#include "detect/search.h"
#include "detect/trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_STAGE_NS 500000000u
/* The limits keep a search that finds nothing under two seconds. */
#define MAX_AVR_CYCLES 72000000u
#define MAX_ONE_CLOCK_CYCLES 150000000u
#define MAX_TWELVE_CLOCK_CYCLES 400000000u
#define MAX_PART_CHANGES 3

typedef struct {
    const firmware_t *firmware;
    const detect_given_t *given;
    board_setup_t *setup;
    detect_result_t *result;
    bool part_given, clock_given;
    search_t *search;
    board_t *board;
    guess_t guess;
    size_t token_count;
    uint64_t traffic_cycles; /* the end of the last stage in which the module was sent more */
} detector_t;

static board_text_t *add_remark(detect_result_t *result, detect_remark_kind_t kind)
{
    const size_t index = result->remark_count - (result->remark_count == DETECT_MAX_REMARKS);
    result->remark_count = index + 1;
    result->remarks[index].kind = kind;
    return &result->remarks[index].text;
}

static void set_part(board_setup_t *setup, const char *name)
{
    snprintf(setup->mcu, sizeof setup->mcu, "%s", name);
}

static bool is_avr(const detector_t *detector)
{
    return strncmp(detector->setup->mcu, "at", 2) == 0 &&
           strncmp(detector->setup->mcu, "at89", 4) != 0;
}

static uint64_t cycle_limit(const detector_t *detector)
{
    if (is_avr(detector)) {
        return MAX_AVR_CYCLES;
    }
    return strncmp(detector->setup->mcu, "stc1", 4) == 0 ? MAX_ONE_CLOCK_CYCLES
                                                         : MAX_TWELVE_CLOCK_CYCLES;
}

static bool start_probe(detector_t *detector, board_text_t *error)
{
    board_setup_t bare = *detector->setup;
    bare.wiring = board_empty_wiring();
    bare.module.lenient = false;
    board_destroy(detector->board);
    detector->board = board_create(detector->firmware, &bare, error);
    if (!detector->board) {
        return false;
    }
    if (detector->given->add_parts) {
        detector->given->add_parts(detector->given->context, detector->board);
    }
    trace_start(&detector->search->trace, detector->board,
                is_avr(detector) ? FIRMWARE_AVR : FIRMWARE_MCS51);
    return true;
}

static guess_t guess_from_wiring(const trace_t *trace, const board_wiring_t *wiring)
{
    bus_t bus = wiring->pins[0] < BOARD_PIN_COUNT ? BUS_8_BIT : BUS_4_BIT;
    bus = wiring->serial ? BUS_SERIAL : (wiring->pins[BOARD_E] == BOARD_PIN_MOVX ? BUS_MOVX : bus);
    guess_t guess = empty_guess(bus);
    for (int pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        const bool implied = bus == BUS_MOVX && pin < 8 && wiring->pins[pin] == BOARD_PIN_NONE;
        guess.lines[pin] = implied ? (line_t)pin : trace_line(trace, wiring->pins[pin]);
    }
    guess.inverted = wiring->inverted;
    guess.movx_value = wiring->movx_value;
    guess.movx_mask = wiring->movx_mask;
    return guess;
}

static void search_trace(detector_t *detector)
{
    search_t *const search = detector->search;
    guess_t *const guess = &detector->guess;
    const bool must_be_ks0108 =
        detector->given->module && detector->setup->module.module == LCD12864_SIM_KS0108;
    *guess = empty_guess(BUS_8_BIT);
    if (detector->given->wiring) {
        *guess = guess_from_wiring(&search->trace, &detector->setup->wiring);
        guess->score = GRAMMAR_THRESHOLD;
    } else {
        if (!must_be_ks0108) {
            search_serial(search, guess);
        }
        search_parallel(search, guess);
        if (search->trace.bus_events && guess->score < 2 * GRAMMAR_THRESHOLD) {
            search_movx(search, guess);
        }
    }
    detector->token_count = 0;
    if (guess->score >= GRAMMAR_THRESHOLD) {
        collect_samples(search, guess);
        detector->token_count =
            (guess->bus == BUS_SERIAL ? decode_serial : decode_parallel)(search, guess);
    }
    if (detector->given->wiring && guess->bus != BUS_SERIAL && guess->bus != BUS_4_BIT) {
        guess->ks0108 = grammar_ks0108(search->tokens, detector->token_count) >
                        grammar_st7920(search->tokens, detector->token_count);
    }
}

/* Telling a KS0108's halves apart takes a picture, and so does knowing when there is one. */
static bool has_seen_enough(const detector_t *detector)
{
    size_t ink = 0;
    for (size_t i = 0; i < detector->token_count; i++) {
        const token_t token = detector->search->tokens[i];
        ink += token > TOKEN_DATA && is_ink((uint8_t)token);
    }
    const bool sure = detector->given->wiring || detector->guess.score > 2.2f * GRAMMAR_THRESHOLD;
    return sure && ink >= (detector->guess.ks0108 ? 400u : 8u);
}

/* An STC12's P5 has four pins, and an STC15's has six. */
static bool uses_upper_p5(const trace_t *trace)
{
    const line_t p5_4 = trace_line(trace, 8 * 5 + 4);
    return trace->use[p5_4].named_writes || trace->use[p5_4 + 1].named_writes;
}

/* True if the program has used SFRs that call for another part. */
static bool change_part(detector_t *detector)
{
    if (detector->part_given || is_avr(detector)) {
        return false;
    }
    char part[sizeof detector->setup->mcu];
    memcpy(part, detector->setup->mcu, sizeof part);
    set_part(detector->setup,
             guess_mcs51_part(detector->firmware, board_mcu(detector->board), part));
    if (strncmp(part, "stc1", 4) == 0 && uses_upper_p5(&detector->search->trace)) {
        set_part(detector->setup, "stc15");
    }
    return strcmp(part, detector->setup->mcu) != 0;
}

static bool probe(detector_t *detector, board_text_t *error)
{
    const trace_t *const trace = &detector->search->trace;
    const uint64_t hz = detector->setup->clock_hz;
    uint64_t until_ns = 0;
    size_t searched = 0;
    for (int part_changes = 0;;) {
        if (!until_ns && !start_probe(detector, error)) {
            return false;
        }
        const uint64_t limit_ns = cycle_limit(detector) * 1000000000u / hz;
        until_ns = until_ns ? 3 * until_ns : FIRST_STAGE_NS;
        until_ns = until_ns < limit_ns ? until_ns : limit_ns;
        board_run(detector->board, until_ns);
        if (part_changes < MAX_PART_CHANGES && change_part(detector)) {
            part_changes++;
            until_ns = searched = 0;
            continue;
        }
        const bool last = until_ns == limit_ns || trace_is_full(trace);
        if (trace->count != searched || !searched) {
            const size_t samples = detector->token_count ? detector->search->samples.count : 0;
            search_trace(detector);
            if (!searched || !samples || samples != detector->search->samples.count) {
                detector->traffic_cycles = board_cycle(detector->board);
            }
            searched = trace->count;
        }
        if (last || has_seen_enough(detector)) {
            return true;
        }
    }
}

static void choose_module(detector_t *detector)
{
    lcd12864_sim_config_t *const module = &detector->setup->module;
    const board_pin_t *const pins = detector->setup->wiring.pins;
    const token_t *const tokens = detector->search->tokens;
    if (detector->given->module) {
        return;
    }
    if (detector->given->wiring) {
        detector->guess.ks0108 |=
            pins[BOARD_CS1] != BOARD_PIN_NONE || pins[BOARD_CS2] != BOARD_PIN_NONE;
    }
    module->module = detector->guess.ks0108 ? LCD12864_SIM_KS0108 : LCD12864_SIM_ST7920;
    if (!detector->guess.ks0108 && grammar_is_big5(tokens, detector->token_count)) {
        module->module = LCD12864_SIM_ST7920_BIG5;
    } else if (!detector->guess.ks0108 && grammar_is_hd44780(tokens, detector->token_count)) {
        board_say(add_remark(detector->result, DETECT_AMBIGUOUS),
                  "The line addresses are those of a 1602 character LCD, so this program may not "
                  "be for a 12864.",
                  "程序使用的是 1602 字符液晶的行地址，可能不是为 12864 编写的。");
    }
}

static void choose_selects(detector_t *detector)
{
    guess_t *const guess = &detector->guess;
    const detect_given_t *const given = detector->given;
    lcd12864_sim_config_t *const module = &detector->setup->module;
    if (given->wiring && (given->cs_active || guess->lines[BOARD_CS1] == NO_LINE)) {
        return;
    }
    guess->cs_active_low = given->cs_active && module->cs_active_low;
    find_chip_selects(detector->search, guess, given->cs_active);
    module->cs_active_low = guess->cs_active_low;
    if (guess->order_unsure) {
        board_say(add_remark(detector->result, DETECT_AMBIGUOUS),
                  "The picture hardly shows which half is the left one. If the halves are "
                  "swapped, exchange CS1 and CS2 in --wire.",
                  "从画面很难判断哪一半在左边。如果左右颠倒，请在 --wire 中对调 CS1 和 CS2。");
    } else if (guess->polarity_unsure) {
        board_say(add_remark(detector->result, DETECT_AMBIGUOUS),
                  "The halves are only selected one at a time, so the other --cs-active with CS1 "
                  "and CS2 exchanged gives the same picture.",
                  "程序每次只选中一半，因此换用另一种 --cs-active 并对调 CS1、CS2，画面也相同。");
    }
}

static void adopt_wiring(detector_t *detector)
{
    guess_t *const guess = &detector->guess;
    board_wiring_t *const wiring = &detector->setup->wiring;
    if (guess->bus == BUS_SERIAL) {
        find_serial_select(detector->search, guess);
    }
    find_steady_pins(detector->search, guess);
    for (int pin = 0; pin < BOARD_MODULE_PINS; pin++) {
        const board_pin_t found = trace_pin(&detector->search->trace, guess->lines[pin]);
        /* A program may set latch bits that this part has no pins for. */
        const bool absent = found < BOARD_PIN_COUNT &&
                            !(board_mcu(detector->board)->pins[found / 8] >> found % 8 & 1);
        wiring->pins[pin] =
            absent && (pin == BOARD_RST || pin == BOARD_PSB) ? BOARD_PIN_NONE : found;
    }
    wiring->serial = guess->bus == BUS_SERIAL;
    wiring->inverted = guess->inverted;
    if (guess->bus == BUS_MOVX) {
        wiring->pins[BOARD_E] = BOARD_PIN_MOVX;
        wiring->movx_value = guess->movx_value;
        wiring->movx_mask = guess->movx_mask;
    }
    if (guess->cs_looks_inverted) {
        const board_pin_name_t name = board_pin_name(wiring->pins[BOARD_RS]);
        board_say(add_remark(detector->result, DETECT_AMBIGUOUS),
                  "%s is low during each frame and was taken for CS. If the module's CS is tied "
                  "high instead, leave CS out of --wire.",
                  "%s 在每一帧期间为低电平，已被当作 CS。如果模块的 CS 实际接高电平，请从 --wire "
                  "中去掉 CS。",
                  name.text);
    }
    if (guess->score < 1.5f * GRAMMAR_THRESHOLD) {
        board_say(add_remark(detector->result, DETECT_AMBIGUOUS),
                  "The program sends little that a driver would, so this wiring is only a guess.",
                  "程序发送的内容很少像驱动代码，因此这个接线只是猜测。");
    }
}

static void remark_on_mcu(const detector_t *detector, bool clock_hinted)
{
    const board_setup_t *const setup = detector->setup;
    if (!detector->part_given) {
        board_say(add_remark(detector->result, DETECT_ASSUMED),
                  is_avr(detector)
                      ? "The MCU is taken to be %s, from its vectors and stack (--mcu)."
                      : "The MCU is taken to be %s, from the SFRs it uses (--mcu).",
                  is_avr(detector) ? "根据中断向量和堆栈，假定单片机为 %s（--mcu）。"
                                   : "根据用到的 SFR，假定单片机为 %s（--mcu）。",
                  setup->mcu);
    }
    if (!detector->clock_given) {
        board_say(
            add_remark(detector->result, DETECT_ASSUMED),
            clock_hinted
                ? "The clock is taken to be %g MHz, from the timer's settings (--clock)."
                : "The clock is assumed to be %g MHz; timing findings depend on it (--clock).",
            clock_hinted ? "根据定时器的设置，假定时钟为 %g MHz（--clock）。"
                         : "假定时钟为 %g MHz；时序诊断取决于它（--clock）。",
            setup->clock_hz / 1e6);
    }
}

/* False if the wiring was a weak guess and gives no picture. */
static bool try_out(const detector_t *detector)
{
    const trial_t trial = {detector->firmware, detector->given, detector->setup,
                           detector->traffic_cycles, cycle_limit(detector)};
    const trial_result_t outcome = trial_run(&trial, &detector->result->first_picture_ns);
    if (outcome != TRIAL_PICTURE && detector->guess.score < 1.3f * GRAMMAR_THRESHOLD) {
        return false;
    }
    if (outcome == TRIAL_NEEDS_LENIENCE) {
        detector->setup->module.lenient = true;
        board_say(add_remark(detector->result, DETECT_ASSUMED),
                  "This program shows nothing on a real module, only in a schematic simulator, so "
                  "--lenient was turned on. The warnings say what to change.",
                  "这个程序在真实模块上没有显示，只能在原理图仿真软件中工作，因此已开启 "
                  "--lenient。警告中说明了需要修改之处。");
    }
    return true;
}

static void conclude(detector_t *detector)
{
    const uint32_t hint = board_mcu(detector->board)->clock_hint_hz;
    const bool found = detector->guess.score >= GRAMMAR_THRESHOLD;
    if (!detector->clock_given && hint) {
        detector->setup->clock_hz = hint;
    }
    remark_on_mcu(detector, hint != 0);
    detector->result->wiring_found = found;
    if (!found) {
        return;
    }
    const board_setup_t unwired = *detector->setup;
    const size_t remarks = detector->result->remark_count;
    choose_module(detector);
    detector->guess.ks0108 = detector->setup->module.module == LCD12864_SIM_KS0108;
    if (detector->guess.ks0108 && detector->guess.bus != BUS_SERIAL) {
        choose_selects(detector);
    }
    if (!detector->given->wiring) {
        adopt_wiring(detector);
        if (!try_out(detector)) {
            *detector->setup = unwired;
            detector->result->remark_count = remarks;
            detector->result->wiring_found = false;
        }
    }
}

static bool all_is_given(const detector_t *detector)
{
    const detect_given_t *const given = detector->given;
    return detector->part_given && detector->clock_given && given->wiring && given->module &&
           (given->cs_active || detector->setup->module.module != LCD12864_SIM_KS0108);
}

bool detect_setup(const firmware_t *firmware, const detect_given_t *given, board_setup_t *setup,
                  detect_result_t *result, board_text_t *error)
{
    *result = (detect_result_t){.wiring_found = given->wiring};
    if (!setup->mcu[0] && board_find_mcu(firmware->mcu_name)) {
        set_part(setup, board_find_mcu(firmware->mcu_name));
    } else if (board_find_mcu(setup->mcu)) {
        set_part(setup, board_find_mcu(setup->mcu));
    }
    setup->clock_hz = setup->clock_hz ? setup->clock_hz : firmware->clock_hz;
    detector_t detector = {.firmware = firmware,
                           .given = given,
                           .setup = setup,
                           .result = result,
                           .part_given = setup->mcu[0] != '\0',
                           .clock_given = setup->clock_hz != 0};
    if (all_is_given(&detector)) {
        return true;
    }
    if (!detector.part_given) {
        set_part(setup, firmware->family == FIRMWARE_AVR ? guess_avr_part(firmware) : "8052");
    }
    if (!detector.clock_given) {
        setup->clock_hz = is_avr(&detector) ? 8000000 : 11059200;
    }
    if (!given->wiring) {
        setup->wiring = board_empty_wiring();
    }
    detector.search = calloc(1, sizeof *detector.search);
    const bool ran =
        detector.search ? probe(&detector, error) : board_say(error, "out of memory", "内存不足");
    if (ran) {
        conclude(&detector);
    }
    board_destroy(detector.board);
    free(detector.search);
    return ran;
}
