#!/usr/bin/env bash
# lcd12864_add_asset makes assets, and makes them again only when their sources change.
source "$LCD12864_SOURCE_DIR/tests/convert/common.sh"
cmake=$1

mkdir 'my project'
cp flag.pbm 'my project/旗 帜.pbm'
cat >'my project/CMakeLists.txt' <<'CMAKE'
cmake_minimum_required(VERSION 3.16)
project(user C)
include("$ENV{LCD12864_SOURCE_DIR}/cmake/lcd12864_assets.cmake")
if(IMPORTED)
  add_executable(lcd12864::command IMPORTED)
  set_target_properties(lcd12864::command PROPERTIES IMPORTED_LOCATION "$ENV{LCD12864}")
endif()
add_executable(user main.c)
target_include_directories(user PRIVATE "$ENV{LCD12864_SOURCE_DIR}/src")
lcd12864_add_asset(user NAME flag IMAGE "旗 帜.pbm" OPTIONS --for ks0108 --library)
lcd12864_add_asset(user NAME words FONT SCAN main.c OPTIONS --layout rows)
lcd12864_add_asset(user NAME marks FONT OPTIONS --layout rows --text "a;b")
lcd12864_add_asset(user NAME table STRINGS main.c)
CMAKE
cat >'my project/main.c' <<'SOURCE'
#include "flag.h"
#include "marks.h"
#include "table.h"
#include "words.h"
const char *text = "欢迎";
int main(void)
{
    return flag.width + WORDS_COUNT + table[4] + MARKS_COUNT;
}
SOURCE

expect_status 0 "$cmake" -S 'my project' -B imported -DIMPORTED=ON
expect_status 0 "$cmake" --build imported
expect_status 17 imported/user
expect_status 0 "$cmake" --build imported
expect_not_in stdout.txt Converting
sed -i 's/欢迎/欢迎你/' 'my project/main.c'
expect_status 0 "$cmake" --build imported
expect_not_in stdout.txt 'Converting flag'
expect_status 19 imported/user

# Naming a system is what makes a build a cross-compilation.
PATH=$LCD12864_BUILD_DIR:$PATH expect_status 0 "$cmake" -S 'my project' -B cross -DCMAKE_SYSTEM_NAME=Linux
expect_status 0 "$cmake" --build cross
expect_status 19 cross/user
