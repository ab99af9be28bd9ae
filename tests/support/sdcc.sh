# Sourced by script tests that link 8051 programs.
# shellcheck shell=bash

# sdcc_archive [MODEL]: prints the path of an up-to-date lcd12864.lib for the memory model, small
# by default. Building one is slow, so all tests in a build folder share it, and so does
# examples/8051/build.sh.
sdcc_archive() {
    local model=${1:-small} folder=$LCD12864_BUILD_DIR/sdcc
    [ "$model" = small ] || folder+=-$model
    mkdir -p "$folder"
    (
        cd "$folder" || exit
        flock 9
        [ -L src ] || ln -s "$LCD12864_SOURCE_DIR/src" src
        make -s -f src/sdcc.mk SDCCFLAGS="--model-$model" >&2
    ) 9>"$folder/lock" && echo "$folder/lcd12864.lib"
}
