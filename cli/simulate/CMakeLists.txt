file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcd12864_cli_simulate STATIC ${sources})
target_link_libraries(lcd12864_cli_simulate
  PUBLIC lcd12864_cli_common PRIVATE lcd12864_capture_files lcd12864_reports)
lcd12864_check_types(lcd12864_cli_simulate)
