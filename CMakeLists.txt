cmake_minimum_required(VERSION 3.16)

project(lcd12864 VERSION 1.0.0 LANGUAGES C
  DESCRIPTION "Driver, simulator and converter for 128x64 ST7920 and KS0108 LCD modules")

# As a subproject, or when cross-compiling, only the firmware library is wanted.
set(lcd12864_is_host_build OFF)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_CROSSCOMPILING)
  set(lcd12864_is_host_build ON)
endif()
option(LCD12864_TOOLS "Build the simulator, the converter and the command" ${lcd12864_is_host_build})
option(LCD12864_TESTS "Build the tests" OFF)
option(LCD12864_STRICT "Make warnings in the source errors" OFF)
option(LCD12864_SANITIZE "Build with ASan and UBSan" OFF)

include(cmake/targets.cmake)
add_subdirectory(src)

if(LCD12864_TOOLS)
  include(cmake/host_build.cmake)
  add_subdirectory(sim)
  add_subdirectory(ports/host)
  add_subdirectory(convert)
  add_subdirectory(cli)
  add_subdirectory(examples/demo)
  if(LCD12864_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
