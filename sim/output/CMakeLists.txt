# The public library: terminal, PNG and PBM.
find_package(PNG REQUIRED)
add_library(lcd12864_sim_output STATIC look.c picture_file.c terminal.c)
add_library(lcd12864::sim_output ALIAS lcd12864_sim_output)
target_include_directories(lcd12864_sim_output PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(lcd12864_sim_output PUBLIC lcd12864_sim PRIVATE PNG::PNG)
set_target_properties(lcd12864_sim_output PROPERTIES
  EXPORT_NAME sim_output POSITION_INDEPENDENT_CODE ON)
lcd12864_check_types(lcd12864_sim_output)

# What only the command writes.
pkg_check_modules(REPORT_FORMATS REQUIRED IMPORTED_TARGET cgif libcjson)
add_library(lcd12864_reports STATIC bus_log.c expected.c film.c report.c)
target_include_directories(lcd12864_reports PUBLIC ..)
target_link_libraries(lcd12864_reports
  PUBLIC lcd12864_sim_output lcd12864_parts PRIVATE PNG::PNG PkgConfig::REPORT_FORMATS)
lcd12864_check_types(lcd12864_reports)
