# Sourced by the web tests. It gathers the page's sources, the tests and their npm packages in the
# scratch folder, which keeps node_modules out of the source tree.
# shellcheck shell=bash
. "$LCD12864_SOURCE_DIR/tests/support/script.sh"

cp -R "$LCD12864_SOURCE_DIR"/web/{page,worker,*.json,*.ts,*.js} .
cp -R "$LCD12864_SOURCE_DIR/tests/web" tests
npm ci --prefer-offline --ignore-scripts --no-audit --no-fund
