#!/usr/bin/env bash
# The status example, unchanged, on the fake kernel. Usage: linux_status.sh PROGRAM
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
program=$1

# expect_screen MODULE ARGUMENTS...
expect_screen() {
    rm -f screen.pbm
    expect_status 0 env MODULE="$1" "$program" "${@:2}"
    cmp screen.pbm "$LCD12864_SOURCE_DIR/tests/ports/expected/linux_status.pbm" ||
        fail "wrong picture with $*"
}

expect_screen serial CS=25,RST=24 /dev/spidev0.0
expect_screen serial CS=25,SID=17,SCLK=27,RST=24
expect_screen parallel RS=25,E=27,DB4=13,DB5=6,DB6=5,DB7=0
expect_screen ks0108 RS=25,E=27,CS1=22,CS2=4,DB0=21,DB1=20,DB2=26,DB3=19,DB4=13,DB5=6,DB6=5,DB7=0

expect_status 1 "$program" CS=8 /dev/spidev0.0
expect_in stderr.txt "status: line 8 of /dev/gpiochip0 is in use by 'spi0 CS0'"
