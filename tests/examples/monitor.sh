#!/usr/bin/env bash
. "$LCD12864_SOURCE_DIR/tests/examples/common.sh"
build_8051 monitor
alarm='[.watch[0].changes[].level]' # 0 is on

run monitor 1s --set temperature=23.5,humidity=56 --watch P1.2 --expect "$expected/monitor.pbm"
expect_report "$alarm" '[]'

# Each of the four limits sounds the alarm, which ends when the reading comes back.
beyond() {
    run monitor 3.5s --set "$1@1s" --watch P1.2
    expect_report ".text[$2]" "\"$3\""
    expect_report "$alarm" '[0]'
    run monitor 3.5s --set "$1" --set temperature=25@1s,humidity=50@1s --watch P1.2
    expect_report "$alarm" '[0,1]'
}
beyond temperature=30.1 0 '温度  30.1℃过高'
beyond temperature=-0.5 0 '温度  -0.5℃过低'
beyond humidity=70.2 2 '湿度  70.2% 过高'
beyond humidity=29.8 2 '湿度  29.8% 过低'
run monitor 1s --set temperature=30,humidity=30 --watch P1.2
expect_report "$alarm" '[]'

# The conversions hold over the sensor's range.
for pair in -39.9,5 0,99 85.5,20 119,90; do
    run monitor 1s --set "temperature=${pair%,*},humidity=${pair#*,}"
    expect_report "[.text[0, 2] | capture(\"(?<n>-?[0-9.]+)\").n | tonumber] |
        .[0] == ${pair%,*} and (.[1] - ${pair#*,} | fabs) < 0.11" true
done

# press KEY...: one after another, from 1 s on.
press() {
    local key ms=1000
    presses=()
    for key in "$@"; do
        presses+=(--press "$key@${ms}ms+60ms")
        ms=$((ms + 250))
    done
}
press up enter down down enter down enter up up up
run monitor 4s "${presses[@]}"
expect_report '[.text[1, 3]]' '["下限 11 上限 28 ","下限 29 上限 73◄"]'

# Moving a limit past the reading switches the alarm at once.
press enter down up
run monitor 2s --set temperature=29.5 "${presses[@]}" --watch P1.2
expect_report '[.watch[0].changes[] | [.level, (.ns / 25e7 | floor)]]' '[[0,5],[1,6]]'

# A held button repeats until the limit meets the other; a bounce is not a press.
run monitor 8s --press up@1s+6s --press enter@7.5s+5ms
expect_report '.text[1]' '"下限 29◄上限 30 "'

# DATA is pulled low over a few bits of the first reading, from the 24th clock on.
run monitor 1s --watch P1.0
ns=$(jq '.watch[0].changes | [.[] | select(.level == 1).ns] | .[23] - 20000' report.json)
run monitor 1s --press "P1.1@${ns}ns+150us" --watch P1.2
expect_report '.text[0]' '"温度    校验错误"'
run monitor 3.5s --press "P1.1@${ns}ns+150us" --watch P1.2
expect_report "$alarm" '[0,1]'

run monitor 1s --press P1.1@0s+1s
expect_report '.text[0]' '"温度  传感器未接"'
sed -i 's/--sht11 [^ ]*//' monitor/run.flags
run monitor 1s --watch P1.2 --expect "$expected/monitor-missing.pbm"
expect_report "$alarm" '[0]'
