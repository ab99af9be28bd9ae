#!/usr/bin/env bash
# Usage: tools/regenerate-fonts.sh LCD12864 [FOLDER]
# Makes the shipped fonts and character maps again, in src/ or in FOLDER. The small fonts are
# X11's misc-fixed (Debian: xfonts-base), looked for in $MISC_FIXED_DIR.
set -euo pipefail
command=$(realpath "$1")
folder=$(realpath -m "${2:-$(dirname "$0")/../src}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Short relative names keep the recorded commands the same on every machine.
cp "${MISC_FIXED_DIR:-/usr/share/fonts/X11/misc}"/{4x6,5x7,6x10,8x13,10x20}.pcf.gz "$work"
cp "$(dirname "$0")/../convert/font/digits.bdf" "$work"
cd "$work"

# generate SUBFOLDER NAME COMMAND...
generate() {
    local subfolder=$1 name=$2
    shift 2
    "$command" "$@" --name "lcd12864_$name" --strict -o "$name.c" >/dev/null
    mkdir -p "$folder/$subfolder"
    # The library's own files find its header without an include path.
    sed 's|^#include "lcd12864.h"|#include "../lcd12864.h"|' "$name.c" >"$folder/$subfolder/$name.c"
}

for size in 4x6 5x7 6x10 8x13 10x20; do
    generate fonts "font_$size" font "$size.pcf.gz"
done
generate fonts font_6x10_proportional font 6x10.pcf.gz --proportional
generate fonts font_digits font digits.bdf --text ' +-.:%0123456789'
for rom in gb2312 big5; do
    generate charmaps "charmap_$rom" strings --all --rom "$rom"
done
