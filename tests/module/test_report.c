/* The list of findings as a whole, and the model under random pins. */
#include <locale.h>
#include <stdlib.h>

#include "findings/findings.h"
#include "rig.h"

static void assert_utf8(const char *string)
{
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    assert_true(mbstowcs(NULL, string, 0) != (size_t)-1);
}

static void assert_pattern(const char *pattern)
{
    assert_non_null(pattern);
    assert_utf8(pattern);
    assert_in_range(strlen(pattern), 10, 340); /* with room for what it quotes */
    for (const char *brace = pattern; (brace = strchr(brace, '{')) != NULL; brace++) {
        assert_true(strncmp(brace, "{s}", 3) == 0 ||
                    (strchr("012", brace[1]) && strchr("nxt", brace[2]) && brace[3] == '}'));
    }
}

static void every_cause_has_a_rule_and_words_in_both_languages(void **state)
{
    (void)state;
    for (size_t cause = 0; cause < CAUSE_COUNT; cause++) {
        assert_non_null(lcdsim_ranks[cause].rule);
        assert_pattern(lcdsim_english[cause].message);
        assert_pattern(lcdsim_english[cause].fix);
        assert_pattern(lcdsim_chinese[cause].message);
        assert_pattern(lcdsim_chinese[cause].fix);
    }
}

static void a_finding_keeps_its_first_time_and_address_and_counts_repeats(void **state)
{
    (void)state;
    start(ST7920, EIGHT_BITS);
    const uint64_t fall = rig.now + 2 * US;
    for (uint32_t address = 0x100; address < 0x103; address++) {
        lcd12864_sim_set_program_address(rig.sim, address);
        command(0xC0);
    }
    const lcd12864_sim_finding_t *finding = first_finding(LCD12864_SIM_ENGLISH);
    assert_int_equal(finding->count, 3);
    assert_int_equal(finding->first_ns, fall);
    assert_int_equal(finding->program_address, 0x100);
}

static void what_spoils_the_picture_comes_before_what_only_might(void **state)
{
    (void)state;
    power_on(ST7920, EIGHT_BITS);
    set_for(ALL_PINS, RST | PSB, US);
    rig.pause = 0;
    commands("\x30\x0C\x01");
    text("你好");
    assert_findings("error:utf8-text error:write-while-busy note:early-start");
}

static void the_board_adds_findings_and_replaces_no_activity(void **state)
{
    (void)state;
    char long_text[601] = "";
    for (size_t index = 0; index < 600; index++) {
        long_text[index] = "好"[index % 3];
    }
    const char *const texts[2] = {"from the board", long_text};
    plug_in(ST7920, EIGHT_BITS);
    lcd12864_sim_add_finding(rig.sim, "unknown-sfr", LCD12864_SIM_NOTE, texts, texts);
    assert_findings("error:no-activity note:unknown-sfr");
    lcd12864_sim_add_finding(rig.sim, "no-activity", LCD12864_SIM_ERROR, texts, texts);
    lcd12864_sim_add_finding(rig.sim, "no-activity", LCD12864_SIM_ERROR, texts, texts);
    assert_findings("error:no-activity note:unknown-sfr");
    assert_message("from the board");
    assert_int_equal(first_finding(LCD12864_SIM_CHINESE)->count, 2);
    assert_int_equal(strlen(first_finding(LCD12864_SIM_CHINESE)->message), 510);
}

static void a_bad_configuration_is_refused(void **state)
{
    (void)state;
    assert_null(lcd12864_sim_create(NULL));
    assert_null(lcd12864_sim_create(&CONFIG(.module = 3)));
    assert_null(lcd12864_sim_create(&CONFIG(.timing = 3)));
}

static void check_description(void *context, const lcd12864_sim_t *sim,
                              const lcd12864_sim_transfer_t *transfer)
{
    char description[24];
    lcd12864_sim_describe(sim, transfer->value % 2, description, sizeof description);
    assert_true(description[0] != '\0');
    assert_true(mbstowcs(NULL, description, 0) != (size_t)-1);
    ++*(unsigned *)context;
}

static void act_at_random(uint64_t *seed)
{
    const uint32_t choice = random_next(seed) % 16;
    const uint32_t value = random_next(seed);
    if (choice == 0) {
        set_for(value & ALL_PINS & ~(RST | PSB), value >> 16, value % 300);
    } else if (choice == 1 && rig.bus != SERIAL) {
        read_data();
    } else if (choice == 2) {
        wait_ns(value % (300 * MS));
    } else if (choice < 7) {
        command(value & 0xFFu >> (value >> 8) % 6);
    } else {
        data(value & 0xFF);
    }
}

static void random_pins_keep_every_promise(void **state)
{
    (void)state;
    static lcd12864_sim_finding_t found[LCD12864_SIM_MAX_FINDINGS];
    unsigned transfers = 0;
    assert_utf8("");
    for (uint64_t trial = 0; trial < 48; trial++) {
        uint64_t seed = trial;
        lcd12864_sim_glass_t before;
        lcd12864_sim_glass_t after;
        start(CONFIG(.module = trial % 3, .lenient = trial & 8, .drop_busy_writes = trial & 16),
              trial % 4);
        lcd12864_sim_listen(rig.sim, check_description, &transfers);
        lcd12864_sim_glass(rig.sim, &before);
        for (unsigned step = 0; step < 200; step++) {
            const uint64_t version = lcd12864_sim_glass_version(rig.sim);
            act_at_random(&seed);
            lcd12864_sim_glass(rig.sim, &after);
            assert_true(version != lcd12864_sim_glass_version(rig.sim) ||
                        memcmp(&before, &after, sizeof after) == 0);
            before = after;
        }
        lcd12864_sim_advance(rig.sim, UINT64_MAX);
        strobe(RS, 0);
        const size_t count = lcd12864_sim_findings(rig.sim, trial / 4 % 2, found, COUNT_OF(found));
        for (size_t index = 0; index < count; index++) {
            assert_utf8(found[index].message);
            assert_true(index == 0 || found[index].severity <= found[index - 1].severity);
        }
    }
    assert_true(transfers > 4000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_cause_has_a_rule_and_words_in_both_languages),
        cmocka_unit_test(a_finding_keeps_its_first_time_and_address_and_counts_repeats),
        cmocka_unit_test(what_spoils_the_picture_comes_before_what_only_might),
        cmocka_unit_test(the_board_adds_findings_and_replaces_no_activity),
        cmocka_unit_test(a_bad_configuration_is_refused),
        cmocka_unit_test(random_pins_keep_every_promise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
