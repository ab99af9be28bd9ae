#!/usr/bin/env bash
# Usage: tools/install-packages.sh GROUP...
# Installs the Debian or Ubuntu packages of those groups that are missing. Elsewhere it lists them.
# LCD12864_NO_INSTALL=1 skips it, for tools that were installed some other way.
set -euo pipefail

packages_of() {
    case $1 in
    host)
        echo gcc libc6-dev cmake ninja-build pkg-config libfreetype-dev libpng-dev zlib1g-dev \
            libzip-dev libcgif-dev libgif-dev libcjson-dev libstb-dev libsimavr-dev libelf-dev \
            xfonts-base xfonts-unifont
        ;;
    firmware) echo sdcc sdcc-libraries sdcc-ucsim gcc-avr avr-libc arduino-builder arduino-core-avr jq ;;
    web) echo clang lld wasi-libc libclang-rt-dev-wasm32 ;;
    package) echo dpkg-dev file ;;
    test)
        echo g++ git libcmocka-dev clang-format clang-tidy shellcheck gcc-arm-none-eabi \
            gcc-riscv64-unknown-elf chromium fonts-wqy-microhei fonts-dejavu-core dpkg-dev file \
            zip unzip imagemagick tmux sigrok-cli fontconfig groff-base
        command -v npm >/dev/null || echo nodejs npm
        ;;
    *) echo "$0: no group '$1'" >&2 && return 2 ;;
    esac
}

[ -z "${LCD12864_NO_INSTALL:-}" ] || exit 0
wanted=$(for group in "$@"; do packages_of "$group"; done | xargs -n1 | sort -u)

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This needs your system's equivalents of these Debian packages:"
    echo "$wanted" | xargs | fold -s -w 96 | sed 's/^/  /'
    exit 0
fi

missing=()
for package in $wanted; do
    dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
[ ${#missing[@]} != 0 ] || exit 0

as_root=(env DEBIAN_FRONTEND=noninteractive)
if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo >/dev/null; then
        echo "As root, run: apt-get install ${missing[*]}" >&2
        exit 2
    fi
    as_root=(sudo "${as_root[@]}")
fi
echo "Installing with apt-get: ${missing[*]}"
"${as_root[@]}" apt-get update -qq || echo "The package lists could not be updated; trying the old ones."
"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
