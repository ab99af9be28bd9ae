#!/usr/bin/env bash
source "$LCD12864_SOURCE_DIR/tests/convert/common.sh"
need convert

# Layouts, under each kind of name.
expect_bytes "$FLAG_ROWS" image flag.pbm
expect_bytes "$FLAG_ROWS" image flag.pbm --for st7920 --阴码
expect_bytes "$FLAG_PAGES" image flag.pbm --for ks0108
expect_bytes "$FLAG_PAGES" image flag.pbm --layout 列行式 --bit-order 逆向
expect_bytes "$FLAG_PAGES" image flag.pbm --取模方式 纵向取模 --取模走向 字节倒序
expect_bytes 00403fc0 image flag.pbm --crop 10x2+0+0 --阳码

# File formats, as another program writes them.
for form in PNG8:a.png PNG24:b.png PNG32:c.png PNG48:d.png BMP3:e.bmp f.bmp g.gif h.pbm i.xbm \
    PGM:j.pgm PPM:k.ppm l.jpg; do
    convert flag.pbm -quality 100 "$form"
    expect_bytes "$FLAG_ROWS" image "${form#*:}"
done
convert flag.pbm -interlace GIF interlaced.gif
expect_bytes "$FLAG_ROWS" image interlaced.gif
convert -size 10x10 xc:black \( flag.pbm -negate \) -alpha off -compose CopyOpacity -composite clear.png
expect_bytes "$FLAG_ROWS" image clear.png
convert clear.png -channel RGB -negate white.png
expect_bytes "$FLAG_ROWS" image white.png --light-ink
"$LCD12864" image flag.pbm -o ours.xbm
expect_bytes "$FLAG_ROWS" image ours.xbm
convert ours.xbm theirs.pbm
expect_bytes "$FLAG_ROWS" image theirs.pbm

# A photo in each EXIF orientation comes out as ImageMagick turns it.
convert flag.pbm -crop 10x7+0+0 +repage -quality 100 photo.jpg
for turn in 2 3 4 5 6 7 8; do
    {
        printf '\xFF\xD8\xFF\xE1\0\x22Exif\0\0MM\0\x2A\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0%b\0\0\0\0\0\0' "\\x0$turn"
        tail -c +3 photo.jpg
    } >turned.jpg
    convert turned.jpg -auto-orient upright.png
    expect_bytes "$("$LCD12864" image upright.png -q --format bin | hex)" image turned.jpg
done

# Animations: partial frames and each way of disposing of one.
for disposal in None Background Previous; do
    convert -delay 7 -dispose None flag.pbm -dispose "$disposal" -size 3x3 -page +4+5 xc:black \
        -page +0+0 xc:white film.gif
    convert film.gif -coalesce -background white -alpha remove -append strip.png
    expect_bytes "$("$LCD12864" image strip.png -q --format bin | hex)" image film.gif
done
expect_bytes "$FLAG_ROWS" image film.gif --frame 0
expect_status 0 "$LCD12864" image film.gif
expect_in stdout.txt '#define FILM_COUNT 3'
expect_in stdout.txt '70, 70, 70,'

# The library's format, or a plain array.
expect_status 0 "$LCD12864" image flag.pbm
expect_in stdout.txt 'LCD12864_BITMAP_V1(flag_bytes_0, 10, 10, LCD12864_ROWS | LCD12864_IN_FLASH)'
expect_in stdout.txt 'Command: lcd12864 image flag.pbm'
expect_in stderr.txt '20 bytes'
expect_status 0 "$LCD12864" image flag.pbm --for ks0108 --library
expect_in stdout.txt 'LCD12864_PAGES'
expect_status 0 "$LCD12864" image flag.pbm --for ks0108
expect_not_in stdout.txt '#include'
expect_status 0 "$LCD12864" image flag.pbm --format a51
expect_in stdout.txt 'DB 0FFH,080H,0C0H,000H,'

# Refusals leave the old output as it was.
echo old >kept.c
for file in b.png e.bmp g.gif h.pbm l.jpg; do
    head -c $(($(wc -c <"$file") / 2)) "$file" >"short_$file"
    expect_refusal "short_$file is damaged" "$LCD12864" image "short_$file" -o kept.c
done
printf 'P4\n100000 100000\n' >huge.pbm
printf 'P4\n4000 3000\n' >large.pbm
: >empty.png
expect_refusal 'too large' "$LCD12864" image huge.pbm -o kept.c
expect_refusal '--fit' "$LCD12864" image large.pbm -o kept.c
expect_refusal 'is empty' "$LCD12864" image empty.png -o kept.c
expect_refusal 'is not a PNG' "$LCD12864" image kept.c
expect_refusal 'outside' "$LCD12864" image flag.pbm --crop 8x8+3+0 -o kept.c
expect_refusal 'WIDTHxHEIGHT' "$LCD12864" image flag.pbm --fit 128 -o kept.c
expect_refusal 'the library reads' "$LCD12864" image flag.pbm --layout strips --library -o kept.c
expect_refusal 'cannot write' "$LCD12864" image flag.pbm -o kept.c --header nowhere/kept.h
expect_refusal 'cannot be' "$LCD12864" image flag.pbm --name code -o kept.c
expect_refusal 'destroy the input' "$LCD12864" image ours.xbm -o ours.xbm
[ "$(cat kept.c*)" = old ] || fail "a refusal changed the output or left a temporary file"
