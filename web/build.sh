#!/usr/bin/env bash
# Usage: web/build.sh BUILD_DIR
# Writes BUILD_DIR/web/index.html. BUILD_DIR is a CMake folder in which the command has been built.
set -euo pipefail
if [ $# != 1 ] || [ ! -x "$1/lcd12864" ]; then
    echo "usage: $0 BUILD_DIR, a folder with the lcd12864 command in it; 'make web' does it all" >&2
    exit 2
fi
build=$(realpath "$1")
root=$(realpath "$(dirname "$0")/..")
mkdir -p "$build/web"
cd "$build/web"

# In the order in which they run: each file after those that it imports.
worker_files=(worker/{wasm,player,fonts,sources,main}.js)
page_files=(page/{dom,language,engine}.js
    page/simulate/{screen,controls,findings,log,memory,session,examples,view}.js
    page/convert/{dots,messages,output,inputs,view}.js page/main.js)
style_files=(page/{base,simulate/style,convert/style}.css)

# The modules become one script, so their top-level names must differ.
join_modules() {
    echo "'use strict';{"
    (cd "$root/web" && sed -e '/^import .*;$/d' -e 's/^export //' "$@")
    echo "}"
}

escape_html() {
    sed -e 's/&/\&amp;/g' -e 's/</\&lt;/g' -e 's/"/\&quot;/g' "$@"
}

hash_of() {
    echo "'sha256-$(sha256sum <"$1" | cut -c1-64 | tr a-f A-F | basenc --base16 -d | base64)'"
}

# element OPENING_TAG: around standard input, with nothing added that would change its hash.
element() {
    printf '<%s>' "$1"
    cat
    printf '</%s>\n' "${1%% *}"
}

write_policy() {
    echo "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';" \
        "script-src $(hash_of page.js) 'wasm-unsafe-eval'; style-src $(hash_of page.css);" \
        "worker-src blob:; base-uri 'none'; form-action 'none'\">"
}

write_licences() {
    for file in "$root/LICENSE" "$root"/licenses/{gb16fs,unifont}.txt /usr/share/doc/wasi-libc/copyright; do
        [ ! -f "$file" ] || escape_html "$file" | element pre
    done
}

write_scripts() {
    for flags in "$root"/examples/8051/*/run.flags; do
        name=$(basename "$(dirname "$flags")")
        element "script type=\"text/plain\" data-example=\"$name\" data-flags=\"$(escape_html "$flags")\"" \
            <"examples/$name.hex"
    done
    gzip -9n <lcd12864.wasm | base64 -w0 | element 'script type="text/plain" id="wasm-source"'
    join_modules "${worker_files[@]}" | element 'script type="text/plain" id="worker-source"'
    element script <page.js
}

# make cannot take paths with spaces, so it sees the project through a link.
ln -sfn "$root" project
trap 'rm -f project' EXIT
make -s -j "$(nproc)" -f project/web/wasm.mk
LCD12864_BUILD_DIR=$build "$root/examples/8051/build.sh" "$build/lcd12864" examples >/dev/null
join_modules "${page_files[@]}" >page.js
(cd "$root/web" && cat "${style_files[@]}") >page.css

while IFS= read -r line; do
    case $line in
    '<!-- @policy -->') write_policy ;;
    '<!-- @style -->') element style <page.css ;;
    '<!-- @licences -->') write_licences ;;
    '<!-- @scripts -->') write_scripts ;;
    *) printf '%s\n' "$line" ;;
    esac
done <"$root/web/page/index.html" >index.new
mv index.new index.html
echo "Wrote $1/web/index.html ($(wc -c <index.html) bytes)"
