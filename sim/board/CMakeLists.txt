# The board with its MCUs, loaders and detection. All but the AVR back end needs only libc.
file(GLOB sources CONFIGURE_DEPENDS *.c ../firmware/*.c ../mcs51/*.c ../detect/*.c)
add_library(lcd12864_board STATIC ${sources})
target_include_directories(lcd12864_board PUBLIC .. ../include)
lcd12864_check_types(lcd12864_board)
