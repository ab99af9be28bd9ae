#!/usr/bin/env bash
# Type-checks and lints the page's JavaScript and its tests.
. "$LCD12864_SOURCE_DIR/tests/web/node.sh"

node_modules/.bin/tsc
node_modules/.bin/eslint --max-warnings 0 .
