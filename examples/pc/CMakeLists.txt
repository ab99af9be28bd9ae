# Builds as part of the kit, or on its own once the kit is installed.
cmake_minimum_required(VERSION 3.16)
project(tank_screen C)
if(NOT TARGET lcd12864::host)
  find_package(lcd12864 1 REQUIRED COMPONENTS host sim_output)
  enable_testing()
endif()

add_executable(test_tank_screen test_tank_screen.c tank_screen.c)
target_link_libraries(test_tank_screen PRIVATE lcd12864::host lcd12864::sim_output)
add_test(NAME tank_screen COMMAND test_tank_screen "${CMAKE_CURRENT_SOURCE_DIR}/expected")
