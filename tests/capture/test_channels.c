#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "capture/channels.h"
#include "support/unit.h"

#define UNNAMED "D0|D1|D2|D3|D4|D5|D6|D7|D8|D9|D10"
#define DATA "D0|D1|D2|D3|D4|D5|D6|D7"

typedef struct {
    char text[CHANNELS_TEXT_SIZE];
} outcome_t;

/* `names` is such as "RS|E|DB*8", where *8 makes a vector. Gives the wiring or the error. */
static outcome_t map_names(const char *names, const char *wire, bool is_ks0108)
{
    capture_header_t header = {0};
    board_text_t error;
    channel_map_t map;
    outcome_t outcome;
    for (const char *at = names; *at; at += strcspn(at, "|"), at += *at == '|') {
        const size_t length = strcspn(at, "|*");
        char name[64];
        snprintf(name, sizeof name, "%.*s", (int)length, at);
        capture_add_signal(&header, "top.", name, &error)->width =
            at[length] == '*' ? (uint32_t)strtoul(at + length + 1, NULL, 10) : 1;
    }
    if (channels_map(&header, wire, is_ks0108, &map, &error)) {
        channels_format(&map, outcome.text);
    } else {
        snprintf(outcome.text, sizeof outcome.text, "%s", error.in[0]);
    }
    capture_free_header(&header);
    return outcome;
}

/* The printed wiring must also mean the same when it is given back. */
static void check(const char *names, const char *wire, const char *expected)
{
    assert_string_equal(map_names(names, wire, false).text, expected);
    assert_string_equal(map_names(names, expected, false).text, expected);
}

static void finds_common_aliases(void **state)
{
    (void)state;
    check("A0|R/W|EN|/RST|" DATA, NULL, "RS=A0,RW=R/W,E=EN,RST=/RST,DB=D0..D7");
    check("D/I|E|CSA|CSB|" DATA, NULL, "RS=D/I,E=E,CS1=CSA,CS2=CSB,DB=D0..D7");
    check("ss|mosi|sck", NULL, "CS=ss,SID=mosi,SCLK=sck");
    check("RS(CS)|R/W(SID)|E(CLK)", NULL, "CS=RS(CS),SID=R/W(SID),SCLK=E(CLK)");
    check("P2.6 RS|P2.7 EN|D3|D4|D5|D6|D7", NULL,
          "RS=P2.6 RS,E=P2.7 EN,DB4=D4,DB5=D5,DB6=D6,DB7=D7");
}

static void ignores_spare_and_foreign_channels(void **state)
{
    (void)state;
    check("CS|SID|SCLK|D3|D4|D5|D6|D7", NULL, "CS=CS,SID=SID,SCLK=SCLK");
    check("clk|rst|en|lcd_rs|lcd_en|lcd_data*4", NULL,
          "RS=lcd_rs,E=lcd_en,DB4=lcd_data[0],DB5=lcd_data[1],DB6=lcd_data[2],DB7=lcd_data[3]");
}

static void follows_wire(void **state)
{
    (void)state;
    check(UNNAMED, "RS=D8,E=D9,RW=0,DB=D0..D7", "RS=D8,RW=low,E=D9,DB=D0..D7");
    check(UNNAMED, "rs=d0, e=d1, db=D5..D2", "RS=D0,E=D1,DB4=D5,DB5=D4,DB6=D3,DB7=D2");
    check(UNNAMED, "CS=1,SID=D1,SCLK=top.D0", "CS=high,SID=D1,SCLK=D0");
    check("Channel 0|Channel 1", "SID=CH0,SCLK=~Channel 1", "SID=Channel 0,SCLK=~Channel 1");
    check("0|1|2", "CS=1,SID=0,SCLK=2", "CS=1,SID=0,SCLK=2");
    check("P2*8", "SID=P2.5,SCLK=P2[7]", "SID=P2[5],SCLK=P2[7]");
    check("RS|strobe|" DATA, "E=strobe", "RS=RS,E=strobe,DB=D0..D7");
    assert_string_equal(map_names("RS|E|CS|" DATA, NULL, true).text,
                        "RS=RS,E=E,CS1=~CS,CS2=CS,DB=D0..D7");
}

static void says_what_is_missing(void **state)
{
    (void)state;
    assert_non_null(strstr(map_names(UNNAMED, NULL, false).text, "E/SCLK; the capture has D0, D1"));
    assert_non_null(strstr(map_names("RS|E|D4|D5|D6|D7", NULL, true).text, "named DB3"));
    assert_non_null(strstr(map_names(UNNAMED, "E=D11", false).text, "no one-bit channel 'D11'"));
    assert_non_null(strstr(map_names("P2*8", "E=P2.8", false).text, "no one-bit channel"));
    assert_non_null(strstr(map_names(UNNAMED, "DB=D0..D5", false).text, "4 or 8"));
    assert_non_null(strstr(map_names(UNNAMED, "LED=D0", false).text, "not PIN=CHANNEL"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(finds_common_aliases),
                                       cmocka_unit_test(ignores_spare_and_foreign_channels),
                                       cmocka_unit_test(follows_wire),
                                       cmocka_unit_test(says_what_is_missing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
