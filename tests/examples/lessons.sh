#!/usr/bin/env bash
. "$LCD12864_SOURCE_DIR/tests/examples/common.sh"
build_8051 poem-parallel poem-serial pictures glyphs ks0108-scroll canvas

run poem-parallel 500ms --expect "$expected/poem-parallel.pbm"
run poem-serial 500ms --expect "$expected/poem-serial.pbm"

run canvas 1.7s --expect "$expected/canvas.pbm"

run pictures 1s --expect pictures/panda.png
run pictures 2.8s --expect pictures/boat.png
run pictures 4.4s --expect pictures/panda.png

run glyphs 600ms --expect "$expected/glyphs.pbm"
run glyphs 1s --expect "$expected/glyphs-small.pbm"
run glyphs 1.5s --expect "$expected/glyphs.pbm"

# The poem is 128 rows, stored as its two halves. After each step, the glass is 64 of them.
run ks0108-scroll 1s --expect "$expected/ks0108-scroll-top.pbm"
run ks0108-scroll 15s --log log.txt
poem=$(for half in top bottom top; do tail -n +3 "$expected/ks0108-scroll-$half.pbm"; done | tr -dc 01)
mapfile -t step_ms < <(awk '/start line/ && /right/ { print $1 + 1 }' log.txt)
for step in 1 7 8 29 64 101 128; do
    printf 'P1 128 64\n%s\n' "${poem:128*step:8192}" >step.pbm
    run ks0108-scroll "${step_ms[step]}ms" --expect step.pbm
done
