# Captures and firmware for the command's tests.
# shellcheck shell=bash
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"

# serial_capture GAP_US WORD...: a VCD of the serial bus. A word is "i" or "d" and a byte in hex.
serial_capture() {
    local gap_us=$1 time=50000 word frame bit
    shift
    cat <<'HEADER'
$timescale 1 us $end
$var wire 1 c CS $end
$var wire 1 d SID $end
$var wire 1 k SCLK $end
$enddefinitions $end
#0 0c 0d 0k
#40000 1c
HEADER
    for word; do
        frame=$(((16#${word:1} & 0xF0) << 8 | (16#${word:1} & 15) << 4 | 0xF80000))
        [ "${word:0:1}" = i ] || frame=$((frame | 0x20000))
        for ((bit = 23; bit >= 0; bit--, time += 2)); do
            echo "#$time 0k $((frame >> bit & 1))d"
            echo "#$((time + 1)) 1k"
        done
        time=$((time + gap_us))
        [ "$word" != i01 ] || time=$((time + 2000))
    done
    echo "#$time"
}

# "Hi你好" on the first line.
# shellcheck disable=SC2034
greeting=(i30 i0C i01 i06 i80 d48 d69 dC4 dE3 dBA dC3)

# expect_json FILE FILTER VALUE
expect_json() {
    local value
    value=$(jq -c "$2" "$1")
    [ "$value" = "$3" ] || fail "$2 is $value, not $3, in $1"
}

# Leaves panel.ihx; see panel.c.
build_panel() {
    command -v sdcc >/dev/null || skip "sdcc is not installed"
    sdcc -mmcs51 "$LCD12864_SOURCE_DIR/tests/cli/panel.c"
}
# shellcheck disable=SC2034
panel_flags=(--mcu at89s52 --clock 12MHz --module st7920 --wire "RS=P2.0,E=P2.1,DB=P0")
