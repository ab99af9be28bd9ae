cmake_minimum_required(VERSION 3.16)
project(status C)

set(LCD12864_LINUX ON)
add_subdirectory(../../.. lcd12864) # or, once it is installed: find_package(lcd12864 REQUIRED)

add_executable(status main.c)
target_link_libraries(status PRIVATE lcd12864::linux)
