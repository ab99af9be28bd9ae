#include "replay_plan.h"

#include "quantity.h"

enum {
    SHORTEST_LIMIT_NS = 10 /* of either chip's AC limits */
};

static board_text_t *next_remark(replay_plan_t *plan)
{
    return &plan->setup.remarks[plan->setup.remark_count++];
}

static void plan_sampling(const capture_header_t *header, const survey_t *survey,
                          replay_plan_t *plan)
{
    if (header->simulated) {
        return;
    }
    const uint64_t rate_hz = header->sample_rate_hz;
    const uint64_t period_ns = rate_hz ? (1000000000 + rate_hz - 1) / rate_hz
                                       : survey_sample_period_ns(survey, header->unit_ns);
    const uint64_t resolution_ns = period_ns > header->unit_ns ? period_ns : header->unit_ns;
    plan->setup.module.resolution_ns =
        resolution_ns < UINT32_MAX ? (uint32_t)resolution_ns : UINT32_MAX;
    plan->early_pins = survey_early_pins(survey, resolution_ns);
    if (period_ns) {
        plan->narrow_pulses = survey_narrow_pulses(survey, resolution_ns);
    }
    if (resolution_ns > SHORTEST_LIMIT_NS) {
        board_say(
            next_remark(plan),
            "Times are known to within %s, so a limit that is missed by less is not reported.",
            "时间精度为 %s，因此不报告小于此值的时序违例。",
            quantity_time_text(resolution_ns).text);
    }
}

/* The serial pins may carry their parallel names, next to data lines that nothing uses. */
static void plan_bus(channel_map_t *map, survey_t *survey)
{
    const uint16_t moving = survey_moving_pins(survey);
    const bool has_selects = map->pins[BOARD_CS1].kind || map->pins[BOARD_CS2].kind;
    const bool psb_is_high = map->pins[BOARD_PSB].kind &&
                             (survey->steps[survey->count - 1].pins.levels & LCD12864_SIM_PSB);
    if (!(moving & LCD12864_SIM_DB) && (moving & LCD12864_SIM_SID) && !psb_is_high &&
        !has_selects) {
        map->serial = survey->serial = true;
        for (size_t pin = 0; pin < 8; pin++) {
            map->pins[pin].kind = CHANNEL_LEFT_OUT;
        }
    }
}

static void plan_module(const replay_options_t *options, const channel_map_t *map,
                        const survey_t *survey, replay_plan_t *plan)
{
    lcd12864_sim_config_t *const config = &plan->setup.module;
    const bool has_selects = map->pins[BOARD_CS1].kind || map->pins[BOARD_CS2].kind;
    if (!options->module_given) {
        const survey_traffic_t guess = survey_traffic(survey, plan->early_pins, NULL);
        const bool is_ks0108 = has_selects || (guess.suits_ks0108 && !guess.four_bit);
        config->module = is_ks0108 ? LCD12864_SIM_KS0108 : LCD12864_SIM_ST7920;
        board_say(next_remark(plan), "The channels and the traffic suggest --module %s.",
                  "根据通道和总线数据，判断为 --module %s。", is_ks0108 ? "ks0108" : "st7920");
    }
    plan->traffic = survey_traffic(survey, plan->early_pins, &config->module);
    if (config->module != LCD12864_SIM_KS0108 || options->cs_active_given) {
        return;
    }
    const bool has_both = map->pins[BOARD_CS1].kind && map->pins[BOARD_CS2].kind;
    config->cs_active_low = map->selects_low || (has_both && plan->traffic.selects_low);
    if (!map->selects_low && !plan->traffic.selects_high) {
        board_say(next_remark(plan),
                  "The selects are taken as active %s. If the halves are swapped, give "
                  "--cs-active %s.",
                  "片选按 %s 有效处理。若左右两半互换，请用 --cs-active %s。",
                  config->cs_active_low ? "low" : "high", config->cs_active_low ? "high" : "low");
    }
}

static void plan_tied_pins(const channel_map_t *map, replay_plan_t *plan)
{
    const uint32_t working_levels =
        LCD12864_SIM_RST | (map->serial ? LCD12864_SIM_CS : LCD12864_SIM_PSB) |
        (plan->setup.module.cs_active_low ? 0 : LCD12864_SIM_CS1 | LCD12864_SIM_CS2);
    for (size_t pin = BOARD_RS; pin < BOARD_MODULE_PINS; pin++) {
        if (map->pins[pin].kind == CHANNEL_LEFT_OUT) {
            plan->tied.driven |= (uint16_t)(1u << pin);
        }
    }
    plan->tied.levels = (uint16_t)(working_levels & plan->tied.driven);
}

void replay_plan(const replay_options_t *options, const capture_header_t *header,
                 channel_map_t *map, survey_t *survey, replay_plan_t *plan)
{
    *plan = (replay_plan_t){.setup.module = options->module};
    plan_bus(map, survey);
    if (map->guessed) {
        board_say(
            next_remark(plan),
            "The channels' names say nothing, so the wiring is worked out from the traffic. If it "
            "is wrong, give --wire.",
            "通道名称没有说明引脚，因此接线是根据总线数据推断的。如有错误，请用 --wire 指定。");
    }
    plan_sampling(header, survey, plan);
    plan_module(options, map, survey, plan);
    plan_tied_pins(map, plan);
    plan->setup.serial = map->serial;
    channels_format(map, plan->setup.wire);
    plan->setup.already_running = options->start == REPLAY_ALREADY_RUNNING;
    if (options->start == REPLAY_DETECT_START && plan->traffic.starts_running &&
        !header->simulated) {
        plan->setup.already_running = true;
        board_say(next_remark(plan),
                  "The capture holds no initialisation, so the module is taken as already on and "
                  "blank. If it does begin at power-on, give --start power-on.",
                  "波形中没有初始化，因此假定模块已经开启且为空白。若波形确实从上电开始，请用 "
                  "--start power-on。");
    }
}

static void report_undersampling(lcd12864_sim_t *sim, const replay_plan_t *plan)
{
    /* Only serial frames show that a clock was really lost. */
    const bool lost_clocks = plan->setup.serial && plan->narrow_pulses.some &&
                             10 * plan->traffic.good_frames <= 9 * plan->traffic.bytes;
    if (!lost_clocks && !plan->narrow_pulses.never_longer) {
        return;
    }
    board_text_t message;
    board_say(&message,
              "Strobe pulses last only one sample (%s), so some may be missing from the capture.",
              "选通脉冲只有一个采样点宽（%s），波形中可能漏掉了一些脉冲。",
              quantity_time_text(plan->setup.module.resolution_ns).text);
    const char *const messages[] = {message.in[0], message.in[1]};
    const char *const fixes[] = {
        "If the picture is wrong, capture again at four times the sample rate or more.",
        "如果画面不对，请用四倍以上的采样率重新采集。"};
    lcd12864_sim_add_finding(sim, "coarse-capture",
                             lost_clocks ? LCD12864_SIM_ERROR : LCD12864_SIM_NOTE, messages, fixes);
}

lcd12864_sim_t *replay_plan_module(const replay_plan_t *plan)
{
    lcd12864_sim_t *const sim = lcd12864_sim_create(&plan->setup.module);
    if (sim && plan->setup.already_running) {
        lcd12864_sim_resume(sim, plan->traffic.four_bit, plan->traffic.extended);
    }
    if (sim) {
        report_undersampling(sim, plan);
    }
    return sim;
}
