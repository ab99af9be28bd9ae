#!/usr/bin/env bash
# Every kind of output compiles without a warning, whatever its name and characters, into flash.
source "$LCD12864_SOURCE_DIR/tests/convert/common.sh"
for tool in gcc g++ avr-gcc sdcc; do
    need "$tool"
done
include=-I$LCD12864_SOURCE_DIR/src
warnings=(-Wall -Wextra -Wconversion -Wpedantic -Werror "$include")

mkdir -p 'odd*/*??'
hostile=$'odd*/*??/图 "1\'\n\xE2\x80\xAE\xFF\\'
cp flag.pbm "$hostile"
text='*/??/*\"%中'\\
printf 'char a[2][8] = {{1,2,3,4,5,6,7,8},{1,2,3,4,5,6,7,8}};' >frames.txt
for ending in c h; do
    mkdir "$ending"
    "$LCD12864" image "$hostile" -q -o "$ending/code.$ending"
    "$LCD12864" image "$hostile" -q --for ks0108 -o "$ending/1st picture.$ending"
    "$LCD12864" preview frames.txt --size 8x8 --layout rows --bit-order msb -q -o "$ending/log.$ending"
    "$LCD12864" font -q -o "$ending/字库.$ending" --text "$text"
    "$LCD12864" font -q -o "$ending/class.$ending" --layout columns --text "$text"
    "$LCD12864" font -q -o "$ending/data.$ending" --layout rows --range ascii
    "$LCD12864" strings -q -o "$ending/bit.$ending" --text "$text"
done
for header in h/*.h h/*.h; do
    echo "#include \"$header\""
done >included.c
cat >>included.c <<'SOURCE'
const void *pick(int i);
const void *pick(int i)
{
    switch (i) {
    case 0: return &code_picture;
    case 1: return picture_1st_picture;
    case 2: return log_picture;
    case 3: return u5b57u5e93;
    case 4: return class_font;
    case 5: return data_font;
    default: return bit_charmap;
    }
}
SOURCE

for source in c/*.c included.c; do
    gcc -std=c89 -trigraphs "${warnings[@]}" -c "$source" -o host.o
    g++ -x c++ "${warnings[@]}" -c "$source" -o host.o
    avr-gcc -mmcu=atmega328p -O0 "${warnings[@]}" -c "$source" -o avr.o
    # Only a bitmap's 7-byte description may take RAM.
    ram=$(avr-size -A avr.o | awk '/^\.(data|rodata|bss)/ { sum += $2 } END { print sum + 0 }')
    [ "$ram" -le 21 ] || fail "$source takes $ram bytes of an AVR's RAM"
    cp "$source" mcs51.c
    expect_status 0 sdcc -mmcs51 --Werror "$include" -c mcs51.c
    [ ! -s stderr.txt ] || fail "$(cat stderr.txt)"
    if grep -E '^A (DSEG|XSEG|ISEG|XISEG) size [^0]' mcs51.rel; then
        fail "$source takes an 8051's RAM"
    fi
done

# C++ finds what C defines, and the reverse.
"$LCD12864" font --text 中 -q -o linked.c --header linked.h
"$LCD12864" image flag.pbm --layout rows -q -o plain.c --header plain.h
printf '#include "linked.h"\n#include "plain.h"\nint main(void) { return linked[0] + plain[0] != 0x145; }\n' >main.c
for languages in 'c c++' 'c++ c'; do
    gcc "${warnings[@]}" -x "${languages% *}" main.c -x "${languages#* }" linked.c plain.c -o linked
    ./linked
done
