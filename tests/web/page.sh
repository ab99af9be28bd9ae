#!/usr/bin/env bash
# Type-checks and lints the page and its tests, builds it, and drives it in headless Chromium.
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"

# Working on a copy keeps node_modules out of the source tree.
cp -R "$LCD12864_SOURCE_DIR"/web/{page,worker,*.json,*.ts,*.js} .
cp -R "$LCD12864_SOURCE_DIR/tests/web" tests
npm ci --prefer-offline --ignore-scripts --no-audit --no-fund
node_modules/.bin/tsc
node_modules/.bin/eslint --max-warnings 0 .

"$LCD12864_SOURCE_DIR/web/build.sh" "$LCD12864_BUILD_DIR"
sdcc tests/firmware.c -o keys.ihx
sdcc -DSENDS_UTF8 tests/firmware.c -o utf8.ihx
node --test-reporter=spec tests/all.js
