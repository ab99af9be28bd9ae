#!/usr/bin/env bash
. "$LCD12864_SOURCE_DIR/tests/examples/common.sh"
cp -r "$examples/avr/hello" .
ln -s "$LCD12864_SOURCE_DIR/src" src
expect_status 0 make -C hello LIBRARY=../src LCD12864="$LCD12864" charmap hello.hex
expect_not_in stderr.txt warning
same_headers "$examples/avr/hello" hello
cp hello/hello.hex .
run hello 1360ms --expect "$expected/avr-hello.pbm"
