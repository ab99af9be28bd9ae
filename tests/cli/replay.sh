#!/usr/bin/env bash
# `replay`: the report, the checks and the languages.
source "$LCD12864_SOURCE_DIR/tests/cli/samples.sh"
serial_capture 100 "${greeting[@]}" >good.vcd
serial_capture 0 "${greeting[@]}" >hasty.vcd

expect_status 0 "$LCD12864" replay good.vcd --strict --report report.json
expect_json report.json '[.version, .module, .wire, .findings]' '[1,"st7920","CS=CS,SID=SID,SCLK=SCLK",[]]'
expect_json report.json '.text[0]' '"Hi你好          "'
expect_json report.json '.stats | [.instructions, .data_writes, .bus_ns > 0]' '[5,6,true]'
expect_in stdout.txt "|Hi你好          |"
expect_in stdout.txt "contrast"

expect_status 0 "$LCD12864" replay hasty.vcd
expect_status 1 "$LCD12864" replay hasty.vcd --strict --quiet --report report.json
expect_in stdout.txt "write-while-busy"
expect_not_in stdout.txt "┌"
expect_json report.json '.findings[0] | keys' '["count","first_ns","fix","message","rule","severity"]'
expect_status 0 "$LCD12864" replay hasty.vcd --strict --timing fast
expect_status 0 "$LCD12864" replay hasty.vcd --strict --busy 18.5us,47.5us
expect_status 1 "$LCD12864" replay hasty.vcd --strict --busy 18.5us,49.5us
expect_status 0 "$LCD12864" replay hasty.vcd --drop-busy-writes --report report.json
expect_not_in report.json "Hi你好"

# The locale chooses the terminal's language; only --lang chooses the files'.
expect_status 0 env LC_ALL= LANG=zh_CN.UTF-8 "$LCD12864" replay hasty.vcd --report report.json
expect_in stdout.txt "解决："
expect_json report.json '.findings[0].fix | test("busy")' true
expect_status 0 "$LCD12864" replay hasty.vcd --lang zh --report report.json
expect_in stdout.txt "解决："
expect_json report.json '.findings[0].fix | test("\\p{Han}")' true
expect_json report.json '.stats.smallest_margin_name | test("\\p{Han}")' true
expect_in stdout.txt "（$(jq -r .stats.smallest_margin_name report.json)）"

# The seed shows in RAM that nothing has cleared.
serial_capture 100 i30 i0C i06 i80 d48 >noisy.vcd
expect_status 0 "$LCD12864" replay noisy.vcd --seed 1 --screen noise.pbm
expect_status 0 "$LCD12864" replay noisy.vcd --seed 1 --expect noise.pbm
expect_status 1 "$LCD12864" replay noisy.vcd --seed 2 --expect noise.pbm

# A channel's name stays text in the report, on the terminal and in the flags to reuse.
LC_ALL=C sed $'s/ SID / SID_"\xff\'\\\\; /' good.vcd >names.vcd
expect_status 0 "$LCD12864" replay names.vcd --report report.json
iconv -f UTF-8 -t UTF-8 report.json stdout.txt >/dev/null || fail "broken UTF-8 got through"
expect_json report.json '.wire' $'"CS=CS,SID=SID_\\"\xef\xbf\xbd\'\\\\;,SCLK=SCLK"'
expect_in stdout.txt "--wire 'CS=CS,SID=SID_\"\\xFF'\\''\\;,SCLK=SCLK'"
