# Everything on the MCU's pins apart from the module: libc only, memory to memory.
file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(lcd12864_parts STATIC ${sources})
target_include_directories(lcd12864_parts PUBLIC ..)
target_link_libraries(lcd12864_parts PUBLIC lcd12864_board PRIVATE lcd12864_capture)
lcd12864_check_types(lcd12864_parts)
