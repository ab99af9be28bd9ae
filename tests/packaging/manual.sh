#!/usr/bin/env bash
# The man page and the completion know all that --help does.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"

"$LCD12864" --man >lcd12864.1
"$LCD12864" --completion bash >completion.bash
expect_refusal "needs a shell: bash" "$LCD12864" --completion csh
source completion.bash

# The last word is the one being completed.
offers() {
    COMP_WORDS=(lcd12864 "$@")
    COMP_CWORD=$#
    _lcd12864 || true
    echo "${COMPREPLY[*]}"
}

expect_offers() {
    [ "$(offers "${@:2}")" = "$1" ] || fail "'${*:2}' offers '$(offers "${@:2}")', not '$1'"
}

expect_offers 'run replay' r
expect_offers bash --completion ''
expect_offers --strict run x.hex --stri
expect_offers 'st7920 st7920-big5' run --module st
expect_offers 'high low' replay --cs-active =
expect_offers low replay --cs-active = l
expect_offers 'rows columns pages strips' image --取模方式 ''
expect_offers '' run --screen '' # so the shell offers files
expect_offers '' run ''

sed 's/\\-/-/g' lcd12864.1 >plain.txt
commands=$("$LCD12864" --help | awk '/^  [a-z]/ { print $1 }')
[ "$(wc -w <<<"$commands")" -ge 6 ] || fail "only these commands: $commands"
for command in $commands; do
    sed -n "/^\.SS lcd12864 $command\$/,/^\.fi/p" plain.txt >section.txt
    echo " $(offers "$command" -) " >offers.txt
    for option in $("$LCD12864" "$command" --help | grep -oE '^  --[a-z0-9-]+'); do
        expect_in section.txt "\\fB$option\\fR"
        expect_in offers.txt " $option "
    done
done

if command -v groff >/dev/null; then
    expect_status 0 groff -k -man -Tutf8 -ww -P-cbou lcd12864.1
    [ ! -s stderr.txt ] || fail "groff warns: $(cat stderr.txt)"
    expect_in stdout.txt 'lcd12864 run firmware.hex'
    expect_in stdout.txt 取模方式
fi
