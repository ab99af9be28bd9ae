#!/usr/bin/env bash
# Usage: bench/run.sh BUILD_DIR [KEY_PATTERN]
# Builds real firmware, runs it in the simulator with every check on, and writes BUILD_DIR/bench.json.
# A run with an error, a warning or a wrong picture has no figure, and makes the exit status 1.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
build=$(realpath "$1")
pattern=${2:-.}
work=$build/bench-work
# shellcheck source=bench/tools.sh
. "$here/tools.sh"

spi=(--module st7920 --wire "CS=PB2,SID=PB3,SCLK=PB5")
ks0108=(--module ks0108 --cs-active high --wire "RS=PC3,E=PC4,DB=PORTD,CS1=PC0,CS2=PC1")
ks0108_polled=(--module ks0108 --cs-active high --wire "RS=PC3,RW=PC2,E=PC4,DB=PORTD,CS1=PC0,CS2=PC1")
mcs51_st7920=(--module st7920 --wire "RS=P2.6,RW=P2.5,E=P2.7,DB=P0")
mcs51_ks0108=(--module ks0108 --cs-active high --wire "RS=P2.6,RW=P2.5,E=P2.7,DB=P0,CS1=P2.0,CS2=P2.1")
fast=-DTIMING=LCD12864_ST7920_FAST
peer="-DTIMING=LCD12864_TIMING_NS(18500,38000)"
timer=-DLCD12864_USE_TIMER1

timed st7920_frame_datasheet_ms mean_ms picture avr avr_frame "" "${spi[@]}"
timed st7920_frame_fast_ms mean_ms picture avr avr_frame $fast "${spi[@]}" --timing fast
timed st7920_frame_peer_pace_ms mean_ms picture avr avr_frame "$peer" "${spi[@]}" --timing fast --busy 18.5us,38us
timed ks0108_frame_ms mean_ms picture avr avr_frame "-DKS0108 $timer" "${ks0108[@]}"
timed dashboard_redraw_ms mean_ms dashboard avr avr_dashboard "$fast -DREDRAW" "${spi[@]}" --timing fast
timed dashboard_number_ms mean_ms dashboard avr avr_dashboard $fast "${spi[@]}" --timing fast
timed ks0108_number_ms mean_ms dashboard avr avr_dashboard "-DKS0108 $timer" "${ks0108[@]}"
timed longest_step_us longest_us picture avr avr_frame -DSTEPPED "${spi[@]}"
timed mcs51_st7920_frame_ms mean_ms picture mcs51 mcs51_frame "" "${mcs51_st7920[@]}"
timed mcs51_ks0108_frame_ms mean_ms pages mcs51 mcs51_frame -DKS0108 "${mcs51_ks0108[@]}"

# Both controllers share one buffer layout, and so these figures.
for name in clear box_full box_small lines disc text chinese; do
    timed "${name}_cycles" cycles "$name" avr avr_drawing "-DWORKLOAD=${name^^}" "${spi[@]}"
done

sized avr_rom_hello rom_hello avr rom_hello "" "${spi[@]}"
sized avr_graphics_hello graphics_hello arduino graphics_hello "" "${spi[@]}"
sized mcs51_rom_hello rom_hello at89c51 rom_hello "" "${mcs51_st7920[@]}"
sized mcs51_dashboard dashboard mcs51 mcs51_dashboard "" "${mcs51_st7920[@]}"

# Other choices that a user might make. They have no target, and are not in bench.json.
timed ks0108_frame_ms_polled mean_ms picture avr avr_frame "-DKS0108 -DPOLLED" "${ks0108_polled[@]}"
timed ks0108_frame_ms_no_timer mean_ms picture avr avr_frame -DKS0108 "${ks0108[@]}"
timed ks0108_number_ms_polled mean_ms dashboard avr avr_dashboard "-DKS0108 -DPOLLED" "${ks0108_polled[@]}"
timed ks0108_number_ms_no_timer mean_ms dashboard avr avr_dashboard -DKS0108 "${ks0108[@]}"
timed ks0108_longest_step_us longest_us picture avr avr_frame "-DKS0108 -DSTEPPED $timer" "${ks0108[@]}"
timed mcs51_dashboard_ms mean_ms dashboard mcs51 mcs51_dashboard "" "${mcs51_st7920[@]}"
sized avr_rom_hello_any_column rom_hello avr rom_hello -DANY_COLUMN "${spi[@]}"
sized mcs51_rom_hello_any_column rom_hello at89c51 rom_hello -DANY_COLUMN "${mcs51_st7920[@]}"
sized avr_graphics_hello_utf8 graphics_hello arduino graphics_hello -DUTF8 "${spi[@]}"

report
