#!/usr/bin/env bash
# Bad captures and flags end with status 2 and leave old outputs alone.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
serial_capture 100 "${greeting[@]}" >good.vcd
echo precious >old.json

refused() {
    expect_refusal "$1" "$LCD12864" replay --report old.json "${@:2}"
    [ "$(cat old.json*)" = precious ] || fail "the old report was touched: $*"
}

: >empty.vcd
head -c 60 good.vcd >header.vcd
head -c -3 good.vcd >body.vcd
gzip <good.vcd | head -c -20 >cut.vcd.gz
head -c 200000 /dev/zero | tr '\0' a >long.csv
truncate --size 64G huge.vcd
"$LCD12864" replay good.vcd --quiet --screen good.png
head -c 2000 good.png >cut.png

refused "No such file" missing.vcd
refused "Is a directory" .
refused "empty" empty.vcd
refused "cut short" header.vcd
refused "cut short" body.vcd
refused "gzip data is cut short" cut.vcd.gz
refused "without a break" long.csv
refused "binary data" huge.vcd
refused "binary data" good.png
refused "not a VCD" - < <(yes "no capture")
refused "文件是空的" empty.vcd --lang zh
rm huge.vcd

refused "choose from st7920" good.vcd --module hd44780
refused "no channel is named" good.vcd --module ks0108
refused "the capture has CS, SID, SCLK" good.vcd --wire SID=D7
refused "18.5us,38us" good.vcd --busy 18.5
refused ".png, .pbm or .gif" good.vcd --screen screen.jpg
refused "cannot write" good.vcd --screen missing/screen.png
refused "both called" good.vcd --log old.json
refused "would destroy the input" good.vcd --vcd good.vcd
refused "would destroy the input" good.vcd --expect good.png --screen good.png
refused "damaged" good.vcd --expect cut.png
refused "neither a PNG nor a PBM" good.vcd --expect good.vcd
expect_refusal "No space left" "$LCD12864" replay good.vcd --log /dev/full
