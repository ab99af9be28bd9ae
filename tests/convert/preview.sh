#!/usr/bin/env bash
source "$LCD12864_SOURCE_DIR/tests/convert/common.sh"

# numbers FORMAT ARGUMENTS...: the converter's bytes, each through a sed replacement.
numbers() {
    local format=$1
    shift
    "$LCD12864" "$@" -q --format bin | hex | tr a-f A-F | sed -E "s/(..)/$format/g"
}
glyph() {
    numbers "$1" font --text "$2" --for ks0108
}
# expect_view FILE DESCRIPTION HEX: as clean UTF-8, and as Windows saves it.
expect_view() {
    sed 's/$/\r/' "$1" | iconv -f UTF-8 -t GBK >'字 模.txt'
    for file in "$1" '字 模.txt'; do
        expect_status 0 "$LCD12864" preview "$file"
        expect_in stdout.txt "$2"
        expect_bytes "$3" preview "$file" --to-layout rows
    done
}
upright=$("$LCD12864" font --text '欢"' --layout rows -q --format bin | hex)

cat >pctolcd.txt <<TEXT
 欢(0) "(1)

{$(glyph '0x\1,' 欢)},/*"欢",0*/
/* (16 X 16 , 宋体 )*/
{$(glyph '0x\1,' '"')},/*""",1*/
/* (8 X 16 , 宋体 )*/
TEXT
expect_view pctolcd.txt '2 of up to 16x16, pages (列行式), lsb first (逆向) (guessed)' "$upright"

cat >pctolcd.asm <<TEXT
DB $(glyph '\1H ' 欢);"欢",0
DB $(glyph '0\1H ' '"');""",1
TEXT
expect_view pctolcd.asm '(guessed), as a KS0108 takes it: 欢"' "$upright"

cat >zimo.c <<TEXT
sbit RS = P2^6;
unsigned int code wide[] = {1000, 2, 3, 4, 5, 6};
uchar code hanzi[] = {
/*--  文字:  欢  --*/
/*--  宋体12;  此字体下对应的点阵为：宽x高=16x16   --*/
$(glyph '0x\1,' 欢)
/*--  文字:  "  --*/
/*--  宋体12;  此字体下对应的点阵为：宽x高=8x16   --*/
$(glyph '0x\1,' '"')
};
TEXT
expect_view zimo.c 'hanzi: 48 bytes, 2 of up to 16x16, pages' "$upright"
sed 's/=8x16/=12x24/' zimo.c >stale.c
expect_status 0 "$LCD12864" preview stale.c
expect_in stderr.txt 'says 12x24, which does not fit its 16 bytes'

cat >zimo.asm <<TEXT
        MOV A,#0FFH ; it's code
FLAG:
;--  调入了一幅图像：C:\\旗.bmp  --
;--  宽度x高度=10x10  --
;--  高度不是8的倍数，现调整为：宽度x高度=10x16  --
        DB  $(numbers '0\1H,' image flag.pbm --for ks0108)
        END
TEXT
expect_view zimo.asm 'FLAG: 20 bytes, 1 of 10x10, pages' "$FLAG_ROWS"

pages=$(numbers '0X\1,' image flag.pbm --for ks0108)
echo "const unsigned char gImage_f[20] = { /* 0X22,0X01,0X0A,0X00,0X0A,0X00, */ $pages};" >i2l.c
echo "const unsigned char gImage_f[26] = { 0X32,0X01,0X00,0X0A,0X00,0X0A, $pages};" >headed.c
for file in i2l.c headed.c; do
    expect_view "$file" '1 of 10x10, pages (列行式), lsb first (逆向), as' "$FLAG_ROWS"
done
echo 'char a[] = { /* 0XC0,0X01,0X08,0X00,0X05,0X00, */ 0XC0,0,0,0,0X01};' >reversed.c
expect_bytes 8000000003 preview reversed.c --to-layout rows
sed 's/0X22,0X01/0X00,0X10/' i2l.c >colour.c
expect_refusal '16 bits a pixel' "$LCD12864" preview colour.c

# Our own files need no guess, in any layout, language or polarity.
for layout in rows columns pages strips; do
    for format in c a51; do
        "$LCD12864" font --text '欢"' --layout "$layout" --bit-order lsb --invert -q -o "own.$format"
        expect_bytes "$upright" preview "own.$format" --to-layout rows --strict
    done
done
"$LCD12864" image flag.pbm -q -o flag.h
"$LCD12864" image flag.pbm -q -o flag.xbm
expect_bytes "$FLAG_PAGES" preview flag.h --for ks0108 --strict
expect_bytes "$FLAG_PAGES" preview flag.xbm --for ks0108 --strict

# Labelled glyphs become a font for the library, which can be previewed in turn.
"$LCD12864" preview zimo.c --library -q -o moved.bin
"$LCD12864" font --text '欢"' -q -o direct.bin
cmp moved.bin direct.bin
iconv -f UTF-8 -t GBK zimo.c >keil.c
expect_bytes "$("$LCD12864" font --text '欢"' --codes gb2312 --size 16x16 -q --format bin | hex)" \
    preview keil.c --library
expect_status 0 "$LCD12864" preview direct.bin
expect_in stdout.txt "a font in the library's format"

# Options outrank comments, and choose among arrays.
cat zimo.c i2l.c >both.c
expect_refusal 'hanzi, gImage_f' "$LCD12864" preview both.c --for st7920
expect_refusal 'hanzi, gImage_f' "$LCD12864" preview both.c --array nothing
expect_bytes "$FLAG_PAGES" preview both.c --array gImage_f --size 16x10 --layout rows \
    --bit-order msb --to-layout rows --strict
expect_status 0 "$LCD12864" preview both.c --array gImage_f --screen flag_again.pbm
expect_in stdout.txt '│██▀▀▀▀▀▀▀ │'
expect_bytes "$FLAG_ROWS" image flag_again.pbm
expect_status 0 "$LCD12864" preview i2l.c --all-layouts
[ "$(grep -c '^Read as' stdout.txt)" = 8 ] || fail "--all-layouts did not draw eight"
expect_status 0 "$LCD12864" preview i2l.c --size 16x16
expect_in stderr.txt '12 bytes short'
expect_refusal 'no array' "$LCD12864" preview flag.pbm
