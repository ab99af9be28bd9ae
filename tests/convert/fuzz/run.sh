#!/usr/bin/env bash
# Usage: tests/convert/fuzz/run.sh BUILD_DIR arrays|sources SECONDS [SEED_FOLDER...]
# Needs clang. The corpus and any failing input are kept in BUILD_DIR/fuzz/.
set -euo pipefail
build=$(realpath "$1")
target=$2
seconds=$3
shift 3
root=$(realpath "$(dirname "$0")/../../..")
work=$build/fuzz/convert_$target

mkdir -p "$work/corpus"
# Tracing the arithmetic of the guess would only slow the search; the sanitizers still watch it.
printf 'src:*/%s\n' likeness.c guess.c picture.c layout.c charset.c >"$work/untraced.txt"
clang -O2 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -I"$root" \
    -fsanitize-coverage-ignorelist="$work/untraced.txt" \
    "$root/tests/convert/fuzz/$target.c" "$root"/convert/{arrays,base,emit,font,picture,text}/*.c \
    "$build/convert/built_in_font.c" -lm -o "$work/fuzzer"
nice -n 5 "$work/fuzzer" -max_total_time="$seconds" -max_len=1024 -timeout=30 \
    -artifact_prefix="$work/" "$work/corpus" "$@"
