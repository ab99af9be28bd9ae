file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcd12864_cli_convert STATIC ${sources})
target_link_libraries(lcd12864_cli_convert
  PUBLIC lcd12864_cli_common PRIVATE lcd12864_convert lcd12864_sim_output)
lcd12864_check_types(lcd12864_cli_convert)
