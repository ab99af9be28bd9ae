# With PICO_SDK_PATH set in the environment: cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.16)
include("$ENV{PICO_SDK_PATH}/pico_sdk_init.cmake")
project(hello C CXX ASM)
pico_sdk_init()

add_subdirectory(../.. lcd12864)

add_executable(hello main.c)
target_link_libraries(hello pico_stdlib hardware_spi lcd12864::lcd12864)
pico_add_extra_outputs(hello)
