#!/usr/bin/env bash
# The manual must not drift from the project.
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"
root=$LCD12864_SOURCE_DIR

links=0
for page in "$root"/README*.md "$root"/docs/*.md; do
    while read -r target; do
        [ -e "$(dirname "$page")/$target" ] || fail "$page links to $target, which is missing"
        links=$((links + 1))
    done < <(grep -oE '(\]\(|src=")[^)"#]+' "$page" | sed -E 's/^(\]\(|src=")//' | grep -v '^http')
done
[ "$links" -gt 100 ] || fail "only $links links were found"

for page in "$root"/docs/*.md; do
    expect_in "$root/README.md" "docs/$(basename "$page")"
done

calls=0
while read -r call; do
    short=${call#lcd12864_}
    grep -qE "\`($short|${short#st7920_}|${short#ks0108_})[\`(]" "$root/docs/api.md" ||
        fail "docs/api.md lacks $call"
    calls=$((calls + 1))
done < <(cat "$root"/src/lcd12864/{canvas,draw,ks0108,number,refresh,selftest,st7920,text,widgets}.h |
    grep -oE '\blcd12864_[a-z0-9_]+\(' | tr -d '(' | sort -u)
[ "$calls" -gt 100 ] || fail "only $calls calls were found"

# The README's example is the demo's own code, and its picture the demo's own output.
# shellcheck disable=SC2016
sed -n '/^```c$/,/^```$/p' "$root/README.md" | grep -v '^```' >example.txt
[ -s example.txt ] || fail "the README has no example"
while read -r line; do
    expect_in "$root/examples/demo/main.c" "$line"
done <example.txt
expect_status 0 "$LCD12864_BUILD_DIR/examples/demo/lcd12864_demo" demo.png
expect_in stdout.txt "No findings"
expect_status 0 compare -metric AE demo.png "$root/docs/images/demo.png" null:
