#!/usr/bin/env bash
# Usage: examples/8051/build.sh COMMAND OUT_DIR [NAME...]
#
# Builds OUT_DIR/NAME.hex with SDCC for the examples named, or for all. COMMAND is the lcd12864
# program: it converts the pictures and texts afresh, into OUT_DIR/NAME/. The library's archive is
# kept in $LCD12864_BUILD_DIR/sdcc, or else in OUT_DIR/sdcc.
set -euo pipefail
if [ $# -lt 2 ]; then
    echo "usage: $0 COMMAND OUT_DIR [NAME...]" >&2
    exit 2
fi
for tool in "$1" sdcc make; do
    command -v "$tool" >/dev/null || { echo "$0: cannot run $tool" >&2 && exit 2; }
done
command=$(realpath "$(command -v "$1")")
mkdir -p "$2"
out=$(realpath "$2")
shift 2
cd "$(dirname "$0")"
library=$(realpath ../../src)
archive_dir=${LCD12864_BUILD_DIR:-$out}/sdcc

names=("$@")
if [ $# = 0 ]; then
    names=(*/run.flags)
    names=("${names[@]%/*}")
fi
for name in "${names[@]}"; do
    [ -f "$name/run.flags" ] || { echo "$0: there is no example '$name'" >&2 && exit 2; }
done

# make cannot take paths with spaces, so it sees the library through a link.
mkdir -p "$archive_dir"
(
    cd "$archive_dir"
    if command -v flock >/dev/null; then flock 9; fi
    [ "$(readlink src)" = "$library" ] || ln -sfn "$library" src
    make -s -f src/sdcc.mk
) 9>"$archive_dir/lock"
cp "$archive_dir/lcd12864.lib" "$out/"

for name in "${names[@]}"; do
    mkdir -p "$out/$name"
    cp "$name"/* "$out/$name/"
    (
        cd "$out/$name"
        # Each generated header records the arguments that made it.
        sed -n 's/^ \* Command: lcd12864 //p' ./*.[ch] | while read -ra arguments; do
            "$command" "${arguments[@]}" >/dev/null 2>convert.log || { cat convert.log >&2 && exit 1; }
        done
        objects=(main.rel) # the linker wants it first
        for source in *.c; do
            sdcc --opt-code-size -I"$library" -c "$source"
            [ "$source" = main.c ] || objects+=("${source%.c}.rel")
        done
        sdcc --code-size 8192 --iram-size 256 --xram-size 0 "${objects[@]}" ../lcd12864.lib
        cp main.ihx "../$name.hex"
    )
    echo "$out/$name.hex"
done
