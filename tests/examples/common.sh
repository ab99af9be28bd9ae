# Sourced by the examples' tests.
# shellcheck shell=bash disable=SC2034
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"
examples=$LCD12864_SOURCE_DIR/examples
expected=$LCD12864_SOURCE_DIR/tests/examples/expected

# same_headers FOLDER COPY: the converted files that Keil users get are up to date.
same_headers() {
    local header
    for header in "$1"/*.[ch]; do
        cmp "$header" "$2/${header##*/}" || fail "$header is stale: run the command at its top"
    done
}

# build_8051 NAME...: writes NAME.hex, without a warning.
build_8051() {
    local name
    expect_status 0 "$examples/8051/build.sh" "$LCD12864" . "$@"
    [ ! -s stderr.txt ] || fail "$(cat stderr.txt)"
    for name in "$@"; do
        same_headers "$examples/8051/$name" "$name"
    done
}

# run NAME TIME [FLAG...]: with the example's own flags and every check; writes report.json.
run() {
    local flags
    read -ra flags <"$1/run.flags"
    "$LCD12864" run "$1.hex" -q "${flags[@]}" --for "$2" --strict --drop-busy-writes \
        --report report.json "${@:3}"
}

# expect_report FILTER JSON
expect_report() {
    local actual
    actual=$(jq -c "$1" report.json)
    [ "$actual" = "$2" ] || fail "$1 is $actual, not $2"
}
