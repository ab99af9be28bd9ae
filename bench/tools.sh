# How bench/run.sh builds, runs and reports. It sets here, build, work and pattern.
# shellcheck shell=bash disable=SC2154
source_dir=$(dirname "$here")/src
command=$build/lcd12864
avr_flags=(-mmcu=atmega328p -DF_CPU=16000000UL -std=gnu11 -Os -flto -ffunction-sections -fdata-sections
    -Wall -Wextra)
mkdir -p "$work"
: >"$work/figures.tsv"

avr_library() {
    [ -z "${avr_library_made:-}" ] || return 0
    mkdir -p "$work/avr"
    if [ ! -f "$work/avr.a" ] || [ -n "$(find "$source_dir" -newer "$work/avr.a" -print -quit)" ]; then
        rm -f "$work"/avr/*.o "$work/avr.a"
        (cd "$work/avr" && printf '%s\0' "$source_dir"/*/*.c | xargs -0 -n 20 -P "$(nproc)" avr-gcc "${avr_flags[@]}" -c) || return
        avr-gcc-ar rcs "$work/avr.a" "$work"/avr/*.o
    fi
    # 400 glyphs: the eight that are drawn, and others spread over GB2312 so that each is searched for.
    local ending characters
    characters=你好中文大小上下$(other_characters)
    for ending in h bin; do
        "$command" font -q --text "$characters" -o "$work/chinese_font.$ending" || return
    done
    avr_library_made=1
}

other_characters() {
    local i
    for ((i = 0; i < 3755; i += 9)); do
        printf '%b' "$(printf '\\x%X\\x%X' $((0xB0 + i / 94)) $((0xA1 + i % 94)))"
    done | iconv -f GB2312 -t UTF-8 | LC_ALL=C.UTF-8 grep -o . | grep -vxE '你|好|中|文|大|小|上|下' |
        sed -n 1,392p | tr -d '\n'
}

# make_firmware TARGET PROGRAM DEFINES: sets firmware, mcu (flags of `run`), flash and ram.
make_firmware() {
    local program=$here/firmware/$2 defines
    read -ra defines <<<"$3"
    case $1 in
    avr)
        avr_library || return
        firmware=$work/$key.elf
        avr-gcc "${avr_flags[@]}" -Wl,--gc-sections -I"$source_dir" -I"$work" "${defines[@]}" \
            "$program.c" "$work/avr.a" -o "$firmware" || return
        ;;
    arduino)
        firmware=$work/arduino/$2.ino.elf
        mkdir -p "$work/arduino" "$work/libraries/lcd12864"
        ln -sfn "$source_dir" "$source_dir/../library.properties" "$work/libraries/lcd12864/"
        arduino-builder -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder -tools /usr/bin -quiet \
            -prefs "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ $3" \
            -libraries "$work/libraries" -fqbn arduino:avr:uno -build-path "$work/arduino" \
            "$program/$2.ino" >"$work/arduino.log" || return
        ;;
    *)
        local part=at89s52 iram=256
        [ "$1" = mcs51 ] || part=$1 iram=128
        make -s -j "$(nproc)" -f "$source_dir/sdcc.mk" OUT="$work" || return
        firmware=$work/$key.ihx
        sdcc --opt-code-size --iram-size $iram --xram-size 0 -I"$source_dir" "${defines[@]}" \
            "$program.c" "$work/lcd12864.lib" -o "$firmware" || return
        mcu=(--mcu "$part" --clock 12MHz --watch P1.0)
        flash=$(awk '/ROM\/EPROM\/FLASH/ { print $4 }' "$work/$key.mem")
        ram=
        return
        ;;
    esac
    mcu=(--mcu atmega328p --clock 16MHz --watch PC5)
    read -r flash ram < <(avr-size "$firmware" | awk 'NR == 2 { print $1 + $2, $2 + $3 }')
}

# verified PICTURE TARGET PROGRAM DEFINES RUN_FLAGS...
verified() {
    local picture=$1 expect=()
    make_firmware "$2" "$3" "$4" || return
    shift 4
    if [ "$picture" != rom_hello ]; then
        "$build/bench/lcd12864_bench_pictures" "$picture" "$work/expected.pbm" "$work/chinese_font.bin" || return
        expect=(--expect "$work/expected.pbm")
    fi
    "$command" run "$firmware" "${mcu[@]}" "$@" --for 2s -q --strict --drop-busy-writes "${expect[@]}" \
        --screen "$work/$key.png" --report "$work/$key.json" >&2 || return
    [ "$picture" != rom_hello ] || jq -e '.text | join("") | gsub(" "; "") == "你好世界"' "$work/$key.json" >/dev/null
}

record() {
    printf '%s\t%s\n' "$1" "$2" >>"$work/figures.tsv"
}

# timed KEY mean_ms|longest_us|cycles, then as `verified`.
timed() {
    key=$1
    [[ $key =~ $pattern ]] || return 0
    local measure=$2 figure=null
    shift 2
    if verified "$@"; then
        figure=$(jq --arg measure "$measure" '
            .watch[0].changes
            | [range(1; length) as $i | select(.[$i].level == 0 and .[$i - 1].level == 1)
               | {ns: (.[$i].ns - .[$i - 1].ns), cycles: (.[$i].cycle - .[$i - 1].cycle)}]
            | if $measure == "cycles" then .[0].cycles
              elif $measure == "longest_us" then map(.ns) | max / 10 | ceil / 100
              else map(.ns) | add / length / 1000 | ceil / 1000 end' "$work/$key.json")
    fi
    record "$key" "$figure"
}

# sized KEY, then as `verified`: records KEY_flash, and KEY_ram where the linker tells it.
sized() {
    key=$1
    [[ ${key}_flash =~ $pattern ]] || return 0
    shift
    verified "$@" || flash=null ram=${ram:+null}
    record "${key}_flash" "$flash"
    [ -z "$ram" ] || record "${key}_ram" "$ram"
}

report() {
    awk -F '\t' 'NR == FNR { target[$1]; next } $1 in target' "$here/targets.tsv" "$work/figures.tsv" |
        jq -Rn '[inputs | split("\t") | {(.[0]): (.[1] | fromjson)}] | add' >"$build/bench.json"
    awk -F '\t' '
        BEGIN { printf "%-38s %10s %10s\n", "Simulated", "Measured", "Target" }
        NR == FNR { target[$1] = $2; next }
        {
            verdict = $2 == "null" ? "FAILED" : ($1 in target) && $2 + 0 > target[$1] + 0 ? "MISSED" : ""
            printf "%-38s %10s %10s  %s\n", $1, $2, target[$1], verdict
            bad += verdict == "FAILED"
        }
        END { exit bad > 0 }' "$here/targets.tsv" "$work/figures.tsv"
}
