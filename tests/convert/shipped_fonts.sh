#!/usr/bin/env bash
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
[ -f "${MISC_FIXED_DIR:-/usr/share/fonts/X11/misc}/6x10.pcf.gz" ] || skip "misc-fixed is not installed"

"$LCD12864_SOURCE_DIR/tools/regenerate-fonts.sh" "$LCD12864" .
for folder in fonts charmaps; do
    diff -r "$folder" "$LCD12864_SOURCE_DIR/src/$folder" | head -n 20
done
