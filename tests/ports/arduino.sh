#!/usr/bin/env bash
# The repository as an Arduino library: the examples through arduino-builder, then every bus on the
# fast and the portable path, all run in the simulator.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
here=$LCD12864_SOURCE_DIR/tests/ports
examples=$LCD12864_SOURCE_DIR/examples/arduino
core=/usr/share/arduino/hardware/arduino/avr
command -v arduino-builder >/dev/null || skip "arduino-builder is not installed"

mkdir libraries build sketch
ln -s "$LCD12864_SOURCE_DIR" libraries/lcd12864

# Every example is built under one name, so that the core and the library are compiled once.
build_example() {
    rm -f sketch/*
    cp "$examples/$1"/* sketch
    mv "sketch/$1.ino" sketch/sketch.ino
    # Debian's core does not compile without DECIMAL_DIG.
    expect_status 0 arduino-builder -hardware /usr/share/arduino/hardware \
        -hardware /usr/share/arduino-builder -tools /usr/bin -libraries libraries \
        -fqbn arduino:avr:uno -warnings all -build-path "$PWD/build" \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ sketch/sketch.ino
    if cat stdout.txt stderr.txt | grep 'warning:' | grep -v "^$core/"; then
        fail "$1 has warnings"
    fi
    grep -E '^(Sketch|Global)' stdout.txt
}

# expect_screen FIRMWARE PICTURE FLAGS...
expect_screen() {
    "$LCD12864" run "$1" --mcu "$mcu" --clock 16MHz --supply 3V --strict --quiet \
        --screen "$2.pbm" --screen "$2.png" --report report.json \
        --expect "$here/expected/$2.pbm" "${@:3}" || fail "$2 with ${*:3}"
}

mcu=atmega328p
serial=(--module st7920 --wire 'CS=PB2,SID=PB3,SCLK=PB5')

(cd "$examples/Hello" && "$LCD12864" strings Hello.ino -q --name charmap) | grep 0x >charmap.txt
grep 0x "$examples/Hello/charmap.h" | cmp - charmap.txt || fail "Hello's charmap.h is out of date"
build_example Hello
expect_screen build/sketch.ino.hex arduino_hello "${serial[@]}" --for 2.5s

build_example Dashboard
up=PD2 down=PD3 enter=PD4
presses=(--press "$enter@800ms" --press "$enter@1s" --press "$up@1.2s" --press "$up@1.4s"
    --press "$enter@1.6s" --press "$down@1.8s")
expect_screen build/sketch.ino.hex arduino_menu "${serial[@]}" "${presses[@]}" --for 2.1s
expect_screen build/sketch.ino.hex arduino_dashboard "${serial[@]}" "${presses[@]}" \
    --press "$down@2s" --press "$enter@2.2s" --for 2.6s

"$LCD12864" strings --text 你好♥ -q -o small_map.h
"$LCD12864" font --text 你 -q -o utf8_font.h
"$LCD12864" font --text 好 --codes gb2312 -q -o gb2312_font.h

# use_board MCU VARIANT BOARD
use_board() {
    mcu=$1
    board=(-Os "-mmcu=$1" -DF_CPU=16000000L -DARDUINO=10819 "-DARDUINO_$3" -fno-exceptions
        -DDECIMAL_DIG=__DECIMAL_DIG__ -ffunction-sections -fdata-sections -I.
        -I"$core/cores/arduino" -I"$core/variants/$2"
        -I"$core/libraries/SPI/src" -I"$LCD12864_SOURCE_DIR/src")
}

compile_cpp() {
    avr-g++ "${board[@]}" -std=gnu++11 -fno-threadsafe-statics "$@"
}

# Without link-time optimisation, which would take longer than all the rest.
build_archive() {
    rm -f ./*.o board.a
    avr-gcc "${board[@]}" -std=gnu11 -c "$core"/cores/arduino/{wiring,wiring_digital,hooks}.c \
        "$LCD12864_SOURCE_DIR"/src/{common,canvas,text,st7920,ks0108}/*.c \
        "$LCD12864_SOURCE_DIR"/src/{refresh/*band*,fonts/font_4x6}.c \
        "$LCD12864_SOURCE_DIR"/src/draw/*rect.c
    compile_cpp -c "$core"/cores/arduino/{main,Print,WString,abi}.cpp \
        "$core/libraries/SPI/src/SPI.cpp"
    avr-ar rcs board.a ./*.o
}

# expect_printing MODULE WIRE NAME=VALUE...: the last are the sketch's LCD12864_ macros.
expect_printing() {
    local module=$1 wire=$2
    shift 2
    compile_cpp -Wall -Wextra -Werror "${@/#/-DLCD12864_}" \
        "$here/print_sketch.cpp" board.a -Wl,--gc-sections -o print.elf
    expect_screen print.elf "arduino_print_$module" --module "$module" --wire "$wire" --for 1.2s \
        --cs-active high
    [ "$module" = ks0108 ] || jq -e '.text | map(sub(" +$"; "")) ==
        ["012x45y789ABCDEF", "a 你12.5?z?♥234", "好lef", "你5"]' report.json >/dev/null ||
        fail "wrong text with $*: $(jq -c .text report.json)"
}

use_board atmega328p standard AVR_UNO
build_archive
for path in FAST PORTABLE; do
    expect_printing st7920 CS=PB2,SID=PB3,SCLK=PB5 "$path" CS=10 SPI
    expect_printing st7920 CS=PC0,SID=PD7,SCLK=PB0,RST=PC5 "$path" CS=A0 SID=7 SCLK=8 RST=A5
    expect_printing st7920 RS=PB0,RW=PB1,E=PB2,DB4=PD4,DB5=PD5,DB6=PC1,DB7=PC0,PSB=PD2 "$path" \
        RS=8 RW=9 E=10 DB4=4 DB5=5 DB6=A1 DB7=A0 PSB=2
    expect_printing ks0108 RS=PC0,E=PC1,CS1=PC2,CS2=PC3,DB=PORTD "$path" \
        RS=A0 E=A1 CS1=A2 CS2=A3 DB=0
done

expect_status 1 compile_cpp -c -DLCD12864_CS=A6 -DLCD12864_SPI "$here/print_sketch.cpp"
expect_in stderr.txt "a digital pin of this board"

# A board that the table does not know takes the portable path by itself.
use_board atmega328p standard AVR_UNHEARD_OF
expect_printing st7920 RS=PC0,RW=PC1,E=PC2,DB=PORTD RS=A0 RW=A1 E=A2 DB=0
avr-nm print.elf >symbols.txt
expect_in symbols.txt digitalRead

# These ports of a Mega are beyond the reach of sbi and cbi.
use_board atmega2560 mega AVR_MEGA2560
build_archive
expect_printing ks0108 RS=PH3,RW=PH4,E=PJ1,CS1=PL7,CS2=PG5,DB=PORTK \
    RS=6 RW=7 E=14 CS1=42 CS2=4 DB=A8
avr-nm print.elf >symbols.txt
expect_not_in symbols.txt digitalRead

for names in "atmega328p standard AVR_UNO" "atmega328p eightanaloginputs AVR_NANO" \
    "atmega2560 mega AVR_MEGA2560" "atmega32u4 leonardo AVR_LEONARDO" "atmega32u4 micro AVR_MICRO"; do
    read -ra words <<<"$names"
    use_board "${words[@]}"
    compile_cpp -c "$here/pin_table.cpp" || fail "the pin table of $names"
done
