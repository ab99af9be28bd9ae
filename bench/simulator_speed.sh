#!/usr/bin/env bash
# Usage: bench/simulator_speed.sh [COMMAND]
# The speed of `lcd12864 run`, with the module attached and every check on, against ucsim's s51
# with nothing attached. Each figure is the best of three runs, in processor time.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
command=$(realpath "${1:-$here/../build/lcd12864}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
seconds=10
parallel=RS=P2.6,RW=P2.5,E=P2.7,DB=P0

best_time() {
    local TIMEFORMAT='%3U %3S'
    for _ in 1 2 3; do
        { time "$@" <commands.txt >output.txt 2>&1; } 2>&1
    done | awk 'NR == 1 || $1 + $2 < best { best = $1 + $2 } END { print best }'
}

# measure NAME DEFINE PAUSE FLAGS...
measure() {
    local name=$1 define=$2 pause=$3 ours theirs
    shift 3
    sdcc -mmcs51 "-D$define" "-DPAUSE=$pause" "-DSECONDS=$((seconds + 1))" "$here/simulator/frames.c"
    # With P0 held low, ucsim's program finds the module never busy.
    printf 'set hardware port[0] 0\nrun\nstate\nquit\n' >commands.txt
    theirs=$(best_time timeout 120 s51 -t 8052 -X 12M -I 'if=xram[0xffff]' -b frames.ihx)
    theirs=$(awk -v cpu="$theirs" '/^Total time/ { print $6 / cpu }' output.txt)
    local run=("$command" run frames.ihx --mcu 8052 --clock 12MHz --for "${seconds}s" --strict -q "$@")
    "${run[@]}"
    ours=$(best_time "${run[@]}")
    awk -v name="$name" -v ours="$ours" -v theirs="$theirs" -v seconds="$seconds" 'BEGIN {
        printf "%-40s %9.0f %9.1f %9.1f\n", name, seconds / ours, theirs, seconds / ours / theirs }'
}

printf '%-40s %9s %9s %9s\n' "Simulator speed (times real time)" lcd12864 ucsim ratio
st7920=(--module st7920 --wire "$parallel")
measure "ST7920 8-bit, 5 frames a second" ST7920_POLLED 7000 "${st7920[@]}"
measure "ST7920 8-bit, polled without a pause" ST7920_POLLED 0 "${st7920[@]}"
measure "ST7920 serial, without a pause" ST7920_SERIAL 0 --module st7920 --wire CS=P2.6,SID=P2.5,SCLK=P2.7
measure "KS0108, polled without a pause" KS0108 0 --module ks0108 --cs-active high \
    --wire "$parallel,CS1=P2.0,CS2=P2.1"
echo "The target is a ratio of 8."
