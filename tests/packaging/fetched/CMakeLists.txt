# A user's project that takes the library from ${URL}. The test adds the README's example.
cmake_minimum_required(VERSION 3.16)
project(fetched C)

include(FetchContent)
FetchContent_Declare(lcd12864 GIT_REPOSITORY "${URL}" GIT_TAG main)
FetchContent_MakeAvailable(lcd12864)

get_property(folders DIRECTORY "${lcd12864_SOURCE_DIR}" PROPERTY SUBDIRECTORIES)
if(NOT folders STREQUAL "${lcd12864_SOURCE_DIR}/src" OR DEFINED PKG_CONFIG_EXECUTABLE
   OR CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "More than the firmware library came in: ${folders}")
endif()

# The installed simulator stands in for a board.
find_package(PkgConfig REQUIRED)
pkg_check_modules(SIMULATOR REQUIRED IMPORTED_TARGET lcd12864-sim-output)
add_executable(poem main.c "${lcd12864_SOURCE_DIR}/ports/host/host_port.c")
lcd12864_add_asset(poem NAME tower IMAGE tower.pbm)
target_link_libraries(poem PRIVATE lcd12864::lcd12864 PkgConfig::SIMULATOR)
