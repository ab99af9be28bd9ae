#!/usr/bin/env bash
# The benchmarks' firmware must build and leave the right pictures, and keep within its sizes.
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"
targets=$LCD12864_SOURCE_DIR/bench/targets.tsv

mkdir bench
ln -s "$LCD12864" lcd12864
ln -s "$LCD12864_BUILD_DIR/bench/lcd12864_bench_pictures" bench/
expect_status 0 "$LCD12864_SOURCE_DIR/bench/run.sh" . "^($(cut -f1 "$targets" | paste -sd '|'))\$"
[ "$(jq -r 'map_values(numbers) | keys[]' bench.json | sort)" = "$(cut -f1 "$targets" | sort)" ] ||
    fail "bench.json lacks a figure: $(cat bench.json)"

# The sizes are those of these compilers.
if [[ $(avr-gcc -dumpversion) == 5.4.* && $(sdcc --version) == *" 4.2."* ]]; then
    grep -E '_(flash|ram) ' stdout.txt >sizes.txt
    expect_not_in sizes.txt MISSED
fi
