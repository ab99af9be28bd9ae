# Sourced by every script test, which starts in an emptied scratch folder.
# shellcheck shell=bash
set -euo pipefail

case $PWD in
*/scratch/*) find . -mindepth 1 -delete ;;
*) echo "run this test through ctest" >&2 && exit 2 ;;
esac

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

skip() {
    echo "skipped: $*"
    exit 77
}

# expect_status STATUS COMMAND...: leaves the output in stdout.txt and stderr.txt.
expect_status() {
    local wanted=$1 status=0
    shift
    "$@" >stdout.txt 2>stderr.txt || status=$?
    [ "$status" = "$wanted" ] || fail "exit $status, not $wanted: $*"$'\n'"$(cat stdout.txt stderr.txt)"
}

# expect_in FILE TEXT
expect_in() {
    grep -qF -- "$2" "$1" || fail "'$2' is not in $1:"$'\n'"$(head -c 4000 "$1")"
}

# expect_not_in FILE TEXT
expect_not_in() {
    [ -f "$1" ] || fail "$1 is missing"
    if grep -qF -- "$2" "$1"; then
        fail "'$2' is in $1:"$'\n'"$(head -c 4000 "$1")"
    fi
}

# expect_refusal TEXT COMMAND...: exit 2, with TEXT in the message.
expect_refusal() {
    local text=$1
    shift
    expect_status 2 "$@"
    expect_in stderr.txt "$text"
}
