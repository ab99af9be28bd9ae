/* The public library, as a user's PC program calls it. */
#include <errno.h>
#include <string.h>

#include "lcd12864_sim_output.h"
#include "lcd12864_sim_picture.h"
#include "support/unit.h"

static char text[32768];

static size_t read_and_close(FILE *stream)
{
    assert_non_null(stream);
    rewind(stream);
    const size_t size = fread(text, 1, sizeof text - 1, stream);
    text[size] = '\0';
    fclose(stream);
    return size;
}

static void prints_two_rows_a_line(void **state)
{
    const lcd12864_sim_glass_t glass = {{{1, 0, 1}, {0, 1, 1}}};
    FILE *const stream = tmpfile();
    (void)state;
    lcd12864_sim_print_glass(stream, &glass, LCD12864_SIM_BLUE);
    read_and_close(stream);
    assert_non_null(strstr(text, "┐\n│▀▄█ "));
    assert_null(strchr(text, '\033'));
}

static void prints_findings_as_harmless_text(void **state)
{
    const char *const message[] = {"Sent \033[2J.", "发送了 \033[2J。"};
    const char *const fix[] = {"Stop.", "停止。"};
    lcd12864_sim_t *const sim = lcd12864_sim_create(&(lcd12864_sim_config_t){0});
    FILE *const stream = tmpfile();
    (void)state;
    lcd12864_sim_advance(sim, 1500000);
    lcd12864_sim_add_finding(sim, "no-activity", LCD12864_SIM_WARNING, message, fix);
    lcd12864_sim_add_finding(sim, "aside", LCD12864_SIM_NOTE, message, fix);
    assert_int_equal(lcd12864_sim_print_findings(stream, sim, LCD12864_SIM_ENGLISH), 1);
    read_and_close(stream);
    assert_non_null(
        strstr(text, "warning: no-activity (at 1.500 ms)\n  Sent ?[2J.\n  Fix: Stop.\n"));
    lcd12864_sim_destroy(sim);
}

static void saves_pictures(void **state)
{
    const lcd12864_sim_glass_t glass = {{[63] = {[127] = 1}}};
    lcd12864_sim_glass_t saved;
    (void)state;
    assert_true(lcd12864_sim_save_pbm("glass.pbm", &glass));
    assert_null(lcd12864_sim_parse_pbm(text, read_and_close(fopen("glass.pbm", "rb")), &saved));
    assert_memory_equal(&saved, &glass, sizeof glass);
    assert_true(lcd12864_sim_save_png("glass.png", &glass, LCD12864_SIM_GREY));
    read_and_close(fopen("glass.png", "rb"));
    assert_memory_equal(text, "\x89PNG", 4);
    assert_false(lcd12864_sim_save_png("missing/glass.png", &glass, LCD12864_SIM_GREY));
    assert_int_equal(errno, ENOENT);
    assert_false(lcd12864_sim_save_pbm("/dev/full", &glass));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(prints_two_rows_a_line),
                                       cmocka_unit_test(prints_findings_as_harmless_text),
                                       cmocka_unit_test(saves_pictures)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
