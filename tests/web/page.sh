#!/usr/bin/env bash
# Builds the page, and drives it in headless Chromium.
. "$LCD12864_SOURCE_DIR/tests/web/node.sh"

"$LCD12864_SOURCE_DIR/web/build.sh" "$LCD12864_BUILD_DIR"
sdcc tests/firmware.c -o keys.ihx
sdcc -DSENDS_UTF8 tests/firmware.c -o utf8.ihx
node --test-reporter=spec tests/all.js
