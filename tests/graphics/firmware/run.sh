#!/usr/bin/env bash
# Usage: run.sh mcs51|avr [CASES]
# Draws seeded scenes where int has 16 bits, and compares the glass with the reference's. On the
# 8052 it prints the stack depths that docs/graphics.md gives.
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"
. "$LCD12864_SOURCE_DIR/tests/support/sdcc.sh"
family=$1
here=$LCD12864_SOURCE_DIR/tests/graphics/firmware
tools=$LCD12864_BUILD_DIR/tests/graphics
src=$LCD12864_SOURCE_DIR/src
avr_flags=(-mmcu=atmega328p -Os -Wall -Wextra -Werror -DF_CPU=16000000UL)

run_avr() {
    local wire=RS=PC0,RW=PC1,E=PC2,DB=PORTD
    [ "$module" = st7920 ] || wire+=,CS1=PC3,CS2=PC4
    avr-gcc "${avr_flags[@]}" "${defines[@]}" "$here/main.c" lcd12864.a -o firmware.elf
    "$LCD12864" run firmware.elf --mcu atmega328p --clock 16MHz --wire "$wire" "${checks[@]}"
}

run_mcs51() {
    local wire=RS=P2.6,RW=P2.5,E=P2.7,DB=P1 depths archive
    archive=$(sdcc_archive "$model")
    [ "$module" = st7920 ] || wire+=,CS1=P3.4,CS2=P3.5
    # Conditions that are constant leave code unreachable (110, 126).
    sdcc "--model-$model" --Werror --disable-warning 110 --disable-warning 126 "${defines[@]}" \
        "$here/main.c" "$archive" -o firmware.hex
    "$LCD12864" run firmware.hex --mcu 8052 --clock 12MHz --wire "$wire" "${checks[@]}"
    depths=$(jq -r '.uart.hex | gsub(" "; "")' report.json)
    [ ${#depths} = 4 ] || fail "it did not finish"
    echo "$scene, $variant: $((16#${depths:0:2})) bytes of stack, of $((16#${depths:2:2}))"
    [ "${depths:0:2}" != "${depths:2:2}" ] || fail "the stack overflowed"
}

run_case() {
    local scene=$1 count=$2 variant=$3 module=$4 memory turn model
    IFS=/ read -r memory turn model <<<"$variant"
    local defines=(-I"$src" -I. "-D$memory" "-D${module^^}")
    local checks=(-q --module "$module" --for 900s --strict --expect expected.pbm --report report.json)
    [ "$module" = st7920 ] || checks+=(--cs-active high)
    if [ "$count" = - ]; then
        "$tools/graphics_render_$scene"
        defines+=("-DSCENE=\"${scene}_scene.h\"")
    else
        "$tools/graphics_write_scene" "$scene" "$cases" "$count" "$turn"
        defines+=('-DSCENE="scene.h"' -DRANDOM_SHAPES)
        [ "$scene" != external ] || defines+=(-DEXTERNAL_FONTS)
    fi
    "run_$family"
}

if [ "$family" = avr ]; then
    mapfile -t sources < <(find "$src"/{canvas,common,draw,text,widgets,refresh,st7920,ks0108} \
        "$src"/fonts/font_6x10* -name '*.c')
    avr-gcc "${avr_flags[@]}" -c "${sources[@]}"
    avr-ar rcs lcd12864.a ./*.o
fi

cases=0 failures=0
while read -r scene count variants; do
    for variant in $variants; do
        cases=$((cases + 1))
        module=st7920
        ((cases % 2)) || module=ks0108
        # In the background, because a condition would switch `set -e` off inside.
        run_case "$scene" "$count" "$variant" "$module" </dev/null &
        wait $! || { failures=$((failures + 1)) && echo "FAILED: $scene $variant $module" >&2; }
    done
done < <(grep -v '^#' "${2:-$here/$family.cases}")
echo "$cases cases, $failures failed"
if [ "$family" = mcs51 ]; then
    awk -f "$here/crossed_pops.awk" "$LCD12864_BUILD_DIR"/sdcc*/lcd12864-objects/*.asm ||
        fail "SDCC has miscompiled these functions"
fi
[ "$cases" -gt 0 ] && [ "$failures" = 0 ]
