#!/usr/bin/env bash
# Pictures, --expect, the log and the waveform.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
serial_capture 100 "${greeting[@]}" >good.vcd
serial_capture 100 "${greeting[@]}" d21 >other.vcd

expect_status 0 "$LCD12864" replay good.vcd --screen "屏 幕.pbm" --vcd again.vcd --log bus.log
expect_status 0 "$LCD12864" replay again.vcd --expect "屏 幕.pbm" --log again.log --strict
cmp bus.log again.log || fail "the waveform replays to another log"
[ "$(grep -c ' write ' bus.log)" = 6 ] || fail "the log lacks bytes"

for backlight in yellow-green blue grey; do
    expect_status 0 "$LCD12864" replay good.vcd --backlight $backlight --screen $backlight.png
    expect_status 0 "$LCD12864" replay good.vcd --expect $backlight.png
    expect_status 1 "$LCD12864" replay other.vcd --expect $backlight.png --report report.json
    expect_in stdout.txt "$(jq .different_dots report.json) dots differ"
done
cmp -s blue.png grey.png && fail "the backlight makes no difference"

# A file on standard output has it to itself.
expect_status 0 "$LCD12864" replay good.vcd --report -
expect_json stdout.txt .version 1
expect_in stderr.txt "┌"

command -v convert >/dev/null || skip "ImageMagick is not installed"
convert "屏 幕.pbm" raw.pbm
convert "屏 幕.pbm" -scale 300% -transparent white large.png
convert "屏 幕.pbm" -scale 150% odd.png
expect_status 0 "$LCD12864" replay good.vcd --expect raw.pbm
expect_status 0 "$LCD12864" replay good.vcd --expect large.png
expect_refusal "it is 192x96" "$LCD12864" replay good.vcd --expect odd.png

# A byte every 200 ms: the blank glass, then a frame for each letter, the last held for a second.
serial_capture 200000 i30 i01 i0C d41 d42 d43 >slow.vcd
expect_status 0 "$LCD12864" replay slow.vcd --screen film.gif --screen last.pbm
[ "$(identify -format '%T ' film.gif)" = "68 20 20 100 " ] || fail "the frames' times are wrong"
convert film.gif -coalesce -delete 0-2 last.png
expect_status 0 "$LCD12864" replay slow.vcd --expect last.png
