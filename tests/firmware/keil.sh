#!/usr/bin/env bash
# This is not Keil C51, which cannot run here. It gives GCC the source as Keil's preprocessor would
# leave it, and checks that it is C89 and uses none of Keil's keywords as a name.
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"
src=$LCD12864_SOURCE_DIR/src

# Keil has no other standard header that the library may use. Its <at89x52.h> declares the same
# names as SDCC's.
mkdir include
cat >include/stddef.h <<'END'
typedef __SIZE_TYPE__ size_t;
#define NULL ((void *)0)
#define offsetof(type, member) __builtin_offsetof(type, member)
END
{
    echo 'extern volatile unsigned char P0, P1, P2, P3, SCON, SBUF, TMOD, TH1, TL1, TR1, TI;'
    printf 'extern volatile unsigned char %s;\n' P{0..3}_{0..7}
} >include/at89x52.h

# A memory space becomes an attribute, which may stand where a qualifier does and cannot be a name.
# The other keywords, of which the library needs none, become a syntax error.
keil=(-std=c89 -pedantic-errors -Wno-overlength-strings -Wno-attributes -Wno-unknown-pragmas
    -Wno-int-to-pointer-cast -ffreestanding -nostdinc -Iinclude -I"$src" -fsyntax-only
    -D__C51__=960 -U__GNUC__)
for space in code data idata pdata xdata bdata far; do
    keil+=("-D$space=__attribute__((keil_$space))")
done
for keyword in _at_ alien bit compact interrupt large _priority_ reentrant sbit sfr sfr16 small \
    _task_ using inline; do
    keil+=("-D$keyword=@")
done

# The check itself must be able to fail.
for bad in 'int data;' 'void f(int code) { (void)code; }' 'struct s { int bit; };' \
    'void f(char *data) { *data = 0; }' 'int a; // comment' 'void f(void) { f(); int late; }' \
    '#include <stdint.h>'; do
    echo "$bad" >bad.c
    expect_status 1 gcc "${keil[@]}" -Werror bad.c
done

# In a prototype, an attribute in place of a parameter's name would pass: so look for that apart.
check() {
    gcc "${keil[@]}" -Werror "$@"
    gcc "${keil[@]}" -E -P "$@" >preprocessed.txt
    if grep -E '__attribute__\(\(keil_[a-z]+\)\) *[,;=)[]' preprocessed.txt; then
        fail "a keyword of Keil's is used as a name in $*"
    fi
}

sources=()
for source in "$src"/*/*.c; do
    [[ $source == */callback_port.c ]] || sources+=("$source")
done
check "${sources[@]}"
check "$LCD12864_SOURCE_DIR"/examples/8051/*/*.c
check -DKS0108 "$LCD12864_SOURCE_DIR/examples/8051/selftest/main.c"

printf '#include <at89x52.h>\n#include "lcd12864/port/mcs51.h"\n' >port.c
for pins in 'RS=P2_6 E=P2_7 DB=P0' 'RS=P2_6 E=P2_7 DB=P0 CS1=P2_0' 'SID=P1_0 SCLK=P1_1' \
    'RS=P2_6 RW=P2_5 E=P2_7 DB4=P1_4 DB5=P1_5 DB6=P1_6 DB7=P1_7' 'MOVX_BASE=0x8000 MOVX_RS=1' \
    'MOVX_BASE=0x8000 MOVX_RS=1 MOVX_RW=2 MOVX_CS1=4 MOVX_CS2=8'; do
    read -ra macros <<<"$pins CLOCK_HZ=12000000"
    for clocks in 12 1; do
        check "${macros[@]/#/-DLCD12864_}" -DLCD12864_CLOCKS_PER_CYCLE=$clocks port.c
    done
done

# Keil drops the byte FDH from a string, and does not expect a byte order mark.
if LC_ALL=C grep -rlP '\xFD|^\xEF\xBB\xBF' --include='*.[ch]' "$src" "$LCD12864_SOURCE_DIR/examples/8051"; then
    fail "these have a byte that Keil mistreats"
fi
