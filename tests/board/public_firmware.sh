#!/usr/bin/env bash
# Runs the public programs of firmware.tsv, with the table's flags and with none.
# The files are other people's, so they come from $LCD12864_FIRMWARE_DIR, as ID.hex.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"

table=$LCD12864_REFERENCE_DIR/firmware.tsv
[ -f "$table" ] || skip "there is no $table"
[ -d "${LCD12864_FIRMWARE_DIR:-}" ] || skip "set LCD12864_FIRMWARE_DIR to the folder of ID.hex files"

failures=0
miss() {
    echo "$*" >&2
    failures=$((failures + 1))
}

# The glass as 8,192 characters 0 or 1.
glass() {
    if [ "$(head -c 2 "$1")" = P1 ]; then
        tail -n +3 "$1" | tr -cd 01
    else
        tail -c 1024 "$1" | basenc --base2msbf -w 0
    fi
}

# check NAME TEXT HASH: NAME.json and NAME.pbm show what the table says.
check() {
    if [ "$2" != - ] && ! jq -r '.text[]' "$1.json" | grep -qF -- "$2"; then
        miss "$1: '$2' is not in $(jq -c .text "$1.json")"
    fi
    if [ "$3" != - ] && [ "$(glass "$1.pbm" | sha256sum | cut -c 1-16)" != "$3" ]; then
        miss "$1: the picture differs"
    fi
    glass "$1.pbm" | grep -c 1 >/dev/null || miss "$1: the glass is blank"
}

# The pins that carry the bus; RST and PSB may be left out.
bus_pins() {
    tr , '\n' <<<"$1" | grep -vE '^(RST|PSB|CS1|CS2)=' | sort | xargs
}

count=0
while IFS=$'\t' read -r id _ _ _ mcu clock module _ wire cs_active lenient run_ms text hash _; do
    flags=(--mcu "$mcu" --clock "$clock" --module "$module" --wire "$wire")
    [ "$cs_active" = - ] || flags+=(--cs-active "$cs_active")
    [ "$lenient" = - ] || flags+=(--lenient)
    run=("$LCD12864" run "$LCD12864_FIRMWARE_DIR/$id.hex" --for "${run_ms}ms" -q)
    expect_status 0 "${run[@]}" "${flags[@]}" --report "$id.json" --screen "$id.pbm"
    expect_status 0 "${run[@]}" --report "$id-detected.json" --screen "$id-detected.pbm"
    check "$id" "$text" "$hash"
    check "$id-detected" "$text" "$hash"
    found=$(jq -r .wire "$id-detected.json")
    [ "$(bus_pins "$found")" = "$(bus_pins "$wire")" ] || miss "$id: detected $found, not $wire"
    count=$((count + 1))
done < <(tail -n +2 "$table")

[ "$count" -gt 0 ] || fail "the table is empty"
[ "$failures" = 0 ] || fail "$failures checks of $count programs"
