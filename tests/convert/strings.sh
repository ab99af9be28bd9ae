#!/usr/bin/env bash
source "$LCD12864_SOURCE_DIR/tests/convert/common.sh"

# The table: sorted by Unicode, ASCII left out, half-width symbols with lead byte 0.
echo 'f("文A中♥"); /* 注 */' >table.c
expect_bytes 4d0102000300652600032d4ed6d08765cec4 strings table.c
expect_bytes 4d0103000300652600032d4ea4a48765a4e5 strings table.c --rom big5
expect_bytes 4d01020001002d4ed6d0 strings --text 中

# Escaped sources are ASCII and compile to the ROM's bytes, whatever follows an escape.
cat >program.c <<'SOURCE'
#include <stdio.h>
/* 主程序 */
int main(void)
{
    fputs("参数1 正F" "中\
a\t\"♥0", stdout);
    return 0;
}
SOURCE
wanted=b2cecafd3120d5fd46d6d06109220330
for encoding in UTF-8 UTF-16; do
    iconv -f UTF-8 -t "$encoding" program.c >'主 程序.c'
    "$LCD12864" strings --escape '主 程序.c' -o escaped.c
    if LC_ALL=C grep -q '[^ -~]' escaped.c; then
        fail "the escaped source is not ASCII"
    fi
    cc -Wall -Werror escaped.c -o escaped
    [ "$(./escaped | hex)" = "$wanted" ] || fail "wrong bytes: $(./escaped | hex)"
done
expect_status 0 "$LCD12864" strings --escape program.c --keep-comments
expect_in stdout.txt '/* 主程序 */'
expect_status 0 "$LCD12864" strings --escape --text '数1"??/'
expect_in stdout.txt '"\xCA\xFD" "1\"?\?/"'
expect_refusal 'is not in the GB2312 ROM' "$LCD12864" strings --escape --text 體
expect_refusal 'destroy the input' "$LCD12864" strings --escape program.c -o program.c

# The check names file and line.
printf 'a("参数");\r\nb("1号");\r\nc("镕");\r\n' | iconv -f UTF-8 -t GBK >bad.c
expect_status 1 "$LCD12864" strings --check bad.c
expect_in stdout.txt 'bad.c:1: 数 (U+6570) has the byte FDH'
expect_in stdout.txt 'bad.c:2: 号 (U+53F7) follows an odd number'
expect_in stdout.txt 'bad.c:3: 镕 (U+9555) is not in the GB2312 ROM'
echo 'a("参数");' >good.c
expect_status 0 "$LCD12864" strings --check good.c
expect_in stdout.txt '0 problems'

# An ambiguous file is named as such.
printf 'a("你好");' | iconv -f UTF-8 -t GBK >hello.c
expect_status 0 "$LCD12864" strings hello.c
expect_in stderr.txt 'could be GBK or BIG5'
expect_status 0 "$LCD12864" strings hello.c --encoding gbk --strict
printf '\x7FELF\0\0\0\0\x01' >binary.c
expect_refusal 'not a text file' "$LCD12864" strings binary.c
expect_refusal 'needs SOURCE' "$LCD12864" strings
