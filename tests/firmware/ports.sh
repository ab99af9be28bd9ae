#!/usr/bin/env bash
# Usage: ports.sh mcs51|avr
# Builds exercise.c for each line of the family's .cases file, and runs it with every check on.
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"
. "$LCD12864_SOURCE_DIR/tests/support/sdcc.sh"
family=$1
here=$LCD12864_SOURCE_DIR/tests/firmware
src=$LCD12864_SOURCE_DIR/src

# A wiring's name may end in +rw, which wires R/W as well.
if [ "$family" = mcs51 ]; then
    mark=P3.5 rw=RW=P2.5 control=RS=P2.6,E=P2.7
    declare -A wirings=(
        [8bit]="$control,DB=P0,PSB=P3.2,RST=P3.4"
        [scattered]="$control,DB0=P1.7,DB1=P2.0,DB2=P1.0,DB3=P3.3,DB4=P1.2,DB5=P1.1,DB6=P2.2,DB7=P0.4"
        [4bit]="$control,DB4=P1.0,DB5=P1.1,DB6=P1.2,DB7=P1.3"
        [serial]="CS=P2.6,SID=P2.5,SCLK=P2.7,PSB=P3.2,RST=P3.4"
        [serial-tied]="SID=P1.0,SCLK=P1.1"
        [ks0108]="$control,DB=P0,CS1=P2.0,CS2=P2.1,RST=P3.4"
        [ks0108-one-select]="$control,DB=P1,CS1=P2.0,CS2=~P2.0"
        [movx]="E=MOVX:0x8000/0x8000,RS=A8,PSB=P3.2"
        [movx-ks0108]="E=MOVX:0x8000/0x8000,RS=A8,CS1=A10,CS2=A11,RST=P3.4"
    )
else
    mark=PC5 rw=RW=PC1 control=RS=PC0,E=PC2
    declare -A wirings=(
        [8bit]="$control,DB=PORTD,PSB=PC3,RST=PB1"
        [scattered]="$control,DB0=PB0,DB1=PD7,DB2=PD2,DB3=PB4,DB4=PC4,DB5=PD3,DB6=PB2,DB7=PD5"
        [4bit]="$control,DB4=PD2,DB5=PD3,DB6=PD4,DB7=PD5"
        [serial]="CS=PD2,SID=PD3,SCLK=PD4,PSB=PC3,RST=PB1"
        [serial-tied]="SID=PC0,SCLK=PD7"
        [ks0108]="$control,DB=PORTD,CS1=PC3,CS2=PC4,RST=PB1"
        [ks0108-one-select]="$control,DB=PORTD,CS1=PC3,CS2=~PC3"
        [high-ports]="RS=PH0,E=PJ1,DB=PORTK,RST=PF0"
        [high-ports-ks0108]="RS=PH0,E=PG5,DB=PORTL,CS1=PJ0,CS2=PF1"
        [high-ports-serial]="CS=PL0,SID=PK7,SCLK=PH6"
        [spi-atmega328p]="CS=PB2,SID=PB3,SCLK=PB5"
        [spi-atmega2560]="CS=PL4,SID=PB2,SCLK=PB1"
        [spi-atmega32]="CS=PD6,SID=PB5,SCLK=PB7"
    )
fi

# The macros that a user would write for a wiring.
add_pin_macros() {
    local pin place
    for pin in ${1//,/ }; do
        place=${pin#*=} pin=${pin%=*}
        case $place in
        '~'*) ;;
        MOVX*) defines+=(-DLCD12864_MOVX_BASE=0x8000) ;;
        A*) defines+=("-DLCD12864_MOVX_$pin=$((1 << ${place#A}))") ;;
        P[0-3]*) defines+=("-DLCD12864_$pin=${place/./_}") ;;
        PORT?) defines+=("-DLCD12864_$pin=LCD12864_AVR_PORT(${place#PORT})") ;;
        *) defines+=("-DLCD12864_$pin=LCD12864_AVR_PIN(${place:1:1},${place:2})") ;;
        esac
    done
}

build_mcs51() {
    local archive
    archive=$(sdcc_archive "$model")
    [[ $mcu != stc1* ]] || defines+=(-DLCD12864_CLOCKS_PER_CYCLE=1)
    # Conditions that are constant leave code unreachable (110, 126).
    sdcc --Werror --disable-warning 110 --disable-warning 126 "--model-$model" -I"$src" -I"$module" \
        -DLCD12864_CLOCK_HZ="$hz" "${defines[@]}" "$here/exercise.c" "$archive" -o firmware.hex
}

build_avr() {
    local library=$mcu$optimise flags=(-mmcu="$mcu" "$optimise" -Wall -Wextra -Werror)
    if [ ! -d "$library" ]; then
        mkdir "$library"
        (cd "$library" && avr-gcc "${flags[@]}" -c "$src"/{common,st7920,ks0108,selftest}/*.c &&
            avr-ar rcs lcd12864.a ./*.o)
    fi
    avr-gcc "${flags[@]}" -I"$src" -I"$module" -DF_CPU="${hz}UL" "${defines[@]}" "$here/exercise.c" \
        "$library/lcd12864.a" -o firmware.elf
    avr-objcopy -O ihex firmware.elf firmware.hex
}

run_case() {
    local mcu=$1 hz=$2 timing=$3 name=${4%+rw} wire module=st7920 model=small optimise=-Os option
    local defines=() flags=() speed=1 checks=(--strict --expect picture.pbm) ms=$((hz < 2000000 ? 2000 : 1000))
    wire=${wirings[$name]:-${wirings[$name-$mcu]}}
    case $4 in
    movx*+rw) wire+=,RW=A9 ;;
    *+rw) wire+=,$rw ;;
    esac
    if [ "$name" = spi ]; then
        defines+=(-DLCD12864_SPI)
        add_pin_macros "${wire%%,*}"
    else
        add_pin_macros "$wire"
    fi
    [[ $name != *ks0108* ]] || module=ks0108 flags+=(--cs-active high)
    defines+=("-DTIMING=LCD12864_${module^^}_${timing^^}")
    for option in "${@:5}"; do
        case $option in
        3V) flags+=(--supply 3V) ;;
        active-low) defines+=(-DLCD12864_CS_ACTIVE_LOW) flags=(--cs-active low) ;;
        swapped) defines+=(-DLCD12864_CS_SWAPPED) flags+=(--cs-swapped) ;;
        timer1) defines+=(-DLCD12864_USE_TIMER1) ;;
        O0) optimise=-O0 ms=3000 ;;
        large) model=large ;;
        6-clock) defines+=(-DLCD12864_CLOCKS_PER_CYCLE=6) speed=2 ;; # as twice the crystal
        missing) # the module's E is grounded, so it never answers
            defines+=(-DMODULE_MISSING) checks=()
            wire=${wire/$control/${control%,*},E=0}
            ;;
        *) fail "unknown option $option" ;;
        esac
    done

    "build_$family"
    "$LCD12864" run firmware.hex -q --mcu "$mcu" --clock "$((hz * speed))" --module "$module" --wire "$wire" \
        --timing "$timing" --drop-busy-writes --for "${ms}ms" \
        --watch "$mark" --report report.json "${flags[@]}" "${checks[@]}"
    # The last three changes: the start and the end of the wait, and success.
    jq -e '.watch[0].changes[-3:] | map(.level) == [0, 1, 0]' report.json >/dev/null ||
        fail "a call returned the wrong result, or the run is too slow"
    jq -e '.watch[0].changes[-3:] | (.[1].ns - .[0].ns) / 1e7 | . >= 1 and . < 2' report.json \
        >/dev/null || fail "a wait of 10 ms is off: $(jq -c '.watch[0].changes' report.json)"
}

# Every line changes often, against every other.
awk 'BEGIN { print "P1 128 64"; s = 1
    for (i = 0; i < 8192; i++) { s = (s * 75 + 74) % 65537; print int(s / 64) % 2 } }' >picture.pbm
mkdir st7920 ks0108
"$LCD12864" image picture.pbm -q -o st7920/picture.h
"$LCD12864" image picture.pbm -q --for ks0108 --library -o ks0108/picture.h

cases=0 failures=0
while read -ra words; do
    cases=$((cases + 1))
    # In the background, because a condition would switch `set -e` off inside.
    run_case "${words[@]}" </dev/null &
    wait $! || { failures=$((failures + 1)) && echo "FAILED: ${words[*]}" >&2; }
done < <(grep -v '^#' "$here/$family.cases")
echo "$cases cases, $failures failed"
[ "$cases" -gt 0 ] && [ "$failures" = 0 ]
