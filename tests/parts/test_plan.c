#include <string.h>

#include "parts/plan.h"
#include "support/unit.h"

static parts_plan_t plan;
static board_text_t error;

static int clear_plan(void **state)
{
    (void)state;
    memset(&plan, 0, sizeof plan);
    return 0;
}

static void check_refusal(bool accepted, const char *cause)
{
    assert_false(accepted);
    if (!strstr(error.in[0], cause)) {
        fail_msg("'%s' is not in '%s'", cause, error.in[0]);
    }
}

static void presses_are_put_in_time_order(void **state)
{
    static const struct {
        uint64_t time_ms;
        parts_action_t action;
        uint32_t key;
    } expected[] = {{0, PARTS_PRESS, 6},     {100, PARTS_RELEASE, 6},   {1000, PARTS_PRESS, 16},
                    {1200, PARTS_PRESS, 17}, {1300, PARTS_RELEASE, 17}, {1500, PARTS_RELEASE, 16}};
    (void)state;
    assert_true(parts_add_keypad(&plan, "P1", &error));
    assert_true(parts_add_buttons(&plan, "up=P3.2:high", &error));
    assert_true(parts_add_presses(&plan, "P3.2@1s+500ms,P3.3@1.2s,R2C3@0", &error));
    assert_int_equal(plan.event_count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_int_equal(plan.events[i].time_ns, expected[i].time_ms * 1000000);
        assert_int_equal(plan.events[i].action, expected[i].action);
        assert_int_equal(plan.events[i].target, expected[i].key);
    }
    assert_int_equal(parts_find_key(&plan, "6"), 6);
    assert_string_equal(board_pin_name(plan.keys[6].pin).text, "P1.1");
    assert_string_equal(board_pin_name(plan.keys[6].other).text, "P1.6");
    assert_int_equal(plan.keys[16].other, BOARD_PIN_HIGH);
    assert_string_equal(plan.keys[17].name, "e");
}

static void values_go_to_the_parts_that_sense_them(void **state)
{
    (void)state;
    assert_true(parts_add_device(&plan, &device_ds18b20, "P3.7", &error));
    assert_true(parts_add_device(&plan, &device_sht11, "sck=PB0,data=PB1", &error));
    assert_true(parts_add_device(&plan, &device_ds1302, "CLK=P1.0,I/O=P1.1,RST=P1.2", &error));
    assert_true(parts_add_values(
        &plan, "temperature=-10.5,sht11.temperature=30@1s,time=2024-02-29 23:59@2s", &error));
    assert_int_equal(plan.events[0].target, 3);
    assert_int_equal(plan.events[0].value, -10500);
    assert_int_equal(plan.events[1].target, 2);
    assert_int_equal(plan.events[2].value, 20240229235900);
    check_refusal(parts_add_values(&plan, "time=2023-02-29", &error), "not a time from 2000");
    check_refusal(parts_add_values(&plan, "humidity=101", &error), "0 to 100");
    check_refusal(parts_add_values(&plan, "temperature=warm", &error), "-55 to 125");
    check_refusal(parts_add_values(&plan, "ds18b20.humidity=1", &error), "no attached part");
    check_refusal(parts_add_values(&plan, "pressure=1", &error), "not temperature=");
}

static void bad_flags_are_explained(void **state)
{
    (void)state;
    check_refusal(parts_add_device(&plan, &device_24c02, "SCL=P2.1", &error), "SDA=P1.0,SCL=P1.1");
    check_refusal(parts_add_device(&plan, &device_24c02, "SCL=P2.1,SDA=P2.1", &error), "its own");
    check_refusal(parts_add_device(&plan, &device_24c02, "address=8", &error), "0 to 7");
    check_refusal(parts_add_keypad(&plan, "P1.0,P1.1", &error), "eight different pins");
    check_refusal(parts_add_buttons(&plan, "escape=P3.2", &error), "not a key");
    check_refusal(parts_add_buttons(&plan, "a=P3.2,A=P3.3", &error), "taken");
    check_refusal(parts_add_presses(&plan, "P3.2", &error), "needs a time");
    check_refusal(parts_add_presses(&plan, "P3.2@1", &error), "not a time");
    check_refusal(parts_add_presses(&plan, "R1C1@1s", &error), "neither a pin nor a key");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(presses_are_put_in_time_order, clear_plan),
        cmocka_unit_test_setup(values_go_to_the_parts_that_sense_them, clear_plan),
        cmocka_unit_test_setup(bad_flags_are_explained, clear_plan)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
