#!/usr/bin/env bash
# Usage: pc.sh PROGRAM    The PC example passes, and also fails when it should.
. "$LCD12864_SOURCE_DIR/tests/examples/common.sh"
expect_status 0 "$1" "$examples/pc/expected"

cp -r "$examples/pc/expected" wrong
cp wrong/normal.pbm wrong/low.pbm
rm wrong/full.pbm
expect_status 1 "$1" wrong
expect_in stdout.txt "dots differ"
expect_in stdout.txt "full.pbm: cannot open"
cp low.pbm full.pbm wrong/
expect_status 0 "$1" wrong
