#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "capture/text_reader.h"
#include "support/unit.h"

#define ONE_WIRE "$var wire 1 ! E $end $enddefinitions $end\n"
#define HEADER "$timescale 1ns $end " ONE_WIRE

typedef struct {
    char text[1024];
} transcript_t;

__attribute__((format(printf, 2, 3))) static void note(transcript_t *transcript, const char *format,
                                                       ...)
{
    const size_t used = strlen(transcript->text);
    va_list values;
    va_start(values, format);
    vsnprintf(transcript->text + used, sizeof transcript->text - used, format, values);
    va_end(values);
}

static bool on_begin(void *context, const capture_header_t *header, board_text_t *error)
{
    (void)error;
    for (size_t i = 0; i < header->count; i++) {
        note(context, header->signals[i].width == 1 ? "%s|" : "%s*%u|", header->signals[i].path,
             header->signals[i].width);
    }
    return true;
}

static bool on_time(void *context, uint64_t time_ns, board_text_t *error)
{
    (void)error;
    note(context, " @%" PRIu64, time_ns);
    return true;
}

static void on_change(void *context, uint32_t source, capture_value_t value)
{
    note(context, " %u=%X", source, (uint8_t)value.ones);
    if (value.unknown) {
        note(context, "x%X", (uint8_t)value.unknown);
    }
    if (value.floating) {
        note(context, "z%X", (uint8_t)value.floating);
    }
}

/* What the sink was told, or the error. */
static transcript_t read_in_chunks(const void *bytes, size_t size, size_t chunk)
{
    transcript_t transcript = {""};
    const capture_sink_t sink = {&transcript, on_begin, on_time, on_change};
    text_reader_t *const reader = text_reader_create(&sink, 0);
    board_text_t error;
    bool good = true;
    for (size_t at = 0; good && at < size; at += chunk) {
        good = text_reader_push(reader, (const uint8_t *)bytes + at,
                                size - at < chunk ? size - at : chunk, &error);
    }
    if (!good || !text_reader_finish(reader, &error)) {
        snprintf(transcript.text, sizeof transcript.text, "%s", error.in[0]);
    }
    text_reader_destroy(reader);
    return transcript;
}

static void check(const char *file, const char *expected)
{
    assert_string_equal(read_in_chunks(file, strlen(file), 1).text, expected);
    assert_string_equal(read_in_chunks(file, strlen(file), 4096).text, expected);
}

static void check_refusal(const char *file, const char *cause)
{
    const transcript_t transcript = read_in_chunks(file, strlen(file), 7);
    if (!strstr(transcript.text, cause)) {
        fail_msg("'%s' is not in '%s'", cause, transcript.text);
    }
}

static void vcd_takes_any_timescale(void **state)
{
    (void)state;
    check("$timescale 1 s $end " ONE_WIRE "#3 1!", "E| @3000000000 0=1");
    check("$timescale\r\n 10us\r\n$end " ONE_WIRE "#3 1!", "E| @30000 0=1");
    check("$timescale 100 ps $end " ONE_WIRE "#416 1!", "E| @42 0=1");
    check("$timescale 62500ps $end " ONE_WIRE "#2 1!", "E| @125 0=1");
    check("$timescale 1fs $end " ONE_WIRE "#9000000000000000000 1!", "E| @9000000000000 0=1");
}

static void vcd_takes_vectors_scopes_and_unknowns(void **state)
{
    (void)state;
    check("$date today $end $timescale 1ns $end $scope module top $end\n"
          "$var reg 8 $ db [7:0] $end $var real 64 r2 volts $end\n"
          "$scope module lcd $end $var wire 1 #a e $end $upscope $end $var wire 1 #a en $end\n"
          "$upscope $end $enddefinitions $end\n"
          "$dumpvars bx $ r3.3 r2 Z#a $end #5 b101 $ $comment #1 0#a $end bz1 $ b1x0 $ H#a",
          "top.db*8|top.volts*0|top.lcd.e|top.en| 0=0xFF 1=0xFF 2=0zFF @5 0=5 0=1zFE 0=4x2 2=1");
}

static void vcd_faults_are_named(void **state)
{
    (void)state;
    check_refusal("", "empty");
    check_refusal(" \r\n", "empty");
    check_refusal("$timescale 1ns $end $var wire 1", "cut short");
    check_refusal(HEADER, "no value changes");
    check_refusal(HEADER "#100 1!\r\n#10", "line 3: time runs backwards");
    check_refusal(HEADER "#1 b1", "cut short");
    check_refusal(HEADER "#1 1?", "line 2: no signal was declared with the code '?'");
    check_refusal(HEADER "#1 hello", "no signal was declared");
    check_refusal(HEADER "#1 2!", "neither a time nor a value");
    check_refusal(HEADER "#99999999999999999999999 1!", "31 years");
    check_refusal(ONE_WIRE "#1 1!", "no time unit");
    check_refusal("$timescale 1 furlong $end", "not a time");
    check_refusal(":00000001FF\n", "lcd12864 run");
    check_refusal("\x89PNG\r\n\x1A\n\x01", "binary");
    check_refusal("Dear diary,\nnothing happened.\n", "not a VCD");
}

static void csv_takes_saleae_exports(void **state)
{
    (void)state;
    check("Time [s],Channel 0,\"R,W\"\n-0.000001000,0,1\n0.000000500,1,1\n",
          "Channel 0|R,W| @0 0=0 1=1 @1500 0=1");
    check("Time[s], E, RS\r\n0, 0, 1\r\n1.25e-06, 1, 1\r\n", "E|RS| @0 0=0 1=1 @1250 0=1");
    check("Time [s],E\n2024-05-01T23:59:59.999999+00:00,0\n2024-05-02T00:00:00.000001+00:00,1\n",
          "E| @0 0=0 @2000 0=1");
    check("E,Time [us],Remark\n1,2,fine\n", "E|Remark| @2000 0=1 1=0x1");
    check("\xEF\xBB\xBFMy capture;;\n\nTime (ms);E;\n0;0;\n;;\n0,5;1;\n", "E| @0 0=0 @500000 0=1");
}

static void csv_takes_sigrok_exports(void **state)
{
    (void)state;
    check("; Channels (2/8): RS, E\n; Samplerate: 4 MHz\nlogic,logic\n0,1\n0,1\n1,1\n",
          "RS|E| @0 0=0 1=1 @250 @500 0=1");
    /* 24 periods of "41" are a microsecond. */
    check("; Channels (2/2): E, A0\n; Samplerate: 24 MHz\nTime,E,A0\n41,1,-3.5\n984,0,2.5\n",
          "E|A0| @42 0=1 1=0x1 @1000 0=0");
    check("; Channels (2/2): RS, E\nMETA samplerate: 1000\n0,1\n1,1\n",
          "RS|E| @0 0=0 1=1 @1000000 0=1");
}

static void csv_faults_are_named(void **state)
{
    (void)state;
    check_refusal("Time [s],E,RS\n", "no samples");
    check_refusal("Time [s],E,RS\n0,0,0\n0.1,1", "line 3: the row has 2 cells, not 3");
    check_refusal("Time [s],E\n0.2,0\n0.1,1\n", "backwards");
    check_refusal("Time,E\n0,0\n250,1\n", "no unit");
    check_refusal("RS,E\n0,1\n", "--sample-rate");
    check_refusal("0,1\n1,1\n", "no heading");
    check_refusal("Time [s],E\n0,0\n0.1,START\n", "line 3: 'START' is not a level");
    check_refusal("Time [s],E\n0,0\n0.1,1\n0.2,7\n", "not a level");
    check_refusal("Time [s],E\nNaN,0\n", "'NaN' is not a time");
}

static void utf16_reads_like_utf8(void **state)
{
    static const uint16_t units[] = u"\uFEFF时间 [us]\t使能\r\n0\t0\r\n2\t1\r\n";
    (void)state;
    for (size_t big = 0; big < 2; big++) {
        uint8_t bytes[sizeof units];
        for (size_t i = 0; i < sizeof bytes; i++) {
            bytes[i] = (uint8_t)(units[i / 2] >> 8 * (i % 2 != big));
        }
        assert_string_equal(read_in_chunks(bytes, sizeof bytes - 2, 3).text,
                            "使能| @0 0=0 @2000 0=1");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(vcd_takes_any_timescale),
                                       cmocka_unit_test(vcd_takes_vectors_scopes_and_unknowns),
                                       cmocka_unit_test(vcd_faults_are_named),
                                       cmocka_unit_test(csv_takes_saleae_exports),
                                       cmocka_unit_test(csv_takes_sigrok_exports),
                                       cmocka_unit_test(csv_faults_are_named),
                                       cmocka_unit_test(utf16_reads_like_utf8)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
