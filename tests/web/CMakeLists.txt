# Never linked: compiling the glue for this machine is what gets it type-checked and linted.
file(GLOB glue CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/web/glue/*.c")
add_library(lcd12864_web_glue OBJECT ${glue})
target_link_libraries(lcd12864_web_glue PRIVATE
  lcd12864_capture lcd12864_convert_core lcd12864_parts lcd12864_sim_output)
lcd12864_check_types(lcd12864_web_glue)

lcd12864_add_toolchain_test(web_page page.sh)
