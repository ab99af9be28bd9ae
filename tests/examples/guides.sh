#!/usr/bin/env bash
# The first program of docs/8051.md, with the page's own commands, in an empty folder.
. "$LCD12864_SOURCE_DIR/tests/examples/common.sh"
. "$LCD12864_SOURCE_DIR/tests/support/sdcc.sh"

# first_block LANGUAGE
first_block() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{p;/^\`\`\`\$/q}" "$LCD12864_SOURCE_DIR/docs/8051.md" | sed '1d;$d'
}
ln -s "$LCD12864_SOURCE_DIR" lcd12864
first_block c >main.c
first_block sh >commands.sh

# The shared archive's objects save compiling the library again.
cp -r "$(dirname "$(sdcc_archive small)")/lcd12864-objects" .
PATH=$(dirname "$LCD12864"):$PATH expect_status 0 bash -e commands.sh
expect_not_in stderr.txt warning
"$LCD12864" run main.hex -q --strict --report report.json
expect_report '.text[0:2]' '["你好，世界！    ","Hello, 8051!    "]'
rm lcd12864
