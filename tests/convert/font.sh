#!/usr/bin/env bash
source "$LCD12864_SOURCE_DIR/tests/convert/common.sh"

# bdf REGISTRY ENCODING CODE: a font with one 8x2 glyph that lies below the baseline's row.
bdf() {
    printf '%s\n' 'STARTFONT 2.1' 'FONT test' 'SIZE 4 72 72' 'FONTBOUNDINGBOX 8 4 0 -1' \
        'STARTPROPERTIES 6' 'PIXEL_SIZE 4' 'FONT_ASCENT 3' 'FONT_DESCENT 1' \
        'COPYRIGHT "Mine */ ??/"' "CHARSET_REGISTRY \"$1\"" "CHARSET_ENCODING \"$2\"" \
        ENDPROPERTIES 'CHARS 1' 'STARTCHAR x' "ENCODING $(($3))" 'SWIDTH 1000 0' 'DWIDTH 8 0' \
        'BBX 4 2 1 -1' BITMAP F0 90 ENDCHAR ENDFONT
}
bdf ISO10646 1 0x4E2D >unicode.bdf
bdf GB2312.1980 0 0x5650 >gb.bdf
bdf BIG5.ETEN 0 0xA4A4 | gzip >big5.bdf.gz
bdf ISO8859 1 0x41 >latin.bdf
for font in unicode.bdf gb.bdf big5.bdf.gz; do
    expect_bytes 00007848 font "$font" --text 中 --layout rows
done
expect_bytes 0000784800007848 font gb.bdf latin.bdf --text 中A --layout rows
expect_bytes 0000f090 font gb.bdf --text 中 --layout rows --proportional
expect_bytes 7848 font gb.bdf --text 中 --layout rows --trim
expect_bytes 000000001e001200 font gb.bdf --text 中 --layout rows --width 12
expect_status 0 "$LCD12864" font gb.bdf --text 中
expect_in stdout.txt 'Mine * / ? ?/'

# Missing glyphs are named, and stop the build only if asked.
expect_status 0 "$LCD12864" font gb.bdf --text 中文字
expect_in stderr.txt '文 (U+6587), 字 (U+5B57)'
sed 's/^[F9]0$/00/' gb.bdf >empty.bdf
expect_status 0 "$LCD12864" font empty.bdf latin.bdf --text 中A
expect_in stderr.txt '中 (U+4E2D)'
expect_bytes 00007848 font empty.bdf unicode.bdf --text 中 --layout rows
expect_status 1 "$LCD12864" font gb.bdf --text 中文 --strict -o strict.c
[ ! -e strict.c ] || fail "--strict wrote a file"
expect_refusal 'none of the characters' "$LCD12864" font gb.bdf --text 文

# The built-in font, and the named sets.
expect_status 0 "$LCD12864" font --text 欢迎 --screen sheet.png -o welcome.c
expect_in stdout.txt '2 glyphs up to 16x16, Unicode codes, 88 bytes'
expect_in stdout.txt 'extern const lcd12864_font_t LCD12864_FLASH welcome[];'
expect_in welcome.c 'Academia Sinica'
expect_in sheet.png PNG
expect_status 0 "$LCD12864" font --range gb2312-1 -o level1.c
expect_in stdout.txt '3755 glyphs'
expect_in stderr.txt 'too many for an AVR or an 8051'
expect_status 0 "$LCD12864" font --range gb2312-2 -o level2.bin
expect_in stdout.txt '3008 glyphs'

# The codes follow the sources, and every way of saving one gives the same glyphs.
printf '// 注释\r\nf("中文測試");\r\n' >utf8.c
unicode=$("$LCD12864" font --text 中文測試 -q --format bin | hex)
for encoding in UTF-8 UTF-16LE UTF-16BE; do
    iconv -f UTF-8 -t "$encoding" utf8.c >'源 文件.c'
    expect_bytes "$unicode" font --scan '源 文件.c'
    { printf '\xEF\xBB\xBF' && cat utf8.c; } | iconv -f UTF-8 -t "$encoding" >marked.c
    expect_bytes "$unicode" font --scan marked.c
done
for codes in gbk big5; do
    iconv -c -f UTF-8 -t "$codes" <(tail -n 1 utf8.c) >"$codes.c"
    expect_bytes "$("$LCD12864" font --text 中文測試 --codes "$codes" -q --format bin | hex)" \
        font --scan "$codes.c"
done
expect_refusal 'choose with --codes' "$LCD12864" font --scan utf8.c gbk.c
expect_bytes "$unicode" font --scan utf8.c gbk.c --codes unicode

# Scanning its own earlier output is harmless; overwriting a source is not.
"$LCD12864" font --scan utf8.c -q -o own.c
expect_status 0 "$LCD12864" font --scan utf8.c own.c -o own.c
expect_refusal 'destroy the input' "$LCD12864" font --scan utf8.c -o utf8.c

expect_refusal 'is not a range' "$LCD12864" font --range 0x50-0x40
expect_refusal 'too large' "$LCD12864" font --range 0x20-0xFFFF --size 128
expect_refusal 'name a font file' "$LCD12864" font --size 12
expect_refusal '4 dots high' "$LCD12864" font gb.bdf --size 16
expect_refusal 'is not a TTF' "$LCD12864" font flag.pbm
head -c 100 big5.bdf.gz >short.gz
expect_refusal 'cut short' "$LCD12864" font short.gz

# This X font has no CHARSET_REGISTRY.
taipei=/usr/share/fonts/X11/misc/taipei16.pcf.gz
if [ -f "$taipei" ]; then
    expect_status 0 "$LCD12864" font "$taipei" --text 繁體 --strict
fi

# An outline font fills its cell and stands on one baseline.
outline=/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf
[ -f "$outline" ] || skip "DejaVu is not installed"
expect_status 0 "$LCD12864" font "$outline" --size 20 --text Hg --strict
expect_in stderr.txt '2 glyphs up to 12x20'
letter=$("$LCD12864" font "$outline" --size 20 --text H --layout rows -q --format bin | hex)
[[ $letter =~ ^(0000)?(6060|4040|60c0|4020)[0-9a-f]+(0000){4}$ ]] || fail "H is misplaced: $letter"
expect_refusal 'no face 1' "$LCD12864" font "$outline" --face 1
