# shellcheck shell=bash
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"

cp "$LCD12864_SOURCE_DIR/tests/convert/samples/flag.pbm" .

hex() {
    od -An -v -tx1 | tr -d ' \n'
}

# expect_bytes HEX ARGUMENTS...: what lcd12864 writes as binary.
expect_bytes() {
    local wanted=$1 got
    shift
    got=$("$LCD12864" "$@" --format bin --quiet | hex)
    [ "$got" = "$wanted" ] || fail "$*: got $got, not $wanted"
}

# The flag as rows with msb first, and as pages with lsb first.
export FLAG_ROWS=ff80c00080008200fc0080008000804080c0e040
export FLAG_PAGES=ff13111111110901018003020200000000000103

need() {
    command -v "$1" >/dev/null || skip "$1 is not installed"
}
