#!/usr/bin/env bash
# Builds one driver with many wirings and habits. With no flags, each must give the flags that it
# was built for, and the same picture as those flags.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
command -v sdcc >/dev/null || skip "needs sdcc"
driver=$LCD12864_SOURCE_DIR/tests/detect/firmware/driver.c

# build sdcc|AVR_PART "MACRO..."
build() {
    local defines=()
    for macro in $2; do
        defines+=("-D$macro")
    done
    if [ "$1" = sdcc ]; then
        sdcc -mmcs51 "${defines[@]}" "$driver" -o driver.ihx >/dev/null && cp driver.ihx driver.hex
    else
        avr-gcc -Os "-mmcu=$1" "${defines[@]}" "$driver" -o driver.elf
        avr-objcopy -O ihex driver.elf driver.hex
    fi
}

# check COMPILER "MACRO..." FLAGS
check() {
    local flags duration=()
    build "$1" "$2"
    [[ $2 == *SLOW_* ]] || duration=(--for 700ms)
    expect_status 0 "$LCD12864" run driver.hex -q --report found.json --screen found.pbm "${duration[@]}"
    [ "$(jq -r .flags found.json)" = "$3" ] || fail "$2: found $(jq -r .flags found.json), not $3"
    read -ra flags <<<"$3"
    expect_status 0 "$LCD12864" run driver.hex -q "${flags[@]}" --expect found.pbm \
        --for "$(jq .stats.duration_ns found.json)ns"
    [[ $2 == *KS0108* || $2 == *ACTIVE=0* ]] || expect_in found.json "你好, world"
}

# lines FIRST PIN...: DBn=PIN for each pin, from DB number FIRST on.
lines() {
    local number=$1 items=()
    for pin in "${@:2}"; do
        items+=("DB$((number++))=$pin")
    done
    (IFS=, && echo "${items[*]}")
}

mcs51="--mcu 8052 --clock 11.0592MHz"
control=RS=P2.0,RW=P2.1,E=P2.2
st7920="$mcs51 --module st7920 --wire"
ks0108="$mcs51 --module ks0108 --wire"
check sdcc "POLL RESET_PINS" "$st7920 $control,DB=P0,PSB=P2.6,RST=P2.7"
check sdcc "POLL SLOW_START" "$st7920 $control,DB=P0"
check sdcc "POLL LATE_READ" "$st7920 $control,DB=P0 --lenient"
check sdcc "POLL ONE_CLOCK" "${st7920/8052/stc12c5a60s2} $control,DB=P0"
check sdcc "POLL ONE_CLOCK UPPER_P5" "${st7920/8052/stc15} $control,DB=P0"
check sdcc BLIND_READ "$st7920 $control,DB=P0"
check sdcc REVERSED "$st7920 $control,$(lines 0 P0.{7..0})"
check sdcc FOUR_BIT "$st7920 $control,$(lines 4 P0.{4..7})"
check sdcc SERIAL "$st7920 CS=P2.0,SID=P2.1,SCLK=P2.2"
check sdcc "SERIAL ACTIVE=0" "$st7920 CS=P2.0,SID=P2.1,SCLK=P2.2"
expect_in found.json cs-inverted
check sdcc "KS0108 MOVX" "$ks0108 RS=A0,RW=A1,E=MOVX:A000/FFF0,DB=P0,CS1=A2,CS2=A3 --cs-active high"
check sdcc "KS0108 PARKED" "$ks0108 $control,DB=P0,CS1=P2.5,CS2=P2.4 --cs-active high"
check sdcc "KS0108 SLOW_FILL" "$ks0108 $control,DB=P0,CS1=P2.5,CS2=P2.4 --cs-active high"
[ "$(jq .stats.data_writes found.json)" = 1024 ] || fail "the run ended before the screen was filled"
check sdcc KS0108 "$ks0108 $control,DB=P0,CS1=P2.5,CS2=P2.4 --cs-active high"
check sdcc "KS0108 ACTIVE=0" "$ks0108 $control,DB=P0,CS1=P2.5,CS2=P2.4 --cs-active low"

# What the user gives is kept, and the rest is still found.
expect_status 0 "$LCD12864" run driver.hex -q --mcu at89s52 --clock 12MHz --report found.json \
    --wire "$control,DB=P0,CS1=P2.4,CS2=P2.5"
expect_in found.json "at89s52 --clock 12MHz --module ks0108 --wire $control,DB=P0,CS1=P2.4,CS2=P2.5 --cs-active low"

# A blank screen that waits for a key is explained, and one that got its key is not.
build sdcc WAITS
expect_status 0 "$LCD12864" run driver.hex -q --wire "$control,DB=P0" --report found.json
expect_in found.json waiting-for-input
expect_in found.json "keeps reading P3.2, P3.3."
expect_status 0 "$LCD12864" run driver.hex -q --wire "$control,DB=P0" --report found.json --press P3.2@1s
expect_not_in found.json waiting-for-input

build sdcc SILENT
expect_status 0 "$LCD12864" run driver.hex -q --report found.json
[ "$(jq -r .wire found.json)" = "" ] || fail "a counter on P1 was taken for a display"
expect_in found.json "These pins did move: P1, P2.2."

if [ "${1:-}" = avr ] && command -v avr-gcc >/dev/null; then
    ks0108="--clock 8MHz --module ks0108 --wire RS=PC0,RW=PC1,E=PC2"
    selects="CS1=PC4,CS2=PC3 --cs-active high"
    check atmega8 "KS0108 SPLIT" "--mcu atmega8 $ks0108,$(lines 0 PB{0..3} PD{4..7}),$selects"
    check atmega8 "KS0108 SPLIT LEFT_ONLY" \
        "--mcu atmega8 $ks0108,$(lines 0 PB{0..3} PD{4..7}),$selects"
    check atmega16 "KS0108 SCATTERED" \
        "--mcu atmega16 $ks0108,$(lines 0 PD6 PB1 PD2 PB4 PD7 PD3 PB0 PD5),$selects"
    st7920="--clock 8MHz --module st7920 --wire CS=PC0"
    check atmega328p SPI "--mcu atmega328p $st7920,SID=PB3,SCLK=PB5"
    check atmega32 SPI "--mcu atmega32 $st7920,SID=PB5,SCLK=PB7"
    check atmega2560 SPI "--mcu atmega2560 $st7920,SID=PB2,SCLK=PB1"
    expect_status 0 "$LCD12864" run driver.elf -q --report found.json --expect found.pbm
    expect_not_in found.json "The MCU is taken"
fi
