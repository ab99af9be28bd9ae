#!/usr/bin/env bash
# One capture in every format, as sigrok's own tool writes them.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
serial_capture 100 "${greeting[@]}" >good.vcd
expect_status 0 "$LCD12864" replay good.vcd --screen good.pbm
same=(--expect good.pbm --strict)

gzip --keep good.vcd
expect_status 0 "$LCD12864" replay good.vcd.gz "${same[@]}"
expect_status 0 "$LCD12864" replay - "${same[@]}" < <(cat good.vcd.gz)

command -v sigrok-cli >/dev/null || skip "sigrok-cli is not installed"
sigrok-cli -I vcd -i good.vcd -o good.sr
expect_status 0 "$LCD12864" replay good.sr "${same[@]}"
for format in vcd csv csv:time=true csv:label=channel:time=true:dedup=true; do
    sigrok-cli -i good.sr -O $format >exported
    expect_status 0 "$LCD12864" replay exported "${same[@]}"
done

sigrok-cli -i good.sr -O csv:header=false >bare.csv
expect_refusal "--sample-rate" "$LCD12864" replay bare.csv
expect_status 0 "$LCD12864" replay bare.csv --sample-rate 1MHz "${same[@]}"
expect_in stdout.txt "SID=CH1,SCLK=CH2"
head -n 100 bare.csv >idle.csv
expect_refusal "the capture has CH0, CH1, CH2" "$LCD12864" replay idle.csv --sample-rate 1MHz
expect_status 0 "$LCD12864" replay bare.csv --sample-rate 1MHz --wire CS=CH0,SID=CH1,SCLK=CH2 "${same[@]}"

head -c 500 good.sr >cut.sr
expect_refusal "cut short" "$LCD12864" replay cut.sr
