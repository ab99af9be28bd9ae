#!/usr/bin/env bash
# `run`: parts, probes and the module's settings.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
build_panel
run=("$LCD12864" run panel.ihx "${panel_flags[@]}" --report report.json)

expect_status 0 "${run[@]}" --for 200ms --strict --vcd bus.vcd --screen ready.pbm --log bus.log
expect_json report.json '[.version, .mcu, .clock_hz, .wire]' '[1,"at89s52",12000000,"RS=P2.0,E=P2.1,DB=P0"]'
expect_json report.json '.text[0]' '"Ready           "'
expect_json report.json '.uart' '{"count":5,"text":"Ready","hex":"5265616479"}'
expect_json report.json '.stats | [(.duration_ns / 1e5 | floor), .data_writes]' '[2000,5]'
expect_in stdout.txt "Flags: ${panel_flags[*]}"
grep -qE '^ +[0-9]+\.[0-9]{6}  [0-9A-F]{4} +write +- +52 ' bus.log || fail "no 'R' in the log"
expect_status 0 "$LCD12864" replay bus.vcd --expect ready.pbm --strict
awk '$1 == "$var" { $5 = "Channel " count++ } 1' bus.vcd >unnamed.vcd
expect_status 0 "$LCD12864" replay unnamed.vcd --expect ready.pbm
expect_in stdout.txt "--wire 'RS=Channel 8,E=Channel 10,DB=Channel 0..Channel 7'"

# With no --for, it runs on past the last press.
expect_status 0 "${run[@]}" --keypad P1 --button up=P3.3:high --watch P2.2 \
    --press P3.2@200ms+50ms,6@300ms+20ms --press 'R4C3@400ms+20ms,up@2.5s'
expect_json report.json '.uart.text' '"ReadyB6#H"'
expect_json report.json '.watch[0] | [.pin, .initial, .count, .final]' '["P2.2",1,8,1]'
expect_json report.json '.watch[0].changes[:2] | map([(.ns / 1e7 | floor), .level])' '[[20,0],[25,1]]'
expect_json report.json '.watch[0].changes | all(.cycle * 1000 == .ns * 12)' true

# The EEPROM's file can be both read and replaced.
printf 7 >eeprom.bin
for expected in 7T 8T; do
    expect_status 0 "${run[@]}" --for 200ms --ds18b20 P2.5 --24c02 SCL=P2.3,SDA=P2.4 \
        --24c02-load eeprom.bin --24c02-save eeprom.bin
    expect_json report.json '.uart.text' "\"Ready$expected\""
done
[ "$(wc -c <eeprom.bin)" = 256 ] || fail "the EEPROM's file is not 256 bytes"

expect_status 1 "${run[@]}" --for 200ms --strict --busy 50ms
expect_json report.json '.findings[0] | [.rule, .program_address > 0]' '["write-while-busy",true]'

expect_refusal "needs a time with a unit" "${run[@]}" --for 500
expect_refusal "1kHz to 100MHz" "${run[@]}" --clock 12
expect_refusal "stc89c52" "${run[@]}" --mcu z80
expect_refusal "no pin PB0" "${run[@]}" --press PB0@1s
expect_refusal "no pin 'P9.1'" "${run[@]}" --watch P9.1
expect_refusal "give --24c02" "${run[@]}" --24c02-save x.bin
expect_refusal "holds 256" "${run[@]}" --24c02 SCL=P2.3,SDA=P2.4 --24c02-load panel.ihx
expect_refusal "would destroy the input" "${run[@]}" --log panel.ihx

# An interrupted run still reports, and leaves no temporary file.
"${run[@]}" --for 24h >stdout.txt &
while [ -z "$(find . -name 'report.json.*')" ] && kill -0 $!; do sleep 0.1; done
rm report.json
kill -TERM $!
wait $! && fail "the run ended by itself"
expect_json report.json '.stats.duration_ns | . < 3600e9' true
[ -z "$(find . -name 'report.json.*')" ] || fail "a temporary file is left"
