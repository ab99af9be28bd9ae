#!/usr/bin/env bash
# Installs this build outside the checkout, and runs the README's example there by each way in:
# find_package, pkg-config, FetchContent from a git URL, the tarball and the .deb.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
root=$LCD12864_SOURCE_DIR
outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT
cd "$outside"

"$LCD12864_BUILD_DIR/examples/demo/lcd12864_demo" expected.png >/dev/null

# expect_poem PROGRAM
expect_poem() {
    rm -f poem.png
    expect_status 0 "$1" poem.png
    cmp poem.png expected.png || fail "$1 shows another picture"
}

# build_project NAME CMAKE_OPTIONS...
build_project() {
    cp -r "$root/tests/packaging/$1" "$1"
    cp "$root"/examples/demo/{main.c,tower.pbm} "$1"
    expect_status 0 cmake -S "$1" -B "$1/build" -G Ninja "${@:2}"
    expect_status 0 cmake --build "$1/build" -j 2
    expect_poem "$1/build/poem"
}

# expect_pkg_config PREFIX
expect_pkg_config() {
    PKG_CONFIG_PATH=$(dirname "$(find "$1" -name lcd12864.pc)")
    export PKG_CONFIG_PATH
    local flags
    read -ra flags < <(pkg-config --cflags --libs lcd12864-host lcd12864-sim-output lcd12864-linux)
    "$1/bin/lcd12864" image "$root/examples/demo/tower.pbm" -q -o tower.h
    cc -I. "$root/examples/demo/main.c" "${flags[@]}" -o poem
    expect_poem ./poem
    cc "$root/examples/linux/status/main.c" "${flags[@]}" -o status
    expect_refusal Usage ./status
    for file in share/man/man1/lcd12864.1 share/bash-completion/completions/lcd12864 \
        share/lcd12864/src/sdcc.mk share/doc/lcd12864/licenses/{gb16fs,unifont,misc-fixed}.txt; do
        [ -s "$1/$file" ] || fail "$1 has no $file"
    done
    expect_in "$1/share/doc/lcd12864/copyright" "MIT License"
}

cmake --install "$LCD12864_BUILD_DIR" --prefix "$outside/first" >/dev/null
mv first prefix
if grep -rIlF -e "$root/" -e "$LCD12864_BUILD_DIR/" -e "$outside/first" prefix; then
    fail "installed files name a folder that users do not have"
fi
build_project found -DCMAKE_PREFIX_PATH="$outside/prefix"
expect_pkg_config "$outside/prefix"

mkdir repository
tar -C "$root" --exclude=./build --exclude=./.git --exclude=node_modules -c . | tar -C repository -x
git -C repository init -q -b main
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.invalid commit -qm 'The tree'
PATH=$outside/prefix/bin:$PATH build_project fetched -DURL="file://$outside/repository"
cmake --install fetched/build --prefix "$outside/nothing" >/dev/null
[ ! -e nothing ] || fail "a subproject installs files of its own"

expect_status 0 cmake -S repository/examples/linux/status -B subdirectory -G Ninja
# A dry run: the library has been compiled as a subproject just above.
ninja -C subdirectory -t commands status >commands.txt
expect_in commands.txt liblcd12864_linux.a
expect_not_in commands.txt lcd12864_sim

expect_status 0 cpack --config "$LCD12864_BUILD_DIR/CPackConfig.cmake" -B packages
unzip -tq packages/lcd12864-*-keil.zip
mkdir tarball
tar -C tarball --strip-components=1 -xf packages/lcd12864-*.tar.gz
expect_pkg_config "$outside/tarball"

command -v dpkg-shlibdeps >/dev/null || skip "no .deb without dpkg-dev; the rest passed"
dpkg-deb -x packages/lcd12864_*.deb deb
expect_pkg_config "$outside/deb/usr"
dpkg-deb -f packages/lcd12864_*.deb Depends >depends.txt
for library in libc6 libfreetype libpng libzip libcgif; do
    expect_in depends.txt "$library"
done
objdump -p deb/usr/bin/lcd12864 >needed.txt
if grep -q 'NEEDED *libsimavr' needed.txt; then
    expect_in depends.txt libsimavr
    expect_in deb/usr/share/doc/lcd12864/copyright "GNU General Public License"
fi
