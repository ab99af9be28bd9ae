# A user's project on an installed lcd12864. The test adds the README's example.
cmake_minimum_required(VERSION 3.16)
project(found C)
find_package(lcd12864 1.0 REQUIRED COMPONENTS host sim_output command)

add_executable(poem main.c)
lcd12864_add_asset(poem NAME tower IMAGE tower.pbm)
target_link_libraries(poem PRIVATE lcd12864::host lcd12864::sim_output)
