#!/usr/bin/env bash
# What Arduino, PlatformIO, ESP-IDF and Keil users get.
source "$LCD12864_SOURCE_DIR/tests/support/script.sh"
root=$LCD12864_SOURCE_DIR

version=$("$LCD12864" --version | cut -d ' ' -f 2)
for stated in "$(sed -n 's/^version=//p' "$root/library.properties")" \
    "$(jq -r .version "$root/library.json")" \
    "$(sed -n 's/^version: "\(.*\)"/\1/p' "$root/idf_component.yml")" \
    "$(awk '/define LCD12864_VERSION_/ { print $3 }' "$root/src/lcd12864.h" | paste -s -d .)"; do
    [ "$stated" = "$version" ] || fail "a manifest says '$stated', and the command $version"
done

grep -rhoE '\w+' "$root/src/lcd12864" | sort -u >names.txt
if grep -E '^\w' "$root/keywords.txt" | cut -f 1 | grep -vxFf names.txt; then
    fail "keywords.txt has names that the headers lack"
fi

# ESP-IDF first runs the file as a script, with a registering macro of its own.
cat >idf.cmake <<'END'
macro(idf_component_register)
  message("${ARGN}")
endmacro()
set(ESP_PLATFORM 1)
set(CMAKE_BUILD_EARLY_EXPANSION 1)
include("$ENV{LCD12864_SOURCE_DIR}/CMakeLists.txt")
END
expect_status 0 cmake -P idf.cmake
expect_in stderr.txt "$root/src/common/callback_port.c;"
expect_in stderr.txt 'INCLUDE_DIRS;src'

cmake -P "$root/packaging/keil/zip.cmake"
unzip -q "lcd12864-$version-keil.zip"
diff -r -x CMakeLists.txt "$root/src" lcd12864/src || fail "the zip differs from src/"
for name in README.txt make_lib.bat; do
    ! grep -qv $'\r$' "lcd12864/$name" || fail "$name has a line without CRLF"
done
! grep -qP '[^\x00-\x7F]' lcd12864/make_lib.bat || fail "make_lib.bat is not ASCII"

# Keil puts all objects in one folder, and Windows ignores case.
twice=$(find lcd12864/src -type f -printf '%f\n' | sort -f | uniq -di)
[ -z "$twice" ] || fail "two files are named $twice"

# A compiler that reads GBK must see the same code: no mark, and nothing but ASCII outside
# comments or just before a comment's end.
while read -r file; do
    if perl -0777 -pe 's{/\*.*?[\x00-\x7F]\*/}{}gs' "$file" | grep -P '[^\x00-\x7F]' ||
        grep -P '[^\x00-\x7F]\*/' "$file"; then
        fail "$file is not safe to read as GBK"
    fi
done < <(grep -rlP '[^\x00-\x7F]' lcd12864/src)

# The read-me's program, with its sbit lines in SDCC's spelling.
sed -n '/^#include <reg52.h>/,$p' lcd12864/README.txt |
    sed -E 's/<reg52.h>/<8052.h>/; s/^sbit (\w+) = P2\^(.);/__sbit __at(0xA\2) \1;/' >main.c
expect_in main.c lcd12864_st7920_print
sdcc -c -Ilcd12864/src main.c
