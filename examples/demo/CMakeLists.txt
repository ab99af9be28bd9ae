add_custom_command(OUTPUT tower.h
  COMMAND lcd12864_command image "${CMAKE_CURRENT_SOURCE_DIR}/tower.pbm" -q -o tower.h
  DEPENDS lcd12864_command tower.pbm VERBATIM)
add_executable(lcd12864_demo main.c tower.h)
target_include_directories(lcd12864_demo PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(lcd12864_demo PRIVATE lcd12864::host lcd12864::sim_output)
lcd12864_check_types(lcd12864_demo)
