#!/usr/bin/env bash
# The library for Cortex-M0 and RV32, freestanding, and the STM32F103 example.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
for compiler in arm-none-eabi-gcc riscv64-unknown-elf-gcc; do
    command -v "$compiler" >/dev/null || skip "$compiler is not installed"
done

# Neither chip divides, and RV32I does not multiply. Floating point would need other helpers.
integer_helpers='__aeabi_(u?idiv|u?idivmod|lmul)|__gnu_thumb1_case_[a-z]+|__(u?div|u?mod|mul)si3'

# check_target TOOL_PREFIX FLAGS
check_target() {
    # Only the compiler's own headers can be found.
    local flags
    flags="$2 -ffreestanding -nostdinc -isystem $("$1-gcc" -print-file-name=include)"
    cmake -S "$LCD12864_SOURCE_DIR" -B "$1" -G Ninja -DCMAKE_SYSTEM_NAME=Generic \
        -DCMAKE_C_COMPILER="$1-gcc" -DCMAKE_C_FLAGS="$flags" -DCMAKE_BUILD_TYPE=MinSizeRel \
        -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DLCD12864_STRICT=ON >/dev/null
    expect_status 0 cmake --build "$1" -j 2
    # shellcheck disable=SC2086
    "$1-gcc" $2 -nostdlib -r -Wl,--whole-archive "$1/src/liblcd12864.a" -o whole.o
    "$1-nm" whole.o >symbols.txt
    expect_in symbols.txt 'T lcd12864_callback_bus'
    if grep ' U ' symbols.txt | grep -vE " (memcpy|memset|$integer_helpers)\$"; then
        fail "the library needs more than memcpy, memset and integer arithmetic on $1"
    fi
    if grep -E ' [bBdDCsSgG] ' symbols.txt; then
        fail "the library has variables of its own on $1"
    fi
}

check_target arm-none-eabi '-mcpu=cortex-m0 -mthumb'
check_target riscv64-unknown-elf '-march=rv32i -mabi=ilp32 -msmall-data-limit=0'

cp "$LCD12864_SOURCE_DIR"/examples/stm32f103/{Makefile,*.[ch],*.ld} .
# The folders that the example does not call were compiled above, and are left out for speed.
mkdir -p library/src
cp -r "$LCD12864_SOURCE_DIR"/src/{lcd12864.h,lcd12864,common,st7920,charmaps} library/src
make LCD12864_DIR=library CFLAGS='-Wextra -Wconversion -Werror'

# The chip starts from the image's first two words: the top of RAM, and reset in Thumb state.
read -r stack start < <(od -A n -t x4 --endian=little -N 8 firmware.bin)
reset=$(arm-none-eabi-nm firmware.elf | awk '$3 == "reset" { print $1 }')
[ "$stack" = 20005000 ] || fail "the stack starts at $stack"
[ $((16#$start)) = $((16#$reset | 1)) ] || fail "the reset vector is $start, not $reset"
