#!/usr/bin/env bash
# The self-test as AT89S52 firmware. tests/selftest has every fault; here a few are wired in.
. "$LCD12864_SOURCE_DIR/tests/examples/common.sh"
build_8051 selftest
mkdir ks0108
sdcc --Werror --code-size 8192 --xram-size 0 -DKS0108 -I"$LCD12864_SOURCE_DIR/src" selftest/main.c \
    lcd12864.lib -o ks0108.hex
cp "$examples/8051/ks0108-scroll/run.flags" ks0108/

for name in selftest ks0108; do
    run $name 1s --watch P1.2 --expect "$expected/pattern-${name/selftest/st7920}.pbm"
    expect_report '[.uart.text, .watch[0].final]' '["LCD: passed\r\n",1]'
done

# expect_fault NAME TEXT SED_EDIT [FLAG...]
expect_fault() {
    local flags
    read -ra flags < <(sed "$3" "$1/run.flags")
    "$LCD12864" run "$1.hex" -q "${flags[@]}" --for 2s --watch P1.2 --report report.json "${@:4}"
    expect_report '[.uart.text, .watch[0].final]' "[\"LCD: $2\\r\\n\",0]"
}
expect_fault selftest 'no module' 's/E=P2.7/E=0/'
expect_fault selftest 'DB3 stuck low' '' --press P0.3@0s+2s
expect_fault ks0108 'DB6 stuck low' '' --press P0.6@0s+2s
expect_fault ks0108 'right half dead' 's/CS2=P2.1/CS2=0/'
expect_fault ks0108 'read-back wrong' 's/CS1=P2.0/CS1=1/'
expect_fault ks0108 'read-back wrong' 's/CS2=P2.1/CS2=1/'
expect_fault selftest 'read-back wrong' 's/RS=P2.6/RS=0/'
expect_fault selftest 'read-back wrong' 's/RS=P2.6/RS=1/'
